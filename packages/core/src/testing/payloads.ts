import type { ErrorClass } from '../errors/select.js';
import { declaredTag } from '../errors/tagged-error.js';
import type { MatcherContext } from './matchers.js';
import type { Variant } from './variant.js';

function isTagged(value: unknown): value is Error {
  return declaredTag(value) !== undefined || (value instanceof Error && '_tag' in value);
}

/** Jest compares errors by message alone, and that of a tagged error is often just its tag. */
function samePayload(context: MatcherContext, actual: unknown, expected: unknown): boolean {
  const testers = [...(context.customTesters ?? []), context.utils.iterableEquality];
  const sameFields = (a: unknown, b: unknown): false | undefined =>
    isTagged(a) && isTagged(b) && !context.equals({ ...a }, { ...b }, testers) ? false : undefined;
  return context.equals(actual, expected, [...testers, sameFields]);
}

/** A runner prints an error as its message alone, which hides the fields that may be what differs. */
export function printable(payload: unknown): unknown {
  if (Array.isArray(payload))
    return payload.map((item) => (isTagged(item) ? printable(item) : item));
  return isTagged(payload) ? { ...payload, message: payload.message } : payload;
}

export function isClass(value: unknown): value is ErrorClass<unknown> {
  return typeof value === 'function' && value.prototype !== undefined;
}

function isFromAnotherCopy(error: unknown, errorClass: ErrorClass<unknown>): boolean {
  if (declaredTag(errorClass.prototype) === undefined) return false;
  // An `is` of the class's own may ask something else, so use the one from `TaggedError`.
  let base: object = errorClass;
  while (declaredTag(Object.getPrototypeOf(base).prototype) !== undefined) {
    base = Object.getPrototypeOf(base);
  }
  return (base as { is?(value: unknown): boolean }).is?.call(errorClass, error) ?? false;
}

export function matches(
  context: MatcherContext,
  variant: Variant,
  payload: unknown,
  expected: unknown,
): boolean {
  if (variant === 'Err' && isClass(expected) && payload !== expected) {
    return payload instanceof expected || isFromAnotherCopy(payload, expected);
  }
  return samePayload(context, payload, expected);
}
