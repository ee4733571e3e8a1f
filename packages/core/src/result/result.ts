import type { ResultFunctions } from './functions.js';
import { passable } from '../internal/passable.js';
import { UnwrapError } from '../errors/unwrap-error.js';
import { shareAcrossCopies } from '../internal/copies.js';
import { codec } from './codec.js';
import { attempt, fromCondition, fromNullable, tryOnly, wrap } from './create.js';
import { fn, gen } from './gen.js';
import { equals, is } from './identity.js';
import { fromJSON } from './json.js';
import { all, any, partition, traverse, validate } from './many.js';
import type { ResultMethods } from './methods.js';
import { fromSchema } from './schema.js';

/** A success. Make one with `ok`. */
export interface Ok<out T> extends ResultMethods {
  /** Tells an Ok from an Err. */
  readonly ok: true;
  /** What the operation produced. */
  readonly value: T;
  /** Serves `yield*` in `Result.gen`, which evaluates to the value. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** A failure. Make one with `err`. It can be returned as a Result of any value type. */
export interface Err<out E> extends ResultMethods {
  /** Tells an Err from an Ok. */
  readonly ok: false;
  /** Why the operation failed. */
  readonly error: E;
  /** Serves `yield*` in `Result.gen`, which stops here. */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;
}

/** The outcome of an operation that can fail: a value of type `T`, or an error of type `E`. */
export type Result<T, E> = Ok<T> | Err<E>;

/** Functions that make Results and combine them. */
export const Result = /* @__PURE__ */ passable({
  try: attempt,
  tryOnly,
  wrap,
  fromNullable,
  fromCondition,
  fromSchema,
  fromJSON,
  codec,
  is,
  equals,
  gen,
  fn,
  all,
  validate,
  any,
  partition,
  traverse,
} as ResultFunctions);

// Not beside the classes, which are part of every bundle that has `ok`.
shareAcrossCopies(UnwrapError, 'UnwrapError');
