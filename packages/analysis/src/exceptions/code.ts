import { canComplete, isProvedUnreachable } from '../flow/completion.js';
import { coercedBy } from '../flow/operations.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { isAny, isNever, unionMembers } from '../types/shapes.js';
import { isCollection, isPrimitiveValue } from '../types/values.js';
import { type ErrorType, UNKNOWN } from './error-types.js';
import { now, onCall, type Sink, stepAt, unknownAt } from './facts.js';
import type { Inference } from './inference.js';
import { leavingResultFunction } from './values.js';

/** Adds what leaves a stretch of code as it runs. A function that it only declares does not run. */
export function defineCode(code: ts.Node, add: Sink, inference: Inference): void {
  const sema = inference.sema(code);
  const include = (part: ts.Node | undefined): void => {
    if (part) inference.solver.each(inference.evaluating(part), add);
  };
  const dead = new Set<ts.Node>();
  syntax.walk(code, (node) => {
    if (ts.isToken(node) || ts.isFunctionLike(node) || dead.has(node)) return false;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isPropertyDeclaration(node)) return syntax.hasModifier(node, ts.ModifierFlags.Static);
    if (ts.isBlock(node)) {
      const last = node.statements.findIndex(
        (each, index) => index < node.statements.length - 1 && !canComplete(each),
      );
      if (last >= 0) for (const each of node.statements.slice(last + 1)) dead.add(each);
    }
    if (ts.isTryStatement(node)) {
      const { tryBlock, catchClause, finallyBlock } = node;
      if (!finallyBlock || canComplete(finallyBlock)) include(catchClause?.block ?? tryBlock);
      include(finallyBlock);
      return false;
    }
    if (ts.isThrowStatement(node) && !inference.isStrict && isProvedUnreachable(node, sema))
      return false;
    addOperation(node, add, inference);
    if (inference.strict?.countsBugs && mayFail(node, sema)) add(unknownAt(node, 'bug'));
    return true;
  });
}

/** Adds what the node's own operation throws, apart from its operands. */
function addOperation(node: ts.Node, add: Sink, inference: Inference): void {
  if (syntax.isInvocation(node)) {
    inference.call(node, add);
  } else if (ts.isThrowStatement(node)) {
    inference.raise(node.expression, node, add);
    for (const type of typesThrownBy(node, inference)) {
      add({ type, isExact: false, evidence: 'statement', path: stepAt(node) });
    }
  } else if (ts.isAwaitExpression(node)) {
    addAwait(node.expression, add, inference);
  } else if (ts.isForOfStatement(node)) {
    (node.awaitModifier ? addAsyncIteration : addIteration)(node.expression, add, inference);
  } else if (ts.isSpreadElement(node) && !syntax.isWritten(node)) {
    addIteration(node.expression, add, inference);
  } else if (ts.isYieldExpression(node) && node.expression) {
    if (node.asteriskToken) addIteration(node.expression, add, inference);
    const fn = syntax.enclosingFunction(node);
    const awaits =
      node.asteriskToken ?? (fn && syntax.isAsync(fn) && inference.mayReject(node.expression));
    if (awaits) inference.pipe(node.expression, now('rejected'), add);
  } else if (ts.isVariableDeclaration(node) && node.initializer) {
    if (ts.isArrayBindingPattern(node.name)) addIteration(node.initializer, add, inference);
    if (syntax.isUsing(node.parent))
      addProtocol(node.initializer, /^__@(asyncD|d)ispose@/, add, inference);
  } else if (ts.isSpreadAssignment(node) && !syntax.isWritten(node.parent)) {
    addCopy(node.expression, node.expression, [], add, inference);
  } else if (
    ts.isBindingElement(node) &&
    node.dotDotDotToken &&
    ts.isObjectBindingPattern(node.parent)
  ) {
    const named = node.parent.elements.filter((each) => each !== node);
    addCopy(
      node.parent,
      node,
      named.map((each) => (each.propertyName ?? each.name).getText()),
      add,
      inference,
    );
  } else if (syntax.isAccess(node) || ts.isBindingElement(node)) {
    addAccessors(node, add, inference);
  }
  if (inference.isStrict) addUnnamedAccessors(node, add, inference);
}

