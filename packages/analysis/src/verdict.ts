/** A fact that may be unknown. Each caller says what `maybe` costs it. */
export type Verdict = 'yes' | 'no' | 'maybe';

/** Whether any of several things is so. */
export function anyOf(verdicts: readonly Verdict[]): Verdict {
  return (['yes', 'maybe'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'no';
}
