import type { AnyAsyncResult, AsyncResult } from '../async/async-result.js';
import type { AnyValue, IsErased, IsSame, OpaqueToInference } from '../internal/hints.js';
import type { Members, Values } from '../internal/records.js';
import type { Err, Ok, Result } from './result.js';

/** Any Result. Use it as a constraint, with `InferOk` and `InferErr`. */
export type AnyResult = Result<unknown, unknown>;

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

// An interface of its own sorts after AsyncResult in a union, so an AsyncResult is accepted without
// the costly comparison of its `then`.
/** A promise of any Result. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- See above.
export interface PromisedResult extends PromiseLike<AnyResult> {}

/** What a step of an AsyncResult may return: a Result, an AsyncResult or a promise of a Result. */
export type AsyncOutcome = AnyResult | AnyAsyncResult | PromisedResult;

// Not AsyncResult itself, which a generic promise may be: its payloads would then be `unknown`.
/** What marks an AsyncResult to the checker. */
export interface AsyncPayloads {
  readonly '~value': unknown;
  readonly '~error': unknown;
}

// Every step of a chain uses these two, so they read properties where they can: `infer` costs the
// checker several times as much. `unknown extends R` keeps `any` from spreading.

/** The value type of a Result, an AsyncResult, a promise of a Result, a Task, or a union of them. */
export type InferOk<R> = R extends AsyncPayloads
  ? unknown extends R
    ? never
    : R['~value']
  : R extends Err<unknown>
    ? never
    : R extends Ok<unknown>
      ? unknown extends R
        ? never
        : R['value']
      : OpaqueToInference<OkByShape<R>, R>;

/** The error type of a Result, an AsyncResult, a promise of a Result, a Task, or a union of them. */
export type InferErr<R> = R extends AsyncPayloads
  ? unknown extends R
    ? never
    : R['~error']
  : R extends Ok<unknown>
    ? never
    : R extends Err<unknown>
      ? unknown extends R
        ? never
        : R['error']
      : OpaqueToInference<ErrByShape<R>, R>;

/** `InferOk` of a look-alike, a promise or a Task. */
export type OkByShape<R> = R extends { readonly ok: true; readonly value: infer T }
  ? T
  : R extends { readonly ok: false }
    ? never
    : R extends PromiseLike<infer Settled>
      ? InferOk<Settled>
      : R extends { run(): AsyncResult<infer T, unknown> }
        ? T
        : never;

/** `InferErr` of a look-alike, a promise or a Task. */
export type ErrByShape<R> = R extends { readonly ok: false; readonly error: infer E }
  ? E
  : R extends { readonly ok: true }
    ? never
    : R extends PromiseLike<infer Settled>
      ? InferErr<Settled>
      : R extends { run(): AsyncResult<unknown, infer E> }
        ? E
        : never;

/**
 * An array, a tuple, an iterable or a record of `M`. `Self` is the collection's own type, which
 * lets an interface count as a record.
 */
export type Collection<M, Self> =
  | readonly []
  | readonly M[]
  // A Result or an Option is iterable for the sake of `yield*`, but is not a collection.
  | (Iterable<M> & { readonly unwrapOr?: never })
  // A function has no keys, so it would pass for an empty record.
  | ({ readonly [Key in keyof Self & (string | number)]: M } & {
      readonly [Symbol.hasInstance]?: never;
    });

/** The type of the members of a collection. */
export type MemberOf<C, Never = never> = Members<C, Never>;

/** The values of a collection of Results, in the same shape. An iterable gives an array. */
export type OkValues<C, Never = never> = Values<C, Never>;

/** `MemberOf` for all but a record with generic keys. */
export type MemberByShape<C> = C extends readonly unknown[]
  ? C[number]
  : C extends Iterable<infer M>
    ? M
    : C[keyof C];

/** `OkValues` for all but a record with generic keys. */
export type OkValuesByShape<C> = C extends readonly unknown[]
  ? { -readonly [Key in keyof C]: InferOk<C[Key]> }
  : C extends Iterable<infer M>
    ? InferOk<M>[]
    : { -readonly [Key in keyof C]: InferOk<C[Key]> };

/** The default of a type parameter, which tells that it was neither given nor inferred. */
export interface NotGiven {
  readonly '~notGiven': true;
}

/**
 * `Err<E>`, unless `E` is `NotGiven`. Nothing is inferred for `E`. It resolves once `Known` is known.
 * Beside overloads, the checker puts `any` for every type parameter, and that gives no `E` either.
 */
export type ErrIfGiven<E, Known> = [Err<E>, IsSame<E, NotGiven, Known> | IsErased<Known>] extends [
  infer Given extends Err<unknown>,
  false,
]
  ? Given
  : never;

// `T` and `Count` are inferred from the branch that no call takes. Each has an object type of its own,
// since nothing is inferred from a tuple that is too long, or from one that lacks a key.
/** The parameters of `ok` where it is given `Count` arguments. `then` on a promise of `void` gives 0 or 1. */
export type OkArguments<T, Count> = 0 extends Count
  ? 1 extends Count
    ? [value?: T]
    : [value: void]
  : [Count] extends [never]
    ? { 0: T } & { length: Count } & [T]
    : [value: T];

// In a union with the value's type, `T` would get one member of a declared union and not all. `Count`
// gets a boolean but never 0, which is as good as 1 and settles the parameter before the argument is read.
/** Hands the type that the caller declared to the argument of `ok`. It adds nothing to the type. */
export type OkHint<T, Count, Never> = [Never] extends [AnyValue]
  ? unknown
  : { ok: Count | 0; value: T };
