import { membersOf, reshape } from '../internal/collection.js';
import type { Collection, MemberOf } from '../result/infer.js';
import type { AnyOption, InferSome, SomeValues } from './infer.js';
import type { Option } from './option.js';
import { some } from './variants.js';

/**
 * Every value, or `none` if one is missing. A tuple gives a tuple, a record a record, and any other
 * iterable an array.
 *
 * @example
 * Option.all([some(1), some('a')]); // => some([1, 'a'])
 */
export function all<C extends Collection<AnyOption, C>>(options: C): Option<SomeValues<C>>;
export function all(options: object): AnyOption {
  const found: unknown[] = [];
  for (const option of membersOf<AnyOption>(options)) {
    if (!option.some) return option;
    found.push(option.value);
  }
  return some(reshape(options, found));
}

/**
 * The values that are there, in order.
 *
 * @example
 * Option.values([some(1), none, some(3)]); // => [1, 3]
 */
export function values<C extends Collection<AnyOption, C>>(options: C): InferSome<MemberOf<C>>[];
export function values(options: object): unknown[] {
  return filterMap(membersOf<AnyOption>(options), (option) => option);
}

/** Calls `fn` on each item, and keeps the values that it finds. */
export function filterMap<Item, O extends AnyOption>(
  items: Iterable<Item>,
  fn: (item: Item, index: number) => O,
): InferSome<O>[];
export function filterMap(
  items: Iterable<unknown>,
  fn: (item: unknown, index: number) => AnyOption,
): unknown[] {
  const found: unknown[] = [];
  let index = 0;
  for (const item of items) {
    const option = fn(item, index++);
    if (option.some) found.push(option.value);
  }
  return found;
}
