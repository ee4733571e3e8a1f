import type { Result } from '../result/result.js';

/** The first of two outcomes. Make one with `left`. */
export interface Left<out L> extends EitherMethods {
  /** Tells a Left from a Right. */
  readonly side: 'left';
  /** What this side holds. */
  readonly value: L;
}

/** The second of two outcomes, on which `map` and `andThen` work. Make one with `right`. */
export interface Right<out R> extends EitherMethods {
  /** Tells a Right from a Left. */
  readonly side: 'right';
  /** What this side holds. */
  readonly value: R;
}

/** One of two outcomes, neither of which is a failure: a cached page or a fresh one, say. */
export type Either<L, R> = Left<L> | Right<R>;

/** Any Either. Use it as a constraint, with `InferLeft` and `InferRight`. */
export type AnyEither = Either<unknown, unknown>;

/** The left type of an Either, or of a union of them. */
export type InferLeft<X> = X extends { readonly side: 'left'; readonly value: infer L } ? L : never;

/** The right type of an Either, or of a union of them. */
export type InferRight<X> = X extends { readonly side: 'right'; readonly value: infer R }
  ? R
  : never;

/** The methods of every Either. */
export interface EitherMethods {
  /** Whether this is a Left. Narrows `value`. */
  isLeft(): this is { readonly side: 'left' };

  /** Whether this is a Right. Narrows `value`. */
  isRight(): this is { readonly side: 'right' };

  /** Transforms a Right, and passes a Left on. */
  map<X extends AnyEither, U>(this: X, fn: (value: InferRight<X>) => U): Either<InferLeft<X>, U>;

  /** Transforms a Left, and passes a Right on. */
  mapLeft<X extends AnyEither, U>(
    this: X,
    fn: (value: InferLeft<X>) => U,
  ): Either<U, InferRight<X>>;

  /** Continues from a Right with a step that gives another Either. */
  andThen<X extends AnyEither, Y extends AnyEither>(
    this: X,
    fn: (value: InferRight<X>) => Y,
  ): Either<InferLeft<X> | InferLeft<Y>, InferRight<Y>>;

  /**
   * The same value on the other side.
   *
   * @example
   * left(1).swap(); // => right(1)
   */
  swap<X extends AnyEither>(this: X): Either<InferRight<X>, InferLeft<X>>;

  /** Handles both sides, and returns what the chosen function returns. */
  match<X extends AnyEither, A, B = A>(
    this: X,
    onLeft: (value: InferLeft<X>) => A,
    onRight: (value: InferRight<X>) => B,
  ): A | B;

  /** A Right as an Ok and a Left as an Err, for a caller to whom Left is a failure. */
  toResult<X extends AnyEither>(this: X): Result<InferRight<X>, InferLeft<X>>;

  /** Text for logs, such as `Left(1)`. */
  toString(): string;
}
