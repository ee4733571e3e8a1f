import { membersOf, reshape } from '../internal/collection.js';
import type { AnyResult } from './infer.js';
import { err, ok } from './variants.js';

/** Overwriting a copy in place is twice as fast as pushing, since the array never has to grow. */
function allOfArray(results: readonly AnyResult[]): AnyResult {
  const values: unknown[] = results.slice();
  for (let index = 0; index < values.length; index++) {
    const result = values[index] as AnyResult;
    if (!result.ok) return result;
    values[index] = result.value;
  }
  return ok(values);
}

export function all(results: object): AnyResult {
  if (results.constructor === Array) return allOfArray(results as AnyResult[]);
  const values: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (!result.ok) return result;
    values.push(result.value);
  }
  return ok(reshape(results, values));
}

export function validate(results: object): AnyResult {
  const [values, errors] = partition(membersOf<AnyResult>(results));
  return errors.length > 0 ? err(errors) : ok(reshape(results, values));
}

export function any(results: object): AnyResult {
  const errors: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (result.ok) return result;
    errors.push(result.error);
  }
  return err(errors);
}

export function partition(results: object): [unknown[], unknown[]] {
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const result of membersOf<AnyResult>(results)) {
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return [values, errors];
}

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
