import { ANY_FALSY, type FalsyKinds, NULLISH, UNDEFINED, unionOf } from '../../types/falsy.js';

/** What is known of a value at run time. */
export interface AbstractValue {
  /** The falsy values that it can be. */
  readonly is: FalsyKinds;
  /** The falsy values that it can hold, at any depth, where its type names none. */
  readonly holds: FalsyKinds;
}

export const TRUTHY: AbstractValue = { is: 0, holds: 0 };
export const ANY_VALUE: AbstractValue = { is: ANY_FALSY, holds: ANY_FALSY };

/** A value that only its declared type vouches for. */
export const UNPROVED: AbstractValue = { is: NULLISH, holds: NULLISH };

/** A value that holds this one. */
export function around({ is, holds }: AbstractValue): AbstractValue {
  return containing(is | holds);
}

export function containing(holds: FalsyKinds): AbstractValue {
  return { is: 0, holds };
}

/** A property, an element or the outcome of the value. */
export function partOfValue({ holds }: AbstractValue): AbstractValue {
  return { is: holds, holds };
}

export function join(...values: readonly AbstractValue[]): AbstractValue {
  return {
    is: unionOf(values.map(({ is }) => is)),
    holds: unionOf(values.map(({ holds }) => holds)),
  };
}

export const MISSING: AbstractValue = { is: UNDEFINED, holds: 0 };
