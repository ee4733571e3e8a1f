import type { ts } from '@turnout/analysis';
import { takesName } from '@turnout/analysis/syntax/bindings';
import { isThenable } from '@turnout/analysis/types/promises';
import type { TrySite } from './site.js';

/**
 * Why the closure cannot return this value. An async closure would await a promise that the `catch`
 * never covered; under `Result.try`, its rejection would look handled.
 */
export function promiseObstacle(site: TrySite, value: ts.Expression): string | undefined {
  const verdict = isThenable(value, site.semantics);
  if (verdict === 'yes') return 'returns a promise without await, which the catch does not cover';
  return verdict === 'maybe' && (site.awaits || site.awaitsReturns)
    ? 'returns a value that may be a promise, without await'
    : undefined;
}

/** Whether the value is the same after a closure has returned it. */
export function canReturn(site: TrySite, value: ts.Expression): boolean {
  return !takesName(value) && !promiseObstacle(site, value);
}
