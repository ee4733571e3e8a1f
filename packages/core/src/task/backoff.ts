import { checkDuration } from './platform.js';

/** The shape of an exponential back-off. */
export interface BackoffOptions {
  /** Milliseconds to wait after the first attempt. The default is 100. */
  readonly initial?: number | undefined;
  /** What each wait is multiplied by to give the next. At least 1; the default is 2. */
  readonly factor?: number | undefined;
  /** The longest wait, in milliseconds. The default is 30,000. */
  readonly max?: number | undefined;
  /**
   * How much of each wait may be taken off at random, so that clients do not retry in step: from 0 or
   * `false` to 1 or `true`, the default.
   */
  readonly jitter?: number | boolean | undefined;
}

export function backoff({
  initial = 100,
  factor = 2,
  max = 30_000,
  jitter = true,
}: BackoffOptions = {}): (attempt: number) => number {
  checkDuration('initial', initial);
  checkDuration('max', max);
  if (!(factor >= 1)) throw new RangeError(`factor must be 1 or more, not ${factor}`);
  const share = Number(jitter);
  if (!(share >= 0 && share <= 1))
    throw new RangeError(`jitter must be from 0 to 1, not ${jitter}`);
  // After enough attempts the power is Infinity, and zero times that is NaN.
  return (attempt) =>
    initial && Math.min(initial * factor ** (attempt - 1), max) * (1 - share * Math.random());
}
