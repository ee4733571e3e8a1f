import { type Semantics, syntax, ts } from '@turnout/analysis';
import { leansOnContext } from '@turnout/analysis/types/contextual';
import { oldResultAt } from '../library.js';

/**
 * Whether the call relies on the Result that is expected of it to type a literal inside, as in
 * `err({ kind: 'gone' })`. neverthrow's signatures pass that type inwards. Turnout's infer unions
 * from the inside out, and would see `{ kind: string }`.
 */
export function reliesOnContext(call: syntax.Call, sema: Semantics): boolean {
  const literals = (call.arguments ?? [])
    .flatMap((argument) => syntax.findAll(argument, ts.isCallExpression))
    .flatMap(payloadsOf)
    .flatMap(syntax.alternativesOf)
    .filter((each) => syntax.isCompositeLiteral(each) || ts.isLiteralExpression(each));
  const expected = literals.length > 0 && sema.contextualTypeOf(call);
  if (!expected || !oldResultAt(sema.awaited(expected), sema)) return false;
  // Turnout's `err` keeps a string's literal type by itself.
  const isKept = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && syntax.calleeName(parent).startsWith('err');
  return literals.some(
    (each) => !(ts.isStringLiteralLike(each) && isKept(each)) && leansOnContext(each, sema),
  );
}

/** The expressions that a call makes the value or the error of its Result. */
function payloadsOf(call: ts.CallExpression): readonly ts.Expression[] {
  const name = syntax.calleeName(call);
  if (call.typeArguments) return [];
  if (/^(ok|err)(Async)?$/.test(name)) return call.arguments;
  if (!/^(map|mapErr|asyncMap|fromPromise)$/.test(name)) return [];
  return call.arguments.flatMap((each) =>
    syntax.isCallable(each) && !each.type ? syntax.returnedExpressions(each) : [],
  );
}