/** Those that `owner[key]` may run, or a property in the pattern of an assignment. */
function addUnnamedAccessors(node: ts.Node, add: Sink, inference: Inference): void {
  const { sources } = inference;
  const isPart = ts.isObjectLiteralElement(node) && syntax.isWritten(node.parent);
  const members = isPart
    ? sources.members.named(syntax.declaredNameOf(node) ?? '')
    : sources.membersByKey(node);
  for (const accessor of members.filter(ts.isAccessor)) addAccessor(accessor, node, add, inference);
}

/** The classes that a `throw` has by the type of its operand. */
export function typesThrownBy(
  { expression }: ts.ThrowStatement,
  inference: Inference,
): ErrorType[] {
  const sema = inference.sema(expression);
  const type = sema.quickTypeOf(expression);
  const types = inference.types.of(type, sema);
  // `throw yield* err(e)` throws nothing: it only shows the checker that the code ends.
  const isCut = isNever(type) && ts.isYieldExpression(syntax.skipWrappers(expression));
  return types.length > 0 || isCut ? types : [UNKNOWN];
}

function addAwait(value: ts.Expression, add: Sink, inference: Inference): void {
  if (isWrapperCall(value, inference)) return inference.pipe(value, now('rejected'), add);
  if (!inference.mayReject(value)) return;
  inference.pipe(value, now('rejected'), add);
  // Nothing says that a call without types gives a promise, except that it is awaited.
  const call = syntax.skipWrappers(value);
  if (!ts.isCallExpression(call) || !inference.sema(call).askOfForm(call, isAny)) return;
  const isUntyped = isAny(inference.sema(call).quickTypeOf(call.expression));
  const isStep = /^(then|catch|finally|import)$/.test(syntax.calleeName(call));
  if (isUntyped && !isStep) add(unknownAt(call, 'promise'));
}

/**
 * A call of the project's own `timed<T>(work: () => T): T`. Whoever awaits that means a promise, and
 * its body says more than inferring `T` would, at less cost.
 */
function isWrapperCall(value: ts.Expression, inference: Inference): boolean {
  if (inference.isStrict || !ts.isCallExpression(value)) return false;
  const sema = inference.sema(value);
  if (!value.arguments.some(syntax.isInlineFunction) || sema.formsOf(value)) return false;
  const [signature, overload] = sema.formsOf(value.expression)?.[0]?.getCallSignatures() ?? [];
  const fn = overload ? undefined : signature?.declaration;
  return !!fn && syntax.isCallable(fn) && !!signature?.getReturnType().isTypeParameter();
}

export function addIteration(value: ts.Expression, add: Sink, inference: Inference): void {
  const sema = inference.sema(value);
  if (isCollection(value, sema)) return;
  // A Result's own iterator only hands the Result over.
  if (sema.resultKindOf(value)) return;
  inference.pipe(value, now('iterated'), add);
  addProtocol(value, /^__@(asyncI|i)terator@/, add, inference);
}

export function addAsyncIteration(value: ts.Expression, add: Sink, inference: Inference): void {
  addIteration(value, add, inference);
  inference.pipe(value, now('rejected'), add);
  if (isForeignStream(value, inference)) add(unknownAt(value, 'promise'));
}

/** Each step over a dependency's async iterable awaits a promise from code without a body. */
function isForeignStream(value: ts.Expression, inference: Inference): boolean {
  const sema = inference.sema(value);
  return protocolOf(value, /^__@asyncIterator@/, inference).some(
    (each) =>
      inference.sources.isForeign(each) && !sema.isBuiltIn(each) && !libraryOfDeclaration(each),
  );
}

