import { is as isResult } from '../result/identity.js';
import type { AnyResult } from '../result/infer.js';
import { ok } from '../result/variants.js';
import { withCleanUp } from './clean-up.js';
import { fork, isTask, type Plan } from './execute.js';
import type { Signal } from './platform.js';

/** Runs `fn`, and the Task that it may return, where no abort can reach them. */
async function finalise(fn: () => unknown): Promise<AnyResult> {
  const outcome = await fn();
  if (isTask(outcome)) return fork(outcome, undefined);
  return isResult(outcome) ? outcome : ok();
}

export function forkThenFinalise(
  plan: Plan,
  fn: () => unknown,
  signal: Signal,
): Promise<AnyResult> {
  return withCleanUp(signal, () =>
    fork(plan, signal).then(
      async (result) => {
        const finalised = await finalise(fn);
        return result.andThrough(() => finalised);
      },
      async (thrown) => {
        (await finalise(fn)).ignore();
        return Promise.reject(thrown);
      },
    ),
  );
}
