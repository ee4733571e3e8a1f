// Each of these compiled against 0.1.0, and so must go on compiling.
import { AsyncResult, err, matchError, ok, Option, Result, some, TaggedError } from '@turnout/core';
import type { AnyResult, Err, InferErr, MemberOf, Ok, OkValues } from '@turnout/core';
import type { OptionMethods, ResultMethods, SomeValues } from '@turnout/core';
import { NonEmptyArray, ValidDate } from '@turnout/core/refined';
import { RemoteData } from '@turnout/core/remote-data';
import { Task } from '@turnout/core/task';
import { count, later, maybe, name, NotFound, typeOf, type Denied } from './support.js';

// A static `is` of one's own
export class OwnGuard extends TaggedError('OwnGuard')<{ id: string }> {
  static is(value: unknown): value is OwnGuard {
    return value instanceof OwnGuard;
  }
}
export class OwnParameter extends TaggedError('OwnParameter')<{ id: string }> {
  static is(error: Error): error is OwnParameter {
    return error instanceof OwnParameter;
  }
}
export class Narrower extends NotFound {
  static is(value: unknown): value is Narrower {
    return value instanceof Narrower;
  }
}
export class NoGuard extends TaggedError('NoGuard') {
  static is(value: unknown): boolean {
    return value instanceof NoGuard;
  }
}
export class TwoParameters extends NotFound {
  static is(error: NotFound, id: string): string {
    return error.id + id;
  }
}
export class NoFunction extends TaggedError('NoFunction') {
  static is = 'retryable';
}
export const withTag = <Tag extends string>(tag: Tag) => {
  class Made extends TaggedError(tag) {
    static is = { tag };
  }
  return Made.is;
};

// A class straight from `TaggedError` gives its instance type to a generic function.
declare function create<Instance>(errorClass: new (fields: { cause: 1 }) => Instance): Instance;
typeOf(create(TaggedError('Bare'))._tag).is<'Bare'>();

// A string from a callback widens.
typeOf(Result.try(Date.now, () => 'bad')).is<Result<number, string>>();
typeOf(Result.fromNullable(Date.now(), () => 'none')).is<Result<number, string>>();
typeOf(Result.wrap(Date.now, () => 'bad')()).is<Result<number, string>>();
typeOf(Result.traverse([1], () => Result.try(Date.now, () => 'bad'))).is<
  Result<number[], string>
>();
typeOf(AsyncResult.try(Date.now, () => 'bad')).is<AsyncResult<number, string>>();
typeOf(Task.try(Date.now, () => 'bad')).is<Task<number, string>>();
typeOf(count.tryMap(String, () => 'bad')).is<Result<string, string>>();
typeOf(ok(1).ensure(Boolean, () => 'low')).is<Result<number, string>>();
typeOf(AsyncResult.ok(1).ensure(Boolean, () => 'low')).is<AsyncResult<number, string>>();
typeOf(Task.ok(1).ensure(Boolean, () => 'low')).is<Task<number, string>>();
typeOf(name.ensure(Boolean, () => 'blank')).is<Result<string, NotFound | Denied | string>>();
export const checked = <E>(result: Result<number, E>) =>
  typeOf(result.ensure(Boolean, () => 'low')).is<Result<number, E | string>>();

// Any other error from `ensure` is inferred as it is written.
typeOf(count.ensure(Boolean, () => ({ kind: 'low' }))).is<
  Result<number, 'nan' | { kind: string }>
>();
typeOf(count.ensure(Boolean, <T>(value: T) => [value])).is<Result<number, 'nan' | number[]>>();
export const declared = (): Result<number, 'nan' | { kind: 'low' }> =>
  count.ensure(Boolean, () => ({ kind: 'low' }));
declare const untyped: ReturnType<typeof JSON.parse>;
typeOf(count.ensure(Boolean, untyped)).is<Result<number, unknown>>();
typeOf(later.ensure(Boolean, untyped)).is<AsyncResult<number, unknown>>();
typeOf(count.ensure(Boolean, () => {})).is<Result<number, 'nan' | void>>();

