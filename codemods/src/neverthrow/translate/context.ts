import { type Semantics, ts } from '@turnout/analysis';
import { type Call, calleeName } from '@turnout/analysis/syntax/calls';
import { isFunctionWithBody, returnedExpressions } from '@turnout/analysis/syntax/functions';
import { alternativesOf, isCompositeLiteral } from '@turnout/analysis/syntax/operators';
import { findAll } from '@turnout/analysis/syntax/walk';
import { leansOnContext } from '@turnout/analysis/types/contextual';
import { oldResultAt } from '../library.js';

/**
 * Whether the call relies on the Result that is expected of it to type a literal inside, as in
 * `err({ kind: 'gone' })`. neverthrow's signatures pass that type inwards. Turnout's infer unions
 * from the inside out, and would see `{ kind: string }`.
 */
export function reliesOnContext(call: Call, semantics: Semantics): boolean {
  const literals = (call.arguments ?? [])
    .flatMap((argument) => findAll(argument, ts.isCallExpression))
    .flatMap(payloadsOf)
    .flatMap(alternativesOf)
    .filter((each) => isCompositeLiteral(each) || ts.isLiteralExpression(each));
  const expected = literals.length > 0 && semantics.contextualTypeOf(call);
  if (!expected || !oldResultAt(semantics.awaited(expected), semantics)) return false;
  // Turnout's `err` keeps a string's literal type by itself.
  const isKept = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && calleeName(parent).startsWith('err');
  return literals.some(
    (each) => !(ts.isStringLiteralLike(each) && isKept(each)) && leansOnContext(each, semantics),
  );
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
