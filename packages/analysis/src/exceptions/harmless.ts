import { effectsIn } from '../flow/effects.js';
import { Effect } from '../flow/operations.js';
import { hostHas } from '../hosts/registry.js';
import { endsProcess, isPlainReply } from '../hosts/replies.js';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { referencesTo, variableAt } from '../references/variables.js';
import { isAny } from '../types/shapes.js';
import type { ErrorType } from './error-types.js';
import { exceptionsIn, nodesOnPath, strictExceptionsIn, type Thrown } from './index.js';

/**
 * Whether nothing leaves the code but by these `throw`s. It takes these on trust: that a
 * logger, a server's reply and the constructor of an error fail only where they say `throw`, and that
 * a value has the properties of its type. Otherwise it errs towards no.
 */
export function isHarmless(
  code: ts.Node,
  excused: readonly ts.Node[],
  codebase: Codebase,
): boolean {
  const isReply = (node: ts.Node): boolean =>
    ts.isCallOrNewExpression(node) && isPlainReply(node, codebase.semanticsOf(node));
  const isTrustedCall = (node: ts.Node): boolean =>
    ts.isCallOrNewExpression(node) &&
    ((ts.isNewExpression(node)
      ? errorClassMadeBy(node, codebase) !== undefined
      : hostHas('loggerCallee', node.expression.getText())) ||
      isReply(node) ||
      endsProcess(node, codebase));
  const isExcused = ({ path, evidence }: Thrown): boolean => {
    const way = nodesOnPath(path);
    const origin = way.at(-1) ?? code;
    if (evidence === 'code') return excused.includes(origin);
    if (way.some(isTrustedCall) || addsToOwnList(origin, codebase)) return true;
    if (evidence !== 'bug') return false;
    return isTypedRead(origin, codebase) || syntax.ancestorsInFunction(origin).some(isTrustedCall);
  };
  // Most code that may fail shows it before all the project's callbacks are followed.
  const errors = (indirect: boolean): Thrown[] =>
    strictExceptionsIn(codebase, { indirect }).ofCode(code);
  // The `next` that nobody is seen to pass is the server's, and not just any of those callbacks.
  return (
    errors(false).every(isExcused) &&
    errors(true).every(
      (error) => isExcused(error) || (isReply(error.site) && !passesThrowingNext(codebase)),
    )
  );
}

/** `failed.push(id)`, on an array that this function made and that no other code has had yet, to freeze it. */
function addsToOwnList(node: ts.Node, codebase: Codebase): boolean {
  const push = ts.isCallExpression(node) ? syntax.methodCall(node, 'push') : undefined;
  if (!push || push.arguments.some(ts.isSpreadElement)) return false;
  const sema = codebase.semanticsOf(node);
  const list = variableAt(push.receiver, sema);
  const fn = syntax.enclosingFunction(node);
  if (!list || !fn || !syntax.isConstant(list) || list.end > node.pos) return false;
  if (!list.initializer || !ts.isArrayLiteralExpression(list.initializer)) return false;
  const scope = list.parent.parent.parent;
  const around = ts.findAncestor(node, ({ parent }) => parent === scope);
  const isSafe = (use: ts.Node): boolean =>
    syntax.enclosingFunction(use) === fn &&
    (use.pos >= (around?.end ?? Infinity) ||
      (/^(push|length)$/.test(syntax.memberOn(use)?.key.text ?? '') &&
        !syntax.isWritten(syntax.withWrappers(use).parent)));
  return (
    ts.isBlock(scope) &&
    syntax.enclosingFunction(list) === fn &&
    referencesTo(list, sema).every(isSafe)
  );
}

