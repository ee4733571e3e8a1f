import { type Semantics, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { apparentSignaturesOf, isLazyType, isTypeReference } from './shapes.js';

/** How many collections and objects deep a value is searched. */
const DEEPEST = 2;

const VAGUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter;

/** Whether a value of the type may be a function, a promise, an iterator, a stream or a signal, or have one as an element or a member. */
export function mayHoldCode(type: ts.Type, sema: Semantics, codebase: Codebase): boolean {
  const holds = (given: ts.Type, depth: number): boolean => {
    const each = sema.constraintOf(given);
    if (each.isUnionOrIntersection()) return each.types.some((it) => holds(it, depth));
    if (!(each.flags & ts.TypeFlags.Object)) return depth === 0 && !!(each.flags & VAGUE);
    const isLazy =
      isLazyType(each) || ['pipe', 'throwIfAborted'].some((it) => each.getProperty(it));
    if (isLazy || each.getProperty('then') || apparentSignaturesOf(each).length > 0) return true;
    if (depth === DEEPEST) return false;
    const own = each
      .getProperties()
      .filter(({ declarations }) => declarations?.some((it) => codebase.fileOf(it)));
    return [
      ...(isTypeReference(each) ? sema.typeArgumentsOf(each) : []),
      ...sema.checker.getIndexInfosOfType(each).map((index) => index.type),
      ...own.map((member) => sema.typeOfSymbol(member)),
    ].some((inner) => holds(inner, depth + 1));
  };
  return holds(type, 0);
}
