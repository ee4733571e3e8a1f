import type { AsyncResult } from '../async/async-result.js';
import type { InvalidJSON } from '../errors/invalid-json.js';
import type { ErrorOf, ErrorSpec, FittingSchemas } from '../errors/revive.js';
import type { ErrorClass } from '../errors/select.js';
import type {
  AnyIfErased,
  ErrorHint,
  InferenceHint,
  ReturnHint,
  ThisOfCall,
  UndeclaredThis,
} from '../internal/hints.js';
import type { ResultBodyMistake } from '../internal/mistakes.js';
import type { ResultCodec } from './codec.js';
import type { Members, Values } from '../internal/records.js';
import type { AnyResult, Collection, InferErr, InferOk } from './infer.js';
import type { Err, Result } from './result.js';
import type { SchemaIssue, StandardSchema } from './schema.js';

// The synchronous overloads are tried first, so it is there that a declared type reaches the body. For
// that, their Result must stay in sight: only its payloads are hidden.
/** `T`, which the checker does not search for something to infer. That search is dear. */
type Uninferred<T, Never> = [T][[Never] extends [never] ? 0 : 0];

// Of a merged interface, a call tries the first part last, so these give the error of a call that fails.
// `Parameters` and `ReturnType` read the last overload of the last part, which is a real one.
export interface ResultFunctions {
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  gen<R, Never = never>(self: never, body?: never): AnyResult | ReturnHint<R, Never>;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(
    self: unknown,
    body: ResultBodyMistake<R, Never>,
  ): AnyResult | ReturnHint<R, Never>;
  /** @hidden Names the mistake when no other overload fits. */
  gen<R, Never = never>(body: ResultBodyMistake<R, Never>): AnyResult | ReturnHint<R, Never>;
  /** @hidden Brings the overloads to four, so that the checker reports only the last. */
  fn<R, Never = never>(body: never): () => AnyResult | ReturnHint<R, Never>;
  /** @hidden Names the mistake when no other overload fits. */
  fn<R, Never = never>(body: ResultBodyMistake<R, Never>): () => AnyResult | ReturnHint<R, Never>;
}

/** The functions on `Result`. None needs `this`, so each can be passed on its own. */
export interface ResultFunctions {
  // A generator's types are settled at the first overload that is tried, so those of `gen` and `fn`
  // also carry the hint for an async one.

  /**
   * Calls `fn`, and turns what it throws into an error with `toError`. It is synchronous whatever `fn`
   * returns: for a promise, use `AsyncResult.try`.
   *
   * @example
   * Result.try(() => BigInt('1.5'), () => 'not an integer'); // => err('not an integer')
   */
  try<T, E>(fn: () => T, toError: (thrown: unknown) => E): Result<T, E>;
  /** Calls `fn`. What it returns is the value, and what it throws is the error. */
  try<T>(fn: () => T, toError?: (thrown: unknown) => unknown): Result<T, unknown>;

  /**
   * Calls `fn` and catches only instances of `errorClass`. Anything else is a bug, and is rethrown.
   *
   * @example
   * Result.tryOnly(SyntaxError, () => JSON.parse('{')).isErr(); // => true
   */
  tryOnly<T, E>(errorClass: ErrorClass<E>, fn: () => T): Result<T, E>;

  /**
   * Turns a function that throws into one that returns a Result. Arguments and `this` are passed on.
   * Of an overloaded function, TypeScript keeps only the last signature.
   *
   * @example
   * const decode = Result.wrap(decodeURIComponent, () => 'malformed');
   * decode('%'); // => err('malformed')
   */
  wrap<A extends unknown[], T, E>(
    fn: (...args: A) => T,
    toError: (thrown: unknown) => E,
  ): (...args: A) => Result<T, E>;
  /** Turns a function that throws into one that returns a Result, with what it threw as the error. */
  wrap<A extends unknown[], T>(
    fn: (...args: A) => T,
    toError?: (thrown: unknown) => unknown,
  ): (...args: A) => Result<T, unknown>;

  /**
   * An Err for `null` and `undefined`, and an Ok for anything else, `0` and `''` included.
   *
   * @example
   * Result.fromNullable([1].at(5), () => 'out of range'); // => err('out of range')
   */
  fromNullable<T, E>(value: T, toError: () => E): Result<NonNullable<T>, E>;

