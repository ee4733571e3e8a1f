// A declared return type reaches the Results that a callback makes, so their literals are not widened.
import { AsyncResult, err, ok, Option, Result, some } from '@turnout/core';
import type { AnyResult, Err, InferErr, InferOk } from '@turnout/core';
import { Task } from '@turnout/core/task';
import { count, flag, later, maybe, typeOf } from './support.js';

type Value = { kind: 'v' };
type Failure = { type: 'A' } | 'nan' | 'late';
type Now = Result<Value, Failure>;
type Later = AsyncResult<Value, Failure>;

export const now: (() => Now)[] = [
  () => count.andThen((n) => (n ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  () => err(0).orElse((n) => (n ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  () => ok<Value>({ kind: 'v' }).andThrough(() => err({ type: 'A' })),
  () =>
    Result.gen(function* () {
      return (yield* count) ? ok({ kind: 'v' }) : err({ type: 'A' });
    }),
  Result.fn(function* () {
    return (yield* count) ? ok({ kind: 'v' }) : err({ type: 'A' });
  }),
];

export const async: (() => Later)[] = [
  () => later.andThen(async (n) => (n ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  () => count.andThenAsync(async (n) => (n ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  () => AsyncResult.from(async () => (flag ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  () =>
    Result.gen(async function* () {
      return (yield* later) ? ok({ kind: 'v' }) : err({ type: 'A' });
    }),
  Result.fn(async function* () {
    return (yield* later) ? ok({ kind: 'v' }) : err({ type: 'A' });
  }),
];

export const promised = async (): Promise<Now> =>
  Result.gen(async function* () {
    return (yield* later) ? ok({ kind: 'v' }) : err({ type: 'A' });
  });

export const tasks: Task<Value, Failure>[] = [
  Task.from(() => (flag ? ok({ kind: 'v' }) : err({ type: 'A' }))),
  Task.ok(1).andThen((n) => (n ? ok({ kind: 'v' }) : err({ type: 'A' }))),
];

export const options: Option<Value>[] = [
  maybe.andThen(() => some({ kind: 'v' })),
  Option.gen(function* () {
    yield* maybe;
    return some({ kind: 'v' });
  }),
];

// The declared type guides inference, and excuses nothing.
// @ts-expect-error -- That is not the declared error.
export const wrong: Now = count.andThen(() => err({ type: 'B' }));
// @ts-expect-error -- Nor is this.
export const wrongYield: Now = Result.gen(function* () {
  return yield* err('other');
});

// With none declared, the hint leaves no trace, even in generic code.
typeOf(count.andThen(() => ok({ kind: 'v' }))).is<Result<{ kind: string }, 'nan'>>();
typeOf(later.andThen(() => count.andThen(() => ok('')))).is<AsyncResult<string, 'nan' | 'late'>>();
export const step = <S extends AnyResult>(fn: () => S): Result<InferOk<S>, 'nan' | InferErr<S>> =>
  count.andThen(fn);
export const run = <Y extends Err<unknown>, R extends AnyResult>(
  body: () => Generator<Y, R>,
): Result<InferOk<R>, InferErr<Y> | InferErr<R>> => Result.gen(body);
declare function exit(): never;
export const never = Result.gen(async function* () {
  yield* later;
  return exit();
});
typeOf(never).is<AsyncResult<never, 'late'>>();

// An optional `toError` can be passed on.
export const relay = (toError?: (thrown: unknown) => unknown) => [
  count.tryMap(String, toError),
  later.tryMap(String, toError),
  Task.try(String, toError).tryMap(String, toError),
];

export const traversed: [
  Result<number[], Failure>,
  AsyncResult<number[], Failure>,
  Task<number[], Failure>,
] = [
  Result.traverse([1], (n) => (n ? ok(n) : err({ type: 'A' }))),
  AsyncResult.traverse([1], async (n) => (n ? ok(n) : err({ type: 'A' }))),
  Task.traverse([1], (n) => (n ? ok(n) : err({ type: 'A' }))),
];
export const stepped: Task<Value, Failure> = Task.gen(function* () {
  return (yield* later) ? ok({ kind: 'v' }) : err({ type: 'A' });
});

// A declaration file can spell the type of `gen`, whose helper is not exported.
export const { gen } = Result;
