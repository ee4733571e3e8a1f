import type { Semantics, ts } from '@turnout/analysis';
import { isNarrowable, lostNarrowing } from '@turnout/analysis/flow/closures';
import { hookCalledIn } from '@turnout/analysis/hosts/hooks';
import { isWritten } from '@turnout/analysis/syntax/bindings';
import { suspends } from '@turnout/analysis/syntax/operators';
import { findOwn } from '@turnout/analysis/syntax/walk';
import { isNarrowedFurther, type Narrowable } from '@turnout/analysis/types/narrowing';

/** Whether the code means the same, and checks the same, inside a new arrow that runs at once. */
export function canEnclose(code: ts.Node, semantics: Semantics): boolean {
  // A variable may come to hold an Option itself, and no closure keeps what is known of its `.value`.
  const isFragile = (each: Narrowable): boolean =>
    isWritten(each) || isNarrowedFurther(each, semantics);
  return (
    !suspends(code) &&
    !hookCalledIn(code, semantics) &&
    !findOwn(code, isNarrowable).some(isFragile) &&
    !lostNarrowing([code], code, semantics)
  );
}
