import { kindOf } from '../internal/kind.js';
import type { AnyResult, InferErr, InferOk } from '../result/infer.js';
import type { Err, Result } from '../result/result.js';
import { ok } from '../result/variants.js';

// Where there are two signatures, the first suits generic code, and the second a union of several
// Err types, from which TypeScript cannot infer one `E`.

/** A bare value, or an Err: a success allocates nothing. The value itself must not be an Err. */
export type Unboxed<T, E> = T | Err<E>;

/** The success types in an unboxed outcome. */
export type SuccessOf<O> = Exclude<O, Err<unknown>>;

/** The Err types in an unboxed outcome. */
export type FailureOf<O> = Extract<O, Err<unknown>>;

/** Whether an outcome is a failure. In the other branch it is the bare value. */
export function isErr<T, E = never>(outcome: T | Err<E>): outcome is Err<E>;
/** The same, for a union of several Err types. */
export function isErr<O>(outcome: O): outcome is FailureOf<O>;
export function isErr(outcome: unknown): boolean {
  return typeof outcome === 'object' && kindOf(outcome) === 'Err';
}

/**
 * Transforms a success, and passes an Err on.
 *
 * @example
 * map(2, (n) => n * 10); // => 20
 */
export function map<T, U, E = never>(outcome: T | Err<E>, fn: (value: T) => U): U | Err<E>;
/** The same, for a union of several Err types. */
export function map<O, U>(outcome: O, fn: (value: SuccessOf<O>) => U): U | FailureOf<O>;
export function map(outcome: unknown, fn: (value: unknown) => unknown): unknown {
  return isErr(outcome) ? outcome : fn(outcome);
}

/**
 * Continues with a step that may return an Err. With nothing to wrap, it does what `map` does.
 *
 * @alias
 */
export const andThen = map;

/** The value, or `fallback` after an Err. */
export function unwrapOr<O, U>(outcome: O, fallback: U): SuccessOf<O> | U;
export function unwrapOr(outcome: unknown, fallback: unknown): unknown {
  return isErr(outcome) ? fallback : outcome;
}

/** Handles both cases, and returns what the chosen function returns. */
export function match<T, A, B, E = never>(
  outcome: T | Err<E>,
  onOk: (value: T) => A,
  onErr: (error: E) => B,
): A | B;
/** The same, for a union of several Err types. */
export function match<O, A, B>(
  outcome: O,
  onOk: (value: SuccessOf<O>) => A,
  onErr: (error: InferErr<FailureOf<O>>) => B,
): A | B;
export function match(
  outcome: unknown,
  onOk: (value: unknown) => unknown,
  onErr: (error: unknown) => unknown,
): unknown {
  return isErr(outcome) ? onErr(outcome.error) : onOk(outcome);
}

/**
 * The outcome as a Result, for when it leaves the hot loop.
 *
 * @example
 * box(1); // => ok(1)
 */
export function box<T, E = never>(outcome: T | Err<E>): Result<T, E>;
/** The same, for a union of several Err types. */
export function box<O>(outcome: O): Result<SuccessOf<O>, InferErr<FailureOf<O>>>;
export function box(outcome: unknown): AnyResult {
  return isErr(outcome) ? outcome : ok(outcome);
}

/** The bare value of an Ok, or the Err itself. */
export function unbox<R extends AnyResult>(result: R): InferOk<R> | Err<InferErr<R>>;
export function unbox(result: AnyResult): unknown {
  return result.ok ? result.value : result;
}
