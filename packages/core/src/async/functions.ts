import type { AnyIfErased, ErrorHint, ReturnHint } from '../internal/hints.js';
import type { ConcurrencyOptions } from '../internal/pool.js';
import type { Members, Values } from '../internal/records.js';
import type {
  AnyResult,
  AsyncOutcome,
  Awaitable,
  Collection,
  InferErr,
  InferOk,
} from '../result/infer.js';
import type { SchemaIssue, StandardSchema } from '../result/schema.js';
import type { AnyAsyncResult, AsyncResult } from './async-result.js';
import type { TransactionOf, TransactionWitness } from './transaction.js';

/** The functions on `AsyncResult`. None needs `this`, so each can be passed on its own. */
export interface AsyncResultFunctions {
  /** An AsyncResult that has succeeded with no value. */
  ok(): AsyncResult<void, never>;
  /** An AsyncResult that has succeeded. A promise given as `value` is not waited for. */
  ok<T, E = never>(value: T): AsyncResult<T, E>;

  /** An AsyncResult that has failed with no error. */
  err(): AsyncResult<never, void>;
  /** An AsyncResult that has failed. A string keeps its literal type, so that it can serve as a tag. */
  err<E extends string>(error: E): AsyncResult<never, E>;
  /** An AsyncResult that has failed. The error may be any value. */
  err<E>(error: E): AsyncResult<never, E>;
  /** An AsyncResult that has failed, when both type arguments are given. */
  err<T, E>(error: E): AsyncResult<T, E>;

  /**
   * Makes an AsyncResult of a promise of a Result, or of an async function that returns one and is
   * called at once. Nothing is caught: a throw or a rejection rejects.
   *
   * @example
   * await AsyncResult.from(async () => ok(1)).map((n) => n + 1); // => ok(2)
   */
  from<S extends AsyncOutcome, Never = never>(
    source: S | (() => S),
  ): AsyncResult<InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /**
   * Makes an AsyncResult of a promise that may reject, turning the reason into an error with `toError`.
   *
   * @example
   * await AsyncResult.fromPromise(Promise.reject(503), () => 'offline'); // => err('offline')
   */
  fromPromise<T, E>(
    promise: PromiseLike<T>,
    toError: (reason: unknown) => E | PromiseLike<E>,
  ): AsyncResult<T, E>;
  /** Makes an AsyncResult of a promise that may reject, with the reason as the error. */
  fromPromise<T>(
    promise: PromiseLike<T>,
    toError?: (reason: unknown) => unknown,
  ): AsyncResult<T, unknown>;

  /**
   * Calls `fn` at once, and turns both a throw and a rejection into an error with `toError`.
   *
   * @example
   * await AsyncResult.try(async () => BigInt('x'), () => 'invalid'); // => err('invalid')
   */
  try<T, E>(
    fn: () => T,
    toError: (thrown: unknown) => E | PromiseLike<E>,
  ): AsyncResult<Awaited<T>, E>;
  /** Calls `fn` at once. What it throws or rejects with is the error. */
  try<T>(fn: () => T, toError?: (thrown: unknown) => unknown): AsyncResult<Awaited<T>, unknown>;

  /** Turns a function that throws or rejects into one that returns an AsyncResult. */
  wrap<A extends unknown[], T, E>(
    fn: (...args: A) => T,
    toError: (thrown: unknown) => E | PromiseLike<E>,
  ): (...args: A) => AsyncResult<Awaited<T>, E>;
  /** The same, with what it threw or rejected with as the error. */
  wrap<A extends unknown[], T>(
    fn: (...args: A) => T,
    toError?: (thrown: unknown) => unknown,
  ): (...args: A) => AsyncResult<Awaited<T>, unknown>;

  /** Validates `input` with a Standard Schema, which may be asynchronous. Gives its output or its issues. */
  fromSchema<T>(schema: StandardSchema<T>, input: unknown): AsyncResult<T, readonly SchemaIssue[]>;

  /**
   * Waits for every input, then gives every value, or the first Err by position. Takes an array, a
   * tuple, an iterable or a record, of AsyncResults, Results or promises of Results.
   *
   * @example
   * await AsyncResult.all([AsyncResult.ok(1), ok('a')]); // => ok([1, 'a'])
   */
  all<C extends Collection<Awaitable<AnyResult>, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): AsyncResult<Values<C, Never>, InferErr<Members<C, Never>>>;

  /** Waits for every input, then gives every value, or every error in input order. */
  validate<C extends Collection<Awaitable<AnyResult>, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): AsyncResult<Values<C, Never>, InferErr<Members<C, Never>>[]>;

  /** Waits for every input, then gives the first value by position, or every error if there is none. */
  any<C extends Collection<Awaitable<AnyResult>, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): AsyncResult<InferOk<Members<C, Never>>, InferErr<Members<C, Never>>[]>;

  /** Waits for every input, then splits them into their values and their errors, each in input order. */
  partition<C extends Collection<Awaitable<AnyResult>, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): Promise<[values: InferOk<Members<C, Never>>[], errors: InferErr<Members<C, Never>>[]]>;

  /**
   * Calls `fn` on each item, at most `concurrency` at a time, and collects the values in input order.
   * After an Err it starts nothing more, waits for what is under way, and gives the first by position.
   *
   * @example
   * await AsyncResult.traverse([1, 2], async (n) => ok(n * 2), { concurrency: 1 }); // => ok([2, 4])
   */
  traverse<Item, S extends AsyncOutcome, Never extends never = never>(
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
    options?: ConcurrencyOptions,
  ): AsyncResult<InferOk<S>[], InferErr<S>> | ErrorHint<S, Never>;

  /**
   * Runs `work` in a transaction of a client that rolls back on a throw. `begin` is
   * `(work) => db.transaction(work)`. An Ok commits; an Err rolls back, and is the outcome. It rejects
   * if `work` throws, or if the commit or the rollback fails.
   */
  transaction<Tx, S extends AsyncOutcome, Begun = unknown, Never = never>(
    begin: (work: <Given>(tx?: Given) => Promise<TransactionWitness<Given>>) => PromiseLike<Begun>,
    work: (tx: TransactionOf<Begun, Tx>) => S,
  ): AsyncResult<InferOk<S>, InferErr<S>> | ReturnHint<S, Never>;

  /** Serves `instanceof`, for an AsyncResult from this copy of the package or any other. */
  [Symbol.hasInstance](value: unknown): value is AnyAsyncResult;
}
