import { err, ok, TaggedError, type Result } from '@turnout/core';

export class NotFound extends TaggedError('NotFound')<{ id: string }> {}
export class Denied extends TaggedError('Denied') {}

/** Typed as whole Results, so that a test can reach for either side. */
export const good = (value: number): Result<number, string> => ok(value);
export const bad = (error: string): Result<number, string> => err(error);

export const bug = new Error('bug');

export function explode(): never {
  throw bug;
}

export function thrownBy(fn: () => unknown): unknown {
  try {
    fn();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('Nothing was thrown');
}

export function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

/** Lets every pending microtask run. */
export const turn = () => new Promise((resolve) => setImmediate(resolve));

export const range = (length: number) => Array.from({ length }, (_, index) => index);
