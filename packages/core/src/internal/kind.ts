/** A registered symbol, so that two copies of the package know each other's values. */
export const KIND = Symbol.for('turnout.kind');

/** Which variant `value` is, or `undefined` when it is not one of ours. */
export function kindOf(value: unknown): unknown {
  return (value as { [KIND]?: unknown } | null | undefined)?.[KIND];
}
