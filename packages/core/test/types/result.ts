import { err, ok, Result, some, none } from '@turnout/core';
import type {
  AnyResult,
  Err,
  InferErr,
  InferOk,
  MemberOf,
  Ok,
  OkValues,
  Option,
} from '@turnout/core';
import { count, Denied, flag, name, NotFound, typeOf } from './support.js';

// Constructors
typeOf(ok()).is<Ok<void>>();
typeOf(ok(1)).is<Ok<number>>();
typeOf(ok(flag ? 1 : undefined)).is<Ok<number | undefined>>();
typeOf(err('x')).is<Err<'x'>>();
typeOf(err({ kind: 'x' })).is<Err<{ kind: string }>>();
typeOf(ok<number, string>(1)).is<Result<number, string>>();
typeOf(err<number, string>('x')).is<Result<number, string>>();
export const literals = (): Result<{ kind: 'a' }, { kind: 'b' }> =>
  flag ? ok({ kind: 'a' }) : err({ kind: 'b' });
// @ts-expect-error -- A value is required unless it is void.
export const empty: Result<number, never> = ok();

// An inferred union of several returns
export function parse(text: string) {
  if (text === '') return err('empty');
  if (text === '?') return err(new Denied());
  return flag ? ok(1) : ok('one');
}
type ParseError = 'empty' | Denied;
typeOf(parse('').map((value) => [value])).is<Result<(string | number)[], ParseError>>();
typeOf(parse('').mapErr((error) => [error])).is<Result<string | number, ParseError[]>>();
typeOf(count.andThen(() => parse(''))).is<Result<string | number, ParseError | 'nan'>>();
typeOf(count.orElse(() => parse(''))).is<Result<string | number, ParseError>>();
typeOf(count.andThrough(() => name)).is<Result<number, 'nan' | NotFound | Denied>>();
typeOf(err('x').andThen(() => ok(1))).is<Result<number, 'x'>>();
typeOf(count.andThen(ok<number>)).is<Result<number, 'nan'>>();

// Narrowing
export function propagate(): Result<string, 'nan'> {
  if (count.isErr()) return count;
  return ok(count.value.toFixed());
}
export const byDiscriminant = count.ok ? count.value : count.error;
export const values = [count].filter((result) => result.isOk()).map((result) => result.value);
export function narrowedByAssignment() {
  const result: Result<number, string> = ok(1);
  return result.isErr() ? result.error : result.value;
}
// @ts-expect-error -- The value cannot be read before a check.
export const unchecked = count.value;
export function keepsAny(result: Result<ReturnType<typeof JSON.parse>, string>): string {
  return result.isOk() ? result.value.anything : result.error;
}

// Generic code
export const mapBoth = <T, E, U>(result: Result<T, E>, fn: (value: T) => U): Result<U, E> =>
  result.map(fn);
export const chain = <T, E, U, F>(
  result: Result<T, E>,
  fn: (value: T) => Result<U, F>,
): Result<U, E | F> =>
  result
    .andThen(fn)
    .tap(String)
    .mapErr((error) => error);
export const orDefault = <T, E>(result: Result<T, E>, fallback: T): T => result.unwrapOr(fallback);
export const sequence = <T, E>(results: Result<T, E>[]): Result<T[], E> => Result.all(results);
export const constrained = <R extends Result<number, string>>(result: R) =>
  result.map((value) => value + 1);
export const guarded = <R extends Result<number, string>>(result: R): string =>
  result.isErr() ? result.error : result.value.toFixed();
export const anyResult = <R extends AnyResult>(result: R): InferOk<R> | InferErr<R> | undefined =>
  void result;
export type OwnInfer<R> = R extends Ok<infer T> ? T : R extends Err<infer E> ? [E] : never;
typeOf({} as OwnInfer<typeof count>).is<number | ['nan']>();
export const reduced = [1].reduce<Result<number, 'nan'>>(
  (sum, n) => sum.map((total) => total + n),
  ok(0),
);