// `this`
export const withoutThis = [
  Result.wrap(function (this: Date, ms: number) {
    return ms;
  })(1),
  AsyncResult.wrap(function (this: Date, ms: number) {
    return ms;
  })(1),
  Option.wrap(function (this: Date, ms: number) {
    return ms;
  })(1),
];
export const optional = Result.wrap(function (this: Date | undefined) {
  return this?.getTime();
})();
export const spelledOut = Option.wrap<[number], number>(function (this: Date, ms) {
  return this.getTime() + ms;
});
const read = Result.fn(function* (this: { limits: { low: number } }) {
  return ok(this.limits.low + (yield* count));
});
export const onLiteral = { limits: { low: 1, high: 2 }, read }.read();
// @ts-expect-error -- It must still have what `this` names.
export const onWrongLiteral = { limits: { high: 2 }, read }.read();
const cached = {
  get: Result.wrap(function (this: { cache?: number }) {
    return this.cache;
  }),
};
export const withNoKey = cached.get();
export const genericThis = Result.wrap(count.unwrap).call(count);

// A function bound to its namespace
export const bound = [
  Result.try.call(Result, Date.now),
  Result.is.call(null, 1),
  AsyncResult.ok.bind(AsyncResult),
  Option.fromNullable.apply(Option, [1]),
  Task.ok.bind(Task),
  RemoteData.fromResult.bind(RemoteData),
  NonEmptyArray.last.bind(NonEmptyArray),
];

// Types taken from a function of the package
declare const stub: (...args: unknown[]) => ReturnType<typeof JSON.parse>;
export const stubs: [typeof Result.gen, typeof Result.fn, typeof Option.gen] = [stub, stub, stub];
export const fromGen: ReturnType<typeof Result.gen> = ok(1);
export const fromFn: ReturnType<typeof Result.fn> = () => ok(1);
export const fromOptionGen: ReturnType<typeof Option.gen> = some(1);
export const fromToJSON: ReturnType<ResultMethods['toJSON']> = { ok: true, value: 1 };
export const fromOptionJSON: ReturnType<OptionMethods['toJSON']> = maybe.toJSON();
export const start = (body: Parameters<typeof Result.gen>[0]) => body().next();
export const startFn = (body: Parameters<typeof Result.fn>[0]) => body(1).next();
export const startOption = (body: Parameters<typeof Option.gen>[0]) => body().next();
declare function spy<F extends (...args: never) => unknown>(
  fn: F,
): (...args: Parameters<F>) => ReturnType<F>;
export const spies: typeof stubs = [spy(Result.gen), spy(Result.fn), spy(Option.gen)];
export const collected = [
  spy(Result.all)({ count }),
  spy(Result.validate)({ count }),
  spy(AsyncResult.all)({ later }),
  spy(Option.all)({ maybe }),
  spy(Task.all)({ one: Task.ok(1) }),
];
declare const instantiated: [
  ReturnType<typeof Result.wrap<[string], number, 'bad'>>,
  ReturnType<typeof AsyncResult.wrap<[string], number, 'bad'>>,
  ReturnType<typeof Result.gen<Err<'bad'>, Ok<number>>>,
  ReturnType<typeof Result.gen<Err<'bad'>, Ok<number>, never>>,
];
typeOf(instantiated[0]('')).is<Result<number, 'bad'>>();
typeOf(instantiated[1]('')).is<AsyncResult<number, 'bad'>>();
typeOf(instantiated[2]).is<AsyncResult<number, 'bad'>>();
typeOf(instantiated[3]).is<AsyncResult<number, 'bad'>>();
export const narrowStub: typeof ValidDate = { parse: (text: string) => ValidDate.parse(text) };
export const selector: Parameters<typeof name.recover>[0] = NotFound;
declare const traversed: [
  ReturnType<typeof Result.traverse>,
  ReturnType<typeof AsyncResult.traverse>,
];
typeOf(traversed).is<[Result<unknown[], unknown>, AsyncResult<unknown[], unknown>]>();

