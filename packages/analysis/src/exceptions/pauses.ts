import { hasAwaitedBefore, surelyAwaits } from '../flow/suspension.js';
import { waitingFor } from '../flow/urgency.js';
import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { nameLeadingTo } from '../references/leading-names.js';
import { constantValueOf, variableAt } from '../references/variables.js';
import { exceptionsIn } from './index.js';

// No other task can run between one `await` and the next. Code relies on that without saying so.

/** Stands for any key that is computed. */
const ELEMENT = '[]';

/** The state that some code uses, by the names of its properties and variables. */
interface Uses {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  /** It changes a collection, or what `this` or an outer variable holds, which has too many names to go by. */
  readonly changesKept: boolean;
  readonly callees: readonly syntax.Callable[];
}

/**
 * Whether it could show if an async function let other tasks run just after this call: state that
 * they may share changes around it, or a caller counts on what is done before the first `await`.
 * It follows calls into the project, and does not see a dependency's state.
 */
export function mindsPauseAfter(call: ts.CallExpression, codebase: Codebase): boolean {
  const owner = syntax.enclosingFunction(call);
  const statement = ts.findAncestor(call, ts.isStatement);
  if (!owner || !statement) return false;
  const { before, after } = codeAround(call, owner);
  if (!hasAwaitedBefore(statement)) {
    const names = after.filter(ts.isIdentifier);
    if (nameLeadingTo('urgentMember', names, codebase)) return true;
    if (waitingFor(owner, codebase) === 'not-all') return true;
  }
  const withCallees = (code: readonly ts.Expression[]): Uses[] =>
    reachable([usesIn(code, owner, codebase)], ({ callees }) => callees.map(usesOfCall(codebase)));
  const changes = (writers: Uses[], readers: Uses[]): boolean => {
    const written = new Set(writers.flatMap(({ writes }) => writes));
    return readers.some(({ reads }) => reads.some((name) => written.has(name)));
  };
  const [first, second] = [withCallees(before), withCallees(after)];
  return second.some((it) => it.changesKept) || changes(second, first) || changes(first, second);
}

/** The expressions from the last sure `await` to the end of the call, and from there to the next. */
function codeAround(
  call: ts.Node,
  owner: syntax.Callable,
): Record<'before' | 'after', ts.Expression[]> {
  const around = syntax.ancestorsInFunction(call);
  const awaiting = around.flatMap((each) =>
    ts.isBlock(each) ? each.statements.filter(surelyAwaits) : [],
  );
  const starts = awaiting
    .filter(({ end }) => end <= call.pos)
    .map((each) => syntax.findOwn(each, ts.isAwaitExpression)[0]?.end ?? each.pos);
  const ends = [
    ...awaiting.filter(({ pos }) => pos >= call.end).map(suspensionIn),
    ...around.filter(ts.isAwaitExpression).map(({ end }) => end),
  ];
  const [from, to] = [Math.max(0, ...starts), Math.min(owner.end, ...ends)];
  // The end of one round comes just before the start of the next.
  const loop = around.findLast(
    (each) => ts.isIterationStatement(each, false) && !surelyAwaits(each.statement),
  );
  const between = (start: number, end: number): ts.Expression[] =>
    expressionsOf(owner).filter(
      (each) =>
        (start < endOf(each) && endOf(each) <= end) || (loop && syntax.isInside(each, loop)),
    );
  // A failure goes straight to these.
  const cleanUps = around
    .flatMap((each) => (ts.isTryStatement(each) && each.finallyBlock) || [])
    .flatMap((block) => syntax.findAll(block, ts.isExpression));
  const after = [...between(call.end, to), ...cleanUps];
  // `total += price()` reads first.
  const updated = after.filter((each) => each.end <= call.pos && !isStored(each));
  return { before: [...between(from, call.end), ...updated], after };
}

/** The position by which a statement that surely awaits has done so. */
function suspensionIn(statement: ts.Statement): number {
  const [only, another] = syntax.findOwn(statement, ts.isAwaitExpression);
  return only && !another ? only.end : statement.end;
}

/** An assignment stores its value last, though its target comes first. */
function endOf(node: ts.Expression): number {
  const isTarget = ts.isBinaryExpression(node.parent) && syntax.isWritten(node);
  return isTarget ? node.parent.end + 1 : node.end;
}

