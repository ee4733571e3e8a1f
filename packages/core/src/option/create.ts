import { InvalidJSON } from '../errors/invalid-json.js';
import { drive, type Body } from '../internal/generator.js';
import { ownFields } from '../internal/own.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';
import type { AnyOption, InferSome } from './infer.js';
import type { None, Option } from './option.js';
import { none, some } from './variants.js';

/**
 * `none` for `null` and `undefined`, and a Some for anything else, `0` and `''` included.
 *
 * @example
 * Option.fromNullable(new Map([['a', 0]]).get('a')); // => some(0)
 */
export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value === null || value === undefined ? none : some(value);
}

/** Calls `fn`, and gives a Some of whatever it returns, or `none` if it throws. */
export function attempt<T>(fn: () => T): Option<T> {
  try {
    return some(fn());
  } catch {
    return none;
  }
}

/** Turns a function that throws into one that returns an Option. Arguments and `this` are passed on. */
export function wrap<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => Option<T> {
  return function (this: unknown, ...args: A): Option<T> {
    return attempt(() => fn.apply(this, args));
  };
}

/** A Some of whatever the promise fulfils with, or `none` if it rejects. */
export function fromPromise<T>(promise: PromiseLike<T>): Promise<Option<T>> {
  return Promise.resolve(promise).then(some, () => none);
}

/**
 * Revives an Option from parsed JSON: `{ some: true, value }` or `{ some: false }`. The Result says
 * whether `data` was one. The value is not checked.
 *
 * @example
 * Option.fromJSON({ some: true, value: 1 }); // => ok(some(1))
 */
export function fromJSON(data: unknown): Result<Option<unknown>, InvalidJSON> {
  const fields = ownFields(data);
  if (fields.get('some') === true) return ok(some(fields.get('value')));
  if (fields.get('some') === false && fields.get('value') === undefined) return ok(none);
  const message = 'Expected { some: true, value } or { some: false }';
  return err(new InvalidJSON({ message, data }));
}

/**
 * Runs steps that may find nothing as straight-line code: `yield*` gives an Option's value, or stops
 * with `none`. Every `finally` still runs.
 *
 * @example
 * const sum = Option.gen(function* () {
 *   return some((yield* some(1)) + (yield* some(2)));
 * });
 * sum; // => some(3)
 */
export function gen<O extends AnyOption>(
  body: () => Generator<None, O, unknown>,
): Option<InferSome<O>>;
/** With an `async function*`, which gives a promise of the Option. */
export function gen<O extends AnyOption>(
  body: () => AsyncGenerator<None, O, unknown>,
): Promise<Option<InferSome<O>>>;
export function gen(body: () => Body): unknown {
  return drive(body());
}
