import { memoize, memoizeWeakly, type Semantics, ts } from '@turnout/analysis';
import { isThenableType } from '@turnout/analysis/types/promises';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { hasFixedForm } from '@turnout/analysis/types/forms';
import { isPrimitiveType, isUntyped, unionMembers } from '@turnout/analysis/types/shapes';

/** A value that somebody has to look at. */
export interface Obligation {
  readonly result: ResultDescription;
  /** `success` is an Option, or a Result that cannot fail itself. */
  readonly container: 'none' | 'promise' | 'array' | 'success';
}

/** Enough for a promise of an array of settled promises; a recursive type has no end. */
const MAX_DEPTH = 5;

const known = memoizeWeakly((sema: Semantics) =>
  memoize((type: ts.Type) => search(type, sema, MAX_DEPTH)),
);

/** What is owed for a value of this type: it is, or holds, a Task or a Result that can fail. */
export function obligationOf(type: ts.Type, sema: Semantics): Obligation | undefined {
  return known(sema)(type);
}

/** Could a value of this form owe something, whatever its type arguments turn out to be? */
export function mayOblige(form: ts.Type, sema: Semantics, depth = MAX_DEPTH): boolean {
  if (isPrimitiveType(form)) return false;
  if (depth === 0 || sema.describe(form)) return true;
  return unionMembers(form).some((member) => {
    if (isPrimitiveType(member) || isUntyped(member)) return false;
    if (!hasFixedForm(member)) return true;
    return open(member, sema).contents.some((each) => mayOblige(each, sema, depth - 1));
  });
}

/** In `Err | undefined`, being there at all is the outcome, so a truthiness test handles it. */
export function isShownByPresence({ result, container }: Obligation): boolean {
  return container === 'none' && result.mixed && result.variant === 'failure';
}

/** What to call the value in a message. */
export function nounFor({ result, container }: Obligation): string {
  const noun = result.kind === 'task' ? 'Task' : result.kind === 'option' ? 'Option' : 'Result';
  if (container === 'array') return `array of ${noun}s`;
  if (container === 'success') return `nested ${noun}`;
  if (container === 'promise') return `promise of a ${noun}`;
  return result.kind === 'async-result' ? 'async Result' : noun;
}

function search(type: ts.Type, sema: Semantics, depth: number): Obligation | undefined {
  const result = sema.describe(type);
  if (result && (result.kind === 'task' || (result.kind !== 'option' && result.canFail))) {
    return { result, container: 'none' };
  }
  if (depth === 0) return undefined;
  const held = result?.valueTypes.map((value) => search(value, sema, depth - 1)).find(Boolean);
  if (held && held.container !== 'array') return { result: held.result, container: 'success' };
  if (result && !result.mixed) return undefined;

  for (const member of unionMembers(sema.constraintOf(type))) {
    if ((member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) === 0) continue;
    const { container, contents } = open(member, sema);
    const inner = contents.map((content) => search(content, sema, depth - 1)).find(Boolean);
    if (inner)
      return container === 'promise' && inner.container !== 'none'
        ? inner
        : { result: inner.result, container };
  }
  return undefined;
}

function open(
  type: ts.Type,
  sema: Semantics,
): { container: 'promise' | 'array'; contents: readonly ts.Type[] } {
  const { checker } = sema;
  // A branded list is an intersection.
  const list = (type.isIntersection() ? type.types : [type]).find(
    (each) => checker.isArrayType(each) || checker.isTupleType(each),
  );
  if (list) return { container: 'array', contents: sema.typeArgumentsOf(list) };
  if (type.getSymbol()?.name === 'PromiseFulfilledResult') {
    return { container: 'promise', contents: sema.typeArgumentsOf(type) };
  }
  const isPromise = isThenableType(type, sema) === 'yes' && !sema.describe(type);
  return { container: 'promise', contents: isPromise ? [sema.awaited(type)] : [] };
}
