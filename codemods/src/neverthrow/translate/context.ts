import { type Semantics, ts } from '@turnout/analysis';
import {
  branchesOf,
  calleeName,
  findAll,
  isFunctionWithBody,
  returnedExpressions,
  skipParentheses,
} from '@turnout/analysis/syntax';
import { oldResultAt } from '../library.js';

/**
 * Whether the call relies on the Result that is expected of it to type a literal inside, as in
 * `err({ kind: 'gone' })`. neverthrow's signatures pass that type inwards. Turnout's infer unions
 * from the inside out, and would see `{ kind: string }`.
 */
export function reliesOnContext(
  call: ts.CallExpression | ts.NewExpression,
  semantics: Semantics,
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
  const expected = literals.length > 0 && semantics.contextualTypeOf(call);
  if (!expected || !oldResultAt(semantics.awaited(expected), semantics)) return false;
  return literals.some((literal) => isNarrowedByContext(literal, semantics));
}

/** The expressions that a call makes the value or the error of its Result. */
function payloadsOf(call: ts.CallExpression): readonly ts.Expression[] {
  const name = calleeName(call);
  if (call.typeArguments) return [];
  if (/^(ok|err)(Async)?$/.test(name)) return call.arguments;
  if (!/^(map|mapErr|asyncMap|fromPromise)$/.test(name)) return [];
  return call.arguments.flatMap((each) =>
    isFunctionWithBody(each) && !each.type ? returnedExpressions(each) : [],
  );
}

function alternativesOf(expression: ts.Expression): ts.Expression[] {
  const node = skipParentheses(expression);
  return branchesOf(node)?.flatMap(alternativesOf) ?? [node];
}

/** Whether some part of the literal has a type that it would not have on its own. */
function isNarrowedByContext(literal: ts.Expression, semantics: Semantics): boolean {
  const isNarrow = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    (type.isUnion()
      ? type.types.some(isNarrow) && !(type.flags & ts.TypeFlags.Boolean)
      : type.isLiteral() || (type.flags & ts.TypeFlags.BooleanLiteral) !== 0);
  if (ts.isLiteralExpression(literal)) {
    const isError =
      ts.isCallExpression(literal.parent) && calleeName(literal.parent).startsWith('err');
    return (
      !(isError && ts.isStringLiteralLike(literal)) && isNarrow(semantics.contextualTypeOf(literal))
    );
  }
  const isWidened = (node: ts.Node): node is ts.Expression =>
    ts.isLiteralExpression(node) ||
    node.kind === ts.SyntaxKind.TrueKeyword ||
    node.kind === ts.SyntaxKind.FalseKeyword;
  return (
    findAll(literal, ts.isArrayLiteralExpression).some((list) =>
      semantics.checker.isTupleType(semantics.typeOf(list)),
    ) ||
    findAll(literal, isWidened).some(
      (part) =>
        !ts.isAssertionExpression(part.parent) && isNarrow(semantics.contextualTypeOf(part)),
    )
  );
}
