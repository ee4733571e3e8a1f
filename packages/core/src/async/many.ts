import { membersOf, reshape } from '../internal/collection.js';
import { limitOf, runPool, type ConcurrencyOptions } from '../internal/pool.js';
import type {
  AnyResult,
  Awaitable,
  Collection,
  InferErr,
  InferOk,
  MemberOf,
  OkValues,
} from '../result/infer.js';
import * as sync from '../result/many.js';
import type { AnyAsyncResult, AsyncResult } from './async-result.js';
import { lift, toPromise } from './chain.js';

/** Waits for every member, then combines the Results in the shape that they came in. */
async function whenSettled<T>(
  collection: object,
  combine: (results: AnyResult[]) => T,
): Promise<T> {
  const members = Array.from(membersOf<Awaitable<AnyResult>>(collection), toPromise);
  return combine(reshape(collection, await Promise.all(members)) as AnyResult[]);
}

/**
 * Waits for every input, then gives every value, or the first Err by position. Takes an array, a
 * tuple, an iterable or a record, of AsyncResults, Results or promises of Results.
 *
 * @example
 * await AsyncResult.all([AsyncResult.ok(1), ok('a')]); // => ok([1, 'a'])
 */
export function all<C extends Collection<Awaitable<AnyResult>, C>>(
  results: C,
): AsyncResult<OkValues<C>, InferErr<MemberOf<C>>>;
export function all(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.all));
}

/** Waits for every input, then gives every value, or every error in input order. */
export function validate<C extends Collection<Awaitable<AnyResult>, C>>(
  results: C,
): AsyncResult<OkValues<C>, InferErr<MemberOf<C>>[]>;
export function validate(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.validate));
}

/** Waits for every input, then gives the first value by position, or every error if there is none. */
export function any<C extends Collection<Awaitable<AnyResult>, C>>(
  results: C,
): AsyncResult<InferOk<MemberOf<C>>, InferErr<MemberOf<C>>[]>;
export function any(results: object): AnyAsyncResult {
  return lift(whenSettled(results, sync.any));
}

/** Waits for every input, then splits them into their values and their errors, each in input order. */
export function partition<C extends Collection<Awaitable<AnyResult>, C>>(
  results: C,
): Promise<[values: InferOk<MemberOf<C>>[], errors: InferErr<MemberOf<C>>[]]>;
export function partition(results: object): Promise<unknown> {
  return whenSettled(results, sync.partition);
}

/**
 * Calls `fn` on each item, at most `concurrency` at a time, and collects the values in input order.
 * After an Err it starts nothing more, waits for what is under way, and gives the first by position.
 *
 * @example
 * await AsyncResult.traverse([1, 2], async (n) => ok(n * 2), { concurrency: 1 }); // => ok([2, 4])
 */
export function traverse<Item, S extends Awaitable<AnyResult>>(
  items: Iterable<Item>,
  fn: (item: Item, index: number) => S,
  options?: ConcurrencyOptions,
): AsyncResult<InferOk<S>[], InferErr<S>>;
export function traverse(
  items: Iterable<unknown>,
  fn: (item: unknown, index: number) => Awaitable<AnyResult>,
  options?: ConcurrencyOptions,
): AnyAsyncResult {
  const limit = limitOf(options);
  // Like every callback of an AsyncResult, `fn` waits for the current statement to end.
  return lift(Promise.resolve().then(() => runPool(items, limit, fn)));
}
