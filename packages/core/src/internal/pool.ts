import type { AnyResult, Awaitable } from '../result/infer.js';
import { all as allResults } from '../result/many.js';

/** How many jobs may run at once. */
export interface ConcurrencyOptions {
  /** A positive integer. The default, `Infinity`, starts everything at once. */
  readonly concurrency?: number | undefined;
}

export function limitOf({ concurrency = Infinity }: ConcurrencyOptions = {}): number {
  if (concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0)) {
    return concurrency;
  }
  throw new RangeError(`concurrency must be a positive integer, not ${concurrency}`);
}

/**
 * Runs `job` on each item, at most `limit` at a time, and starts none after a failure. It waits for
 * those under way, then gives the values in input order or the first Err by position.
 */
export async function runPool<Item>(
  items: Iterable<Item>,
  limit: number,
  job: (item: Item, index: number) => Awaitable<AnyResult>,
): Promise<AnyResult> {
  const results: AnyResult[] = [];
  const thrown: unknown[] = [];
  let running = 0;
  let stopped = false;
  let wake: (() => void) | undefined;
  const oneFinished = (): Promise<void> => new Promise((resolve) => (wake = resolve));

  async function start(item: Item, index: number): Promise<void> {
    running++;
    try {
      const outcome = job(item, index);
      const result = 'then' in outcome ? await outcome : outcome;
      results[index] = result;
      stopped ||= !result.ok;
    } catch (cause) {
      thrown.push(cause);
      stopped = true;
    }
    running--;
    wake?.();
  }

  try {
    let index = 0;
    for (const item of items) {
      void start(item, index++);
      while (running >= limit) await oneFinished();
      if (stopped) break;
    }
  } finally {
    while (running > 0) await oneFinished();
  }
  // eslint-disable-next-line turnout/no-throw-in-result-fn -- A throw in a job is a bug, and propagates.
  if (thrown.length > 0) throw thrown[0];
  return allResults(results);
}
