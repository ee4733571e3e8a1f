import type { AnyResult } from '../result/infer.js';
import { ok } from '../result/variants.js';
import { isAbort } from './errors.js';
import type { Plan } from './execute.js';
import { checkDuration, startTimer, type Signal } from './platform.js';
import { scoped } from './scope.js';

/** When to run a failed Task again. Attempts count from 1. */
export interface RetryOptions<E> {
  /** How many more times to try after the first attempt. */
  readonly retries: number;
  /** Milliseconds to wait after a failed attempt. The default is not to wait. */
  readonly delay?: number | ((attempt: number, error: E) => number) | undefined;
  /** Which errors deserve another attempt. The default is all but an abort. */
  readonly when?: ((error: E, attempt: number) => boolean) | undefined;
}

/** Endless retries with no delay would starve the very timer or event that should stop them. */
const ATTEMPTS_PER_PAUSE = 1000;

function sleep(ms: number, signal: Signal): Promise<AnyResult> {
  let cancel: (() => void) | undefined;
  const elapsed = (): Promise<AnyResult> =>
    new Promise((resolve) => (cancel = startTimer(ms, () => resolve(ok()))));
  return scoped(signal, elapsed).finally(() => cancel?.());
}

export function withRetries(plan: Plan, { retries, delay = 0, when }: RetryOptions<unknown>): Plan {
  if (retries !== Infinity && !(Number.isInteger(retries) && retries >= 0)) {
    throw new RangeError(`retries must be zero or a positive integer, not ${retries}`);
  }
  if (typeof delay !== 'function') checkDuration('delay', delay);

  const attemptFrom = (attempt: number): Plan => ({
    before: plan,
    step(result, signal) {
      if (result.ok || attempt > retries || isAbort(result.error)) return result;
      if (when && !when(result.error, attempt)) return result;
      const ms =
        typeof delay === 'function' ? checkDuration('delay', delay(attempt, result.error)) : delay;
      const next = attemptFrom(attempt + 1);
      return ms > 0 || attempt % ATTEMPTS_PER_PAUSE === 0
        ? sleep(ms, signal).then((slept) => (slept.ok ? next : slept))
        : next;
    },
  });
  return attemptFrom(1);
}
