import { ts } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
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
    .filter((inner) => /^(ok|err)(Async)?$/.test(calledName(inner) ?? '') && !inner.typeArguments)
    .flatMap((inner) => inner.arguments.map(skipBrackets))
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
