import type { AnyResult, Awaitable, InferErr, InferOk } from '../result/infer.js';
import { fromVerdict, type SchemaIssue, type StandardSchema } from '../result/schema.js';
import { err, ok } from '../result/variants.js';
import type { AnyAsyncResult, AsyncResult } from './async-result.js';
import { lift, promiseOf, settle } from './chain.js';

/** An AsyncResult that has succeeded with no value. */
export function okAsync(): AsyncResult<void, never>;
/** An AsyncResult that has succeeded. A promise given as `value` is not waited for. */
export function okAsync<T, E = never>(value: T): AsyncResult<T, E>;
export function okAsync(value?: unknown): AnyAsyncResult {
  return lift(ok(value));
}

/** An AsyncResult that has failed with no error. */
export function errAsync(): AsyncResult<never, void>;
/** An AsyncResult that has failed. A string keeps its literal type, so that it can serve as a tag. */
export function errAsync<E extends string>(error: E): AsyncResult<never, E>;
/** An AsyncResult that has failed. The error may be any value. */
export function errAsync<E>(error: E): AsyncResult<never, E>;
/** An AsyncResult that has failed, when both type arguments are given. */
export function errAsync<T, E>(error: E): AsyncResult<T, E>;
export function errAsync(error?: unknown): AnyAsyncResult {
  return lift(err(error));
}

/**
 * Makes an AsyncResult of a promise of a Result, or of an async function that returns one and is
 * called at once. Nothing is caught: a throw or a rejection rejects.
 *
 * @example
 * await AsyncResult.from(async () => ok(1)).map((n) => n + 1); // => ok(2)
 */
export function from<S extends Awaitable<AnyResult>>(
  source: S | (() => S),
): AsyncResult<InferOk<S>, InferErr<S>>;
export function from(source: Awaitable<AnyResult> | (() => Awaitable<AnyResult>)): AnyAsyncResult {
  return lift(typeof source === 'function' ? promiseOf(source) : source);
}

/**
 * Makes an AsyncResult of a promise that may reject, turning the reason into an error with `toError`.
 *
 * @example
 * await AsyncResult.fromPromise(Promise.reject(503), () => 'offline'); // => err('offline')
 */
export function fromPromise<T, E>(
  promise: PromiseLike<T>,
  toError: (reason: unknown) => E | PromiseLike<E>,
): AsyncResult<T, E>;
/** Makes an AsyncResult of a promise that may reject, with the reason as the error. */
export function fromPromise<T>(
  promise: PromiseLike<T>,
  toError?: (reason: unknown) => unknown,
): AsyncResult<T, unknown>;
export function fromPromise(
  promise: PromiseLike<unknown>,
  toError?: (reason: unknown) => unknown,
): AnyAsyncResult {
  return attempt(() => promise, toError);
}

/**
 * Calls `fn` at once, and turns both a throw and a rejection into an error with `toError`.
 *
 * @example
 * await AsyncResult.try(async () => BigInt('x'), () => 'invalid'); // => err('invalid')
 */
export function attempt<T, E>(
  fn: () => T,
  toError: (thrown: unknown) => E | PromiseLike<E>,
): AsyncResult<Awaited<T>, E>;
/** Calls `fn` at once. What it throws or rejects with is the error. */
export function attempt<T>(
  fn: () => T,
  toError?: (thrown: unknown) => unknown,
): AsyncResult<Awaited<T>, unknown>;
export function attempt(fn: () => unknown, toError?: (thrown: unknown) => unknown): AnyAsyncResult {
  return lift(settle(fn, toError));
}

/** Turns a function that throws or rejects into one that returns an AsyncResult. */
export function wrap<A extends unknown[], T, E>(
  fn: (...args: A) => T,
  toError: (thrown: unknown) => E | PromiseLike<E>,
): (...args: A) => AsyncResult<Awaited<T>, E>;
/** The same, with what it threw or rejected with as the error. */
export function wrap<A extends unknown[], T>(
  fn: (...args: A) => T,
  toError?: (thrown: unknown) => unknown,
): (...args: A) => AsyncResult<Awaited<T>, unknown>;
export function wrap(
  fn: (...args: unknown[]) => unknown,
  toError?: (thrown: unknown) => unknown,
): unknown {
  return function (this: unknown, ...args: unknown[]): AnyAsyncResult {
    return attempt(() => fn.apply(this, args), toError);
  };
}

/** Validates `input` with a Standard Schema, which may be asynchronous. Gives its output or its issues. */
export function fromSchema<T>(
  schema: StandardSchema<T>,
  input: unknown,
): AsyncResult<T, readonly SchemaIssue[]> {
  return from(async () => fromVerdict(await schema['~standard'].validate(input)));
}
