/** What Task needs of an `AbortSignal`. */
export interface MinimalSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The platform's `AbortSignal`, or a stand-in for a project with neither DOM nor Node types. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : MinimalSignal;

// Every runtime has these, but the language's own library does not declare them.
declare const AbortController: new () => Controller;
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

export function createController(): Controller {
  return new AbortController();
}

/** Given more than this, `setTimeout` fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `callback` after `ms` milliseconds, unless the function that it returns is called first. */
export function startTimer(ms: number, callback: () => void): () => void {
  let timer: unknown;
  const wait = (left: number): void => {
    const next = left > LONGEST_TIMER ? () => wait(left - LONGEST_TIMER) : callback;
    timer = setTimeout(next, Math.min(left, LONGEST_TIMER));
  };
  wait(ms);
  return () => clearTimeout(timer);
}

export function checkDuration(name: string, ms: number): number {
  if (typeof ms === 'number' && ms >= 0) return ms;
  throw new RangeError(`${name} must be zero or more milliseconds, not ${ms}`);
}
