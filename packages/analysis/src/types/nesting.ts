import type { Semantics, ts } from '../prelude.js';
import type { ResultDescription } from './results.js';

/** The Result that a success of this type holds, now or behind promises. The outer may be an Option. */
export function innerResultOf(type: ts.Type, sema: Semantics): ResultDescription | undefined {
  const outer = sema.describe(type) ?? sema.describe(sema.awaited(type));
  const inners = (outer?.valueTypes ?? []).flatMap((value) => sema.describeEventual(value) ?? []);
  return inners.find(({ canFail }) => canFail) ?? inners[0];
}
