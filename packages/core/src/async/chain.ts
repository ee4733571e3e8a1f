import { selects, type Selector } from '../errors/select.js';
import { Finished } from '../internal/iterators.js';
import { KIND } from '../internal/kind.js';
import { after } from '../internal/thenable.js';
import type { AnyOption } from '../option/infer.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';
import type { AnyAsyncResult } from './async-result.js';
import type { AsyncResultMethods } from './methods.js';

type Fn<Returns = unknown> = (payload: unknown) => Returns;
type Outcome = Awaitable<AnyResult>;

/**
 * The behaviour behind `AsyncResultMethods`, which has the precise types and the documentation.
 * Each step is one plain `then`: an `async` wrapper is half as fast, and fusing steps would change
 * how parallel chains interleave.
 */
export class AsyncResult implements Record<keyof AsyncResultMethods, unknown> {
  declare readonly promise: Promise<AnyResult>;

  constructor(promise: Promise<AnyResult>) {
    this.promise = promise;
  }
  get [Symbol.toStringTag](): string {
    return 'AsyncResult';
  }
  get [KIND](): string {
    return 'AsyncResult';
  }
  then<A>(onResult?: (result: AnyResult) => A, onRejected?: Fn): Promise<unknown> {
    return this.promise.then(onResult, onRejected);
  }
  catch(onRejected?: Fn): Promise<unknown> {
    return this.promise.catch(onRejected);
  }
  finally(onSettled?: () => void): Promise<unknown> {
    return this.promise.finally(onSettled);
  }
  map(fn: Fn): AsyncResult {
    return step(this, (result) => (result.ok ? after(fn(result.value), ok) : result));
  }
  mapErr(fn: Fn): AsyncResult {
    return step(this, (result) => (result.ok ? result : after(fn(result.error), err)));
  }
  mapBoth(onOk: Fn, onErr: Fn): AsyncResult {
    return step(this, (result) =>
      result.ok ? after(onOk(result.value), ok) : after(onErr(result.error), err),
    );
  }
  tryMap(fn: Fn, toError?: Fn): AsyncResult {
    return this.andThen((value) => settle(() => fn(value), toError));
  }
  andThen(fn: Fn<Outcome>): AsyncResult {
    return step(this, (result) => (result.ok ? bare(fn(result.value)) : result));
  }
  orElse(fn: Fn<Outcome>): AsyncResult {
    return step(this, (result) => (result.ok ? result : bare(fn(result.error))));
  }
  and(other: Outcome): AsyncResult {
    return this.andThen(() => other);
  }
  or(other: Outcome): AsyncResult {
    return this.orElse(() => other);
  }
  andThrough(fn: Fn<Outcome>): AsyncResult {
    return step(this, (result) =>
      result.ok ? after(fn(result.value), (next) => (next as AnyResult).and(result)) : result,
    );
  }
  ensure(predicate: Fn, toError: Fn): AsyncResult {
    return this.andThen((value) =>
      after(predicate(value), (holds) => (holds ? ok(value) : after(toError(value), err))),
    );
  }
  recover(when: Selector, toValue: Fn): AsyncResult {
    return this.orElse((error) =>
      after(selects(when, error), (holds) => (holds ? after(toValue(error), ok) : err(error))),
    );
  }
  tap(fn: Fn): AsyncResult {
    return this.tapBoth((result) => result.ok && fn(result.value));
  }
  tapErr(fn: Fn): AsyncResult {
    return this.tapBoth((result) => result.ok || fn(result.error));
  }
  tapBoth(fn: (result: AnyResult) => unknown): AsyncResult {
    return step(this, (result) => after(fn(result), () => result));
  }
  flatten(): AsyncResult {
    return this.andThen((inner) => inner as Outcome);
  }
  transpose(): Promise<unknown> {
    return this.then((result) => (result as Result<AnyOption, unknown>).transpose());
  }
  match(onOk: Fn, onErr: Fn): Promise<unknown> {
    return this.then((result) => result.match(onOk, onErr));
  }
  unwrapOr(fallback: unknown): Promise<unknown> {
    return this.then((result) => result.unwrapOr(fallback));
  }
  unwrapOrElse(fn: Fn): Promise<unknown> {
    return this.then((result) => result.unwrapOrElse(fn));
  }
  toOption(): Promise<unknown> {
    return this.then((result) => result.toOption());
  }
  toErrOption(): Promise<unknown> {
    return this.then((result) => result.toErrOption());
  }
  toTuple(): Promise<unknown> {
    return this.then((result) => result.toTuple());
  }
  orThrow(): Promise<unknown> {
    return this.then((result) => result.orThrow());
  }
  ignore(): void {}
  [Symbol.asyncIterator](): object {
    let first: unknown;
    return { next: () => (first ? new Finished() : (first = this.then(toStep))) };
  }
}

function step(source: AsyncResult, next: (result: AnyResult) => Outcome): AsyncResult {
  return new AsyncResult(source.promise.then(next));
}

/** A value that is a promise is waited for, since that is how TypeScript types an async `yield*`. */
function toStep(result: AnyResult): unknown {
  return result.ok
    ? after(result.value, (value) => new Finished(value))
    : { done: false, value: result };
}

/** Calls `fn` at once, and turns a throw or a rejection into an Err. */
export function settle(fn: () => unknown, toError: Fn | undefined): Promise<AnyResult> {
  return promiseOf(fn).then(ok, (thrown) => (toError ? after(toError(thrown), err) : err(thrown)));
}

/** Calls `fn` at once, and turns a throw into a rejection. */
export function promiseOf<T>(fn: () => Awaitable<T>): Promise<T> {
  try {
    return Promise.resolve(bare(fn()));
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

/** The promise inside an AsyncResult, which the engine adopts faster than it does a thenable. */
function bare<T>(value: Awaitable<T>): Awaitable<T> {
  return value instanceof AsyncResult ? (value.promise as Promise<T>) : value;
}

// Written out in this file, which is part of every bundle that has `ok`.
export function toPromise<T>(value: Awaitable<T>): Promise<T> {
  return Promise.resolve(bare(value));
}

/** Gives a Result, or a promise of one, the methods of an AsyncResult. */
export function lift(outcome: Outcome): AnyAsyncResult;
export function lift(outcome: Outcome): unknown {
  return new AsyncResult(Promise.resolve(bare(outcome)));
}
