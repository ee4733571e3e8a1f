import { membersOf, reshape } from '../internal/collection.js';
import type { AnyResult, Collection, InferErr, InferOk, MemberOf, OkValues } from './infer.js';
import type { Result } from './result.js';
import { err, ok } from './variants.js';

/**
 * Every value, or the first error. A tuple gives a tuple, a record a record, and any other iterable
 * an array; an iterable is not read past its first Err.
 *
 * @example
 * Result.all({ id: ok(7), name: ok('Ada') }); // => ok({ id: 7, name: 'Ada' })
 */
export function all<C extends Collection<AnyResult, C>>(
  results: C,
): Result<OkValues<C>, InferErr<MemberOf<C>>>;
export function all(results: object): AnyResult {
  const values: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(reshape(results, values));
}

/**
 * Like `all`, but gives every error, in order.
 *
 * @example
 * Result.validate([err('a'), ok(1), err('b')]); // => err(['a', 'b'])
 */
export function validate<C extends Collection<AnyResult, C>>(
  results: C,
): Result<OkValues<C>, InferErr<MemberOf<C>>[]>;
export function validate(results: object): AnyResult {
  const [values, errors] = partition(membersOf<AnyResult>(results));
  return errors.length > 0 ? err(errors) : ok(reshape(results, values));
}

/**
 * The first value, or every error if there is none.
 *
 * @example
 * Result.any([err('a'), ok(1), ok(2)]); // => ok(1)
 */
export function any<C extends Collection<AnyResult, C>>(
  results: C,
): Result<InferOk<MemberOf<C>>, InferErr<MemberOf<C>>[]>;
export function any(results: object): AnyResult {
  const errors: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (result.ok) return result;
    errors.push(result.error);
  }
  return err(errors);
}

/**
 * Splits Results into their values and their errors, each in order.
 *
 * @example
 * Result.partition([ok(1), err('a'), ok(2)]); // => [[1, 2], ['a']]
 */
export function partition<C extends Collection<AnyResult, C>>(
  results: C,
): [values: InferOk<MemberOf<C>>[], errors: InferErr<MemberOf<C>>[]];
export function partition(results: object): [unknown[], unknown[]] {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}

/**
 * Calls `fn` on each item and collects the values. It stops at the first Err.
 *
 * @example
 * Result.traverse([1, 2], (n) => (n > 0 ? ok(n * 2) : err('too low'))); // => ok([2, 4])
 */
export function traverse<Item, R extends AnyResult>(
  items: Iterable<Item>,
  fn: (item: Item, index: number) => R,
): Result<InferOk<R>[], InferErr<R>>;
export function traverse(
  items: Iterable<unknown>,
  fn: (item: unknown, index: number) => AnyResult,
): AnyResult {
  const values: unknown[] = [];
  for (const item of items) {
    const result = fn(item, values.length);
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(values);
}
