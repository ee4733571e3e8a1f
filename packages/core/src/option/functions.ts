import type { InvalidJSON } from '../errors/invalid-json.js';
import type { AnyIfErased, InferenceHint, ReturnHint } from '../internal/hints.js';
import type { OptionBodyMistake } from '../internal/mistakes.js';
import type { Members } from '../internal/records.js';
import type { Collection } from '../result/infer.js';
import type { Result } from '../result/result.js';
import type { AnyOption, InferSome, SomeValues } from './infer.js';
import type { None, Option } from './option.js';

// Of a merged interface, a call tries the first part last, so these give the error of a call that fails.
// `Parameters` and `ReturnType` read the last overload of the last part, which is a real one.
export interface OptionFunctions {
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  gen<R, Never = never>(self: never, body?: never): AnyOption | ReturnHint<R, Never>;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(
    self: unknown,
    body: OptionBodyMistake<R, Never>,
  ): AnyOption | ReturnHint<R, Never>;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(body: OptionBodyMistake<R, Never>): AnyOption | ReturnHint<R, Never>;
}

/** The functions on `Option`. None needs `this`, so each can be passed on its own. */
export interface OptionFunctions {
  /**
   * `none` for `null` and `undefined`, and a Some for anything else, `0` and `''` included.
   *
   * @example
   * Option.fromNullable(new Map([['a', 0]]).get('a')); // => some(0)
   */
  fromNullable<T>(value: T): Option<NonNullable<T>>;

  /** Calls `fn`, and gives a Some of whatever it returns, or `none` if it throws. */
  try<T>(fn: () => T): Option<T>;

  /** Turns a function that throws into one that returns an Option. Arguments and `this` are passed on. */
  wrap<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => Option<T>;

  /** A Some of whatever the promise fulfils with, or `none` if it rejects. */
  fromPromise<T>(promise: PromiseLike<T>): Promise<Option<T>>;

  /**
   * Revives an Option from parsed JSON: `{ some: true, value }` or `{ some: false }`. The Result says
   * whether `data` was one. The value is not checked.
   *
   * @example
   * Option.fromJSON({ some: true, value: 1 }); // => ok(some(1))
   */
  fromJSON(data: unknown): Result<Option<unknown>, InvalidJSON>;

  /**
   * Every value, or `none` if one is missing. A tuple gives a tuple, a record a record, and any other
   * iterable an array.
   *
   * @example
   * Option.all([some(1), some('a')]); // => some([1, 'a'])
   */
  all<C extends Collection<AnyOption, AnyIfErased<C, Never>>, Never = never>(
    options: C,
  ): Option<SomeValues<C, Never>>;

  /**
   * The values that are there, in order.
   *
   * @example
   * Option.values([some(1), none, some(3)]); // => [1, 3]
   */
  values<C extends Collection<AnyOption, AnyIfErased<C, Never>>, Never = never>(
    options: C,
  ): InferSome<Members<C, Never>>[];

  /** Calls `fn` on each item, and keeps the values that it finds. */
  filterMap<Item, O extends AnyOption>(
    items: Iterable<Item>,
    fn: (item: Item, index: number) => O,
  ): InferSome<O>[];

  /**
   * Runs steps that may find nothing as straight-line code: `yield*` gives an Option's value, or stops
   * with `none`. Every `finally` still runs.
   *
   * @example
   * const sum = Option.gen(function* () {
   *   return some((yield* some(1)) + (yield* some(2)));
   * });
   * sum; // => some(3)
   */
  gen<O extends AnyOption, Never = never>(
    body: () => Generator<None, O, unknown> | InferenceHint<AsyncGenerator<None, O>, Never>,
  ): Option<InferSome<O>> | ReturnHint<O, Never>;
  /** In a method: `self` is the generator's `this`. */
  gen<O extends AnyOption, Never = never, This = unknown>(
    self: This,
    body: (
      this: This,
    ) => Generator<None, O, unknown> | InferenceHint<AsyncGenerator<None, O>, Never>,
  ): Option<InferSome<O>> | ReturnHint<O, Never>;
  /** The same, with an `async function*`. */
  gen<O extends AnyOption, Never = never, This = unknown>(
    self: This,
    body: (this: This) => AsyncGenerator<None, O, unknown>,
  ): Promise<Option<InferSome<O>>> | ReturnHint<O, Never>;
  /** With only an `async function*`, which gives a promise of the Option. */
  gen<O extends AnyOption, Never = never>(
    body: () => AsyncGenerator<None, O, unknown>,
  ): Promise<Option<InferSome<O>>> | ReturnHint<O, Never>;

  /** Whether `value` is an Option, from this copy of the package or any other. A look-alike is not. */
  is(value: unknown): value is AnyOption;

  /** Whether both are None, or both hold values that are the `same`, which defaults to `Object.is`. */
  equals<A extends AnyOption, B extends AnyOption>(
    a: A,
    b: B,
    same?: (a: InferSome<A>, b: InferSome<B>) => boolean,
  ): boolean;
}
