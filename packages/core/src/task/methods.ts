import type { ErrorClass, TagOf, WithoutClass, WithoutTag, WithTag } from '../errors/select.js';
import type {
  KeepLiteral,
  OnlyForStrings,
  ReturnHint,
  UnknownIfNotGiven,
} from '../internal/hints.js';
import type { Awaitable, InferErr, InferOk, NotGiven } from '../result/infer.js';
import type { Result } from '../result/result.js';
import type { TimeoutError } from './errors.js';
import type { RetryOptions } from './retry.js';
import type { AnyTask, Task, TaskOutcome } from './task.js';

/**
 * The methods of every Task. Each returns a new Task and runs nothing. A callback may return a
 * promise, which is waited for; if it throws, the run rejects.
 */
export interface TaskMethods {
  /**
   * Transforms the value. If `fn` can fail, use `andThen`.
   *
   * @example
   * await Task.ok(2).map(async (n) => n * 10).run(); // => ok(20)
   */
  map<R extends AnyTask, U>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
  ): Task<U, InferErr<R>>;

  /** Transforms the error, usually into one that means something to the caller. */
  mapErr<R extends AnyTask, F>(
    this: R,
    fn: (error: InferErr<R>) => F | PromiseLike<F>,
  ): Task<InferOk<R>, F>;

  /** Transforms whichever side is present. */
  mapBoth<R extends AnyTask, U, F>(
    this: R,
    onOk: (value: InferOk<R>) => U | PromiseLike<U>,
    onErr: (error: InferErr<R>) => F | PromiseLike<F>,
  ): Task<U, F>;

  /** Like `map`, but a throw or a rejection from `fn` becomes the error, through `toError`. */
  tryMap<R extends AnyTask, U, F>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
    toError: (thrown: unknown) => F | PromiseLike<F>,
  ): Task<U, InferErr<R> | F>;
  /** Like `map`, but a throw or a rejection from `fn` becomes the error. */
  tryMap<R extends AnyTask, U>(
    this: R,
    fn: (value: InferOk<R>) => U | PromiseLike<U>,
    toError?: (thrown: unknown) => unknown,
  ): Task<U, unknown>;

  /** Continues with a step that returns a Task, a Result or a promise of a Result. */
  andThen<R extends AnyTask, S extends TaskOutcome, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): Task<InferOk<S>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** Tries something else after an Err. Only the errors of `fn` remain. */
  orElse<R extends AnyTask, S extends TaskOutcome, Never = never>(
    this: R,
    fn: (error: InferErr<R>) => S,
  ): Task<InferOk<R> | InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /** `other` if this gives an Ok, or else this Err. */
  and<R extends AnyTask, S extends TaskOutcome>(
    this: R,
    other: S,
  ): Task<InferOk<S>, InferErr<R> | InferErr<S>>;

  /** This Ok, or else `other`. */
  or<R extends AnyTask, S extends TaskOutcome>(
    this: R,
    other: S,
  ): Task<InferOk<R> | InferOk<S>, InferErr<S>>;

  /** Runs a step that can fail, and keeps the present value if it does not. */
  andThrough<R extends AnyTask, S extends TaskOutcome, Never = never>(
    this: R,
    fn: (value: InferOk<R>) => S,
  ): Task<InferOk<R>, InferErr<R> | InferErr<S>> | ReturnHint<S, Never>;

  /** @hidden Keeps a new tag literal beside the tags that are there. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Type arguments that a caller writes are then too few for it.
  ensure<R extends AnyTask, U extends InferOk<R>, _1, _2, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: KeepLiteral<R, F, PromiseLike<F>>,
    ...check: OnlyForStrings<F>
  ): Task<U, InferErr<R> | UnknownIfNotGiven<F>>;
  /** Turns a value that fails the type guard into an Err, and narrows one that passes. */
  ensure<R extends AnyTask, U extends InferOk<R>, F>(
    this: R,
    predicate: (value: InferOk<R>) => value is U,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): Task<U, InferErr<R> | F>;
  /** @hidden Keeps a new tag literal beside the tags that are there. */
  ensure<R extends AnyTask, F = NotGiven>(
    this: R,
    predicate: (value: InferOk<R>) => Awaitable<boolean>,
    toError: KeepLiteral<R, F, PromiseLike<F>>,
    ...check: OnlyForStrings<F>
  ): Task<InferOk<R>, InferErr<R> | UnknownIfNotGiven<F>>;
  /** Turns a value that fails `predicate` into an Err. */
  ensure<R extends AnyTask, F>(
    this: R,
    predicate: (value: InferOk<R>) => Awaitable<boolean>,
    toError: (value: InferOk<R>) => F | PromiseLike<F>,
  ): Task<InferOk<R>, InferErr<R> | F>;

  /** Turns the errors with this tag into a value, and takes them out of the error type. */
  recover<R extends AnyTask, Tag extends TagOf<InferErr<R>>, U>(
    this: R,
    when: Tag,
    toValue: (error: WithTag<InferErr<R>, Tag>) => U | PromiseLike<U>,
  ): Task<InferOk<R> | U, WithoutTag<InferErr<R>, Tag>>;
  /** Turns the errors that pass the type guard into a value, and takes them out of the error type. */
  recover<R extends AnyTask, I extends InferErr<R>, U>(
    this: R,
    when: (error: InferErr<R>) => error is I,
    toValue: (error: I) => U | PromiseLike<U>,
  ): Task<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** Turns the errors that pass the predicate into a value. */
  recover<R extends AnyTask, U>(
    this: R,
    when: (error: InferErr<R>) => Awaitable<boolean>,
    toValue: (error: InferErr<R>) => U | PromiseLike<U>,
  ): Task<InferOk<R> | U, InferErr<R>>;
  /** Turns the errors of this class into a value, and takes them out of the error type. */
  recover<R extends AnyTask, I, U>(
    this: R,
    when: ErrorClass<I>,
    toValue: (error: I) => U | PromiseLike<U>,
  ): Task<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;
  /** @hidden Takes a tag as well as a class, since the checker reports a misspelt tag by the last. */
  recover<R extends AnyTask, I, U, Tag extends TagOf<InferErr<R>> = never>(
    this: R,
    when: Tag | ErrorClass<I>,
    toValue: (error: I | WithTag<InferErr<R>, Tag>) => U | PromiseLike<U>,
  ): Task<InferOk<R> | U, WithoutClass<InferErr<R>, I>>;

  /** Calls `fn` with the value, waits for it, and passes the Result on. */
  tap<R extends AnyTask>(
    this: R,
    fn: (value: InferOk<R>) => unknown,
  ): Task<InferOk<R>, InferErr<R>>;

  /** Calls `fn` with the error, waits for it, and passes the Result on, still to be handled. */
  tapErr<R extends AnyTask>(
    this: R,
    fn: (error: InferErr<R>) => unknown,
  ): Task<InferOk<R>, InferErr<R>>;

  /** Calls `fn` with the Result, whichever variant it is, waits for it, and passes the Result on. */
  tapBoth<R extends AnyTask>(
    this: R,
    fn: (result: Result<InferOk<R>, InferErr<R>>) => unknown,
  ): Task<InferOk<R>, InferErr<R>>;

  /** Removes one level when the value is itself a Task or a Result. */
  flatten<R extends Task<TaskOutcome, unknown>>(
    this: R,
  ): Task<InferOk<InferOk<R>>, InferErr<R> | InferErr<InferOk<R>>>;

  /**
   * Runs everything before it again after an Err. An abort is never retried.
   *
   * @example
   * let attempts = 0;
   * const flaky = Task.from(() => (++attempts < 3 ? err('busy') : ok(attempts)));
   * await flaky.retry({ retries: 5, delay: (attempt) => 2 ** attempt }).run(); // => ok(3)
   */
  retry<R extends AnyTask>(
    this: R,
    options: RetryOptions<InferErr<R>>,
  ): Task<InferOk<R>, InferErr<R>>;

  /**
   * Aborts everything before it after `ms` milliseconds, and fails with a `TimeoutError`. Before
   * `retry` it limits each attempt; after `retry`, all of them together.
   */
  timeout<R extends AnyTask>(this: R, ms: number): Task<InferOk<R>, InferErr<R> | TimeoutError>;

  /**
   * Calls `fn` when everything before it has ended, on any outcome: an Ok, an Err, a throw, an abort
   * or a timeout. `fn` may return a promise or a Task, which is waited for and cannot be aborted. An Err
   * from it replaces only an Ok. It is not called if the work never started.
   *
   * @example
   * const log: string[] = [];
   * const stuck = Task.try(() => new Promise(() => {}));
   * await stuck.finally(() => log.push('released')).timeout(1).run().unwrapOr(null);
   * log; // => ['released']
   */
  finally<R extends AnyTask, S>(this: R, fn: () => S): Task<InferOk<R>, InferErr<R> | InferErr<S>>;
}
