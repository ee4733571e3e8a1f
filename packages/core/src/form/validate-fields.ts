import type { AnyResult, InferErr, InferOk } from '../result/infer.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';

/** The record that a valid form gives. A field that may be absent is optional. */
export type FieldValues<Fields> = {
  -readonly [
    Name in keyof Fields as undefined extends InferOk<Fields[Name]> ? never : Name
  ]: InferOk<Fields[Name]>;
} & {
  -readonly [
    Name in keyof Fields as undefined extends InferOk<Fields[Name]> ? Name : never
  ]?: Exclude<InferOk<Fields[Name]>, undefined>;
} extends infer Both
  ? { [Name in keyof Both]: Both[Name] }
  : never;

/** The errors of a form, under the name of each field that failed. */
export type FieldErrors<Fields> = { -readonly [Name in keyof Fields]?: InferErr<Fields[Name]> };

/**
 * Every error by field name, or the record of values with absent fields left out. Any Result can
 * serve as a field.
 *
 * @example
 * const filled = (text: string) => (text === '' ? err('required') : ok());
 * validateFields({ name: field('Ada', filled), note: field(none) }); // => ok({ name: 'Ada' })
 * validateFields({ name: field('', filled) }); // => err({ name: ['required'] })
 */
export function validateFields<Fields extends Record<keyof Fields, AnyResult>>(
  fields: Fields,
): Result<FieldValues<Fields>, FieldErrors<Fields>>;
export function validateFields(fields: Record<string, AnyResult>): AnyResult {
  const values: [string, unknown][] = [];
  const errors: [string, unknown][] = [];
  for (const [name, result] of Object.entries(fields)) {
    if (!result.ok) errors.push([name, result.error]);
    else if (result.value !== undefined) values.push([name, result.value]);
  }
  return errors.length > 0 ? err(Object.fromEntries(errors)) : ok(Object.fromEntries(values));
}
