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
export function matchError(
  error: unknown,
  cases: Record<string, ((error: unknown) => unknown) | undefined>,
): unknown {
  const tag = tagOf(error);
  const handle = typeof tag === 'string' && Object.hasOwn(cases, tag) ? cases[tag] : cases._;
  if (handle) return handle(error);
  throw new TypeError(`matchError has no case for ${show(tag)}`, { cause: error });
}
