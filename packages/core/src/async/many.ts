import { membersOf, reshape, snapshot } from '../internal/collection.js';
import { limitOf, runPool, type ConcurrencyOptions } from '../internal/pool.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import * as sync from '../result/many.js';
import type { AnyAsyncResult } from './async-result.js';
import { lift, toPromise } from './chain.js';

/** Waits for every member, then combines the Results in the shape that they came in. */
async function whenSettled<T>(
  collection: object,
  combine: (results: AnyResult[]) => T,
): Promise<T> {
  const members = Array.from(membersOf<Awaitable<AnyResult>>(collection), toPromise);
  return combine(reshape(collection, await Promise.all(members)) as AnyResult[]);
}

export function all(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.all));
}

export function validate(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.validate));
}

export function any(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.any));
}

export function partition(results: object): Promise<unknown> {
  return whenSettled(results, sync.partition);
}

export function traverse(
  items: Iterable<unknown>,
  fn: (item: unknown, index: number) => Awaitable<AnyResult>,
  options?: ConcurrencyOptions,
): AnyAsyncResult {
  const limit = limitOf(options);
  // Like every callback of an AsyncResult, `fn` waits for the current statement to end. By then the
  // caller may have emptied its queue.
  const queue = snapshot(items);
  return lift(Promise.resolve().then(() => runPool(queue, limit, fn)));
}
