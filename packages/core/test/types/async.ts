import { AsyncResult, err, ok, Result } from '@turnout/core';
import type {
  AnyAsyncResult,
  AnyResult,
  Awaitable,
  InferErr,
  InferOk,
  Option,
} from '@turnout/core';
import { count, Denied, flag, later, name, NotFound, typeOf } from './support.js';

export const promise: Promise<Result<number, 'late'>> = later;
export const wider: AsyncResult<unknown, string> = later;
export const viaAsync = async (): Promise<Result<number, 'late'>> => later;
typeOf({} as Awaited<typeof later>).is<Result<number, 'late'>>();
typeOf({} as [InferOk<typeof promise>, InferErr<typeof later>]).is<[number, 'late']>();
// @ts-expect-error -- A promise lacks the methods.
export const notYet: AsyncResult<number, 'late'> = promise;
// @ts-expect-error -- It must be awaited first.
export const early = later.isOk();

// Callbacks may return promises, and unions of every kind of Result.
typeOf(later.map(async (n) => `${n}`)).is<AsyncResult<string, 'late'>>();
typeOf(later.map((n) => (flag ? n : Promise.resolve(n)))).is<AsyncResult<number, 'late'>>();
typeOf(later.andThen(async () => count)).is<AsyncResult<number, 'late' | 'nan'>>();
typeOf(
  later.andThen((n) => (n > 0 ? AsyncResult.ok('a') : flag ? AsyncResult.err('b') : err('c'))),
).is<AsyncResult<string, 'late' | 'b' | 'c'>>();
typeOf(later.orElse(() => name)).is<AsyncResult<number | string, NotFound | Denied>>();
typeOf(
  later.match(
    async (n) => n,
    () => null,
  ),
).is<Promise<number | null>>();
typeOf(later.unwrapOr(null)).is<Promise<number | null>>();
typeOf(later.unwrapOrElse(async (error) => [error])).is<Promise<number | 'late'[]>>();
typeOf(later.toOption()).is<Promise<Option<number>>>();
typeOf(name.toAsync().recover('Denied', async () => 0)).is<
  AsyncResult<string | number, NotFound>
>();
typeOf(count.mapAsync(async (n) => [n])).is<AsyncResult<number[], 'nan'>>();
typeOf(count.andThenAsync(() => later)).is<AsyncResult<number, 'nan' | 'late'>>();
typeOf(AsyncResult.ok(later).flatten()).is<AsyncResult<number, 'late'>>();

export function either(n: number) {
  if (n < 0) return AsyncResult.err('negative');
  return n > 0 ? AsyncResult.ok(n) : AsyncResult.err(new Denied());
}
typeOf(either(1).map(String)).is<AsyncResult<string, 'negative' | Denied>>();
export const thenable = either(1).then((result) => result.isOk());

// Generic code
export const mapped = <T, E, U>(
  result: AsyncResult<T, E>,
  fn: (value: T) => U,
): AsyncResult<U, E> => result.map(fn);
export const chained = <T, E, U>(
  result: AsyncResult<T, E>,
  fn: (value: T) => AsyncResult<U, E>,
): AsyncResult<U, E> => result.andThen(fn);
export const orDefault = <T, E>(result: AsyncResult<T, E>, fallback: T): Promise<T> =>
  result.unwrapOr(fallback);
export const folded = <T, E, U>(result: AsyncResult<T, E>, fn: (value: T | E) => U): Promise<U> =>
  result.match(fn, fn);
export const caught = <T>(fn: () => Promise<T>): AsyncResult<T, string> =>
  AsyncResult.try(fn, String);
export const lifted = <T, E>(source: Promise<Result<T, E>>): AsyncResult<T, E> =>
  AsyncResult.from(source);
export const called = <T, E>(source: () => Promise<Result<T, E>>): AsyncResult<T, E> =>
  AsyncResult.from(source);
export const sequence = <T, E>(results: AsyncResult<T, E>[]): AsyncResult<T[], E> =>
  AsyncResult.all(results);

// The declared return type keeps literals in callbacks.
export const literal = (): AsyncResult<number, { kind: 'b' }> =>
  AsyncResult.fromPromise(Promise.resolve(1), () => ({ kind: 'b' }));
