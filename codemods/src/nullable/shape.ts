import {
  FALSY,
  type FalsyKinds,
  isSubset,
  NULL,
  type Nullish,
  NULLISH,
} from '@turnout/analysis/types/falsy';
import type { NullableCandidate } from './declaration/candidate.js';

/** How an Option stands for the value that the code had before. */
export interface Shape {
  /** The empty that callers get back for None. */
  readonly empty: Nullish;
  /** The old values that are now None. When that is both empties, no caller may tell them apart. */
  readonly absent: FalsyKinds;
  /** The falsy values that a Some can hold. */
  readonly present: FalsyKinds;
}

/** The shapes that a function's Option can have, the most readable first. */
export function shapesOf({ gives, empty, meansBoth }: NullableCandidate): Shape[] {
  const falsy = gives & FALSY;
  if (isSubset(gives & NULLISH, empty)) return [{ empty, absent: empty, present: falsy }];
  const merged = { empty, absent: NULLISH, present: falsy };
  // An empty that only gets in because a type hides it can stay a value, just as it was.
  return meansBoth ? [merged] : [merged, { empty, absent: empty, present: gives & ~empty }];
}

export function exitMethod({ empty }: Shape): string {
  return empty === NULL ? 'toNullable' : 'toUndefined';
}
