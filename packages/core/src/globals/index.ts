import * as core from '../index.js';

declare global {
  /** Makes a success. */
  const ok: typeof core.ok;
  /** Makes a failure. */
  const err: typeof core.err;
  /** Makes an Option that has a value. */
  const some: typeof core.some;
  /** The Option with no value. */
  const none: typeof core.none;
  /** Functions that make Results and combine them. */
  const Result: typeof core.Result;
  /** The outcome of an operation that can fail. */
  type Result<T, E> = core.Result<T, E>;
  /** Functions that make AsyncResults and combine them. */
  const AsyncResult: typeof core.AsyncResult;
  /** A Result on its way. */
  type AsyncResult<T, E> = core.AsyncResult<T, E>;
  /** A value that may be absent. Only the type is global, since browsers own the value `Option`. */
  type Option<T> = core.Option<T>;
}

const { ok, err, some, none, Result, AsyncResult } = core;
Object.assign(globalThis, { ok, err, some, none, Result, AsyncResult });