export const mappedLiteral = (): AsyncResult<{ kind: 'a' }, { kind: 'b' }> =>
  later.map(() => ({ kind: 'a' }) as const).mapErr(() => ({ kind: 'b' }));

// Statics
typeOf(AsyncResult.from(async () => (flag ? ok(1) : err('x')))).is<AsyncResult<number, 'x'>>();
typeOf(AsyncResult.try(async () => 1)).is<AsyncResult<number, unknown>>();
typeOf(AsyncResult.wrap(async (n: number) => n, String)(1)).is<AsyncResult<number, string>>();
typeOf(AsyncResult.all([later, name, promise])).is<
  AsyncResult<[number, string, number], 'late' | NotFound | Denied>
>();
typeOf(AsyncResult.validate({ later })).is<AsyncResult<{ later: number }, 'late'[]>>();
typeOf(AsyncResult.traverse([1], either, { concurrency: 2 })).is<
  AsyncResult<number[], 'negative' | Denied>
>();
export const isAsync = (value: unknown) => (value instanceof AsyncResult ? value : undefined);
// @ts-expect-error -- A promise of a bare value needs fromPromise.
export const bare = AsyncResult.from(Promise.resolve(1));

export const generated = Result.gen(async function* () {
  const sum = (yield* later) + (yield* count) + (yield* await promise) + (yield* either(1));
  return flag ? AsyncResult.ok(sum) : err('odd');
});
typeOf(generated).is<AsyncResult<number, 'late' | 'nan' | 'odd' | 'negative' | Denied>>();
export const statics = { ...AsyncResult };
export const { traverse } = AsyncResult;

export const byConstraint = <R extends AnyAsyncResult, U>(
  result: R,
  fn: (value: InferOk<R>) => U,
): AsyncResult<U, InferErr<R>> => result.map(fn);
export const narrower = <R extends AsyncResult<number, 'late'>>(result: R): Promise<number> =>
  result.map((n) => n + 1).unwrapOr(0);
export const byStep = <S extends Awaitable<AnyResult>>(
  fn: () => S,
): AsyncResult<InferOk<S>, 'late' | InferErr<S>> => later.andThen(fn);
export const byKey = <K extends string, V, E>(results: Record<K, AsyncResult<V, E>>) =>
  typeOf(AsyncResult.all(results)).is<AsyncResult<Record<K, V>, E>>();
typeOf(later.andThen(() => JSON.parse(''))).is<AsyncResult<unknown, unknown>>();
typeOf(later.ensure(Boolean, () => 'low')).is<AsyncResult<number, 'late' | 'low'>>();
typeOf(later.ignore()).is<void>();
export const inMethod = Result.gen({ fee: 1 }, async function* () {
  return ok(this.fee + (yield* later));
});
typeOf(inMethod).is<AsyncResult<number, 'late'>>();
// @ts-expect-error -- A synchronous generator cannot wait.
export const cannotWait = Result.gen(function* () {
  return ok(yield* later);
});

// The transaction's type comes from the client, or from an annotation where the client hides it.
declare const db: {
  transaction<T>(work: (tx: { id: number }) => Promise<T>): Promise<T>;
  plain(work: (tx: { id: number }) => Promise<unknown>): Promise<void>;
  ambient<T>(work: () => Promise<T>): Promise<T>;
};
typeOf(
  AsyncResult.transaction(
    (work) => db.transaction(work),
    (tx) => later.map(() => [tx.id]),
  ),
).is<AsyncResult<number[], 'late'>>();
typeOf(
  AsyncResult.transaction(
    (work) => db.plain(work),
    async (tx: { id: number }) => ok(tx.id),
  ),
).is<AsyncResult<number, never>>();
typeOf(
  AsyncResult.transaction(
    (work) => db.ambient(work),
    () => count,
  ),
).is<AsyncResult<number, 'nan'>>();
typeOf(
  AsyncResult.transaction(
    (work) => db.transaction((tx) => work(tx)),
    (tx) => ok(tx.id),
  ),
).is<AsyncResult<number, never>>();
typeOf(AsyncResult.transaction(db.transaction.bind(db), (tx: { id: number }) => ok(tx.id))).is<
  AsyncResult<number, never>
>();
export const wrongClient = AsyncResult.transaction(
  (work) => db.transaction(work),
  // @ts-expect-error -- That is not what the client passes.
  (tx: string) => ok(tx),
);
