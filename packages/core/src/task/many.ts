import { membersOf, replayable, reshape } from '../internal/collection.js';
import { limitOf, runPool, type ConcurrencyOptions } from '../internal/pool.js';
import type { AnyResult, Awaitable } from '../result/infer.js';
import { createTask } from './chain.js';
import { fork, type Plan } from './execute.js';
import { scoped } from './scope.js';
import type { AnyTask } from './task.js';

export function all(tasks: object, options?: ConcurrencyOptions): AnyTask {
  const limit = limitOf(options);
  // Copied now: an iterator can be read only once, and a Task may run many times.
  const plans = [...membersOf<Plan>(tasks)];
  const shape = reshape(tasks, plans) as object;
  return pooled(plans, limit, (plan) => plan).map((values) => reshape(shape, values as unknown[]));
}

export function traverse(
  items: Iterable<unknown>,
  fn: (item: unknown, index: number) => Awaitable<AnyResult | Plan>,
  options?: ConcurrencyOptions,
): AnyTask {
  return pooled(replayable(items), limitOf(options), (item, index) => ({
    step: () => fn(item, index),
  }));
}

/** A throw from the items becomes a plan that throws, so that it too aborts the others. */
function* plansFor<Item>(
  items: Iterable<Item>,
  planFor: (item: Item, index: number) => Plan,
): Iterable<Plan> {
  let index = 0;
  try {
    for (const item of items) yield planFor(item, index++);
  } catch (thrown) {
    yield { step: () => Promise.reject(thrown) };
  }
}

/** Runs a plan for each item, at most `limit` at a time. The first failure aborts the rest. */
function pooled<Item>(
  items: Iterable<Item>,
  limit: number,
  planFor: (item: Item, index: number) => Plan,
): AnyTask {
  return createTask((parent) =>
    scoped(parent, (signal, interrupt) =>
      runPool(plansFor(items, planFor), limit, (plan) => {
        const run = fork(plan, signal);
        run.then(
          (result) => result.ok || interrupt(result),
          () => interrupt(run),
        );
        return run;
      }),
    ),
  );
}

export function race(tasks: object): AnyTask {
  const plans = [...membersOf<Plan>(tasks)];
  // eslint-disable-next-line turnout/no-throw-in-result-fn -- This is the caller's bug, not a failure.
  if (plans.length === 0) throw new RangeError('Task.race needs at least one task');
  return createTask((parent) =>
    scoped(parent, (signal, interrupt) => {
      const first = Promise.race(plans.map((plan) => fork(plan, signal)));
      return first.finally(() => interrupt(first));
    }),
  );
}
