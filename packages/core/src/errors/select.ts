/** A class whose instances are `I`. */
export type ErrorClass<I> = abstract new (...args: never) => I;

/** The tags in a union of errors. A string error is its own tag. */
export type TagOf<E> = E extends string
  ? E
  : E extends { readonly _tag: infer Tag extends string }
    ? Tag
    : never;

/** The members of a union of errors that carry `Tag`. Plain `string` counts only if no object does. */
export type WithTag<E, Tag> = CarryingTag<
  [Extract<E, { readonly _tag: Tag }>] extends [never] ? E : Exclude<E, string> | Extract<E, Tag>,
  Tag
>;

/** The members of a union of errors whose tag could be `Tag`. */
export type CarryingTag<E, Tag> = E extends unknown
  ? Tag & TagOf<E> extends never
    ? never
    : E
  : never;

/** The members of a union of errors that are left once those with one `Tag` are dealt with. */
export type WithoutTag<E, Tag> = Tag extends unknown
  ? string extends Tag
    ? E
    : Exclude<E, Tag | { readonly _tag: Tag }>
  : never;

/**
 * The members of a union of errors that are left once instances of `I` are dealt with. A class
 * that adds nothing to `Error` removes none, since the checker cannot tell it from any other.
 */
export type WithoutClass<E, I> = Error extends I ? E : Exclude<E, I>;

type MaybeTag = { _tag?: unknown } | null | undefined;
type Predicate = (error: unknown) => unknown;
export type Selector = string | ErrorClass<unknown> | Predicate;

export function tagOf(error: unknown): unknown {
  return (error as MaybeTag)?._tag ?? error;
}

export function selects(when: Selector, error: unknown): unknown {
  // `tagOf`, written out: this is part of every bundle that has `ok`.
  if (typeof when === 'string') return ((error as MaybeTag)?._tag ?? error) === when;
  // A class compiled to ES5 is a plain function, known only by what it extends.
  const isClass =
    when.prototype instanceof Error ||
    Object.getOwnPropertyDescriptor(when, 'prototype')?.writable === false;
  return isClass ? error instanceof when : (when as Predicate)(error);
}
