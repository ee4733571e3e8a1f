import type { ErrorClass } from '../errors/select.js';
import type { AnyResult } from './infer.js';
import type { Result } from './result.js';
import { caught, err, ok } from './variants.js';

type ToError<E = unknown> = (thrown: unknown) => E;

/**
 * Calls `fn`, and turns what it throws into an error with `toError`. It is synchronous whatever `fn`
 * returns: for a promise, use `AsyncResult.try`.
 *
 * @example
 * Result.try(() => BigInt('1.5'), () => 'not an integer'); // => err('not an integer')
 */
export function attempt<T, E>(fn: () => T, toError: ToError<E>): Result<T, E>;
/** Calls `fn`. What it returns is the value, and what it throws is the error. */
export function attempt<T>(fn: () => T, toError?: ToError): Result<T, unknown>;
export function attempt(fn: () => unknown, toError?: ToError): AnyResult {
  try {
    return ok(fn());
  } catch (thrown) {
    return caught(thrown, toError);
  }
}

/**
 * Calls `fn` and catches only instances of `errorClass`. Anything else is a bug, and is rethrown.
 *
 * @example
 * Result.tryOnly(SyntaxError, () => JSON.parse('{')).isErr(); // => true
 */
export function tryOnly<T, E>(errorClass: ErrorClass<E>, fn: () => T): Result<T, E> {
  try {
    return ok(fn());
  } catch (thrown) {
    if (thrown instanceof errorClass) return err(thrown);
    // eslint-disable-next-line turnout/no-throw-in-result-fn -- Letting the rest through is the point.
    throw thrown;
  }
}

/**
 * Turns a function that throws into one that returns a Result. Arguments and `this` are passed on.
 *
 * @example
 * const decode = Result.wrap(decodeURIComponent, () => 'malformed');
 * decode('%'); // => err('malformed')
 */
export function wrap<A extends unknown[], T, E>(
  fn: (...args: A) => T,
  toError: ToError<E>,
): (...args: A) => Result<T, E>;
/** Turns a function that throws into one that returns a Result, with what it threw as the error. */
export function wrap<A extends unknown[], T>(
  fn: (...args: A) => T,
  toError?: ToError,
): (...args: A) => Result<T, unknown>;
export function wrap(fn: (...args: unknown[]) => unknown, toError?: ToError): unknown {
  return function (this: unknown, ...args: unknown[]): AnyResult {
    return attempt(() => fn.apply(this, args), toError);
  };
}

/**
 * An Err for `null` and `undefined`, and an Ok for anything else, `0` and `''` included.
 *
 * @example
 * Result.fromNullable([1].at(5), () => 'out of range'); // => err('out of range')
 */
export function fromNullable<T, E>(value: T, toError: () => E): Result<NonNullable<T>, E> {
  return value === null || value === undefined ? err(toError()) : ok(value);
}

/** An Ok of `toValue()` if `condition` holds, or else an Err of `toError()`. Only one is called. */
export function fromCondition<T, E>(
  condition: boolean,
  toValue: () => T,
  toError: () => E,
): Result<T, E> {
  return condition ? ok(toValue()) : err(toError());
}
