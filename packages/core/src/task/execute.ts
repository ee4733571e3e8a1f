import type { AnyResult, Awaitable } from '../result/infer.js';
import { err, ok } from '../result/variants.js';
import { TimeoutError } from './errors.js';
import { startTimer, type Signal } from './platform.js';
import { abortedBy, scoped } from './scope.js';

/** Takes the Result so far, and gives the next Result or a plan that will. */
export type Step = (result: AnyResult, signal: Signal) => Awaitable<AnyResult | Plan>;

/** What a Task is inside: its last step, and the plan that comes before it. */
export interface Plan {
  readonly step: Step;
  readonly before?: Plan | undefined;
}

export function isTask(value: unknown): value is Plan {
  const plan = value as Partial<Plan & { run: unknown }> | null | undefined;
  return typeof plan?.step === 'function' && typeof plan.run === 'function';
}

/** Runs a plan with a stack of its own, so that neither length nor recursion can overflow. */
export async function execute(plan: Plan, signal: Signal): Promise<AnyResult> {
  const steps: Step[] = [];
  let result: AnyResult = ok();
  const schedule = (last: Plan): void => {
    for (let link: Plan | undefined = last; link; link = link.before) steps.push(link.step);
  };

  schedule(plan);
  for (let step = steps.pop(); step; step = steps.pop()) {
    if (signal.aborted) return abortedBy(signal);
    const next = await step(result, signal);
    if ('step' in next) schedule(next);
    else result = next;
  }
  return result;
}

/** Runs a plan under a signal of its own, which aborts when `parent` does. */
export function fork(plan: Plan, parent: Signal | undefined): Promise<AnyResult> {
  return scoped(parent, (signal) => execute(plan, signal));
}

/** Like `fork`, but gives up after `ms` milliseconds. */
export function forkWithin(ms: number, plan: Plan, parent: Signal): Promise<AnyResult> {
  let cancel: (() => void) | undefined;
  return scoped(parent, (signal, interrupt) => {
    cancel = startTimer(ms, () => {
      const error = new TimeoutError({ message: `The task took longer than ${ms} ms`, ms });
      interrupt(err(error), error);
    });
    return execute(plan, signal);
  }).finally(() => cancel?.());
}
