import { passable } from '../internal/passable.js';
import type { Result } from '../result/result.js';
import { ok } from '../result/variants.js';
import { invalid, type RefinementError } from './refine.js';

/** An array with a first item. It is read-only, so that it cannot be emptied. */
export type NonEmptyArray<T> = readonly [T, ...T[]];

/** Functions that make and read a `NonEmptyArray`. */
export const NonEmptyArray = /* @__PURE__ */ passable({
  /**
   * A copy of `items`, if there is at least one.
   *
   * @example
   * NonEmptyArray.parse([3, 4]).map(NonEmptyArray.last); // => ok(4)
   */
  parse<T>(items: readonly T[]): Result<NonEmptyArray<T>, RefinementError> {
    return NonEmptyArray.is(items) ? ok([...items]) : invalid('NonEmptyArray', items);
  },

  /** Whether there is at least one item. Narrows. */
  is<T>(items: readonly T[]): items is NonEmptyArray<T> {
    return Array.isArray(items) && items.length > 0;
  },

  /** The first item, which is always there. */
  first<T>(items: NonEmptyArray<T>): T {
    return items[0];
  },

  /** The last item, which is always there. */
  last<T>(items: NonEmptyArray<T>): T {
    return items[items.length - 1] as T;
  },

  /** Like an array's `map`, but the type stays non-empty. */
  map<T, U>(
    [first, ...rest]: NonEmptyArray<T>,
    fn: (item: T, index: number) => U,
  ): NonEmptyArray<U> {
    return [fn(first, 0), ...rest.map((item, index) => fn(item, index + 1))];
  },
});
