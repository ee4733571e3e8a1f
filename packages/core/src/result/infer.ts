import type { AsyncResult } from '../async/async-result.js';
import type { Result } from './result.js';

/** Any Result. Use it as a constraint, with `InferOk` and `InferErr`. */
export type AnyResult = Result<unknown, unknown>;

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** The value type of a Result, an AsyncResult, a promise of a Result, a Task, a Task, or a union of them. */
export type InferOk<R> = R extends { readonly ok: true; readonly value: infer T }
  ? T
  : R extends { readonly ok: false }
    ? never
    : R extends AsyncResult<infer T, unknown>
      ? T
      : R extends PromiseLike<infer Settled>
        ? InferOk<Settled>
        : R extends { run(): AsyncResult<infer T, unknown> }
          ? T
          : never;

/** The error type of a Result, an AsyncResult, a promise of a Result, or a union of them. */
export type InferErr<R> = R extends { readonly ok: false; readonly error: infer E }
  ? E
  : R extends { readonly ok: true }
    ? never
    : R extends AsyncResult<unknown, infer E>
      ? E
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
export type MemberOf<C> = C extends readonly unknown[]
  ? C[number]
  : C extends Iterable<infer M>
    ? M
    : C[keyof C];

/** The values of a collection of Results, in the same shape. An iterable gives an array. */
export type OkValues<C> = C extends readonly unknown[]
  ? { -readonly [Key in keyof C]: InferOk<C[Key]> }
  : C extends Iterable<infer M>
    ? InferOk<M>[]
    : { -readonly [Key in keyof C]: InferOk<C[Key]> };
