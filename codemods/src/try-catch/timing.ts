import { ts } from '@turnout/analysis';
import { canComplete, endsFunction, jumpsOutOf } from '@turnout/analysis/flow/completion';
import {
  exitsWithoutAwait,
  hasAwaitedBefore,
  surelyAwaits,
} from '@turnout/analysis/flow/suspension';
import { cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import type { TrySite } from './site.js';

/**
 * The new code always awaits. Where the old could get through without, what follows it ran before
 * the caller went on, and the caller may rely on that.
 */
export function timingObstacle(site: TrySite): string | undefined {
  if (!site.awaits || hasAwaitedBefore(site.statement)) return undefined;
  const { body } = site;
  const exits = exitsWithoutAwait(body);
  const goesOn =
    (canComplete(body) && !surelyAwaits(body)) ||
    jumpsOutOf(body).some((jump) => exits.includes(jump));
  const returns = exits.some(ts.isReturnStatement);
  const hasCleanUp = cleanUpsAt(body, site.semantics).length > 0;
  const delays = hasCleanUp ? goesOn || returns : goesOn && !endsFunction(site.statement);
  return delays ? 'awaits on some paths only, and what follows would run later' : undefined;
}
