import { lift } from '../async/chain.js';
import { selects, type Selector } from '../errors/select.js';
import { UnwrapError } from '../errors/unwrap-error.js';
import { Finished, iterateForReact, YieldOnce } from '../internal/iterators.js';
import { KIND } from '../internal/kind.js';
import { FIELDS, INSPECT, showVariant, type Inspect, type MaybeTagged } from '../internal/show.js';
import { awaitTestRunner } from '../internal/test-runners.js';
import { after } from '../internal/thenable.js';
import type { AnyOption } from '../option/infer.js';
import { none, some } from '../option/variants.js';
import type { AnyResult, Awaitable, ErrIfGiven, NotGiven, OkArguments, OkHint } from './infer.js';
import type { ResultMethods } from './methods.js';
import type * as types from './result.js';

type Fn<Returns = unknown> = (payload: unknown) => Returns;

/** The behaviour behind `ResultMethods`, which has the precise types and the documentation. */
// It shares no base class with Option's: a promise searches every prototype of a Result for `then`.
abstract class Methods implements Record<keyof ResultMethods, unknown> {
  declare readonly [KIND]: string;

  isOk(this: AnyResult): boolean {
    return this.ok;
  }
  isErr(this: AnyResult): boolean {
    return !this.ok;
  }
  isOkAnd(this: AnyResult, predicate: Fn<boolean>): boolean {
    return this.ok && predicate(this.value);
  }
  isErrAnd(this: AnyResult, predicate: Fn<boolean>): boolean {
    return !this.ok && predicate(this.error);
  }
  map(this: AnyResult, fn: Fn): AnyResult {
    return this.ok ? ok(fn(this.value)) : this;
  }
  mapErr(this: AnyResult, fn: Fn): AnyResult {
    return this.ok ? this : err(fn(this.error));
  }
  mapBoth(this: AnyResult, onOk: Fn, onErr: Fn): AnyResult {
    return this.ok ? ok(onOk(this.value)) : err(onErr(this.error));
  }
  tryMap(this: AnyResult, fn: Fn, toError?: Fn): AnyResult {
    try {
      return this.map(fn);
    } catch (thrown) {
      return err(toError ? toError(thrown) : thrown);
    }
  }
  andThen(this: AnyResult, fn: Fn<AnyResult>): AnyResult {
    return this.ok ? fn(this.value) : this;
  }
  orElse(this: AnyResult, fn: Fn<AnyResult>): AnyResult {
    return this.ok ? this : fn(this.error);
  }
  and(this: AnyResult, other: AnyResult): AnyResult {
    return this.ok ? other : this;
  }
  or(this: AnyResult, other: AnyResult): AnyResult {
    return this.ok ? this : other;
  }
  andThrough(this: AnyResult, fn: Fn<AnyResult>): AnyResult {
    return this.ok ? fn(this.value).and(this) : this;
  }
  ensure(this: AnyResult, predicate: Fn, toError: Fn): AnyResult {
    return this.ok && !predicate(this.value) ? err(toError(this.value)) : this;
  }
  recover(this: AnyResult, when: Selector, toValue: Fn): AnyResult {
    return !this.ok && selects(when, this.error) ? ok(toValue(this.error)) : this;
  }
  tap(this: AnyResult, fn: Fn): AnyResult {
    if (this.ok) fn(this.value);
    return this;
  }
  tapErr(this: AnyResult, fn: Fn): AnyResult {
    if (!this.ok) fn(this.error);
    return this;
  }
  tapBoth(this: AnyResult, fn: Fn): AnyResult {
    fn(this);
    return this;
  }
  flatten(this: types.Result<AnyResult, unknown>): AnyResult {
    return this.ok ? this.value : this;
  }
  transpose(this: types.Result<AnyOption, unknown>): AnyOption {
    return this.ok ? this.value.map(ok) : some(this);
  }
  toAsync(this: AnyResult): PromiseLike<AnyResult> {
    return lift(this);
  }
  mapAsync(this: AnyResult, fn: Fn): PromiseLike<AnyResult> {
    return lift(this.ok ? after(fn(this.value), ok) : this);
  }
  andThenAsync(this: AnyResult, fn: Fn<Awaitable<AnyResult>>): PromiseLike<AnyResult> {
    return lift(this.ok ? fn(this.value) : this);
  }
  match(this: AnyResult, onOk: Fn, onErr: Fn): unknown {
    return this.ok ? onOk(this.value) : onErr(this.error);
  }
  unwrapOr(this: AnyResult, fallback: unknown): unknown {
    return this.ok ? this.value : fallback;
  }
  unwrapOrElse(this: AnyResult, fn: Fn): unknown {
    return this.ok ? this.value : fn(this.error);
  }
  toOption(this: AnyResult): AnyOption {
    return this.ok ? some(this.value) : none;
  }
  toErrOption(this: AnyResult): AnyOption {
    return this.ok ? none : some(this.error);
  }
  toTuple(this: AnyResult): unknown[] {
    return this.ok ? [undefined, this.value] : [this.error, undefined];
  }
  orThrow(this: AnyResult): unknown {
    if (this.ok) return this.value;
    throw this.error;
  }
  unwrap(this: AnyResult): unknown {
    if (this.ok) return this.value;
    throw new UnwrapError(
      `Called unwrap() on ${this}${(this.error as MaybeTagged)?.[FIELDS] ?? ''}`,
      this.error,
    );
  }
  expect(this: AnyResult, message: string): unknown {
    if (this.ok) return this.value;
    throw new UnwrapError(message, this.error);
  }
  unwrapErr(this: AnyResult): unknown {
    if (!this.ok) return this.error;
    throw new UnwrapError(`Called unwrapErr() on ${this}`, this.value);
  }
  expectErr(this: AnyResult, message: string): unknown {
    if (!this.ok) return this.error;
    throw new UnwrapError(message, this.value);
  }
  ignore(): void {}
  toJSON(this: AnyResult): object {
    return { ok: this.ok, ...(this as object) };
  }
  toString(): string {
    return showVariant(this);
  }
  [INSPECT](depth: number, options: object, inspect?: Inspect): string {
    return showVariant(this, { ...options, depth }, inspect);
  }
  [Symbol.iterator](this: AnyResult): Iterator<unknown> {
    return this.ok ? new Finished(this.value) : new YieldOnce(this);
  }
}