// ensure and recover narrow
typeOf(
  parse('').ensure(
    (value) => typeof value === 'string',
    () => 'type' as const,
  ),
).is<Result<string, ParseError | 'type'>>();
typeOf(name.recover('NotFound', (error) => error.id.length)).is<Result<string | number, Denied>>();
typeOf(name.recover(Denied, () => null)).is<Result<string | null, NotFound>>();
typeOf(
  name.recover(
    (error) => error._tag === 'Denied',
    () => null,
  ),
).is<Result<string | null, NotFound>>();
typeOf(
  name.recover(
    () => flag,
    () => null,
  ),
).is<Result<string | null, NotFound | Denied>>();
typeOf(count.recover('nan', () => 0)).is<Result<number, never>>();
typeOf(err(new Error()).recover(RangeError, () => 0)).is<Result<number, Error>>();
// @ts-expect-error -- No error has this tag.
export const typo = name.recover('NotFuond', () => 0);
typeOf(name.recover(flag ? 'NotFound' : 'Denied', () => '')).is<
  Result<string, NotFound | Denied>
>();

// Leaving
typeOf(count.match(String, () => null)).is<string | null>();
typeOf(count.unwrapOr(0)).is<number>();
typeOf(count.map((n) => [n]).unwrapOr([])).is<number[]>();
typeOf(count.unwrapOrElse((error) => error)).is<number | 'nan'>();
typeOf(count.toErrOption()).is<Option<'nan'>>();
typeOf(ok(count).flatten()).is<Result<number, 'nan'>>();
typeOf(count.map((n) => (flag ? some(n) : none)).transpose()).is<Option<Result<number, 'nan'>>>();
// @ts-expect-error -- There is nothing to flatten.
export const flat = count.flatten();
// @ts-expect-error -- andThen needs a Result.
export const bare = count.andThen((n) => n);
// @ts-expect-error -- An async step needs andThenAsync.
export const promised = count.andThen(async (n) => ok(n));
export function destructured(): number {
  const [error, value] = count.toTuple();
  return error ? 0 : value;
}

// Catching
typeOf(Result.try(() => 1)).is<Result<number, unknown>>();
typeOf(Result.try(() => 1, String)).is<Result<number, string>>();
typeOf(Result.tryOnly(NotFound, () => 1)).is<Result<number, NotFound>>();
typeOf(Result.wrap(<T>(value: T) => [value])('a')).is<Result<string[], unknown>>();
typeOf(Result.fromNullable(flag ? Date.now() : null, () => new Denied())).is<
  Result<number, Denied>
>();
// @ts-expect-error -- What is thrown is unknown until toError says otherwise.
export const assumed: Result<number, Error> = Result.try(() => 1);

// Many
interface Form {
  count: typeof count;
  name: typeof name;
}
declare const form: Form;
type Errors = 'nan' | NotFound | Denied;
typeOf(Result.all([count, name])).is<Result<[number, string], Errors>>();
typeOf(Result.all([count, name] as const)).is<Result<[number, string], Errors>>();
typeOf(Result.all([count, ...[name].slice()])).is<Result<[number, ...string[]], Errors>>();
typeOf(Result.all([])).is<Result<[], never>>();
typeOf(Result.all(new Set([count]))).is<Result<number[], 'nan'>>();
typeOf(Result.all({ count, name })).is<Result<{ count: number; name: string }, Errors>>();
typeOf(Result.all(form)).is<Result<{ count: number; name: string }, Errors>>();
typeOf(Result.validate([count, name])).is<Result<[number, string], Errors[]>>();
typeOf(Result.any([count, name])).is<Result<number | string, Errors[]>>();
typeOf(Result.partition([count])[1]).is<'nan'[]>();
typeOf(Result.traverse([''], parse)).is<Result<(string | number)[], ParseError>>();
// @ts-expect-error -- Not every member is a Result.
export const mixed = Result.all([count, 1]);
// @ts-expect-error -- Nor here.
export const numbered = Result.all({ 1: 'one' });
// @ts-expect-error -- A Result is not a collection.
export const single = Result.all(count);
// @ts-expect-error -- Nor is a function.
export const uncalled = Result.all(parse);

