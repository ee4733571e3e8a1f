/** A fact that may be unknown. Each caller says what `maybe` costs it. */
export type Verdict = 'yes' | 'no' | 'maybe';

/** Whether any of several things is so. */
export function anyOf(verdicts: readonly Verdict[]): Verdict {
  return (['yes', 'maybe'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'no';
}

/** The verdict that all share, if they do. */
export function agreedBy([first = 'maybe', ...others]: readonly Verdict[]): Verdict {
  return others.every((each) => each === first) ? first : 'maybe';
}
