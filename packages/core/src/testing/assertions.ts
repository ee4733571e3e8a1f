import { UnwrapError } from '../errors/unwrap-error.js';
import { kindOf } from '../internal/kind.js';
import { FIELDS, show, type MaybeTagged } from '../internal/show.js';
import type { AnyOption } from '../option/infer.js';
import type { AnyResult } from '../result/infer.js';
import type { None } from '../option/option.js';
import { payloadOf, type Variant } from './variant.js';

function assertVariant(variant: Variant, actual: unknown): void {
  if (kindOf(actual) === variant) return;
  const payload = payloadOf(actual);
  const message = `Expected ${variant}, but got ${show(actual)}`;
  // A tagged error's fields go only into the stack, which is what a runner prints. A test may hold
  // the message to its exact text.
  const error = new UnwrapError(message + ((payload as MaybeTagged)?.[FIELDS] ?? ''), payload);
  const { stack } = error;
  throw Object.assign(error, { message, stack });
}

/**
 * Throws unless `result` is an Ok, and narrows it for the rest of the test.
 *
 * @example
 * const result = Result.try(() => Number('1'));
 * assertOk(result);
 * result.value; // => 1
 */
export function assertOk<R extends AnyResult>(
  result: R,
): asserts result is Extract<R, { readonly ok: true }> {
  assertVariant('Ok', result);
}

/** Throws unless `result` is an Err, and narrows it for the rest of the test. */
export function assertErr<R extends AnyResult>(
  result: R,
): asserts result is Extract<R, { readonly ok: false }> {
  assertVariant('Err', result);
}

/** Throws unless `option` is a Some, and narrows it for the rest of the test. */
export function assertSome<O extends AnyOption>(
  option: O,
): asserts option is Extract<O, { readonly some: true }> {
  assertVariant('Some', option);
}

/** Throws unless `option` is None, and narrows it for the rest of the test. */
export function assertNone(option: AnyOption): asserts option is None {
  assertVariant('None', option);
}