/** Whether the project gives a handler a `next` of its own, and one that throws. */
const passesThrowingNext = memoizeWeakly((codebase: Codebase): boolean => {
  const isThrowingNext = (value: ts.Expression): boolean => {
    if (!syntax.isInlineFunction(value) && !ts.isIdentifier(value) && !syntax.isAccess(value))
      return false;
    const wanted = codebase.semanticsOf(value).contextualTypeOf(value)?.getNonNullableType();
    const home = wanted?.getCallSignatures()[0]?.declaration?.getSourceFile().fileName;
    const isNext = hostHas('nextType', (wanted?.aliasSymbol ?? wanted?.getSymbol())?.name);
    return (
      isNext &&
      hostHas('replyFile', home) &&
      exceptionsIn(codebase)
        .ofCallback(value)
        .some(({ evidence, when }) => evidence === 'code' && when === 'thrown')
    );
  };
  return codebase.files.some(({ source }) =>
    syntax
      .nodesOfKind(source, 'CallExpression')
      .filter(ts.isCallExpression)
      .some((call) => call.arguments.slice(2, 4).map(syntax.skipWrappers).some(isThrowingNext)),
  );
});

/** Whether the value is `new SomeError(…)`, and nobody could tell if it were not made. It errs towards no. */
export function isPlainConstruction(value: ts.Expression, codebase: Codebase): boolean {
  const node = syntax.skipParentheses(value);
  if (!ts.isNewExpression(node)) return false;
  const reads = syntax.findAll(node, (each): each is ts.Node => isTypedRead(each, codebase));
  const isPlain = (code: ts.Node): boolean => effectsIn(codebase).of(code, reads) <= Effect.typed;
  return hasPlainConstructors(node, codebase) && (node.arguments ?? []).every(isPlain);
}

/** Whether the value is `new SomeError(…)`, and has only the properties that its class declares. It errs towards no. */
export function isAsDeclared(value: ts.Expression, codebase: Codebase): boolean {
  const node = syntax.skipParentheses(value);
  if (!ts.isNewExpression(node) || !hasPlainConstructors(node, codebase)) return false;
  let type = errorClassMadeBy(node, codebase);
  for (; type?.declaration; type = type.base) {
    const { declaration } = type;
    if (syntax.isAmbient(declaration) || ts.getDecorators(declaration)) return false;
    if (declaration.members.some(ts.isIndexSignatureDeclaration)) return false;
    const [, ...afterPrototype] = declaration.getSourceFile().text.split(`${type.name}.prototype`);
    if (afterPrototype.some((text) => !text.startsWith(')'))) return false;
  }
  return hostHas('errorClass', type?.name);
}

function hasPlainConstructors(node: ts.NewExpression, codebase: Codebase): boolean {
  let type = errorClassMadeBy(node, codebase);
  if (!type) return false;
  for (; type?.declaration; type = type.base) {
    const runs = type.declaration.members.filter(
      (member) => ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member),
    );
    const reachesOut = (each: ts.Node): each is ts.Node =>
      ts.isCallOrNewExpression(each)
        ? !/^(super|Object\.setPrototypeOf|Error\.captureStackTrace)$/.test(
            each.expression.getText(),
          )
        : ts.isThrowStatement(each) ||
          (ts.isExpression(each) && syntax.isWritten(each) && !/^this\.\w+$/.test(each.getText()));
    if (runs.some((member) => syntax.findAll(member, reachesOut).length > 0)) return false;
  }
  return true;
}

export function errorClassMadeBy(
  node: ts.NewExpression,
  codebase: Codebase,
): ErrorType | undefined {
  const type = exceptionsIn(codebase).types.named(node.expression, codebase.semanticsOf(node));
  let root = type;
  while (root?.base) root = root.base;
  return root?.name === 'Error' ? type : undefined;
}

/** A property of the caught error, or of a value that is there unless its type lies. */
function isTypedRead(node: ts.Node, codebase: Codebase): boolean {
  if (!ts.isPropertyAccessExpression(node) || effectsIn(codebase).isGetter(node)) return false;
  const sema = codebase.semanticsOf(node);
  const variable = variableAt(syntax.skipWrappers(node.expression), sema);
  if (variable && ts.isCatchClause(variable.parent)) return true;
  const { expression } = node;
  const isNamed = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  const isThis = expression.kind === ts.SyntaxKind.ThisKeyword;
  return isThis || (isNamed && !isAny(sema.typeOf(expression)));
}