/** The methods that the language itself calls on a value, by their well-known symbols. */
function protocolOf(value: ts.Expression, symbol: RegExp, inference: Inference): ts.Declaration[] {
  return inference
    .sema(value)
    .typeOf(value)
    .getNonNullableType()
    .getProperties()
    .filter(({ escapedName }) => symbol.test(escapedName as string))
    .flatMap(({ declarations = [] }) => declarations);
}

function addProtocol(value: ts.Expression, symbol: RegExp, add: Sink, inference: Inference): void {
  const methods = protocolOf(value, symbol, inference).filter(
    (each) => syntax.isCallable(each) && !inference.sources.isForeign(each),
  );
  for (const method of methods) {
    for (const outcome of ['thrown', 'rejected', 'iterated'] as const) {
      inference.invoke(method, now(outcome), undefined, inference.via(value, add));
    }
  }
}

function addAccessors(
  node: ts.AccessExpression | ts.BindingElement,
  add: Sink,
  inference: Inference,
): void {
  const { sources } = inference;
  const key = ts.isBindingElement(node)
    ? (node.propertyName ?? node.name)
    : syntax.asMember(node)?.key;
  if (!key || !('text' in key) || !sources.members.hasAccessor(key.text)) return;
  const isWritten = !ts.isBindingElement(node) && syntax.isWritten(node);
  const isRead = !isWritten || !syntax.isOperation(node.parent, ts.SyntaxKind.EqualsToken);
  const declarations = sources.declarationsOf(node);
  // A member of an untyped value may be any accessor of that name.
  const accessors =
    declarations.length === 0 && inference.isStrict
      ? sources.members.named(key.text)
      : declarations.flatMap((each) => sources.accessorsOf(each));
  for (const accessor of new Set(accessors)) {
    const runs = ts.isGetAccessor(accessor) ? isRead : ts.isSetAccessor(accessor) && isWritten;
    if (runs) addAccessor(accessor, node, add, inference);
  }
}

/** A spread or a rest reads an object's own getters. It misses one behind an interface, and a class's are not its own. */
function addCopy(
  object: ts.Node,
  site: ts.Node,
  except: readonly string[],
  add: Sink,
  inference: Inference,
): void {
  if (!inference.sources.members.hasOwnAccessors()) return;
  for (const type of unionMembers(inference.sema(object).typeOf(object))) {
    const literal = type.getSymbol()?.valueDeclaration;
    if (!literal || !ts.isObjectLiteralExpression(literal)) continue;
    for (const getter of literal.properties.filter(ts.isGetAccessor)) {
      if (!except.includes(getter.name.getText())) addAccessor(getter, site, add, inference);
    }
  }
}

function addAccessor(accessor: ts.Node, site: ts.Node, add: Sink, inference: Inference): void {
  if (!syntax.isCallable(accessor)) return;
  const sink = leavingResultFunction(accessor, inference.via(site, add), inference);
  inference.solver.each(inference.running(accessor, onCall('thrown')), (fact) => {
    if (fact.pending?.boundAt === undefined) sink(fact);
    else inference.release(fact, sink);
  });
}

/** Whether the operation fails on a value that defies its type, or runs code that we do not follow. */
function mayFail(node: ts.Node, sema: Semantics): boolean {
  if (syntax.isAccess(node)) return node.expression.kind !== ts.SyntaxKind.ThisKeyword;
  return (
    ts.isObjectBindingPattern(node) ||
    ts.isArrayBindingPattern(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isForOfStatement(node) ||
    ts.isDecorator(node) ||
    ts.isJsxOpeningLikeElement(node) ||
    syntax.isUsing(node) ||
    (syntax.isCompositeLiteral(node) && syntax.isWritten(node)) ||
    !coercedBy(node).every((each) => isPrimitiveValue(each, sema))
  );
}