/** Those of its callbacks too, which may run at once. */
const expressionsOf = memoizeWeakly(({ body }: syntax.Callable): ts.Expression[] =>
  syntax.findAll(body, ts.isExpression),
);

/** What a function does before its caller goes on. */
const usesOfCall = memoizeWeakly((codebase: Codebase) =>
  memoize((fn: syntax.Callable): Uses => {
    const awaiting = ts.isBlock(fn.body) ? fn.body.statements.find(surelyAwaits) : undefined;
    const end = awaiting ? suspensionIn(awaiting) : Infinity;
    const code = expressionsOf(fn).filter((each) => endOf(each) <= end);
    return usesIn(code, fn, codebase);
  }),
);

function usesIn(code: readonly ts.Expression[], owner: syntax.Callable, codebase: Codebase): Uses {
  const sema = codebase.semanticsOf(owner);
  const reads: string[] = [];
  const writes: string[] = [];
  const callees: syntax.Callable[] = [];
  let changesKept = false;
  for (const node of code) {
    const isName = ts.isIdentifier(node) && syntax.isUse(node);
    const holder = isName || syntax.isAccess(node) ? holderOf(node, owner, sema) : 'own';
    if (holder === 'kept' || (holder === 'given' && !isName)) {
      const name = isName ? node.text : (syntax.asMember(node)?.key.text ?? ELEMENT);
      if (!isStored(node)) reads.push(name);
      if (syntax.isWritten(node) || ts.isDeleteExpression(node.parent)) {
        writes.push(name);
        changesKept ||= holder === 'kept' || name === ELEMENT;
      }
      const mayBeGetter = !isName && implementationsIn(codebase).hasAccessor(name);
      const getter = mayBeGetter ? sema.declarationOf(node) : undefined;
      if (getter && ts.isGetAccessor(getter) && syntax.isCallable(getter)) callees.push(getter);
    }
    const pattern = ts.isVariableDeclaration(node.parent) ? node.parent.name : undefined;
    if (pattern && ts.isObjectBindingPattern(pattern))
      reads.push(...pattern.elements.map((each) => (each.propertyName ?? each.name).getText()));
    if (!ts.isCallOrNewExpression(node)) continue;
    const { functions } = exceptionsIn(codebase).calleesOf(node);
    callees.push(...functions);
    const changed = functions.length === 0 ? objectChangedBy(node, sema) : undefined;
    if (!changed || holderOf(changed, owner, sema) === 'own') continue;
    writes.push(syntax.asMember(changed)?.key.text ?? changed.getText());
    changesKept = true;
  }
  return { reads, writes, changesKept, callees };
}

/** Whether the value is reached from an object that the function made, one that it got, or one that outlives it. */
function holderOf(
  value: ts.Expression,
  owner: syntax.Callable,
  sema: Semantics,
): 'own' | 'given' | 'kept' {
  let root = syntax.skipWrappers(value);
  while (syntax.isAccess(root)) root = syntax.skipWrappers(root.expression);
  if (root.kind === ts.SyntaxKind.ThisKeyword)
    return ts.isConstructorDeclaration(owner) ? 'own' : 'kept';
  const variable = variableAt(root, sema);
  if (ts.isIdentifier(root) && !(variable && syntax.isInside(variable, owner))) return 'kept';
  const made = syntax.skipWrappers(constantValueOf(root, sema) ?? root);
  return syntax.isCompositeLiteral(made) || ts.isNewExpression(made) ? 'own' : 'given';
}

function isStored({ parent, pos }: ts.Expression): boolean {
  return syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.pos === pos;
}

/** The first argument of `Object.assign`, or the built-in collection that a method changes. */
function objectChangedBy(call: syntax.Call, sema: Semantics): ts.Expression | undefined {
  if (syntax.calleePath(call) === 'Object.assign') return call.arguments?.[0];
  const method = syntax.asMethodCall(call);
  if (!method || !changesCollection(method.name)) return undefined;
  const callee = sema.calleeOf(call);
  return !callee || sema.isBuiltIn(callee) ? method.receiver : undefined;
}

function changesCollection(method: string): boolean {
  return (
    hostHas('growingCall', method) ||
    hostHas('insertingCall', method) ||
    hostHas('removingCall', method)
  );
}
