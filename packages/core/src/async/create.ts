import type { AnyResult, Awaitable } from '../result/infer.js';
import { fromVerdict, type StandardSchema } from '../result/schema.js';
import { err, ok } from '../result/variants.js';
import type { AnyAsyncResult } from './async-result.js';
import { lift, promiseOf, settle } from './chain.js';

export function okAsync(value?: unknown): AnyAsyncResult {
  return lift(ok(value));
}

export function errAsync(error?: unknown): AnyAsyncResult {
  return lift(err(error));
}

export function from(source: Awaitable<AnyResult> | (() => Awaitable<AnyResult>)): AnyAsyncResult {
  return lift(typeof source === 'function' ? promiseOf(source) : source);
}

export function fromPromise(
  promise: PromiseLike<unknown>,
  toError?: (reason: unknown) => unknown,
): AnyAsyncResult {
  return attempt(() => promise, toError);
}

export function attempt(fn: () => unknown, toError?: (thrown: unknown) => unknown): AnyAsyncResult {
  return lift(settle(fn, toError));
}

export function wrap(
  fn: (...args: unknown[]) => unknown,
  toError?: (thrown: unknown) => unknown,
): unknown {
  return function (this: unknown, ...args: unknown[]): AnyAsyncResult {
    return attempt(() => fn.apply(this, args), toError);
  };
}

export function fromSchema(schema: StandardSchema<unknown>, input: unknown): AnyAsyncResult {
  return from(async () => fromVerdict(await schema['~standard'].validate(input)));
}
