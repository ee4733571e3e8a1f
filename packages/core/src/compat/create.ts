import { AsyncResult, type Err, err, ok, Result } from '../index.js';
import { promiseOf } from '../async/chain.js';
import type { Untyped } from './untyped.js';

/** An AsyncResult of a promise that is not expected to fail: a rejection stays a rejection. */
export function fromSafePromise<T, E = never>(promise: PromiseLike<T>): AsyncResult<T, E> {
  return fromResultPromise(promise.then((value) => ok<T, E>(value)));
}

/** `AsyncResult.from` with the types of `new ResultAsync<T, E>(promise)`. */
export function fromResultPromise<T, E>(promise: PromiseLike<Result<T, E>>): AsyncResult<T, E> {
  return AsyncResult.from(promise);
}

/** Like `AsyncResult.fromPromise`, but a promise from `toError` becomes the error, unawaited. */
export function fromPromise<T, E>(
  promise: PromiseLike<T>,
  toError: (reason: unknown) => E,
): AsyncResult<T, E> {
  return fromResultPromise(
    promise.then(
      (value) => ok<T, E>(value),
      (reason: unknown) => err<T, E>(toError(reason)),
    ),
  );
}

/** Like `Result.wrap`, but `fn` is always called without a `this`. */
export function fromThrowable<Fn extends (...args: Untyped[]) => unknown, E>(
  fn: Fn,
  toError?: (thrown: unknown) => E,
): (...args: Parameters<Fn>) => Result<ReturnType<Fn>, E>;
export function fromThrowable(
  fn: (...args: unknown[]) => unknown,
  toError?: (thrown: unknown) => unknown,
): unknown {
  return (...args: unknown[]) => Result.try(() => fn(...args), toError);
}

/** Like `AsyncResult.wrap`, but `fn` gets no `this`, and `toError` is not awaited. */
export function fromAsyncThrowable<A extends readonly Untyped[], T, E>(
  fn: (...args: A) => PromiseLike<T>,
  toError?: (thrown: unknown) => E,
): (...args: A) => AsyncResult<T, E> {
  return (...args) =>
    fromPromise(
      promiseOf(() => fn(...args)),
      toError ?? ((thrown) => thrown as E),
    );
}

/** `Result.gen`, with `T` and `E` given, or taken from the Result that is expected of the call. */
export function safeTry<T, E>(body: () => Generator<Err<E>, Result<T, E>>): Result<T, E>;
export function safeTry<T, E>(body: () => AsyncGenerator<Err<E>, Result<T, E>>): AsyncResult<T, E>;
export function safeTry(body: () => unknown): unknown {
  return Result.gen(body as () => Generator<Err<unknown>, Result<unknown, unknown>>);
}

/**
 * Gives an Ok or an Err the type of a whole Result. Without it, `const r: Result<T, E> = ok(1)`
 * narrows `r` to `Ok<T>`, which knows nothing of `E`, and so does `r.isOk()`.
 */
export function asResult<T, E>(result: Result<T, E>): Result<T, E> {
  return result;
}
