import type { ErrorClass, TagOf, WithoutClass, WithoutTag, WithTag } from '../errors/select.js';
import type {
  KeepLiteral,
  OnlyForStrings,
  ReturnHint,
  UnknownIfNotGiven,
} from '../internal/hints.js';
import type { AnyOption, InferSome } from '../option/infer.js';
import type { Option } from '../option/option.js';
import type {
  AnyResult,
  AsyncOutcome,
  Awaitable,
  InferErr,
  InferOk,
  NotGiven,
} from '../result/infer.js';
import type { Result } from '../result/result.js';
import type { AnyAsyncResult, AsyncResult } from './async-result.js';

/** Any AsyncResult. As a union, it spares the checker a copy of the constraint for each call. */
export type AsyncReceiver = AnyAsyncResult | AsyncResult<never, never>;

/**
 * The methods of every AsyncResult. A callback may return a promise, which is waited for. It never
 * runs before the current statement ends, and if it throws, the AsyncResult rejects.
 */
export interface AsyncResultMethods {
  /**
   * Transforms the value. If `fn` can fail, use `andThen`.
   *
   * @example
   * await AsyncResult.ok(2).map(async (n) => n * 10); // => ok(20)
   */
  map<R extends AsyncReceiver, U>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
  ): AsyncResult<U, InferErr<R>>;

  /** Transforms the error, usually into one that means something to the caller. */
  mapErr<R extends AsyncReceiver, F>(
    this: R,
    fn: (error: InferErr<R>) => F | PromiseLike<F>,
  ): AsyncResult<InferOk<R>, F>;

  /** Transforms whichever side is present. */
  mapBoth<R extends AsyncReceiver, U, F>(
    this: R,
    onOk: (value: InferOk<R>) => U | PromiseLike<U>,
    onErr: (error: InferErr<R>) => F | PromiseLike<F>,
  ): AsyncResult<U, F>;

  /** Like `map`, but a throw or a rejection from `fn` becomes the error, through `toError`. */
  tryMap<R extends AsyncReceiver, U, F>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
    toError: (thrown: unknown) => F | PromiseLike<F>,
  ): AsyncResult<U, InferErr<R> | F>;
  /** Like `map`, but a throw or a rejection from `fn` becomes the error. */
  tryMap<R extends AsyncReceiver, U>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
    toError?: (thrown: unknown) => unknown,
  ): AsyncResult<U, unknown>;

  /** Continues with a step that returns a Result, an AsyncResult or a promise of a Result. */
  andThen<R extends AsyncReceiver, S extends AsyncOutcome, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): AsyncResult<InferOk<S>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** Tries something else after an Err. Only the errors of `fn` remain. */
  orElse<R extends AsyncReceiver, S extends AsyncOutcome, Never = never>(
    this: R,
    fn: (error: InferErr<R>) => S,
  ): AsyncResult<InferOk<R> | InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /** `other` if this gives an Ok, or else this Err. `andThen` is the lazy form. */
  and<R extends AsyncReceiver, S extends AsyncOutcome>(
    this: R,
    other: S,
  ): AsyncResult<InferOk<S>, InferErr<R> | InferErr<S>>;

  /** This Ok, or else `other`. `orElse` is the lazy form. */
  or<R extends AsyncReceiver, S extends AsyncOutcome>(
    this: R,
    other: S,
  ): AsyncResult<InferOk<R> | InferOk<S>, InferErr<S>>;

  /** Runs a step that can fail, and keeps the present value if it does not. */
  andThrough<R extends AsyncReceiver, S extends AsyncOutcome, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): AsyncResult<InferOk<R>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** @hidden Keeps a new tag literal beside the tags that are there. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Type arguments that a caller writes are then too few for it.
  ensure<R extends AsyncReceiver, U extends InferOk<R>, _1, _2, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: KeepLiteral<R, F, PromiseLike<F>>,
    ...check: OnlyForStrings<F>
  ): AsyncResult<U, InferErr<R> | UnknownIfNotGiven<F>>;
  /** Turns a value that fails the type guard into an Err, and narrows one that passes. */
  ensure<R extends AsyncReceiver, U extends InferOk<R>, F>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): AsyncResult<U, InferErr<R> | F>;
  /** @hidden Keeps a new tag literal beside the tags that are there. */
  ensure<R extends AsyncReceiver, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => Awaitable<boolean>,
    toError: KeepLiteral<R, F, PromiseLike<F>>,
    ...check: OnlyForStrings<F>
  ): AsyncResult<InferOk<R>, InferErr<R> | UnknownIfNotGiven<F>>;
  /** Turns a value that fails `predicate` into an Err. */
  ensure<R extends AsyncReceiver, F>(
    this: R,
    predicate: (value: InferOk<R>) => Awaitable<boolean>,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): AsyncResult<InferOk<R>, InferErr<R> | F>;

  /** Turns the errors with this tag into a value, and takes them out of the error type. */
  recover<R extends AsyncReceiver, Tag extends TagOf<InferErr<R>>, U>(
    this: R,
    when: Tag,
    toValue: (error: WithTag<InferErr<R>, Tag>) => U | PromiseLike<U>,
  ): AsyncResult<InferOk<R> | U, WithoutTag<InferErr<R>, Tag>>;
  /** Turns the errors that pass the type guard into a value, and takes them out of the error type. */
  recover<R extends AsyncReceiver, I extends InferErr<R>, U>(
    this: R,
    when: (error: InferErr<R>) => error is I,
    toValue: (error: I) => U | PromiseLike<U>,
  ): AsyncResult<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** Turns the errors that pass the predicate into a value. */
  recover<R extends AsyncReceiver, U>(
    this: R,
    when: (error: InferErr<R>) => Awaitable<boolean>,
    toValue: (error: InferErr<R>) => U | PromiseLike<U>,
  ): AsyncResult<InferOk<R> | U, InferErr<R>>;
  /** Turns the errors of this class into a value, and takes them out of the error type. */
  recover<R extends AsyncReceiver, I, U>(
    this: R,
    when: ErrorClass<I>,
    toValue: (error: I) => U | PromiseLike<U>,
  ): AsyncResult<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** @hidden Takes a tag as well as a class, since the checker reports a misspelt tag by the last. */
  recover<R extends AsyncReceiver, I, U, Tag extends TagOf<InferErr<R>> = never>(
    this: R,
    when: Tag | ErrorClass<I>,
    toValue: (error: I | WithTag<InferErr<R>, Tag>) => U | PromiseLike<U>,
  ): AsyncResult<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;

  /** Calls `fn` with the value, waits for it, and passes the Result on. */
  tap<R extends AsyncReceiver>(
    this: R,
    fn: (value: InferOk<R>) => unknown,
  ): AsyncResult<InferOk<R>, InferErr<R>>;

  /** Calls `fn` with the error, waits for it, and passes the Result on, still to be handled. */
  tapErr<R extends AsyncReceiver>(
    this: R,
    fn: (error: InferErr<R>) => unknown,
  ): AsyncResult<InferOk<R>, InferErr<R>>;

  /** Calls `fn` with the Result, whichever variant it is, waits for it, and passes the Result on. */
  tapBoth<R extends AsyncReceiver>(
    this: R,
    fn: (result: Result<InferOk<R>, InferErr<R>>) => unknown,
  ): AsyncResult<InferOk<R>, InferErr<R>>;

  /** Removes one level when the value is itself a Result or an AsyncResult. */
  flatten<R extends AsyncResult<Awaitable<AnyResult>, unknown>>(
    this: R,
  ): AsyncResult<InferOk<InferOk<R>>, InferErr<R> | InferErr<InferOk<R>>>;

  /** Turns a Result of an Option inside out: `ok(none)` gives `none`, and the rest a Some. */
  transpose<R extends AsyncResult<AnyOption, unknown>>(
    this: R,
  ): Promise<Option<Result<InferSome<InferOk<R>>, InferErr<R>>>>;

  /** Handles both variants, and gives what the chosen function returns. */
  match<R extends AsyncReceiver, A, B = A>(
    this: R,
    onOk: (value: InferOk<R>) => A,
    onErr: (error: InferErr<R>) => B,
  ): Promise<Awaited<A> | Awaited<B>>;

  /** The value, or `fallback` after an Err. */
  unwrapOr<R extends AsyncReceiver>(this: R, fallback: InferOk<R>): Promise<InferOk<R>>;
  /** The same, with a fallback of another type. */
  unwrapOr<R extends AsyncReceiver, U>(this: R, fallback: U): Promise<InferOk<R> | Awaited<U>>;

  /** The value, or what `fn` makes of the error. */
  unwrapOrElse<R extends AsyncReceiver>(
    this: R,
    fn: (error: InferErr<R>) => InferOk<R>,
  ): Promise<InferOk<R>>;
  /** The same, with a fallback of another type. */
  unwrapOrElse<R extends AsyncReceiver, U>(
    this: R,
    fn: (error: InferErr<R>) => U,
  ): Promise<InferOk<R> | Awaited<U>>;

  /** The value as an Option. The error is dropped. */
  toOption<R extends AsyncReceiver>(this: R): Promise<Option<InferOk<R>>>;

  /** The error as an Option. The value is dropped. */
  toErrOption<R extends AsyncReceiver>(this: R): Promise<Option<InferErr<R>>>;

  /** `[error, undefined]` or `[undefined, value]`, to destructure. */
  toTuple<R extends AsyncReceiver>(
    this: R,
  ): Promise<[error: InferErr<R>, value: undefined] | [error: undefined, value: InferOk<R>]>;

  /** The value, or rejects with the error itself: the way out to code that expects a rejection. */
  orThrow<R extends AsyncReceiver>(this: R): Promise<InferOk<R>>;

  /**
   * Discards the outcome on purpose, without waiting, in a way that lint rules accept. A throw in a
   * callback is a bug, and is still an unhandled rejection.
   */
  ignore(): void;
}
