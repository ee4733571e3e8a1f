import { membersOf, reshape } from '../internal/collection.js';
import { limitOf, runPool, type ConcurrencyOptions } from '../internal/pool.js';
import type { Collection, InferErr, InferOk, MemberOf, OkValues } from '../result/infer.js';
import { createTask } from './chain.js';
import { fork, type Plan } from './execute.js';
import { scoped } from './scope.js';
import type { AnyTask, Task } from './task.js';

/**
 * Runs Tasks side by side, at most `concurrency` at a time, and gives their values in the shape and
 * order of the input. The first Err to happen is the outcome, and aborts the rest.
 *
 * @example
 * await Task.all([Task.ok(1), Task.ok('a')], { concurrency: 2 }).run(); // => ok([1, 'a'])
 */
export function all<C extends Collection<AnyTask, C>>(
  tasks: C,
  options?: ConcurrencyOptions,
): Task<OkValues<C>, InferErr<MemberOf<C>>>;
export function all(tasks: object, options?: ConcurrencyOptions): AnyTask {
  const limit = limitOf(options);
  // Copied now: an iterator can be read only once, and a Task may run many times.
  const plans = [...membersOf<Plan>(tasks)];
  const shape = reshape(tasks, plans) as object;
  return createTask((parent) =>
    scoped(parent, (signal, interrupt) =>
      runPool(plans, limit, (plan) => {
        const run = fork(plan, signal);
        run.then(
          (result) => result.ok || interrupt(result),
          () => interrupt(run),
        );
        return run;
      }),
    ),
  ).map((values) => reshape(shape, values as unknown[]));
}

/**
 * Runs Tasks side by side. The first to settle, with an Ok or an Err, is the outcome, and aborts the
 * rest. A race of no Tasks could never end, so it throws.
 */
export function race<C extends Collection<AnyTask, C>>(
  tasks: C,
): Task<InferOk<MemberOf<C>>, InferErr<MemberOf<C>>>;
export function race(tasks: object): AnyTask {
  const plans = [...membersOf<Plan>(tasks)];
  if (plans.length === 0) throw new RangeError('Task.race needs at least one task');
  return createTask((parent) =>
    scoped(parent, (signal, interrupt) => {
      const first = Promise.race(plans.map((plan) => fork(plan, signal)));
      return first.finally(() => interrupt(first));
    }),
  );
}
