import { is as isOption } from '../option/identity.js';
import type { AnyOption, InferSome } from '../option/infer.js';
import type { None } from '../option/option.js';
import type { AnyResult, InferErr, InferOk } from '../result/infer.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';

/** Accepts or rejects a value. An Ok with a value replaces it; `ok()` leaves it as it is. */
export type Validator<T> = (value: T) => AnyResult;

/** A validator that keeps the type, so that the next one can run whether or not it passes. */
export type Check<T> = (value: T) => Result<T | void, unknown>;

/** What the validators of a field are given: its value, or what is inside its Option. */
export type FieldInput<V> = V extends AnyOption ? InferSome<V> : V;

/** The value of a field that passed: what its last validator gave, or `undefined` if it is absent. */
export type FieldValue<V, Validators> =
  | (None extends V ? undefined : never)
  | (Validators extends readonly [...unknown[], (value: never) => infer R]
      ? Exclude<InferOk<R>, void> | (undefined extends InferOk<R> ? FieldInput<V> : never)
      : FieldInput<V>);

/**
 * Runs every validator on a value, in order, and collects their errors. Each is given what the last
 * one to pass returned, and only the final one may change the type. An Option makes the field
 * optional: `none` passes unchecked.
 *
 * @example
 * const long = (text: string) => (text.length >= 8 ? ok() : err('too short'));
 * const mixed = (text: string) => (/\d/.test(text) ? ok() : err('needs a digit'));
 * field('abc', long, mixed); // => err(['too short', 'needs a digit'])
 */
export function field<
  V,
  Validators extends Check<FieldInput<V>>[] | [...Check<FieldInput<V>>[], Validator<FieldInput<V>>],
>(
  value: V,
  ...validators: Validators
): Result<FieldValue<V, Validators>, InferErr<ReturnType<Validators[number]>>[]>;
export function field(input: unknown, ...validators: Validator<unknown>[]): AnyResult {
  if (isOption(input) && !input.some) return ok();
  let value = isOption(input) ? input.toUndefined() : input;
  const errors: unknown[] = [];
  for (const validator of validators) {
    const result = validator(value);
    if (!result.ok) errors.push(result.error);
    else if (result.value !== undefined) value = result.value;
  }
  return errors.length > 0 ? err(errors) : ok(value);
}
