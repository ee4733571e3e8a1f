import type { TaskFunctions } from './functions.js';
import { passable } from '../internal/passable.js';
import type { AsyncResult } from '../async/async-result.js';
import type { Suspension } from '../async/suspend.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import { backoff } from './backoff.js';
import { attempt, errTask, from, okTask } from './create.js';
import type { AbortError } from './errors.js';
import { fn, gen } from './gen.js';
import { all, race, traverse } from './many.js';
import type { TaskMethods } from './methods.js';
import { observe } from './observe.js';
import type { Signal } from './platform.js';

/**
 * Work that has not started. Nothing happens until `run`, and each `run` does it all again, which
 * is what lets it be retried, timed out and cancelled.
 */
export interface Task<out T, out E> extends TaskMethods {
  /**
   * Starts the work. When `signal` aborts, the run ends with an `AbortError`: the work is told
   * through its own signal, no later step is called, and only clean-up is waited for.
   */
  run(
    options: { readonly signal?: Signal | undefined } | undefined,
  ): AsyncResult<T, E | AbortError>;
  /** Starts the work. */
  run(): AsyncResult<T, E>;
  /** Serves `yield*` in `Task.gen`, which runs the Task and evaluates to its value. */
  [Symbol.iterator](): Suspension<T, E>;
}

/** Any Task. Use it as a constraint, with `InferOk` and `InferErr`. */
export type AnyTask = Task<unknown, unknown>;

/** What a step of a Task may return: a Result, another Task, or a promise of either. */
export type TaskOutcome = Awaitable<AnyResult | AnyTask>;

/** Functions that make Tasks and combine them. */
export const Task = /* @__PURE__ */ passable({
  ok: okTask,
  err: errTask,
  from,
  try: attempt,
  gen,
  fn,
  all,
  race,
  traverse,
  backoff,
  observe,
} as TaskFunctions);
