import { type Semantics, ts } from '@turnout/analysis';
import { cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { asMember } from '@turnout/analysis/syntax/calls';
import { nodesOf } from '@turnout/analysis/syntax/walk';
import { skipWrappers } from '@turnout/analysis/syntax/wrappers';
import { isAny } from '@turnout/analysis/types/shapes';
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
  const { source, semantics } = file;
  if (!/yield\s*\*/.test(source.text)) return [];
  return nodesOf(source)
    .filter(ts.isYieldExpression)
    .flatMap((exit) => {
      const cleanUps = cleanUpsAt(exit, semantics);
      if (!cleanUps.length || !mayStop(exit, semantics)) return [];
      return cleanUps.map(({ kind, node }) => ({
        site: node,
        reason: `${CHANGES[kind]} when yield* meets an Err`,
      }));
    });
}

function mayStop({ expression }: ts.YieldExpression, semantics: Semantics): boolean {
  if (!expression) return false;
  const value = skipWrappers(expression);
  if (ts.isCallExpression(value) && asMember(value.expression)?.key.text === 'safeUnwrap')
    return true;
  const type = semantics.typeOf(value);
  // A helper generator that yields Errs stops its caller as well.
  const [yielded] = type.getSymbol()?.name.endsWith('Generator')
    ? semantics.typeArgumentsOf(type as ts.TypeReference)
    : [];
  return isAny(type) || oldResultAt(yielded ?? type, semantics) !== undefined;
}
