import { kindOf } from '../internal/kind.js';
import { is as isOption } from '../option/identity.js';
import { is as isResult } from '../result/identity.js';

export type Variant = 'Ok' | 'Err' | 'Some' | 'None';

export function variantOf(actual: unknown): Variant | undefined {
  return isResult(actual) || isOption(actual) ? (kindOf(actual) as Variant) : undefined;
}

/** The value or error inside a Result or an Option. */
export function payloadOf(actual: unknown): unknown {
  if (isResult(actual)) return actual.ok ? actual.value : actual.error;
  return isOption(actual) ? actual.toUndefined() : undefined;
}