// Generators
export const generated = Result.gen(function* () {
  const n = yield* count;
  const text = yield* name;
  typeOf(yield* parse(text)).is<string | number>();
  return n > 0 ? ok(text) : err('low');
});
typeOf(generated).is<Result<string, Errors | 'empty' | 'low'>>();
export const defined = Result.fn(function* <T>(input: Result<T, 'bad'>) {
  return ok([yield* input]);
});
typeOf(defined(ok(1))).is<Result<number[], 'bad'>>();
// @ts-expect-error -- The body must return a Result.
export const unwrapped = Result.gen(function* () {
  return yield* count;
});

// Declarations can name whatever is inferred.
export const { all, fromJSON, fromSchema, gen } = Result;
export const { map, recover } = count;
export const statics = { ...Result };
export const genericAll = <C extends AnyResult[]>(results: C) => Result.all(results);

// `ok` can be passed on, and has one signature that does the work of three.
typeOf([1].map(ok)).is<Ok<number>[]>();
typeOf(count.andThen(ok)).is<Result<number, 'nan'>>();
typeOf(
  ok({
    n: 1,
    twice() {
      return this.n * 2;
    },
  }).value.twice(),
).is<number>();
export const whole = <T, E>(value: T) => typeOf(ok<T, E>(value)).is<Result<T, E>>();
export const contextual = (): Result<[Map<string, 1>, (n: number) => string], never> =>
  ok([new Map(), (n) => n.toFixed()]);
export const through = (): Result<number, 'nan'> => count.andThrough(() => ok());
export const succeed: () => Ok<void> = ok;
// @ts-expect-error -- The value is missing.
export const noValue = ok<number>();
// @ts-expect-error -- That is not a number.
export const notNumber = ok<number>(undefined);

// A string from a callback stays literal where a declared type, or the tags before `ensure`, ask for it.
typeOf(count.ensure(Boolean, () => 'low')).is<Result<number, 'nan' | 'low'>>();
typeOf(count.ensure(Boolean, (n) => (void n, 'low'))).is<Result<number, 'nan' | 'low'>>();
typeOf(count.ensure(Boolean, () => 'nan')).is<Result<number, 'nan'>>();
export const declaredTag = (): Result<number[], 'nan' | 'none'> =>
  count.andThen((n) => Result.traverse([n], () => Result.fromNullable(n, () => 'none')));
typeOf(Result.try(Date.now, () => 404)).is<Result<number, number>>();
typeOf(Result.try(Date.now, () => ({ at: ['a'] }))).is<Result<number, { at: string[] }>>();
typeOf(Result.try(Date.now, (thrown) => thrown)).is<Result<number, unknown>>();
typeOf(Result.try(Date.now, () => {})).is<Result<number, void>>();
export const anyError = <E>(toError: () => E): Result<number, E> => Result.try(Date.now, toError);

// Records with generic keys
export function byKey<K extends string, V, E>(results: Record<K, Result<V, E>>) {
  typeOf(Result.all(results)).is<Result<Record<K, V>, E>>();
  typeOf(Result.validate(results)).is<Result<Record<K, V>, E[]>>();
  typeOf(Result.any(results)).is<Result<V, E[]>>();
}
export const byShape = <C extends Record<string, AnyResult>>(
  results: C,
): Result<OkValues<C>, InferErr<MemberOf<C>>> => Result.all(results);
typeOf([[count]].map(Result.all)).is<Result<number[], 'nan'>[]>();

// `this`
export class Till {
  fee = 1;
  total = Result.fn(function* (this: Till, price: number) {
    return ok(price + this.fee + (yield* count));
  });
  viaGen() {
    return Result.gen(this, function* () {
      return ok(this.fee + (yield* count));
    });
  }
}
typeOf(new Till().total(1)).is<Result<number, 'nan'>>();
typeOf(new Till().viaGen()).is<Result<number, 'nan'>>();
export const { total } = new Till();
// @ts-expect-error -- It has lost its `this`.
export const detached = total(1);
typeOf(count.ignore()).is<void>();

export const counted = <C extends Result<number, 'nan'>[]>(results: C): Result<number, 'nan'> =>
  Result.all(results).map((values) => values.length);
export const spread = <C extends AnyResult[]>(
  ...results: [...C]
): Result<OkValues<[...C]>, unknown> => Result.all(results);
export const byAnyKey = <K extends PropertyKey>(results: Record<K, typeof count>) =>
  typeOf(Result.all(results)).is<Result<Record<K, number>, 'nan'>>();
