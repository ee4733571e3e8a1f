import type { OptionFunctions } from './functions.js';
import { passable } from '../internal/passable.js';
import { attempt, fromJSON, fromNullable, fromPromise, gen, wrap } from './create.js';
import { equals, is } from './identity.js';
import { all, filterMap, values } from './many.js';
import type { OptionMethods } from './methods.js';

/** A value that is there. Make one with `some`. */
export interface Some<out T> extends OptionMethods {
  /** Tells a Some from None. */
  readonly some: true;
  /** The value, which may itself be `null` or `undefined`. */
  readonly value: T;
  /** Serves `yield*` in `Option.gen`, which evaluates to the value. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The absence of a value: the type of `none`. */
export interface None extends OptionMethods {
  /** Tells None from a Some. */
  readonly some: false;
  /** Serves `yield*` in `Option.gen`, which stops here. */
  [Symbol.iterator](): Iterator<None, never, unknown>;
}

/** A value that may be absent, when absence is not a failure and needs no reason. */
export type Option<T> = Some<T> | None;

/** Functions that make Options and combine them. */
export const Option = /* @__PURE__ */ passable({
  fromNullable,
  try: attempt,
  wrap,
  fromPromise,
  fromJSON,
  all,
  values,
  filterMap,
  gen,
  is,
  equals,
} as OptionFunctions);
