import type { CasesMistake } from '../internal/mistakes.js';
import { show } from '../internal/show.js';
import { tagOf, type TagOf, type WithTag } from './select.js';

/** The errors in `E` that have none of `Tags`. */
export type Unmatched<E, Tags> = Exclude<E, Tags | { readonly _tag: Tags }>;

/** One function for each of `Tags`. The key `_` stands for the errors that no other key names. */
export type ErrorCases<E, Tags extends PropertyKey, Returns = unknown> = {
  readonly [Tag in Tags]: (
    error: Tag extends '_' ? Unmatched<E, Tags> : WithTag<E, Tag>,
  ) => Returns;
};

/** The keys that cases for `E` must have, when they are known to have `Tags`. */
export type RequiredCases<E, Tags> = '_' extends Tags
  ? never
  : [Unmatched<E, TagOf<E>>] extends [never]
    ? string extends TagOf<E>
      ? '_'
      : TagOf<E>
    : '_';

/** One function for each of `Tags`, in a form that the checker can work out for a generic `E`. */
export type GenericErrorCases<E, Tags extends string> = {
  readonly [Tag in Tags]: (error: Extract<E, { readonly _tag: Tag }>) => unknown;
};

/** Refuses a key that is neither one of `Names` nor `_`, which would hide a misspelt case. */
export type NoOtherCases<Cases, Names> = keyof Cases extends Names | '_' ? unknown : never;

/** What any of the functions in `Cases` returns. */
export type CaseResult<Cases> = Cases[keyof Cases] extends infer Case
  ? Case extends (...args: never) => infer R
    ? R
    : never
  : never;

/**
 * Calls the case named by the error's tag. Every tag needs a case, unless a `_` case takes the rest,
 * so a new kind of error does not compile until it is handled. A string error is its own tag.
 *
 * @example
 * class NotFound extends TaggedError('NotFound')<{ id: string }> {}
 * class Denied extends TaggedError('Denied') {}
 * const status = (error: NotFound | Denied) =>
 *   matchError(error, { NotFound: () => 404, Denied: () => 403 });
 * status(new Denied()); // => 403
 */
export function matchError<E, Tags extends TagOf<E> | '_', Returns>(
  error: E,
  cases: ErrorCases<E, Tags, Returns> & Record<RequiredCases<E, Tags>, unknown>,
): Returns;
/** The same, for cases that return unrelated types. */
export function matchError<E, Tags extends TagOf<E> | '_', Cases>(
  error: E,
  cases: ErrorCases<E, Tags> & Cases & Record<RequiredCases<E, Tags>, unknown>,
): CaseResult<Cases>;
/** The same, in generic code, where the tags come from the constraint on `E`. */
export function matchError<
  E,
  Tags extends string,
  Cases extends
    | (string extends Tags ? never : GenericErrorCases<E, Tags>)
    | (Partial<GenericErrorCases<E, Tags>> & { readonly _: (error: E) => unknown }),
>(error: E & { readonly _tag: Tags }, cases: Cases & NoOtherCases<Cases, Tags>): CaseResult<Cases>;
// `Parameters` and `call` read the last overload, with `Keys` erased. They then get the one above.
// This one has two type parameters, so that the three which a caller may write do not select it.
/** @hidden Names the mistake when no other overload fits. */
export function matchError<E, Keys extends PropertyKey>(
  error: PropertyKey extends Keys ? { readonly _tag: string } : E,
  cases: PropertyKey extends Keys
    ? Partial<GenericErrorCases<unknown, string>> & { readonly _: (error: unknown) => unknown }
    : CasesMistake<E, Keys, Extract<Keys, never>>,
): unknown;
export function matchError(error: unknown, given: unknown): unknown {
  const cases = given as Record<string, ((error: unknown) => unknown) | undefined>;
  const tag = tagOf(error);
  const handle = typeof tag === 'string' && Object.hasOwn(cases, tag) ? cases[tag] : cases._;
  if (handle) return handle(error);
  throw new TypeError(`matchError has no case for ${show(tag)}`, { cause: error });
}
