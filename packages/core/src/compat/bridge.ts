import { AsyncResult, err, ok, type Result } from '../index.js';
import { isThenable } from '../internal/thenable.js';

/** A Result of neverthrow 4 or later, known by its shape. */
export interface NeverthrowResult<T, E> {
  _unsafeUnwrap(): T;
  _unsafeUnwrapErr(): E;
}

/** A ResultAsync of neverthrow 4 or later, known by its shape. */
export interface NeverthrowResultAsync<T, E> {
  readonly then: unknown;
  match(onOk: (value: T) => unknown, onErr: (error: E) => unknown): unknown;
}

/** Passes for a `Result<T, E>` of any version of neverthrow. */
type Sample<T, E> = { value: T; error: E } & Record<
  | 'isOk'
  | 'isErr'
  | 'map'
  | 'mapErr'
  | 'andThen'
  | 'andThrough'
  | 'andTee'
  | 'orTee'
  | 'orElse'
  | 'asyncAndThen'
  | 'asyncAndThrough'
  | 'asyncMap'
  | 'unwrapOr'
  | 'match'
  | 'safeUnwrap'
  | '_unsafeUnwrap'
  | '_unsafeUnwrapErr'
  | typeof Symbol.iterator,
  never
>;

/**
 * neverthrow's three classes. Write them out as `{ Ok, Err, ResultAsync }` in the call: TypeScript
 * then applies the constructor to `T` and `E`, which makes `Async` neverthrow's own
 * `ResultAsync<T, E>` although this package never imports it.
 */
export interface NeverthrowClasses<T, E, Async> {
  readonly Ok: new (value: never) => unknown;
  readonly Err: new (error: never) => unknown;
  readonly ResultAsync: new (promise: Promise<Sample<T, E>>) => Async;
}

interface Maker {
  readonly Ok: new (value: never) => unknown;
  readonly Err: new (error: never) => unknown;
  readonly ResultAsync: new (promise: never) => unknown;
}

interface Settled {
  isOk(): boolean;
  readonly value: never;
  readonly error: never;
}

/** Converts each object once, so that a listener can be removed and a cached Result stays equal. */
function converter(
  convertResult: (result: Settled) => unknown,
  lift: (promise: never) => unknown,
): (value: object) => unknown {
  const known = new WeakMap<object, unknown>();
  const convertAnew = (value: object): unknown => {
    if (typeof value === 'function') {
      return function (this: unknown, ...args: unknown[]): unknown {
        return convert(value.apply(this, args));
      };
    }
    if (!isThenable(value)) return convertResult(value as Settled);
    const promise = Promise.resolve(value as PromiseLike<object>).then(convert);
    return 'andThen' in value ? lift(promise as never) : promise;
  };
  const convert = (value: object): unknown => {
    // Without strictNullChecks, a function that promises a Result may still return nothing.
    if (Object(value) !== value) return value;
    if (!known.has(value)) known.set(value, convertAnew(value));
    return known.get(value);
  };
  return convert;
}

const toTurnout = /* @__PURE__ */ converter(
  (result) => (result.isOk() ? ok(result.value) : err(result.error)),
  (promise) => AsyncResult.from(promise),
);

/**
 * Turns what neverthrow made into Turnout's equivalent: a Result, a ResultAsync, a promise of a
 * Result, or a function that returns one of them. The value or error inside is not touched.
 *
 * @example
 * import * as neverthrow from 'neverthrow';
 *
 * fromNeverthrow(neverthrow.ok(1)).isOkAnd((n) => n > 0); // => true
 */
export function fromNeverthrow<T, E>(result: NeverthrowResult<T, E>): Result<T, E>;
export function fromNeverthrow<T, E>(result: NeverthrowResultAsync<T, E>): AsyncResult<T, E>;
export function fromNeverthrow<T, E>(
  promise: PromiseLike<NeverthrowResult<T, E>>,
): Promise<Result<T, E>>;
export function fromNeverthrow<A extends unknown[], T, E>(
  fn: (...args: A) => NeverthrowResult<T, E>,
): (...args: A) => Result<T, E>;
export function fromNeverthrow<A extends unknown[], T, E>(
  fn: (...args: A) => NeverthrowResultAsync<T, E>,
): (...args: A) => AsyncResult<T, E>;
export function fromNeverthrow<A extends unknown[], T, E>(
  fn: (...args: A) => PromiseLike<NeverthrowResult<T, E>>,
): (...args: A) => Promise<Result<T, E>>;
export function fromNeverthrow(value: object): unknown {
  return toTurnout(value);
}

// A program may hold several versions of neverthrow.
const convertersByClass = /* @__PURE__ */ new WeakMap<object, (value: object) => unknown>();

/**
 * The reverse of `fromNeverthrow`, for code that still expects neverthrow's Results.
 *
 * @example
 * import { Err, Ok, ResultAsync } from 'neverthrow';
 *
 * toNeverthrow(ok(1), { Ok, Err, ResultAsync })._unsafeUnwrap(); // => 1
 */
export function toNeverthrow<Async, T = never, E = never>(
  result: Result<T, E>,
  classes: NeverthrowClasses<T, E, Async>,
): Awaited<Async>;
export function toNeverthrow<Async, T, E>(
  result: AsyncResult<T, E>,
  classes: NeverthrowClasses<T, E, Async>,
): Async;
export function toNeverthrow<Async, T = never, E = never>(
  promise: PromiseLike<Result<T, E>>,
  classes: NeverthrowClasses<T, E, Async>,
): Promise<Awaited<Async>>;
export function toNeverthrow<A extends unknown[], Async, T = never, E = never>(
  fn: (...args: A) => Result<T, E>,
  classes: NeverthrowClasses<T, E, Async>,
): (...args: A) => Awaited<Async>;
export function toNeverthrow<A extends unknown[], Async, T, E>(
  fn: (...args: A) => AsyncResult<T, E>,
  classes: NeverthrowClasses<T, E, Async>,
): (...args: A) => Async;
export function toNeverthrow<A extends unknown[], Async, T = never, E = never>(
  fn: (...args: A) => PromiseLike<Result<T, E>>,
  classes: NeverthrowClasses<T, E, Async>,
): (...args: A) => Promise<Awaited<Async>>;
export function toNeverthrow(value: object, { Ok, Err, ResultAsync }: Maker): unknown {
  const convert =
    convertersByClass.get(Ok) ??
    converter(
      (result) => (result.isOk() ? new Ok(result.value) : new Err(result.error)),
      (promise) => new ResultAsync(promise),
    );
  convertersByClass.set(Ok, convert);
  return convert(value);
}
