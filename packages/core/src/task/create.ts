import { settle } from '../async/chain.js';
import type { InferErr, InferOk } from '../result/infer.js';
import { err, ok } from '../result/variants.js';
import { createTask } from './chain.js';
import type { Signal } from './platform.js';
import type { AnyTask, Task, TaskOutcome } from './task.js';

/** What the function of a Task is given on each run. */
export interface TaskContext {
  /** Aborts when the outcome is no longer wanted. Pass it to `fetch` and the like. */
  readonly signal: Signal;
}

/** A Task that succeeds with no value. */
export function okTask(): Task<void, never>;
/** A Task that succeeds with `value`. */
export function okTask<T>(value: T): Task<T, never>;
export function okTask(value?: unknown): AnyTask {
  return createTask(() => ok(value));
}

/** A Task that fails. A string keeps its literal type, so that it can serve as a tag. */
export function errTask<E extends string>(error: E): Task<never, E>;
/** A Task that fails. The error may be any value. */
export function errTask<E>(error: E): Task<never, E>;
export function errTask(error: unknown): AnyTask {
  return createTask(() => err(error));
}

/**
 * A Task that calls `fn` on each run. `fn` returns a Result or a promise of one; if it throws, the
 * run rejects.
 *
 * @example
 * let runs = 0;
 * const count = Task.from(() => ok(++runs));
 * await count.and(count).run(); // => ok(2)
 */
export function from<S extends TaskOutcome>(
  fn: (context: TaskContext) => S,
): Task<InferOk<S>, InferErr<S>>;
export function from(fn: (context: TaskContext) => TaskOutcome): AnyTask {
  return createTask((signal) => fn({ signal }));
}

/** A Task that calls `fn` on each run, and turns a throw or a rejection into an error with `toError`. */
export function attempt<T, E>(
  fn: (context: TaskContext) => T,
  toError: (thrown: unknown) => E | PromiseLike<E>,
): Task<Awaited<T>, E>;
/** A Task that calls `fn` on each run. What it throws or rejects with is the error. */
export function attempt<T>(fn: (context: TaskContext) => T): Task<Awaited<T>, unknown>;
export function attempt(
  fn: (context: TaskContext) => unknown,
  toError?: (thrown: unknown) => unknown,
): AnyTask {
  return createTask((signal) => settle(() => fn({ signal }), toError));
}
