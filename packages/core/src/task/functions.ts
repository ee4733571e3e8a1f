import type {
  AnyIfErased,
  ErrorHint,
  ReturnHint,
  ThisOfCall,
  UndeclaredThis,
} from '../internal/hints.js';
import type { ConcurrencyOptions } from '../internal/pool.js';
import type { Members, Values } from '../internal/records.js';
import type { Collection, InferErr, InferOk } from '../result/infer.js';
import type { BackoffOptions } from './backoff.js';
import type { TaskContext } from './create.js';
import type { StepErr, TaskBody, TaskBodyMistake, TaskStep } from './gen.js';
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
   * A Task written as straight-line code, whose body starts afresh on each run. `yield*` runs a Task,
   * waits for an AsyncResult or reads a Result, and stops at an Err. An abort or a timeout reaches the
   * running step, starts no later one, and runs each `finally` still to come, whose steps are not aborted.
   *
   * @example
   * const sum = Task.gen(function* () {
   *   return ok((yield* Task.ok(1)) + (yield* AsyncResult.ok(2)) + (yield* ok(3)));
   * });
   * await sum.timeout(1000).run(); // => ok(6)
   */
  gen<Y extends TaskStep, R extends TaskOutcome, Never = never>(
    body: (context: TaskContext) => TaskBody<Y, R>,
  ): Task<InferOk<R>, StepErr<Y> | InferErr<R>> | ReturnHint<R, Never>;
  /** In a method: `self` is the generator's `this`. */
  gen<This, Y extends TaskStep, R extends TaskOutcome, Never = never>(
    self: This,
    body: (this: This, context: TaskContext) => TaskBody<Y, R>,
  ): Task<InferOk<R>, StepErr<Y> | InferErr<R>> | ReturnHint<R, Never>;
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  gen(self: never, body?: never): AnyTask;
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  gen(self: never, ...rest: never[]): AnyTask;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(self: unknown, body: TaskBodyMistake<R, Never>): AnyTask;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(body: TaskBodyMistake<R, Never>): AnyTask;

  /**
   * Like `Task.gen`, but defines a function that returns a Task: the generator takes parameters and `this`.
   *
   * @example
   * const double = Task.fn(function* (n: number) {
   *   return ok((yield* Task.ok(n)) * 2);
   * });
   * await double(4).run(); // => ok(8)
   */
  fn<
    A extends unknown[],
    Y extends TaskStep,
    R extends TaskOutcome,
    Never = never,
    This = UndeclaredThis,
  >(
    body: (this: This, ...args: A) => TaskBody<Y, R>,
  ): (
    this: ThisOfCall<This>,
    ...args: A
  ) => Task<InferOk<R>, StepErr<Y> | InferErr<R>> | ReturnHint<R, Never>;
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  fn(body: never): () => AnyTask;
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  fn(body: never, ...rest: never[]): () => AnyTask;
  /** @hidden Names the mistake when no other overload fits. */
  fn<R, Never = never>(body: TaskBodyMistake<R, Never>): (...args: unknown[]) => AnyTask;

  /**
   * Runs Tasks side by side, at most `concurrency` at a time, and gives their values in the shape and
   * order of the input. The first Err to happen is the outcome, and aborts the rest.
   *
   * @example
   * await Task.all([Task.ok(1), Task.ok('a')], { concurrency: 2 }).run(); // => ok([1, 'a'])
   */
  all<C extends Collection<AnyTask, AnyIfErased<C, Never>>, Never = never>(
    tasks: C,
    options?: ConcurrencyOptions,
  ): Task<Values<C, Never>, InferErr<Members<C, Never>>>;

  /**
   * Runs Tasks side by side. The first to settle, with an Ok or an Err, is the outcome, and aborts the
   * rest. A race of no Tasks could never end, so it throws.
   */
  race<C extends Collection<AnyTask, AnyIfErased<C, Never>>, Never = never>(
    tasks: C,
  ): Task<InferOk<Members<C, Never>>, InferErr<Members<C, Never>>>;

  /**
   * Calls `fn` on each item when its turn comes, at most `concurrency` at a time, and collects the values
   * in input order. The first Err to happen is the outcome, and aborts the rest.
   *
   * @example
   * await Task.traverse([1, 2], (n) => Task.ok(n * 2), { concurrency: 1 }).run(); // => ok([2, 4])
   */
  traverse<Item, S extends TaskOutcome, Never = never>(
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
    options?: ConcurrencyOptions,
  ): Task<InferOk<S>[], InferErr<S>> | ErrorHint<S, Never>;

  /**
   * Makes a `delay` for `retry` that grows exponentially, up to a cap, with random jitter.
   *
   * @example
   * [1, 2, 3, 4].map(Task.backoff({ initial: 100, max: 500, jitter: false })); // => [100, 200, 400, 500]
   */
  backoff(options?: BackoffOptions): (attempt: number) => number;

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
