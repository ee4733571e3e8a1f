import { is as isOption } from '../option/identity.js';
import { is as isResult } from '../result/identity.js';

export type Variant = 'Ok' | 'Err' | 'Some' | 'None';

/** The value or error inside a Result or an Option. */
export function payloadOf(actual: unknown): unknown {
  if (isResult(actual)) return actual.ok ? actual.value : actual.error;
  return isOption(actual) ? actual.toUndefined() : undefined;
}
