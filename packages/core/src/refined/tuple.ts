import { passable } from '../internal/passable.js';
import type { Result } from '../result/result.js';
import { ok } from '../result/variants.js';
import { invalid, type RefinementError } from './refine.js';

/** Exactly `N` items of type `T`. A length that is not a literal gives an array. */
export type Tuple<T, N extends number, Built extends T[] = []> = number extends N
  ? T[]
  : N extends Built['length']
    ? Built
    : `${N}` extends `-${string}` | `${string}.${string}`
      ? never
      : Tuple<T, N, [...Built, T]>;

/** Functions on tuples that keep their length in the type. */
export const Tuple = /* @__PURE__ */ passable({
  /**
   * A copy of `items`, if there are exactly `length` of them.
   *
   * @example
   * Tuple.parse('a=1'.split('='), 2); // => ok(['a', '1'])
   */
  parse<T, N extends number>(items: readonly T[], length: N): Result<Tuple<T, N>, RefinementError> {
    const fits = Array.isArray(items) && items.length === length;
    return fits ? ok([...items] as Tuple<T, N>) : invalid(`Tuple of ${length}`, items);
  },

  /** The arguments as a tuple, where an array literal would be widened to an array. */
  of<Items extends unknown[]>(...items: Items): Items {
    return items;
  },

  /** Like an array's `map`, but the type keeps its length. */
  map<Items extends readonly unknown[] | [], U>(
    items: Items,
    fn: (item: Items[number], index: number) => U,
  ): { -readonly [Key in keyof Items]: U } {
    return items.map((item, index) => fn(item, index)) as { -readonly [Key in keyof Items]: U };
  },

  /**
   * Pairs the items of two tuples of the same length.
   *
   * @example
   * Tuple.zip([1, 2], ['a', 'b']); // => [[1, 'a'], [2, 'b']]
   */
  zip<A extends readonly unknown[] | [], B extends { readonly [Key in keyof A]: unknown }>(
    a: A,
    b: B,
  ): { -readonly [Key in keyof A]: [A[Key], B[Key]] } {
    return a.map((item, index) => [item, (b as readonly unknown[])[index]]) as never;
  },
});
