import { is as isOption } from '../option/identity.js';
import type { None } from '../option/option.js';
import type { AnyResult, InferErr, InferOk } from '../result/infer.js';
import type { Ok, Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';
import type { FieldInput, Validator } from './field.js';

/**
 * The type of a value `T` after validators that returned `Results`. `ok()` leaves it as it is. One that
 * the checker has yet to look at gives `never`, which suits any validator after it.
 */
export type Parsed<T, Results> = Results extends [infer First, ...infer Rest]
  ? Parsed<Exclude<InferOk<First>, void> | (undefined extends InferOk<First> ? T : never), Rest>
  : T;

/** `Results`, with `ok()` for each validator that was not given. */
export type Given<Results> = {
  [At in keyof Results]: [Results[At]] extends [never] ? Ok<void> : Results[At];
};

/**
 * Runs up to eight validators in order, and stops at the first error. Each may change the type, so a
 * value can be parsed and then checked. As in `field`, the error comes in a list, and `none` passes.
 *
 * @example
 * const filled = (text: string) => (text === '' ? err('required') : ok());
 * const whole = (text: string) => (/^\d+$/.test(text) ? ok(Number(text)) : err('not a number'));
 * const adult = (age: number) => (age >= 18 ? ok() : err('too young'));
 * parseField('36', filled, whole, adult); // => ok(36)
 * parseField('', filled, whole, adult); // => err(['required'])
 */
export function parseField<
  V,
  A extends AnyResult = never,
  B extends AnyResult = never,
  C extends AnyResult = never,
  D extends AnyResult = never,
  E extends AnyResult = never,
  F extends AnyResult = never,
  G extends AnyResult = never,
  H extends AnyResult = never,
>(
  value: V,
  first?: (value: FieldInput<V>) => A,
  second?: (value: Parsed<FieldInput<V>, [A]>) => B,
  third?: (value: Parsed<FieldInput<V>, [A, B]>) => C,
  fourth?: (value: Parsed<FieldInput<V>, [A, B, C]>) => D,
  fifth?: (value: Parsed<FieldInput<V>, [A, B, C, D]>) => E,
  sixth?: (value: Parsed<FieldInput<V>, [A, B, C, D, E]>) => F,
  seventh?: (value: Parsed<FieldInput<V>, [A, B, C, D, E, F]>) => G,
  eighth?: (value: Parsed<FieldInput<V>, [A, B, C, D, E, F, G]>) => H,
): Result<
  Parsed<FieldInput<V>, Given<[A, B, C, D, E, F, G, H]>> | (None extends V ? undefined : never),
  InferErr<A | B | C | D | E | F | G | H>[]
>;
export function parseField(
  input: unknown,
  ...validators: (Validator<unknown> | undefined)[]
): AnyResult {
  if (isOption(input) && !input.some) return ok();
  let value = isOption(input) ? input.toUndefined() : input;
  for (const validator of validators) {
    const result = validator?.(value) ?? ok();
    if (!result.ok) return err([result.error]);
    if (result.value !== undefined) value = result.value;
  }
  return ok(value);
}
