// Each of these compiled against 0.1.0, and so must go on compiling.
import { AsyncResult, err, ok, Option, Result, TaggedError } from '@turnout/core';
import type { AnyResult, Ok } from '@turnout/core';
import { Task } from '@turnout/core/task';
import { count, name, NotFound, typeOf, type Denied } from './support.js';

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

// `this`
export const optional = Result.wrap(function (this: Date | undefined) {
  return this?.getTime();
})();
export const spelledOut = Option.wrap<[number], number>(function (this: Date, ms) {
  return this.getTime() + ms;
});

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
