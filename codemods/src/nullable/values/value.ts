import { ANYTHING, type Blanks, unionOf } from './blanks.js';

/** What is known of a value at run time. */
export interface Value {
  /** The blanks that it can be. */
  readonly is: Blanks;
  /** The blanks that it can hold, at any depth, where its type names none. */
  readonly holds: Blanks;
}

export const SOLID: Value = { is: 0, holds: 0 };
export const ANY_VALUE: Value = { is: ANYTHING, holds: ANYTHING };

export function containing(holds: Blanks): Value {
  return { is: 0, holds };
}

/** A property, an element or the outcome of the value. */
export function partOf({ holds }: Value): Value {
  return { is: holds, holds };
}

export function merge(...values: readonly Value[]): Value {
  return {
    is: unionOf(values.map(({ is }) => is)),
    holds: unionOf(values.map(({ holds }) => holds)),
  };
}
