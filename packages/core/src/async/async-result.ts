import type { AsyncResultFunctions } from './functions.js';
import { passable } from '../internal/passable.js';
import { kindOf } from '../internal/kind.js';
import type { Err, Result } from '../result/result.js';
import { attempt, errAsync, from, fromPromise, fromSchema, okAsync, wrap } from './create.js';
import { all, any, partition, traverse, validate } from './many.js';
import type { AsyncResultMethods } from './methods.js';
import { makeAsyncResultsSuspendable, type Suspension } from './suspend.js';
import { transaction } from './transaction.js';

/**
 * A Result on its way, with the same methods to chain. `await` it to get the Result. Like a promise,
 * it is already running and runs once. An Err never rejects it; a throw in a callback does.
 */
export interface AsyncResult<out T, out E> extends AsyncResultMethods, Promise<Result<T, E>> {
  /** @hidden Exists only for the checker, which reads a property faster than it infers a type. */
  readonly '~value': T;
  /** @hidden The same, for the error. */
  readonly '~error': E;
  /** Serves `yield*` in an async `Result.gen`, which evaluates to the value or stops at the Err. */
  [Symbol.asyncIterator](): AsyncIterator<Err<E>, T, unknown>;
  /** Serves `yield*` in `Task.gen`, where the generator need not be async. */
  [Symbol.iterator](): Suspension<T, E>;
}

/** Any AsyncResult. Use it as a constraint, with `InferOk` and `InferErr`. */
export type AnyAsyncResult = AsyncResult<unknown, unknown>;

/** Functions that make AsyncResults and combine them. */
export const AsyncResult = /* @__PURE__ */ passable({
  ok: okAsync,
  err: errAsync,
  from,
  fromPromise,
  try: attempt,
  wrap,
  fromSchema,
  all,
  validate,
  any,
  partition,
  traverse,
  transaction,
  [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'AsyncResult';
  },
} as AsyncResultFunctions);

makeAsyncResultsSuspendable();
