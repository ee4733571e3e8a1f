import { UnwrapError } from '../errors/unwrap-error.js';
import { Finished, iterateForReact, YieldOnce } from '../internal/iterators.js';
import { KIND } from '../internal/kind.js';
import { INSPECT, showVariant, type Inspect } from '../internal/show.js';
import { awaitTestRunner } from '../internal/test-runners.js';
import type { AnyResult } from '../result/infer.js';
import { err, ok } from '../result/variants.js';
import type { AnyOption } from './infer.js';
import type { OptionMethods } from './methods.js';
import type * as types from './option.js';

type Fn<Returns = unknown> = (value: unknown) => Returns;

/** The behaviour behind `OptionMethods`, which has the precise types and the documentation. */
abstract class Methods implements Record<keyof OptionMethods, unknown> {
  declare readonly [KIND]: string;

  isSome(this: AnyOption): boolean {
    return this.some;
  }
  isNone(this: AnyOption): boolean {
    return !this.some;
  }
  isSomeAnd(this: AnyOption, predicate: Fn<boolean>): boolean {
    return this.some && predicate(this.value);
  }
  map(this: AnyOption, fn: Fn): AnyOption {
    return this.some ? some(fn(this.value)) : this;
  }
  andThen(this: AnyOption, fn: Fn<AnyOption>): AnyOption {
    return this.some ? fn(this.value) : this;
  }
  orElse(this: AnyOption, fn: () => AnyOption): AnyOption {
    return this.some ? this : fn();
  }
  and(this: AnyOption, other: AnyOption): AnyOption {
    return this.some ? other : this;
  }
  or(this: AnyOption, other: AnyOption): AnyOption {
    return this.some ? this : other;
  }
  xor(this: AnyOption, other: AnyOption): AnyOption {
    return this.some ? (other.some ? none : this) : other;
  }
  filter(this: AnyOption, predicate: Fn): AnyOption {
    return this.some && predicate(this.value) ? this : none;
  }
  zip(this: AnyOption, other: AnyOption): AnyOption {
    return this.some && other.some ? some([this.value, other.value]) : none;
  }
  zipWith(this: AnyOption, other: AnyOption, fn: (a: unknown, b: unknown) => unknown): AnyOption {
    return this.some && other.some ? some(fn(this.value, other.value)) : none;
  }
  tap(this: AnyOption, fn: Fn): AnyOption {
    if (this.some) fn(this.value);
    return this;
  }
  tapNone(this: AnyOption, fn: () => unknown): AnyOption {
    if (!this.some) fn();
    return this;
  }
  flatten(this: types.Option<AnyOption>): AnyOption {
    return this.some ? this.value : this;
  }
  transpose(this: types.Option<AnyResult>): AnyResult {
    return this.some ? this.value.map(some) : ok(this);
  }
  okOr(this: AnyOption, error: unknown): AnyResult {
    return this.some ? ok(this.value) : err(error);
  }
  okOrElse(this: AnyOption, toError: () => unknown): AnyResult {
    return this.some ? ok(this.value) : err(toError());
  }
  match(this: AnyOption, onSome: Fn, onNone: () => unknown): unknown {
    return this.some ? onSome(this.value) : onNone();
  }
  unwrapOr(this: AnyOption, fallback: unknown): unknown {
    return this.some ? this.value : fallback;
  }
  unwrapOrElse(this: AnyOption, fn: () => unknown): unknown {
    return this.some ? this.value : fn();
  }
  unwrap(this: AnyOption): unknown {
    if (this.some) return this.value;
    throw new UnwrapError(`Called unwrap() on ${this}`);
  }
  expect(this: AnyOption, message: string): unknown {
    if (this.some) return this.value;
    throw new UnwrapError(message);
  }
  toNullable(this: AnyOption): unknown {
    return this.some ? this.value : null;
  }
  toUndefined(this: AnyOption): unknown {
    return this.some ? this.value : undefined;
  }
  toJSON(this: AnyOption): object {
    return { some: this.some, ...(this as object) };
  }
  toString(): string {
    return showVariant(this);
  }
  [INSPECT](depth: number, options: object, inspect?: Inspect): string {
    return showVariant(this, { ...options, depth }, inspect);
  }
  [Symbol.iterator](this: AnyOption): Iterator<unknown> {
    return this.some ? new Finished(this.value) : new YieldOnce(this);
  }
}

class Some {
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
  get some(): boolean {
    return true;
  }
  get [KIND](): string {
    return 'Some';
  }
}

class None {
  get some(): boolean {
    return false;
  }
  get [KIND](): string {
    return 'None';
  }
}

// Linked like this, the constructors have no `super()` call for the engine to optimise away.
Object.setPrototypeOf(Some.prototype, Methods.prototype);
Object.setPrototypeOf(None.prototype, Methods.prototype);

// React must not get the failure itself.
Methods.prototype[Symbol.iterator].call = iterateForReact as never;

// Marked pure so that a bundler drops it. Jest, which needs it, loads the modules as they are.
/* @__PURE__ */ awaitTestRunner(Methods);

/**
 * Makes an Option that has a value, even `null` or `undefined`. To treat those as absent, use
 * `Option.fromNullable`.
 *
 * @example
 * some(null).isSome(); // => true
 */
export function some<T>(value: T): types.Some<T>;
export function some(value: unknown): unknown {
  return new Some(value);
}

/** The Option with no value. Test for it with `isNone()`, which also knows other copies' `none`. */
export const none = Object.freeze<object>(new None()) as types.None;