  /** An Ok of `toValue()` if `condition` holds, or else an Err of `toError()`. Only one is called. */
  fromCondition<T, E>(condition: boolean, toValue: () => T, toError: () => E): Result<T, E>;

  /**
   * Validates `input` with a Standard Schema, such as one from Zod or Valibot. Gives the schema's
   * output, or its issues. An asynchronous schema throws: it needs `AsyncResult.fromSchema`.
   */
  fromSchema<T>(schema: StandardSchema<T>, input: unknown): Result<T, readonly SchemaIssue[]>;

  /**
   * Revives a Result from parsed JSON: `{ ok: true, value }` or `{ ok: false, error }`, with or without
   * the payload, or the bare `{ value }` or `{ error }` that `structuredClone` and neverthrow leave.
   * The outer Result says whether `data` was one. The payload is not checked.
   *
   * @example
   * Result.fromJSON(JSON.parse('{"ok":false,"error":"gone"}')); // => ok(err('gone'))
   */
  fromJSON(data: unknown): Result<Result<unknown, unknown>, InvalidJSON>;

  /**
   * Describes the Results of one operation, so that `decode` can revive them from JSON as one flat
   * Result. `value` is a synchronous Standard Schema; without it the value is `unknown`. `errors` lists
   * tagged classes and strings. A class's fields are checked only if it is given as `[Class, schema]`.
   *
   * @example
   * class Gone extends TaggedError('Gone')<{ id: string }> {}
   * const { decode } = Result.codec({ errors: [Gone, 'busy'] });
   * decode({ ok: false, error: { _tag: 'Gone', id: 'a1' } }); // => err(new Gone({ id: 'a1' }))
   * decode({ ok: false, error: 'busy' }); // => err('busy')
   */
  codec<T = unknown, const Specs extends readonly ErrorSpec[] = []>(shape: {
    readonly value?: StandardSchema<T>;
    readonly errors?: Specs & NoInfer<FittingSchemas<Specs>>;
  }): ResultCodec<T, ErrorOf<Specs[number]>>;

  /** Whether `value` is a Result, from this copy of the package or any other. A look-alike is not. */
  is(value: unknown): value is AnyResult;

  /**
   * Whether two Results are the same variant with the same payload. Payloads are compared by `same`,
   * which defaults to `Object.is`.
   *
   * @example
   * Result.equals(ok(1), ok(1)); // => true
   */
  equals<A extends AnyResult, B extends AnyResult>(
    a: A,
    b: B,
    same?: (a: InferOk<A> | InferErr<A>, b: InferOk<B> | InferErr<B>) => boolean,
  ): boolean;

  /**
   * Runs steps that can fail as straight-line code: `yield*` gives a Result's value, or stops at its
   * Err. An Err skips `catch`, but every `finally` runs to its end, and the first Err wins.
   *
   * @example
   * const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : err('odd'));
   * const quarter = Result.gen(function* () {
   *   const once = yield* half(12);
   *   return half(once);
   * });
   * quarter; // => ok(3)
   */
  gen<Y extends Err<unknown>, R extends AnyResult, Never = never>(
    body: () => Generator<Y, R, unknown> | InferenceHint<AsyncGenerator<Y, R>, Never>,
  ):
    | Result<Uninferred<InferOk<R>, Never>, Uninferred<InferErr<Y> | InferErr<R>, Never>>
    | ReturnHint<R, Never>;
  /**
   * In a method: `self` is the generator's `this`.
   *
   * @example
   * class Till {
   *   fee = 1;
   *   total(price: Result<number, 'no price'>) {
   *     return Result.gen(this, function* () {
   *       return ok((yield* price) + this.fee);
   *     });
   *   }
   * }
   * new Till().total(ok(2)); // => ok(3)
   */
  gen<Y extends Err<unknown>, R extends AnyResult, Never = never, This = unknown>(
    self: This,
    body: (this: This) => Generator<Y, R, unknown> | InferenceHint<AsyncGenerator<Y, R>, Never>,
  ):
    | Result<Uninferred<InferOk<R>, Never>, Uninferred<InferErr<Y> | InferErr<R>, Never>>
    | ReturnHint<R, Never>;
  /** The same, with an `async function*`. */
  gen<Y extends Err<unknown>, R extends AnyResult, Never = never, This = unknown>(
    self: This,
    body: (this: This) => AsyncGenerator<Y, R, unknown>,
  ): Uninferred<AsyncResult<InferOk<R>, InferErr<Y> | InferErr<R>>, Never> | ReturnHint<R, Never>;
  /** With only an `async function*`, which starts at once and may also `await` and `yield*` AsyncResults. */
  gen<Y extends Err<unknown>, R extends AnyResult, Never = never>(
    body: () => AsyncGenerator<Y, R, unknown>,
  ): Uninferred<AsyncResult<InferOk<R>, InferErr<Y> | InferErr<R>>, Never> | ReturnHint<R, Never>;

