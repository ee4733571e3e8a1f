/// <reference lib="es2018" preserve="true" />
import type { AsyncResult } from '../async/async-result.js';
import type { ErrorClass, TagOf, WithoutClass, WithoutTag, WithTag } from '../errors/select.js';
import type {
  KeepLiteral,
  OnlyForStrings,
  ReturnHint,
  UnknownIfNotGiven,
} from '../internal/hints.js';
import type { AnyOption, InferSome } from '../option/infer.js';
import type { Option } from '../option/option.js';
import type { AnyResult, AsyncOutcome, InferErr, InferOk, NotGiven } from './infer.js';
import type { ResultJSON } from './json.js';
import type { Result } from './result.js';

/**
 * The methods of every Result. Each takes its types from `this`, so it can be called on any union
 * of `Ok` and `Err` types that TypeScript infers. A throw in a callback propagates.
 */
export interface ResultMethods {
  // A guard for the other variant does not narrow to `never`, so that `if (r.isErr()) r.error` still
  // compiles where an assignment has already narrowed `r` to an Ok.

  /** Whether this is an Ok. Narrows, so that `value` can be read. */
  isOk(): this is this extends { readonly ok: false }
    ? { readonly value: never }
    : { readonly ok: true };

  /** Whether this is an Err. Narrows, so that `error` can be read. */
  isErr(): this is this extends { readonly ok: true }
    ? { readonly error: never }
    : { readonly ok: false };

  /** Whether this is an Ok whose value passes `predicate`. */
  isOkAnd<R extends AnyResult>(this: R, predicate: (value: InferOk<R>) => boolean): boolean;

  /** Whether this is an Err whose error passes `predicate`. */
  isErrAnd<R extends AnyResult>(this: R, predicate: (error: InferErr<R>) => boolean): boolean;

  /**
   * Transforms the value. If `fn` can fail, use `andThen`; if it is async, `mapAsync`.
   *
   * @example
   * ok(2).map((n) => n * 10); // => ok(20)
   */
  map<R extends AnyResult, U>(this: R, fn: (value: InferOk<R>) => U): Result<U, InferErr<R>>;

  /** Transforms the error, usually into one that means something to the caller. */
  mapErr<R extends AnyResult, F>(this: R, fn: (error: InferErr<R>) => F): Result<InferOk<R>, F>;

  /** Transforms whichever side is present. */
  mapBoth<R extends AnyResult, U, F>(
    this: R,
    onOk: (value: InferOk<R>) => U,
    onErr: (error: InferErr<R>) => F,
  ): Result<U, F>;

  /**
   * Like `map`, for an `fn` that may throw: what it throws becomes the error, through `toError`.
   *
   * @example
   * ok('{').tryMap(JSON.parse, () => 'bad json'); // => err('bad json')
   */
  tryMap<R extends AnyResult, U, F>(
    this: R,
    fn: (value: InferOk<R>) => U,
    toError: (thrown: unknown) => F,
  ): Result<U, InferErr<R> | F>;
  /** Like `map`, for an `fn` that may throw: what it throws becomes the error. */
  tryMap<R extends AnyResult, U>(
    this: R,
    fn: (value: InferOk<R>) => U,
    toError?: (thrown: unknown) => unknown,
  ): Result<U, unknown>;

