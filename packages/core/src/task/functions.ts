import type { ReturnHint } from '../internal/hints.js';
import type { ConcurrencyOptions } from '../internal/pool.js';
import type { Collection, InferErr, InferOk, MemberOf, OkValues } from '../result/infer.js';
import type { TaskContext } from './create.js';
import type { TaskObserver } from './observe.js';
import type { AnyTask, Task, TaskOutcome } from './task.js';

/** The functions on `Task`. None needs `this`, so each can be passed on its own. */
export interface TaskFunctions {
  /** A Task that succeeds with no value. */
  ok(): Task<void, never>;
  /** A Task that succeeds with `value`. */
  ok<T>(value: T): Task<T, never>;

  /** A Task that fails. A string keeps its literal type, so that it can serve as a tag. */
  err<E extends string>(error: E): Task<never, E>;
  /** A Task that fails. The error may be any value. */
  err<E>(error: E): Task<never, E>;

  /**
   * A Task that calls `fn` on each run. `fn` returns a Result or a promise of one; if it throws, the
   * run rejects.
   *
   * @example
   * let runs = 0;
   * const count = Task.from(() => ok(++runs));
   * await count.and(count).run(); // => ok(2)
   */
  from<S extends TaskOutcome, Never = never>(
    fn: (context: TaskContext) => S,
  ): Task<InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /** A Task that calls `fn` on each run, and turns a throw or a rejection into an error with `toError`. */
  try<T, E>(
    fn: (context: TaskContext) => T,
    toError: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<Awaited<T>, E>;
  /** A Task that calls `fn` on each run. What it throws or rejects with is the error. */
  try<T>(
    fn: (context: TaskContext) => T,
    toError?: (thrown: unknown) => unknown,
  ): Task<Awaited<T>, unknown>;

  /**
   * Runs Tasks side by side, at most `concurrency` at a time, and gives their values in the shape and
   * order of the input. The first Err to happen is the outcome, and aborts the rest.
   *
   * @example
   * await Task.all([Task.ok(1), Task.ok('a')], { concurrency: 2 }).run(); // => ok([1, 'a'])
   */
  all<C extends Collection<AnyTask, C>>(
    tasks: C,
    options?: ConcurrencyOptions,
  ): Task<OkValues<C>, InferErr<MemberOf<C>>>;

  /**
   * Runs Tasks side by side. The first to settle, with an Ok or an Err, is the outcome, and aborts the
   * rest. A race of no Tasks could never end, so it throws.
   */
  race<C extends Collection<AnyTask, C>>(
    tasks: C,
  ): Task<InferOk<MemberOf<C>>, InferErr<MemberOf<C>>>;

  /**
   * Shows `observer` the outcome of every `run`, for logs and metrics, until the function that it
   * returns is called. An observer that throws or rejects is ignored.
   *
   * @example
   * const errors: unknown[] = [];
   * const stop = Task.observe({ onErr: (error) => errors.push(error) });
   * await Task.err('down').run().unwrapOr(null);
   * stop();
   * errors; // => ['down']
   */
  observe(observer: TaskObserver): () => void;
}
