import { isReference, ts, unionMembers, type ResultDescription } from '@turnout/analysis';
import type { Catalog } from '../questions/catalog.js';

/** A value that somebody has to look at. */
export interface Obligation {
  readonly result: ResultDescription;
  readonly container: 'none' | 'promise' | 'array';
}

/** Enough for a promise of an array of settled promises; a recursive type has no end. */
const MAX_DEPTH = 5;

const known = new WeakMap<Catalog, Map<ts.Type, Obligation | undefined>>();

/** What is owed for a value of this type: it is, or holds, a Task or a Result that can fail. */
export function obligationOf(type: ts.Type, catalog: Catalog): Obligation | undefined {
  const byType = known.get(catalog) ?? new Map<ts.Type, Obligation | undefined>();
  if (!byType.has(type)) known.set(catalog, byType.set(type, search(type, catalog, MAX_DEPTH)));
  return byType.get(type);
}

/** In `Err | undefined`, being there at all is the outcome, so a truthiness test handles it. */
export function isShownByPresence({ result, container }: Obligation): boolean {
  return container === 'none' && result.mixed && result.variant === 'failure';
}

/** What to call the value in a message. */
export function nameOf({ result, container }: Obligation): string {
  const noun = result.kind === 'task' ? 'Task' : 'Result';
  if (container === 'array') return `array of ${noun}s`;
  if (container === 'promise') return `promise of a ${noun}`;
  return result.kind === 'async-result' ? 'async Result' : noun;
}

function search(type: ts.Type, catalog: Catalog, depth: number): Obligation | undefined {
  const result = catalog.describe(type);
  if (result && (result.kind === 'task' || (result.kind !== 'option' && result.canFail))) {
    return { result, container: 'none' };
  }
  if (depth === 0 || (result && !result.mixed)) return undefined;

  for (const member of unionMembers(catalog.checker.getBaseConstraintOfType(type) ?? type)) {
    if ((member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) === 0) continue;
    const { container, contents } = open(member, catalog);
    const inner = contents.map((content) => search(content, catalog, depth - 1)).find(Boolean);
    if (inner) return inner.container === 'array' ? inner : { result: inner.result, container };
  }
  return undefined;
}

function open(
  type: ts.Type,
  catalog: Catalog,
): { container: 'promise' | 'array'; contents: readonly ts.Type[] } {
  const { checker } = catalog;
  const typeArguments = isReference(type) ? checker.getTypeArguments(type) : [];
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    return { container: 'array', contents: typeArguments };
  }
  if (type.getSymbol()?.name === 'PromiseFulfilledResult') {
    return { container: 'promise', contents: typeArguments };
  }
  const isPromise = catalog.isThenable(type) && !catalog.describe(type);
  return { container: 'promise', contents: isPromise ? [catalog.awaited(type)] : [] };
}
