import { type AnyAsyncResult, AsyncResult, type Err, err, type Ok, ok, Result } from '../index.js';
import type { Untyped } from './untyped.js';

interface InstanceTest<Instance> {
  [Symbol.hasInstance](value: unknown): value is Instance;
}

/** Test runners want a function where they take a class, so an object will not do. */
function standIn(make: (payload: never) => unknown, test: (value: unknown) => boolean): unknown {
  function StandIn(payload: never): unknown {
    return make(payload);
  }
  return Object.defineProperty(StandIn, Symbol.hasInstance, { value: test });
}

/** `Ok<T>` with neverthrow's two type arguments. */
export type OkClass<T, E> = Extract<Result<T, E>, { ok: true }>;

/** Stands in for neverthrow's class `Ok`, as in `expect(result).toBeInstanceOf(OkClass)`. */
export const OkClass = /* @__PURE__ */ standIn(
  ok,
  (value) => Result.is(value) && value.ok,
) as InstanceTest<Ok<Untyped>> & (new <T>(value: T) => Ok<T>);

/** `Err<E>` with neverthrow's two type arguments. */
export type ErrClass<T, E> = Extract<Result<T, E>, { ok: false }>;

/** Stands in for neverthrow's class `Err`, as in `expect(result).toBeInstanceOf(ErrClass)`. */
export const ErrClass = /* @__PURE__ */ standIn(
  err,
  (value) => Result.is(value) && !value.ok,
) as InstanceTest<Err<Untyped>> & (new <E>(error: E) => Err<E>);

/** Stands in for neverthrow's class `ResultAsync` in `toBeInstanceOf` and the like. */
export const AsyncResultClass = /* @__PURE__ */ standIn(
  (promise) => AsyncResult.from(promise),
  (value) => value instanceof AsyncResult,
) as InstanceTest<AnyAsyncResult> &
  (new <T, E>(promise: PromiseLike<Result<T, E>>) => AsyncResult<T, E>);
