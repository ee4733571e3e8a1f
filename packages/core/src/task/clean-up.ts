import type { AnyResult } from '../result/infer.js';
import { isAbort } from './errors.js';
import type { Signal } from './platform.js';

/** The clean-up that a scope must wait for when it is aborted. */
export interface CleanUps {
  parent: CleanUps | undefined;
  /** Its own that are still due, plus one for each child scope that has any. */
  due: number;
  /** Set once the scope is aborted. */
  onDone?: () => void;
  /** The first throw from a clean-up after the abort. */
  failure?: { readonly thrown: unknown };
}

/** On the signal, and registered, so that a Task from another copy of the package finds it. */
const CLEAN_UPS = Symbol.for('turnout.cleanUps');

function cleanUpsOf(signal: Signal | undefined): CleanUps | undefined {
  return (signal as { [CLEAN_UPS]?: CleanUps } | undefined)?.[CLEAN_UPS];
}

export function trackCleanUps(signal: Signal, parent: Signal | undefined): CleanUps {
  const cleanUps = { parent: cleanUpsOf(parent), due: 0 };
  Object.defineProperty(signal, CLEAN_UPS, { value: cleanUps });
  return cleanUps;
}

function add(cleanUps: CleanUps | undefined): void {
  for (let scope = cleanUps; scope && scope.due++ === 0;) scope = scope.parent;
}

function remove(cleanUps: CleanUps | undefined): void {
  for (let scope = cleanUps; scope && --scope.due === 0; scope = scope.parent) scope.onDone?.();
}

/** For a scope that ended by itself: an abort no longer reaches what it left running. */
export function detach(cleanUps: CleanUps): void {
  if (cleanUps.due > 0) remove(cleanUps.parent);
  cleanUps.parent = undefined;
}

/** Calls `onDone` when no clean-up is due, which may be at once, or `onThrow` if one threw. */
export function afterCleanUps(
  cleanUps: CleanUps,
  onDone: () => void,
  onThrow: (thrown: unknown) => void,
): void {
  cleanUps.onDone = () => (cleanUps.failure ? onThrow(cleanUps.failure.thrown) : onDone());
  if (cleanUps.due === 0) onDone();
}

/**
 * Runs work that ends with clean-up. If `signal` aborts, its scope waits for `work`, which must
 * therefore stop promptly. A throw from it is a bug, and rejects the aborted scopes too.
 */
export async function withCleanUp(
  signal: Signal,
  work: () => Promise<AnyResult>,
): Promise<AnyResult> {
  const cleanUps = cleanUpsOf(signal);
  add(cleanUps);
  try {
    return await work();
  } catch (thrown) {
    if (thrown !== signal.reason && !isAbort(thrown)) {
      for (let scope = cleanUps; scope?.onDone; scope = scope.parent) scope.failure ??= { thrown };
    }
    // eslint-disable-next-line turnout/no-throw-in-result-fn -- A bug propagates.
    throw thrown;
  } finally {
    remove(cleanUps);
  }
}