// The payload is the only own field: a Result takes 32 bytes, and `'error' in result` holds only
// for an Err. `declare` keeps the compiler from setting it to undefined first.
class Ok {
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
  get ok(): boolean {
    return true;
  }
  get [KIND](): string {
    return 'Ok';
  }
}

class Err {
  declare readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
  get ok(): boolean {
    return false;
  }
  get [KIND](): string {
    return 'Err';
  }
}

// With `extends`, the engine sometimes fails to optimise the `super()` call, and creating a Result
// takes 1.7 times as long.
Object.setPrototypeOf(Ok.prototype, Methods.prototype);
Object.setPrototypeOf(Err.prototype, Methods.prototype);

// React must not get the failure itself.
Methods.prototype[Symbol.iterator].call = iterateForReact as never;

// Marked pure so that a bundler drops it. Jest, which needs it, loads the modules as they are.
/* @__PURE__ */ awaitTestRunner(Methods);

// One signature, since TypeScript cannot infer through an overloaded function that is passed on, as
// in `items.map(ok)`. An optional parameter would drop `undefined` from `T`, hence the tuple. The
// value's type is read from it, so that it still fits where a generic pipe leaves `Count` open.
/**
 * Makes a success. The value is kept as it is, even `null`, a promise or another Result. With no
 * value it suits a `Result<void, E>`, and with two type arguments it is typed as a whole Result.
 *
 * @example
 * ok(1).value; // => 1
 * [1, 2].map(ok); // => [ok(1), ok(2)]
 */
export function ok<T, E = NotGiven, Count = 1, Never = never>(
  ...args: OkArguments<T, Count>
): (types.Ok<OkArguments<T, Count>[0]> & OkHint<T, Count, Never>) | ErrIfGiven<E, Never>;
export function ok(value?: unknown): unknown {
  return new Ok(value);
}

/** Makes a failure that carries no error, for a `Result<T, void>`. */
export function err(): types.Err<void>;
/** Makes a failure. A string keeps its literal type, so that it can serve as a tag. */
export function err<E extends string>(error: E): types.Err<E>;
/**
 * Makes a failure. The error may be any value.
 *
 * @example
 * err({ code: 404 }).error; // => { code: 404 }
 */
export function err<E>(error: E): types.Err<E>;
/** Makes a failure typed as a whole Result, when both type arguments are given. */
export function err<T, E>(error: E): types.Result<T, E>;
export function err(error?: unknown): unknown {
  return new Err(error);
}
