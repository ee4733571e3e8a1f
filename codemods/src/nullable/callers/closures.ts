import { type Semantics, syntax, type ts } from '@turnout/analysis';
import { isNarrowable, lostNarrowing } from '@turnout/analysis/flow/closures';
import { hookCalledIn } from '@turnout/analysis/hosts/hooks';
import { isNarrowedFurther, type Narrowable } from '@turnout/analysis/types/narrowing';

/** Whether the code means the same, and checks the same, inside a new arrow that runs at once. */
export function canEnclose(code: ts.Node, sema: Semantics): boolean {
  // A variable may come to hold an Option itself, and no closure keeps what is known of its `.value`.
  const isFragile = (each: Narrowable): boolean =>
    syntax.isWritten(each) || isNarrowedFurther(each, sema);
  return (
    !syntax.suspends(code) &&
    !hookCalledIn(code, sema) &&
    !syntax.findOwn(code, isNarrowable).some(isFragile) &&
    !lostNarrowing([code], code, sema)
  );
}