  /**
   * Continues with a step that can fail. Its errors join the union.
   *
   * @example
   * ok(3).andThen((n) => (n % 2 === 0 ? ok(n / 2) : err('odd'))); // => err('odd')
   */
  andThen<R extends AnyResult, S extends AnyResult, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): Result<InferOk<S>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** Tries something else after an Err. Only the errors of `fn` remain. */
  orElse<R extends AnyResult, S extends AnyResult, Never = never>(
    this: R,
    fn: (error: InferErr<R>) => S,
  ): Result<InferOk<R> | InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /** `other` if this is an Ok, or else this Err. `andThen` is the lazy form. */
  and<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<InferOk<S>, InferErr<R> | InferErr<S>>;

  /** This Ok, or else `other`. `orElse` is the lazy form. */
  or<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<InferOk<R> | InferOk<S>, InferErr<S>>;

  /** Runs a step that can fail, and keeps the present value if it does not. */
  andThrough<R extends AnyResult, S extends AnyResult, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): Result<InferOk<R>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** @hidden Keeps a new tag literal beside the tags that are there. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Type arguments that a caller writes are then too few for it.
  ensure<R extends AnyResult, U extends InferOk<R>, _1, _2, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: KeepLiteral<R, F>,
    ...check: OnlyForStrings<F>
  ): Result<U, InferErr<R> | UnknownIfNotGiven<F>>;
  /** Turns a value that fails the type guard into an Err, and narrows one that passes. */
  ensure<R extends AnyResult, U extends InferOk<R>, F>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: (value: InferOk<R>) => F,
  ): Result<U, InferErr<R> | F>;
  /** @hidden Keeps a new tag literal beside the tags that are there. */
  ensure<R extends AnyResult, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => boolean,
    toError: KeepLiteral<R, F>,
    ...check: OnlyForStrings<F>
  ): Result<InferOk<R>, InferErr<R> | UnknownIfNotGiven<F>>;
  /**
   * Turns a value that fails `predicate` into an Err.
   *
   * @example
   * ok(-1).ensure((n) => n > 0, (n) => `${n} is too low`); // => err('-1 is too low')
   */
  ensure<R extends AnyResult, F>(
    this: R,
    predicate: (value: InferOk<R>) => boolean,
    toError: (value: InferOk<R>) => F,
  ): Result<InferOk<R>, InferErr<R> | F>;

  /**
   * Turns the errors with this tag into a value, and takes them out of the error type.
   *
   * @example
   * err('missing').recover('missing', () => 0); // => ok(0)
   */
  recover<R extends AnyResult, Tag extends TagOf<InferErr<R>>, U>(
    this: R,
    when: Tag,
    toValue: (error: WithTag<InferErr<R>, Tag>) => U,
  ): Result<InferOk<R> | U, WithoutTag<InferErr<R>, Tag>>;
  /** Turns the errors that pass the type guard into a value, and takes them out of the error type. */
  recover<R extends AnyResult, I extends InferErr<R>, U>(
    this: R,
    when: (error: InferErr<R>) => error is I,
    toValue: (error: I) => U,
  ): Result<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** Turns the errors that pass the predicate into a value. */
  recover<R extends AnyResult, U>(
    this: R,
    when: (error: InferErr<R>) => boolean,
    toValue: (error: InferErr<R>) => U,
  ): Result<InferOk<R> | U, InferErr<R>>;
  /** Turns the errors of this class into a value, and takes them out of the error type. */
  recover<R extends AnyResult, I, U>(
    this: R,
    when: ErrorClass<I>,
    toValue: (error: I) => U,
  ): Result<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** @hidden Takes a tag as well as a class, since the checker reports a misspelt tag by the last. */
  recover<R extends AnyResult, I, U, Tag extends TagOf<InferErr<R>> = never>(
    this: R,
    when: Tag | ErrorClass<I>,
    toValue: (error: I | WithTag<InferErr<R>, Tag>) => U,
  ): Result<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;

  /** Calls `fn` with the value, for its effect, and returns this Result. */
  tap<R extends AnyResult>(this: R, fn: (value: InferOk<R>) => unknown): R;

  /** Calls `fn` with the error, for its effect, and returns this Result, still to be handled. */
  tapErr<R extends AnyResult>(this: R, fn: (error: InferErr<R>) => unknown): R;

  /** Calls `fn` with this Result, whichever variant it is, and returns it. */
  tapBoth<R extends AnyResult>(this: R, fn: (result: R) => unknown): R;

  /** Removes one level from a Result whose value is a Result. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<InferOk<InferOk<R>>, InferErr<R> | InferErr<InferOk<R>>>;

  /** Turns a Result of an Option inside out: `ok(none)` gives `none`, and the rest a Some. */
  transpose<R extends Result<AnyOption, unknown>>(
    this: R,
  ): Option<Result<InferSome<InferOk<R>>, InferErr<R>>>;

  /** This Result as an AsyncResult, whose steps may be async. */
  toAsync<R extends AnyResult>(this: R): AsyncResult<InferOk<R>, InferErr<R>>;

  /** Like `map`, for an async `fn`, which is called at once. */
  mapAsync<R extends AnyResult, U>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
  ): AsyncResult<U, InferErr<R>>;

  /** Like `andThen`, for an async `fn`, which is called at once. */
  andThenAsync<R extends AnyResult, S extends AsyncOutcome, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): AsyncResult<InferOk<S>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /**
   * Handles both variants, and returns what the chosen function returns.
   *
   * @example
   * ok(2).match((n) => `got ${n}`, () => 'failed'); // => 'got 2'
   */
  match<R extends AnyResult, A, B = A>(
    this: R,
    onOk: (value: InferOk<R>) => A,
    onErr: (error: InferErr<R>) => B,
  ): A | B;

  /** The value, or `fallback` after an Err. */
  unwrapOr<R extends AnyResult>(this: R, fallback: InferOk<R>): InferOk<R>;
  /** The same, with a fallback of another type. */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): InferOk<R> | U;

  /** The value, or what `fn` makes of the error. */
  unwrapOrElse<R extends AnyResult>(this: R, fn: (error: InferErr<R>) => InferOk<R>): InferOk<R>;
  /** The same, with a fallback of another type. */
  unwrapOrElse<R extends AnyResult, U>(this: R, fn: (error: InferErr<R>) => U): InferOk<R> | U;

  /** The value as an Option. The error is dropped. */
  toOption<R extends AnyResult>(this: R): Option<InferOk<R>>;

  /** The error as an Option. The value is dropped. */
  toErrOption<R extends AnyResult>(this: R): Option<InferErr<R>>;

  /** `[error, undefined]` or `[undefined, value]`, to destructure. */
  toTuple<R extends AnyResult>(
    this: R,
  ): [error: InferErr<R>, value: undefined] | [error: undefined, value: InferOk<R>];

  /** The value, or throws the error itself: the deliberate way out to code that expects a throw. */
  orThrow<R extends AnyResult>(this: R): InferOk<R>;

  /** Asserts that this is an Ok. Otherwise throws an `UnwrapError` whose `cause` is the error. */
  unwrap<R extends AnyResult>(this: R): InferOk<R>;

  /** Like `unwrap`, with a `message` that says why an Err should be impossible. */
  expect<R extends AnyResult>(this: R, message: string): InferOk<R>;

  /** Asserts that this is an Err. Otherwise throws an `UnwrapError` whose `cause` is the value. */
  unwrapErr<R extends AnyResult>(this: R): InferErr<R>;

  /** Like `unwrapErr`, with a `message` that says why an Ok should be impossible. */
  expectErr<R extends AnyResult>(this: R, message: string): InferErr<R>;

  /**
   * Discards this Result on purpose, in a way that lint rules accept.
   *
   * @example
   * Result.try(() => JSON.parse('{')).ignore();
   */
  ignore(): void;

  /** The form that `JSON.stringify` writes and `Result.fromJSON` revives. */
  toJSON<R extends AnyResult>(
    this: R,
  ): { ok: true; value: InferOk<R> } | { ok: false; error: InferErr<R> };
  /** @hidden Typed clients such as Hono's read the last overload, and cannot apply it to `this`. */
  toJSON(): ResultJSON<this>;

  /** Text for logs, such as `Ok(1)` or `Err("missing")`. */
  toString(): string;
}
