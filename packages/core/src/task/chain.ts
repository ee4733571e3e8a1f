import { lift } from '../async/chain.js';
import type { AnyAsyncResult } from '../async/async-result.js';
import { makeAsyncResultsSuspendable, makeSuspendable } from '../async/suspend.js';
import type { Selector } from '../errors/select.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import { fork, forkWithin, type Plan, type Step } from './execute.js';
import { forkThenFinalise } from './finally.js';
import { announce } from './observe.js';
import { checkDuration, type Signal } from './platform.js';
import { withRetries, type RetryOptions } from './retry.js';
import type { AnyTask } from './task.js';

type Fn<Returns = unknown> = (payload: unknown) => Returns;
type Outcome = Awaitable<AnyResult | Plan>;

/**
 * The behaviour behind `TaskMethods`, which has the precise types and the documentation. Steps that
 * cannot lead to another Task are AsyncResult's own, so the two always agree.
 */
class Task implements Plan, Record<keyof AnyTask & string, unknown> {
  constructor(
    readonly step: Step,
    readonly before?: Plan,
  ) {}

  map(fn: Fn): Task {
    return new Task((result) => lift(result).map(fn), this);
  }
  mapErr(fn: Fn): Task {
    return new Task((result) => lift(result).mapErr(fn), this);
  }
  mapBoth(onOk: Fn, onErr: Fn): Task {
    return new Task((result) => lift(result).mapBoth(onOk, onErr), this);
  }
  tryMap(fn: Fn, toError: Fn = (thrown) => thrown): Task {
    return new Task((result) => lift(result).tryMap(fn, toError), this);
  }
  andThen(fn: Fn<Outcome>): Task {
    return new Task((result) => (result.ok ? fn(result.value) : result), this);
  }
  orElse(fn: Fn<Outcome>): Task {
    return new Task((result) => (result.ok ? result : fn(result.error)), this);
  }
  and(other: Outcome): Task {
    return this.andThen(() => other);
  }
  or(other: Outcome): Task {
    return this.orElse(() => other);
  }
  andThrough(fn: Fn<Outcome>): Task {
    return new Task(
      (result) => (result.ok ? new Task(() => fn(result.value)).and(result) : result),
      this,
    );
  }
  ensure(predicate: Fn<boolean>, toError: Fn): Task {
    return new Task((result) => lift(result).ensure(predicate, toError), this);
  }
  recover(when: Selector, toValue: Fn): Task {
    return new Task((result) => lift(result).recover(when as Fn<boolean>, toValue), this);
  }
  tap(fn: Fn): Task {
    return new Task((result) => lift(result).tap(fn), this);
  }
  tapErr(fn: Fn): Task {
    return new Task((result) => lift(result).tapErr(fn), this);
  }
  tapBoth(fn: Fn): Task {
    return new Task((result) => lift(result).tapBoth(fn), this);
  }
  flatten(): Task {
    return this.andThen((inner) => inner as Outcome);
  }
  retry(options: RetryOptions<unknown>): Task {
    const { step, before } = withRetries(this, options);
    return new Task(step, before);
  }
  timeout(ms: number): Task {
    checkDuration('timeout', ms);
    return new Task((_, signal) => forkWithin(ms, this, signal));
  }
  finally(fn: () => unknown): Task {
    return new Task((_, signal) => forkThenFinalise(this, fn, signal));
  }
  run(options?: { signal?: Signal }): AnyAsyncResult {
    return lift(fork(this, options?.signal).then(announce));
  }
}

makeSuspendable(Task.prototype);
makeAsyncResultsSuspendable();

/** Makes a Task whose first step is `start`. */
export function createTask(start: (signal: Signal) => Awaitable<AnyResult | AnyTask>): AnyTask;
export function createTask(start: (signal: Signal) => unknown): unknown {
  return new Task((_, signal) => start(signal) as Outcome);
}
