import type { AnyResult, Awaitable } from '../result/infer.js';
import { err } from '../result/variants.js';
import { afterCleanUps, detach, trackCleanUps } from './clean-up.js';
import { AbortError } from './errors.js';
import { createController, type Signal } from './platform.js';

interface Watch {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const watches = new WeakMap<Signal, Watch>();

/** Shares one listener per signal, since Node warns of a leak from the eleventh. Returns the undo. */
function onAbort(signal: Signal, callback: () => void): () => void {
  const { callbacks, listener } = watches.get(signal) ?? watch(signal);
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    signal.removeEventListener('abort', listener);
    watches.delete(signal);
  };
}

function watch(signal: Signal): Watch {
  const callbacks = new Set<() => void>();
  const listener = (): void => callbacks.forEach((callback) => descend(callback));
  signal.addEventListener('abort', listener);
  watches.set(signal, { callbacks, listener });
  return { callbacks, listener };
}

const MAX_DEPTH = 64;
let depth = 0;

/** Enters a nested scope at once, or from a fresh stack when scopes are nested very deep. */
function descend(enter: () => void): void {
  if (depth >= MAX_DEPTH) return void Promise.resolve().then(enter);
  depth++;
  try {
    enter();
  } finally {
    depth--;
  }
}

export function abortedBy(signal: Signal): AnyResult {
  return err(new AbortError({ message: 'The task was aborted', cause: signal.reason }));
}

/** Ends a scope early with `outcome`, and aborts whatever still runs in it. */
type Interrupt = (outcome: Awaitable<AnyResult>, reason?: unknown) => void;

/**
 * Runs `body` under a signal of its own. If `parent` aborts, so does that signal, and the scope ends
 * without waiting for the body, apart from its clean-up. A scope that ends by itself never aborts its
 * signal: the value may still depend on it, as the body of a `fetch` response does.
 */
export function scoped(
  parent: Signal | undefined,
  body: (signal: Signal, interrupt: Interrupt) => Promise<AnyResult>,
): Promise<AnyResult> {
  if (parent?.aborted) return Promise.resolve(abortedBy(parent));
  const controller = createController();
  const { signal } = controller;
  const cleanUps = trackCleanUps(signal, parent);
  return new Promise((resolve, reject) => {
    const unlink = parent && onAbort(parent, () => interrupt(abortedBy(parent), parent.reason));
    const interrupt: Interrupt = (outcome, reason) => {
      if (signal.aborted) return;
      unlink?.();
      afterCleanUps(cleanUps, () => resolve(outcome), reject);
      controller.abort(reason);
    };
    const end = (): void => {
      unlink?.();
      if (!signal.aborted) detach(cleanUps);
    };
    descend(() => {
      if (signal.aborted) return;
      // With no parent there is nothing to end, and a callback would cost two microtask turns.
      body(signal, interrupt)
        .finally(parent && end)
        .then(
          (result) => signal.aborted || resolve(result),
          (thrown) => signal.aborted || reject(thrown),
        );
    });
  });
}
