import { none, ok, Option, some, type Result } from '@turnout/core';
import { count, flag, maybe, typeOf } from './support.js';

export function find(n: number) {
  if (n < 0) return none;
  return flag ? some(n) : some('many');
}
typeOf(find(1).map((value) => [value])).is<Option<(string | number)[]>>();
typeOf(find(1).filter((value) => typeof value === 'string')).is<Option<string>>();
typeOf(maybe.andThen(find)).is<Option<string | number>>();
typeOf(maybe.zip(some('a'))).is<Option<[number, string]>>();
typeOf(maybe.okOr('missing')).is<Result<number, 'missing'>>();
typeOf(maybe.map((n) => [n]).unwrapOrElse(() => [])).is<number[]>();
typeOf(maybe.toNullable()).is<number | null>();
typeOf(none.unwrapOr(Date.now())).is<number>();
typeOf(some(count).transpose()).is<Result<Option<number>, 'nan'>>();
typeOf(Option.fromNullable(flag ? Date.now() : undefined)).is<Option<number>>();
typeOf(Option.all({ a: maybe, b: some('') })).is<Option<{ a: number; b: string }>>();
typeOf(Option.values([maybe, none])).is<number[]>();
typeOf(
  Option.gen(function* () {
    return some((yield* maybe) + 1);
  }),
).is<Option<number>>();

export function guard(): Option<string> {
  if (maybe.isNone()) return maybe;
  return some(maybe.value.toFixed());
}
export const generic = <T, U>(option: Option<T>, fn: (value: T) => Option<U>, fallback: U): U =>
  option.andThen(fn).unwrapOr(fallback);
export const nullable = <T>(value: T | undefined): Option<T> => Option.fromNullable(value);
export const statics = { ...Option };

// @ts-expect-error -- The value cannot be read before a check.
export const unchecked = maybe.value;
// @ts-expect-error -- A Result is not an Option.
export const confused: Option<number> = ok(1);

typeOf(maybe.okOrElse(() => 'missing')).is<Result<number, string>>();
export const byKey = <K extends string, V>(options: Record<K, Option<V>>) =>
  typeOf(Option.all(options)).is<Option<Record<K, V>>>();
