import { err, ok, Result, type AsyncResult } from '@turnout/core';
import { Task, type AbortError, type Signal, type TimeoutError } from '@turnout/core/task';
import { count, flag, later, name, typeOf, type Denied, type NotFound } from './support.js';

declare const signal: Signal;
export const task = Task.from(async (context) => (context.signal.aborted ? err('gone') : ok(1)));

typeOf(task).is<Task<number, 'gone'>>();
typeOf(task.run()).is<AsyncResult<number, 'gone'>>();
typeOf(task.run({ signal })).is<AsyncResult<number, 'gone' | AbortError>>();
typeOf(task.timeout(1)).is<Task<number, 'gone' | TimeoutError>>();
typeOf(task.timeout(1).recover('TimeoutError', (error) => error.ms)).is<Task<number, 'gone'>>();
typeOf(task.retry({ retries: 1, delay: (_, error) => error.length })).is<Task<number, 'gone'>>();
typeOf(task.andThen((n) => (n > 0 ? Task.ok('a') : flag ? later : count))).is<
  Task<string | number, 'gone' | 'late' | 'nan'>
>();
typeOf(Task.all([task, Task.from(() => name)])).is<
  Task<[number, string], 'gone' | NotFound | Denied>
>();
typeOf(Task.all({ task })).is<Task<{ task: number }, 'gone'>>();
typeOf(Task.race([task, Task.ok('a')])).is<Task<number | string, 'gone'>>();
typeOf(Task.try(async () => 1, String)).is<Task<number, string>>();
export const generic = <T, E, U>(source: Task<T, E>, fn: (value: T) => Task<U, E>): Task<U, E> =>
  source.andThen(fn).retry({ retries: 1 });
export const statics = { ...Task };

// @ts-expect-error -- A Task is not a promise: it must be run.
export const awaited: PromiseLike<unknown> = Task.ok(1);
// @ts-expect-error -- An AsyncResult has already started.
export const started = Task.all([later]);
// @ts-expect-error -- An AsyncResult does not run Tasks.
export const unrun = later.andThen(() => task);

// Straight-line code
type Errors = 'gone' | 'late' | 'nan' | 'odd';
export const stepped = Task.gen(function* ({ signal }) {
  const sum = (yield* task) + (yield* later) + (yield* count);
  return signal.aborted ? err('odd') : Task.ok(sum);
});
typeOf(stepped).is<Task<number, Errors>>();
export const awaiting = Task.gen(async function* () {
  const sum = (yield* task) + (yield* later) + (yield* await Promise.resolve(count));
  return flag ? err('odd') : ok(sum);
});
typeOf(awaiting).is<Task<number, Errors>>();
export const defined = Task.fn(function* <T, E>(source: Task<T, E>) {
  return ok([yield* source]);
});
typeOf(defined(task)).is<Task<number[], 'gone'>>();
export const inMethod = Task.gen({ fee: 1 }, function* () {
  return ok(this.fee + (yield* task));
});
typeOf(inMethod).is<Task<number, 'gone'>>();
// @ts-expect-error -- Only Task.gen runs Tasks.
export const notRun = Result.gen(async function* () {
  return ok(yield* task);
});
// @ts-expect-error -- A Task is not a collection.
export const single = Task.all(task);

typeOf(Task.traverse(['a'], (text) => (text ? task : count))).is<Task<number[], 'gone' | 'nan'>>();
typeOf(task.finally(async () => {})).is<Task<number, 'gone'>>();
typeOf(task.finally(() => Task.err('stuck'))).is<Task<number, 'gone' | 'stuck'>>();
typeOf(task.retry({ retries: 1, delay: Task.backoff() })).is<Task<number, 'gone'>>();
typeOf(Task.err('down').ensure(Boolean, () => 'low')).is<Task<never, 'down' | 'low'>>();
