import type { IsSame } from '../internal/hints.js';
import type { ErrorClass } from './select.js';
import type { Tagged } from './tagged-error.js';

/** The static `is` of a tagged class. */
export interface TagGuard<Tag extends string> {
  /**
   * Whether `value` is an error of this class, even one made by another copy of the class or of this
   * package. A plain object with the same tag is not. To narrow a list of errors, call it in a
   * callback: `errors.filter((error) => Gone.is(error))`.
   */
  <Class = unknown>(
    this: Class,
    value: unknown,
  ): value is Class extends ErrorClass<infer I> ? I : Tagged<Tag>;
}

// A class may have a static `is` of its own, of any type, which must be assignable to the inherited
// one. The checker assigns to each part of an intersection alone, but calls it with `this` as the
// whole. So the guard lies in a part that is empty when it is alone.

/** `TagGuard` to a caller, and anything at all to a subclass that declares its own. */
export type OverridableGuard<Tag extends string> = GuardOrNothing<Tag> & Joined;

/** Alone, its base is `never`, so it inherits nothing. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface has a `this`.
export interface GuardOrNothing<Tag extends string, Never = never> extends Clashing<
  TagGuard<Tag>,
  GuardOrNothing<Tag, Never>,
  Never
> {}

/** `T`, or `never` where `this` is `Alone`. */
export type Clashing<T, Alone, Never> = T & Clash<1, Alone, Never> & Clash<2, Alone, Never>;

/** Two of these contradict each other where `this` is `Alone`. */
export interface Clash<Value, Alone, Never> {
  /** @hidden Every value has this key. */
  readonly valueOf: IsSame<this, Alone, Never> extends true ? Value : unknown;
}

/** Makes an intersection, and asks for nothing. */
export interface Joined {
  /** @hidden Every value has this key. */
  readonly toString: unknown;
}
