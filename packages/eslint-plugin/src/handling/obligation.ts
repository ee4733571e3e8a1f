import { type Semantics, ts } from '@turnout/analysis';
import { isThenableType } from '@turnout/analysis/types/promises';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { unionMembers } from '@turnout/analysis/types/shapes';

/** A value that somebody has to look at. */
export interface Obligation {
  readonly result: ResultDescription;
  readonly container: 'none' | 'promise' | 'array';
}

/** Enough for a promise of an array of settled promises; a recursive type has no end. */
const MAX_DEPTH = 5;

const known = new WeakMap<Semantics, Map<ts.Type, Obligation | undefined>>();

/** What is owed for a value of this type: it is, or holds, a Task or a Result that can fail. */
export function obligationOf(type: ts.Type, semantics: Semantics): Obligation | undefined {
  const byType = known.get(semantics) ?? new Map<ts.Type, Obligation | undefined>();
  if (!byType.has(type)) known.set(semantics, byType.set(type, search(type, semantics, MAX_DEPTH)));
  return byType.get(type);
}

/** In `Err | undefined`, being there at all is the outcome, so a truthiness test handles it. */
export function isShownByPresence({ result, container }: Obligation): boolean {
  return container === 'none' && result.mixed && result.variant === 'failure';
}

/** What to call the value in a message. */
export function nounFor({ result, container }: Obligation): string {
  const noun = result.kind === 'task' ? 'Task' : 'Result';
  if (container === 'array') return `array of ${noun}s`;
  if (container === 'promise') return `promise of a ${noun}`;
  return result.kind === 'async-result' ? 'async Result' : noun;
}

function search(type: ts.Type, semantics: Semantics, depth: number): Obligation | undefined {
  const result = semantics.describe(type);
  if (result && (result.kind === 'task' || (result.kind !== 'option' && result.canFail))) {
    return { result, container: 'none' };
  }
  if (depth === 0 || (result && !result.mixed)) return undefined;

  for (const member of unionMembers(semantics.constraintOf(type))) {
    if ((member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) === 0) continue;
    const { container, contents } = open(member, semantics);
    const inner = contents.map((content) => search(content, semantics, depth - 1)).find(Boolean);
    if (inner) return inner.container === 'array' ? inner : { result: inner.result, container };
  }
  return undefined;
}

function open(
  type: ts.Type,
  semantics: Semantics,
): { container: 'promise' | 'array'; contents: readonly ts.Type[] } {
  const { checker } = semantics;
  const typeArguments = semantics.typeArgumentsOf(type);
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return { container: 'array', contents: typeArguments };
  }
  if (type.getSymbol()?.name === 'PromiseFulfilledResult') {
    return { container: 'promise', contents: typeArguments };
  }
  const isPromise = isThenableType(type, semantics) === 'yes' && !semantics.describe(type);
  return { container: 'promise', contents: isPromise ? [semantics.awaited(type)] : [] };
}
