import { membersOf, reshape } from '../internal/collection.js';
import type { AnyOption } from './infer.js';
import { some } from './variants.js';

export function all(options: object): AnyOption {
  const found: unknown[] = [];
  for (const option of membersOf<AnyOption>(options)) {
    if (!option.some) return option;
    found.push(option.value);
  }
  return some(reshape(options, found));
}

export function values(options: object): unknown[] {
  return filterMap(membersOf<AnyOption>(options), (option) => option);
}

export function filterMap<Item>(
  items: Iterable<Item>,
  fn: (item: Item, index: number) => AnyOption,
): unknown[] {
  const found: unknown[] = [];
  let index = 0;
  for (const item of items) {
    const option = fn(item, index++);
    if (option.some) found.push(option.value);
  }
  return found;
}
