import { ts } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
import { isFunctionWithBody, returnedExpressions } from '../../syntax/functions.js';
import { branchesOf } from '../../syntax/thenables.js';
import { findAll } from '../../syntax/walk.js';
import { oldResultAt } from '../library.js';
import { calledName } from '../syntax.js';

/**
 * Whether the call relies on the Result that is expected of it to type a literal inside, as in
 * `err({ kind: 'gone' })`. neverthrow's signatures pass that type inwards. Turnout's infer unions
 * from the inside out, and would see `{ kind: string }`.
 */
export function reliesOnContext(
  call: ts.CallExpression | ts.NewExpression,
  checker: ts.TypeChecker,
): boolean {
  const literals = (call.arguments ?? [])
    .flatMap((argument) => findAll(argument, ts.isCallExpression))
    .flatMap(payloadsOf)
    .flatMap(alternativesOf)
    .filter(
      (each) =>
        ts.isObjectLiteralExpression(each) ||
        ts.isArrayLiteralExpression(each) ||
        ts.isLiteralExpression(each),
    );
  const expected = literals.length > 0 && checker.getContextualType(call);
  if (!expected || !oldResultAt(checker.getAwaitedType(expected) ?? expected, checker))
    return false;
  return literals.some((literal) => isNarrowedByContext(literal, checker));
}

/** The expressions that a call makes the value or the error of its Result. */
function payloadsOf(call: ts.CallExpression): readonly ts.Expression[] {
  const name = calledName(call) ?? '';
  if (call.typeArguments) return [];
  if (/^(ok|err)(Async)?$/.test(name)) return call.arguments;
  if (!/^(map|mapErr|asyncMap|fromPromise)$/.test(name)) return [];
  return call.arguments.flatMap((each) =>
    isFunctionWithBody(each) && !each.type ? returnedExpressions(each) : [],
  );
}

function alternativesOf(expression: ts.Expression): ts.Expression[] {
  const node = skipBrackets(expression);
  return branchesOf(node)?.flatMap(alternativesOf) ?? [node];
}

/** Whether some part of the literal has a type that it would not have on its own. */
function isNarrowedByContext(literal: ts.Expression, checker: ts.TypeChecker): boolean {
  const isNarrow = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    (type.isUnion()
      ? type.types.some(isNarrow) && !(type.flags & ts.TypeFlags.Boolean)
      : type.isLiteral() || (type.flags & ts.TypeFlags.BooleanLiteral) !== 0);
  if (ts.isLiteralExpression(literal)) {
    const isError =
      ts.isCallExpression(literal.parent) && calledName(literal.parent)?.startsWith('err');
    return (
      !(isError && ts.isStringLiteralLike(literal)) && isNarrow(checker.getContextualType(literal))
    );
  }
  const isWidened = (node: ts.Node): node is ts.Expression =>
    ts.isLiteralExpression(node) ||
    node.kind === ts.SyntaxKind.TrueKeyword ||
    node.kind === ts.SyntaxKind.FalseKeyword;
  return (
    findAll(literal, ts.isArrayLiteralExpression).some((list) =>
      checker.isTupleType(checker.getTypeAtLocation(list)),
    ) ||
    findAll(literal, isWidened).some(
      (part) => !ts.isAssertionExpression(part.parent) && isNarrow(checker.getContextualType(part)),
    )
  );
}
