import type { AnyAsyncResult, AsyncResult, InferErr, Result } from '../index.js';

/**
 * Makes `tap` and `tapErr` on a Result act like neverthrow's `andTee` and `orTee`, which swallow
 * what their callback throws.
 *
 * @example
 * ok('{').tap(ignoreThrow((text) => JSON.parse(text))); // => ok('{')
 */
export function ignoreThrow<T>(fn: (payload: T) => unknown): (payload: T) => void {
  return (payload) => {
    try {
      fn(payload);
    } catch {
      // A side effect that fails must not change the Result.
    }
  };
}

/** Like `ignoreThrow`, for an AsyncResult: it waits for `fn`, and swallows a rejection too. */
export function ignoreRejection<T>(fn: (payload: T) => unknown): (payload: T) => Promise<void> {
  return async (payload) => {
    try {
      await fn(payload);
    } catch {
      // A side effect that fails must not change the Result.
    }
  };
}

/**
 * Makes `andThenAsync` act like neverthrow's `asyncAndThrough`: `fn` starts at once and may fail,
 * but a success carries on with the value that went in.
 */
export function keepValue<T, S extends AnyAsyncResult>(
  fn: (value: T) => S,
): (value: T) => AsyncResult<T, InferErr<S>> {
  return (value) => fn(value).map(() => value);
}

/**
 * `result.andThenAsync(fn)`, typed so that the AsyncResult which is expected of the call gives a
 * literal in `fn` its type.
 */
export function asyncAndThen<T, E, U, F>(
  result: Result<T, E>,
  fn: (value: T) => AsyncResult<U, F>,
): AsyncResult<U, E | F> {
  return result.andThenAsync(fn);
}

/** `result.andThrough(fn)` on an AsyncResult, typed in the same way as `asyncAndThen`. */
export function andThrough<T, E, F>(
  result: AsyncResult<T, E>,
  fn: (value: T) => Result<unknown, F> | AsyncResult<unknown, F>,
): AsyncResult<T, E | F> {
  return result.andThrough(fn);
}
