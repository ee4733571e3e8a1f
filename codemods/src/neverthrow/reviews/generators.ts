import { type Semantics, syntax, ts } from '@turnout/analysis';
import { cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { isAny, isUntyped } from '@turnout/analysis/types/shapes';
import type { Note } from '../../engine/codemod.js';
import { oldResultAt } from '../library.js';
import type { Survey } from '../survey.js';

const CHANGES = {
  finally: 'this finally now also runs',
  iterator: 'this iterator is now closed',
  using: 'this resource is now disposed of',
};

/** `safeTry` abandons its generator at an Err, and `Result.gen` closes it. */
export function reviewGenerators({ file }: Survey): Note[] {
  const { source, sema } = file;
  if (!/yield\s*\*/.test(source.text)) return [];
  return syntax
    .nodesOf(source)
    .filter(ts.isYieldExpression)
    .flatMap((exit) => {
      const cleanUps = cleanUpsAt(exit, sema);
      if (!cleanUps.length || !mayStop(exit, sema)) return [];
      return cleanUps.map(({ kind, node }) => ({
        site: node,
        reason: `${CHANGES[kind]} when yield* meets an Err`,
      }));
    });
}

function mayStop({ expression }: ts.YieldExpression, sema: Semantics): boolean {
  if (!expression) return false;
  const value = syntax.skipWrappers(expression);
  if (ts.isCallExpression(value) && syntax.asMember(value.expression)?.key.text === 'safeUnwrap')
    return true;
  const type = sema.typeOf(value);
  // A helper generator that yields Errs stops its caller as well.
  const iterable = sema.constraintOf(type);
  const [yielded] = /(Generator|Itera(ble|tor))$/.test(iterable.getSymbol()?.name ?? '')
    ? sema.typeArgumentsOf(iterable)
    : [];
  const mayYieldErr = !!yielded && (isUntyped(yielded) || yielded.isTypeParameter());
  return isAny(type) || mayYieldErr || oldResultAt(yielded ?? type, sema) !== undefined;
}