  /**
   * Like `Result.gen`, but defines a function: the generator takes parameters and `this`. It is made
   * once and not on each call, which is several times faster.
   *
   * @example
   * const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : err('odd'));
   * const quarter = Result.fn(function* (n: number) {
   *   return half(yield* half(n));
   * });
   * quarter(6); // => err('odd')
   */
  fn<
    A extends unknown[],
    Y extends Err<unknown>,
    R extends AnyResult,
    Never = never,
    This = UndeclaredThis,
  >(
    body: (
      this: This,
      ...args: A
    ) => Generator<Y, R, unknown> | InferenceHint<AsyncGenerator<Y, R>, Never>,
  ): (
    this: ThisOfCall<This>,
    ...args: A
  ) => Result<InferOk<R>, InferErr<Y> | InferErr<R>> | ReturnHint<R, Never>;
  /** With an `async function*`, the function returns an AsyncResult. */
  fn<
    A extends unknown[],
    Y extends Err<unknown>,
    R extends AnyResult,
    Never = never,
    This = UndeclaredThis,
  >(
    body: (this: This, ...args: A) => AsyncGenerator<Y, R, unknown>,
  ): (
    this: ThisOfCall<This>,
    ...args: A
  ) => AsyncResult<InferOk<R>, InferErr<Y> | InferErr<R>> | ReturnHint<R, Never>;

  /**
   * Every value, or the first error. A tuple gives a tuple, a record a record, and any other iterable
   * an array; an iterable is not read past its first Err.
   *
   * @example
   * Result.all({ id: ok(7), name: ok('Ada') }); // => ok({ id: 7, name: 'Ada' })
   */
  all<C extends Collection<AnyResult, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): Result<Values<C, Never>, InferErr<Members<C, Never>>>;

  /**
   * Like `all`, but gives every error, in order.
   *
   * @example
   * Result.validate([err('a'), ok(1), err('b')]); // => err(['a', 'b'])
   */
  validate<C extends Collection<AnyResult, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): Result<Values<C, Never>, InferErr<Members<C, Never>>[]>;

  /**
   * The first value, or every error if there is none.
   *
   * @example
   * Result.any([err('a'), ok(1), ok(2)]); // => ok(1)
   */
  any<C extends Collection<AnyResult, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): Result<InferOk<Members<C, Never>>, InferErr<Members<C, Never>>[]>;

  /**
   * Splits Results into their values and their errors, each in order.
   *
   * @example
   * Result.partition([ok(1), err('a'), ok(2)]); // => [[1, 2], ['a']]
   */
  partition<C extends Collection<AnyResult, AnyIfErased<C, Never>>, Never = never>(
    results: C,
  ): [values: InferOk<Members<C, Never>>[], errors: InferErr<Members<C, Never>>[]];

  /**
   * Calls `fn` on each item and collects the values. It stops at the first Err.
   *
   * @example
   * Result.traverse([1, 2], (n) => (n > 0 ? ok(n * 2) : err('too low'))); // => ok([2, 4])
   */
  traverse<Item, R extends AnyResult, Never extends never = never>(
    items: Iterable<Item>,
    fn: (item: Item, index: number) => R,
  ): Result<InferOk<R>[], InferErr<R>> | ErrorHint<R, Never>;
}
