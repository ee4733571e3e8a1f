import type { ReturnHint } from '../internal/hints.js';
import type { AnyResult, InferErr, InferOk } from '../result/infer.js';
import type { Result } from '../result/result.js';
import type { AnyOption, InferSome } from './infer.js';
import type { Option } from './option.js';

/** The methods of every Option. Each takes its types from `this`, so it works on any union. */
export interface OptionMethods {
  /** Whether there is a value. Narrows, so that `value` can be read. */
  isSome(): this is this extends { readonly some: false }
    ? { readonly value: never }
    : { readonly some: true };

  /** Whether there is no value. Narrows, so that `value` can be read in the other branch. */
  isNone(): this is { readonly some: false };

  /** Whether there is a value that passes `predicate`. */
  isSomeAnd<O extends AnyOption>(this: O, predicate: (value: InferSome<O>) => boolean): boolean;

  /**
   * Transforms the value. Whatever `fn` returns is a value, even `null` or `undefined`.
   *
   * @example
   * some(2).map((n) => n * 10); // => some(20)
   */
  map<O extends AnyOption, U>(this: O, fn: (value: InferSome<O>) => U): Option<U>;

  /** Continues with a step that may find nothing. */
  andThen<O extends AnyOption, P extends AnyOption, Never = never>(
    this: O,
    fn: (value: InferSome<O>) => P,
  ): Option<InferSome<P>> | ReturnHint<P, Never>;

  /** Looks elsewhere when there is no value. */
  orElse<O extends AnyOption, P extends AnyOption, Never = never>(
    this: O,
    fn: () => P,
  ): Option<InferSome<O> | InferSome<P>> | ReturnHint<P, Never>;

  /** `other` if this has a value, or else `none`. `andThen` is the lazy form. */
  and<P extends AnyOption>(other: P): Option<InferSome<P>>;

  /** This Some, or else `other`. `orElse` is the lazy form. */
  or<O extends AnyOption, P extends AnyOption>(
    this: O,
    other: P,
  ): Option<InferSome<O> | InferSome<P>>;

  /** Whichever of the two has a value, or `none` if both or neither do. */
  xor<O extends AnyOption, P extends AnyOption>(
    this: O,
    other: P,
  ): Option<InferSome<O> | InferSome<P>>;

  /** Keeps the value only if it passes the type guard, and narrows it. */
  filter<O extends AnyOption, U extends InferSome<O>>(
    this: O,
    predicate: (value: InferSome<O>) => value is U,
  ): Option<U>;
  /** Keeps the value only if it passes `predicate`. */
  filter<O extends AnyOption>(
    this: O,
    predicate: (value: InferSome<O>) => boolean,
  ): Option<InferSome<O>>;

  /**
   * Both values as a pair, if both are there.
   *
   * @example
   * some(1).zip(some('a')); // => some([1, 'a'])
   */
  zip<O extends AnyOption, P extends AnyOption>(
    this: O,
    other: P,
  ): Option<[InferSome<O>, InferSome<P>]>;

  /** What `fn` makes of both values, if both are there. */
  zipWith<O extends AnyOption, P extends AnyOption, U>(
    this: O,
    other: P,
    fn: (value: InferSome<O>, otherValue: InferSome<P>) => U,
  ): Option<U>;

  /** Calls `fn` with the value, for its effect, and returns this Option. */
  tap<O extends AnyOption>(this: O, fn: (value: InferSome<O>) => unknown): O;

  /** Calls `fn` if there is no value, for its effect, and returns this Option. */
  tapNone<O extends AnyOption>(this: O, fn: () => unknown): O;

  /** Removes one level from an Option whose value is an Option. */
  flatten<O extends Option<AnyOption>>(this: O): Option<InferSome<InferSome<O>>>;

  /** Turns an Option of a Result inside out: `none` gives `ok(none)`. */
  transpose<O extends Option<AnyResult>>(
    this: O,
  ): Result<Option<InferOk<InferSome<O>>>, InferErr<InferSome<O>>>;

  /**
   * The value as an Ok, or else an Err of `error`.
   *
   * @example
   * none.okOr('missing'); // => err('missing')
   */
  okOr<O extends AnyOption, E extends string>(this: O, error: E): Result<InferSome<O>, E>;
  /** The value as an Ok, or else an Err of `error`, which may be any value. */
  okOr<O extends AnyOption, E>(this: O, error: E): Result<InferSome<O>, E>;

  /** The value as an Ok, or else an Err of what `toError` returns. */
  okOrElse<O extends AnyOption, E>(this: O, toError: () => E): Result<InferSome<O>, E>;

  /** Handles both variants, and returns what the chosen function returns. */
  match<O extends AnyOption, A, B = A>(
    this: O,
    onSome: (value: InferSome<O>) => A,
    onNone: () => B,
  ): A | B;

  /** The value, or `fallback` if there is none. */
  unwrapOr<O extends AnyOption>(this: O, fallback: InferSome<O>): InferSome<O>;
  /** The same, with a fallback of another type. */
  unwrapOr<O extends AnyOption, U>(this: O, fallback: U): InferSome<O> | U;

  /** The value, or what `fn` returns if there is none. */
  unwrapOrElse<O extends AnyOption>(this: O, fn: () => InferSome<O>): InferSome<O>;
  /** The same, with a fallback of another type. */
  unwrapOrElse<O extends AnyOption, U>(this: O, fn: () => U): InferSome<O> | U;

  /** Asserts that there is a value. Otherwise throws an `UnwrapError`. */
  unwrap<O extends AnyOption>(this: O): InferSome<O>;

  /** Like `unwrap`, with a `message` that says why the value must be there. */
  expect<O extends AnyOption>(this: O, message: string): InferSome<O>;

  /** The value, or `null`. */
  toNullable<O extends AnyOption>(this: O): InferSome<O> | null;

  /** The value, or `undefined`. */
  toUndefined<O extends AnyOption>(this: O): InferSome<O> | undefined;

  /** The form that `JSON.stringify` writes and `Option.fromJSON` revives. */
  toJSON<O extends AnyOption>(this: O): { some: true; value: InferSome<O> } | { some: false };
  /** @hidden Typed clients such as Hono's read the last overload, and cannot apply it to `this`. */
  toJSON(): this extends { readonly value: infer T }
    ? { some: true; value: T }
    : this extends { readonly some: false }
      ? { some: false }
      : { some: true; value: unknown } | { some: false };

  /** Text for logs: `Some(1)` or `None`. */
  toString(): string;
}
