import { err, matchError, Result, TaggedError } from '@turnout/core';
import type { InvalidJSON, StandardSchema, Tagged } from '@turnout/core';
import { Denied, name, NotFound, typeOf } from './support.js';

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

// `is`
typeOf(NotFound.is(thrown) ? thrown : null).is<NotFound | null>();
typeOf(NotFound.is(error) ? [error] : error).is<NotFound[] | Denied>();
typeOf([thrown].filter(NotFound.is)).is<Tagged<'NotFound'>[]>();
typeOf([error].filter((each) => NotFound.is(each))).is<NotFound[]>();
export const idOf = <E>(failure: E) => (NotFound.is(failure) ? failure.id : null);
typeOf(name.recover(NotFound.is, String)).is<Result<string, NotFound | Denied>>();

// Codecs
declare const text: StandardSchema<string>;
declare const withId: StandardSchema<{ id: string }>;
declare const withNumber: StandardSchema<{ id: number }>;
export const codec = Result.codec({ value: text, errors: [[NotFound, withId], Denied, 'late'] });
typeOf(codec.decode(thrown)).is<Result<string, NotFound | Denied | 'late' | InvalidJSON>>();
typeOf(Result.codec({ value: text }).decode(thrown)).is<Result<string, InvalidJSON>>();
typeOf(Result.codec({ errors: [Denied] }).decode(thrown)).is<
  Result<unknown, Denied | InvalidJSON>
>();
export const encoded = codec.encode(name);
typeOf(
  !encoded.ok && encoded.error !== 'late' && encoded.error._tag === 'NotFound' && encoded.error.id,
).is<string | false>();
// @ts-expect-error -- That error is not listed.
export const unlisted = codec.encode(err(new Slow()));
// @ts-expect-error -- The schema does not fit the class.
export const misfit = Result.codec({ errors: [[NotFound, withNumber]] });
// @ts-expect-error -- It has no tag.
export const untagged = Result.codec({ errors: [RangeError] });

// @ts-expect-error -- The callback is for another error than the tag selects.
export const mismatched = name.recover('Denied', (found: NotFound) => found.id);
