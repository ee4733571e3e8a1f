import { err, ok, type Err, type Option, type Result } from '@turnout/core';
import { left, right, type Either } from '@turnout/core/either';
import { field, parseField, validateFields } from '@turnout/core/form';
import { NonEmptyArray, ReadonlyDate, refine, Timestamp, Tuple } from '@turnout/core/refined';
import type { Brand, RefinementError } from '@turnout/core/refined';
import { RemoteData, type Success } from '@turnout/core/remote-data';
import { assertErr, assertOk, assertSome } from '@turnout/core/testing';
import { andThen, box, isErr, map, match, unbox, unwrapOr } from '@turnout/core/unboxed';
import { count, flag, maybe, typeOf } from './support.js';

// unboxed
export const half = (n: number) => (n < 0 ? err('low') : n % 2 ? err(false) : n / 2);
export const one = (n: number) => (n < 0 ? err('low') : n);
typeOf(map(one(1), (n) => n.toFixed())).is<string | Err<'low'>>();
typeOf(map(half(1), (n) => n.toFixed())).is<string | Err<'low'> | Err<boolean>>();
typeOf(andThen(one(1), half)).is<number | Err<'low'> | Err<boolean>>();
typeOf(unwrapOr(half(1), null)).is<number | null>();
typeOf(
  match(
    half(1),
    (n) => n,
    (error) => error,
  ),
).is<number | 'low' | boolean>();
typeOf(box(half(1))).is<Result<number, 'low' | boolean>>();
typeOf(unbox(count)).is<number | Err<'nan'>>();
export const narrowed = (outcome = half(1)) => (isErr(outcome) ? outcome.error : outcome + 1);
export const generic = <T, E>(outcome: T | Err<E>, fn: (value: T) => string): string | Err<E> =>
  map(outcome, fn);

// either
export const page = flag ? left(Date.now()) : right('fresh');
typeOf(page.map((text) => [text]).swap()).is<Either<string[], number>>();
typeOf(page.toResult()).is<Result<string, number>>();
export const side = page.isLeft() ? page.value.toFixed() : page.value.trim();

// remote-data
declare const data: RemoteData<number, 'down'>;
export const states: (typeof data)[] = [
  RemoteData.idle,
  RemoteData.loading(),
  RemoteData.failure('down'),
];
typeOf(data.map(String)).is<RemoteData<string, 'down'>>();
typeOf(RemoteData.all([data, RemoteData.success('')])).is<RemoteData<[number, string], 'down'>>();
typeOf(data.match({ success: (n) => n, _: () => null })).is<number | null>();
typeOf(
  data.match({ idle: () => null, loading: (n) => n, success: String, failure: (e) => [e] }),
).is<null | undefined | number | string | 'down'[]>();
export const shown = data.isSuccess() ? data.value : data.status === 'failure' ? data.error : 0;
export const genericData = <T, E>(state: RemoteData<T, E>): Option<T> => state.toOption();
export type OwnInfer<D> = D extends Success<infer T> ? T : never;
typeOf({} as OwnInfer<typeof data>).is<number>();
export const view = (): { kind: 'list' | 'spinner' } =>
  data.match({ success: () => ({ kind: 'list' }), _: () => ({ kind: 'spinner' }) });
// @ts-expect-error -- There is no such state.
data.match({ sucess: () => 1, _: () => 0 });
// @ts-expect-error -- Three states have no case.
data.match({ success: () => 0 });

// refined
export const Port = refine('Port', (n: number) => n > 0);
export const Text = refine('Text', (value: unknown) => typeof value === 'string');
typeOf(Port(1)).is<Result<Brand<number, 'Port'>, RefinementError>>();
typeOf(Text(1)).is<Result<Brand<string, 'Text'>, RefinementError>>();
typeOf(NonEmptyArray.parse([1]).map(NonEmptyArray.first)).is<Result<number, RefinementError>>();
typeOf(Tuple.parse([1], 2)).is<Result<[number, number], RefinementError>>();
typeOf(Tuple.map([1, 2], String)).is<[string, string]>();
typeOf(Tuple.zip([1, 'a'], [null, 2])).is<[[number, null], [string, number]]>();
// @ts-expect-error -- A number has not been checked.
export const unchecked: Brand<number, 'Port'> = 1;
// @ts-expect-error -- One brand is not another.
export const confused: Result<Timestamp, unknown> = Port(1);
// @ts-expect-error -- The lengths differ.
Tuple.zip([1], [1, 2]);
// @ts-expect-error -- There are no setters.
export const changed = ReadonlyDate.parse(0).map((date) => date.setTime(1));

// form
const filled = (text: string) => (text ? ok() : err('required'));
const numeric = (text: string) => (flag ? ok(Number(text)) : err('numeric'));
declare const input: string;
export const form = validateFields({
  name: field(input, filled, (text) => ok(text.trim())),
  age: field(input, filled, numeric),
  floor: field(maybe, (n) => (n > 0 ? ok() : err('low'))),
  plain: field(input),
});
typeOf(form).is<
  Result<
    { name: string; age: number; plain: string; floor?: number },
    { name?: 'required'[]; age?: ('required' | 'numeric')[]; floor?: 'low'[]; plain?: never[] }
  >
>();
// @ts-expect-error -- Only the last validator may change the type.
export const midway = field(input, numeric, filled);
typeOf(parseField(input, filled, numeric, (n) => (n > 0 ? ok() : err('low')))).is<
  Result<number, ('required' | 'numeric' | 'low')[]>
>();
typeOf(parseField(maybe, (n) => ok(n.toFixed()), filled)).is<
  Result<string | undefined, 'required'[]>
>();
// @ts-expect-error -- By then the value is a number.
export const misordered = parseField(input, numeric, filled);

// testing
export function asserted(
  a: typeof count,
  b: typeof count,
  c: typeof maybe,
  loose: Result<ReturnType<typeof JSON.parse>, 0>,
) {
  assertOk(a);
  assertErr(b);
  assertSome(c);
  assertOk(loose);
  typeOf([a.value, b.error, c.value] as const).is<readonly [number, 'nan', number]>();
  return loose.value.anything;
}
