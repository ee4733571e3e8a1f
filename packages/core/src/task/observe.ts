import { promiseOf } from '../async/chain.js';
import { sharedState } from '../internal/copies.js';
import type { AnyResult } from '../result/infer.js';

/** Callbacks that see how each run of any Task ended. */
export interface TaskObserver {
  /** Called with the value of a run that succeeded. */
  readonly onOk?: ((value: unknown) => unknown) | undefined;
  /** Called with the error of a run that failed, timed out or was aborted. */
  readonly onErr?: ((error: unknown) => unknown) | undefined;
}

const listeners = sharedState('observers', () => new Set<(result: AnyResult) => unknown>());

export function observe(observer: TaskObserver): () => void {
  const listener = (result: AnyResult): unknown =>
    result.ok ? observer.onOk?.(result.value) : observer.onErr?.(result.error);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announce(result: AnyResult): AnyResult {
  for (const listener of [...listeners]) promiseOf(() => listener(result)).catch(() => undefined);
  return result;
}