declare const ensured: [
  ReturnType<typeof count.ensure<typeof count, 'low'>>,
  ReturnType<typeof later.ensure<typeof later, 'low'>>,
  ReturnType<typeof task.ensure<typeof task, 'low'>>,
];
export declare const task: Task<number, 'slow'>;
typeOf(ensured[0]).is<Result<number, 'nan' | 'low'>>();
typeOf(ensured[1]).is<AsyncResult<number, 'late' | 'low'>>();
typeOf(ensured[2]).is<Task<number, 'slow' | 'low'>>();
export const logged = (...[error, cases]: Parameters<typeof matchError>) => [
  error._tag,
  cases._(error),
  matchError(error, cases),
];
export const spiedMatch = spy(matchError)(new NotFound({ id: '' }), {
  NotFound: String,
  _: String,
});
declare const matched: ReturnType<typeof matchError<Denied, 'Denied', { Denied: () => 403 }>>;
typeOf(matched).is<403>();

// Generic code
export const lifted = <T, E, P extends PromiseLike<Result<T, E>>>(promise: P): AsyncResult<T, E> =>
  AsyncResult.from(promise);
export const allByKey = <K extends string>(
  results: Record<K, typeof count>,
): Result<OkValues<typeof results>, InferErr<MemberOf<typeof results>>> => Result.all(results);
export const someByKey = <K extends string>(
  options: Record<K, typeof maybe>,
): Option<SomeValues<typeof options>> => Option.all(options);

// An AsyncResult or a Task is not a list.
declare function listOf<T>(items: T | Iterable<T>): T[];
declare function isList(value: unknown): value is Iterable<unknown>;
typeOf(listOf(Task.ok(1))).is<Task<number, never>[]>();
typeOf(listOf(later)).is<(typeof later)[]>();
export const size = (work: typeof later | Set<typeof later>) => (isList(work) ? work.size : 1);
// @ts-expect-error -- It would throw.
export const notAll = Promise.all(later);

// `ok`, passed to what may give it no value
export const settled = (work: Promise<void>): Promise<AnyResult> => work.then(ok, err);
export const either = (work: Promise<string | void>): Promise<AnyResult> => work.then(ok);
export const chained = AsyncResult.ok().andThen(ok);
export const optionalValue: (value?: number) => AnyResult = ok;
export const anyNumber: (...values: number[]) => AnyResult = ok;
export const typedVoid: Promise<Result<void, string>> = Promise.resolve().then(ok<void, string>);
export const overloaded: {
  (): Ok<void>;
  <T>(value: T): Ok<T>;
  <T, E>(value: T): Result<T, E>;
} = ok;

// `ok` as the first step of a generic pipe, and a stub for it
declare function flow<A extends unknown[], B, C>(
  first: (...args: A) => B,
  second: (b: B) => C,
): (...args: A) => C;
declare function compose<A, B, C>(first: (a: A) => B, second: (b: B) => C): (a: A) => C;
export const flowed: boolean = flow(ok, (result) => result.isOk())(1);
export const composed: Result<string, unknown> = compose(ok, (result) => result.map(String))(1);
export const eitherSide = compose(ok, (result) => (result.ok ? result.value : result.error))(1);
export const okStub: typeof ok = (value?: unknown) => ok<typeof untyped>(value);
// @ts-expect-error -- It takes one value.
export const twoValues = ok(1, 2);

// The whole of a declared union guides the argument of `ok`
export const autoWidth = (): Result<number | 'auto', Error> => ok('auto');
export const notFound = async (): Promise<Result<string | false, Error>> => ok(false);
export const range = (): Result<string | [number, number], Error> => ok([1, 2]);
export const besideNumber = (): Result<number | { type: 'A' }, Error> => ok({ type: 'A' });
export const besideGeneric = <T>(): Result<T | 'none', Error> => ok('none');
export const inChain = (): Result<void | 'skipped', Error> => ok(1).andThen(() => ok('skipped'));
export const recovered = (result: Result<number, Error>): Result<number | 'none', never> =>
  result.orElse(() => ok('none'));

// `ensure` on a receiver whose whole type is generic
export const onGeneric = <R extends AsyncResult<number, Error>>(result: R) =>
  result.ensure(
    () => true,
    (value) => ({ value }),
  );

// A declared list is no guide to each of its values
export const counters: Result<{ n: number; read(): number }[], Error> = Result.traverse([1], (n) =>
  ok({
    n,
    read() {
      return this.n;
    },
  }),
);
export const readers: AsyncResult<((n?: number) => number)[], Error> = AsyncResult.traverse(
  [1],
  () => ok((n = 1) => n),
);
