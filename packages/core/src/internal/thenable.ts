import type { Awaitable } from '../result/infer.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null)?.then === 'function';
}

/** Calls `next` with `value`, waiting only when there is something to wait for. */
export function after<T>(value: unknown, next: (settled: unknown) => Awaitable<T>): Awaitable<T> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
