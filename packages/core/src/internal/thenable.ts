import type { Awaitable } from '../result/infer.js';

type MaybeThenable = { then?: unknown } | null | undefined;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as MaybeThenable)?.then === 'function';
}

/** Calls `next` with `value`, waiting only when there is something to wait for. */
export function after<T>(value: unknown, next: (settled: unknown) => Awaitable<T>): Awaitable<T> {
  // `isThenable`, written out: this is part of every bundle that has `ok`.
  return typeof (value as MaybeThenable)?.then === 'function'
    ? Promise.resolve(value).then(next)
    : next(value);
}
