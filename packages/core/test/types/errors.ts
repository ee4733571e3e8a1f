import { matchError, TaggedError } from '@turnout/core';
import { Denied, NotFound, typeOf } from './support.js';

declare const error: NotFound | Denied;
declare const open: NotFound | RangeError;
declare const code: 'a' | 'b';
declare const thrown: unknown;

export const real: Error = new NotFound({ id: '', message: '', cause: 1 });
typeOf(new Denied()._tag).is<'Denied'>();
export class Slow extends TaggedError('Slow')<{ ms?: number }> {}
export const optional = [new Slow(), new Slow({ ms: 1 })];
// @ts-expect-error -- The fields are required.
export const missing = new NotFound();
// @ts-expect-error -- There is no such field.
export const extra = new NotFound({ id: '', other: 1 });
// @ts-expect-error -- The field would be lost to the stack trace.
export class Deploy extends TaggedError('Deploy')<{ stack: string }> {}
export class Named extends TaggedError('Named')<{ name: string; message: string; cause: Error }> {}
typeOf({} as Named['cause']).is<Error>();
// @ts-expect-error -- Tags keep classes apart.
export const confused: Denied = new Slow();

typeOf(matchError(error, { NotFound: (found) => found.id, Denied: () => Date.now() })).is<
  string | number
>();
typeOf(matchError(error, { NotFound: () => null, _: (rest) => rest })).is<Denied | null>();
typeOf(matchError(open, { NotFound: () => null, _: (rest) => rest })).is<RangeError | null>();
typeOf(matchError(code, { a: (a) => a, b: () => null })).is<'a' | null>();
typeOf(matchError(thrown, { _: (rest) => [rest] })).is<unknown[]>();
typeOf(
  matchError(error as NotFound | string, { NotFound: ({ id }) => [id], _: (rest) => rest }),
).is<string[] | string>();
export const status = (): { code: 403 | 404 } =>
  matchError(error, { NotFound: () => ({ code: 404 }), Denied: () => ({ code: 403 }) });
// @ts-expect-error -- Denied has no case.
matchError(error, { NotFound: () => 0 });
// @ts-expect-error -- An error with no tag needs the `_` case.
matchError(open, { NotFound: () => 0 });
// @ts-expect-error -- No error has this tag.
matchError(error, { NotFuond: () => 0, _: () => 1 });

// Generic code
export function generic<E extends NotFound | Denied>(failure: E) {
  typeOf(matchError(failure, { NotFound: (found) => found.id.length, Denied: () => null })).is<
    number | null
  >();
  typeOf(matchError(failure, { NotFound: () => null, _: (rest) => [rest] })).is<E[] | null>();
  // @ts-expect-error -- Denied has no case.
  matchError(failure, { NotFound: () => 0 });
  // @ts-expect-error -- No error has this tag.
  matchError(failure, { NotFuond: () => 0, _: () => 1 });
}
export const anyTag = <E extends { _tag: string }>(failure: E) =>
  // @ts-expect-error -- No list of cases covers every string.
  matchError(failure, { NotFound: () => 0 });
