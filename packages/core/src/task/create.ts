import { settle } from '../async/chain.js';
import { err, ok } from '../result/variants.js';
import { createTask } from './chain.js';
import type { Signal } from './platform.js';
import type { AnyTask, TaskOutcome } from './task.js';

/** What the function of a Task is given on each run. */
export interface TaskContext {
  /** Aborts when the outcome is no longer wanted. Pass it to `fetch` and the like. */
  readonly signal: Signal;
}

export function okTask(value?: unknown): AnyTask {
  return createTask(() => ok(value));
}

export function errTask(error: unknown): AnyTask {
  return createTask(() => err(error));
}

export function from(fn: (context: TaskContext) => TaskOutcome): AnyTask {
  return createTask((signal) => fn({ signal }));
}

export function attempt(
  fn: (context: TaskContext) => unknown,
  toError?: (thrown: unknown) => unknown,
): AnyTask {
  return createTask((signal) => settle(() => fn({ signal }), toError));
}
