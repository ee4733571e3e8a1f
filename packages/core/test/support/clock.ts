import type { Result } from '@turnout/core';
import { Task } from '@turnout/core/task';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { good } from './helpers.js';

/** Also fails a test that leaves a timer. Vitest itself fails the run on an unhandled rejection. */
export function useFakeClock(): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect(timers).toBe(0);
  });
}

/** Work that takes `ms`, and rejects when aborted, as `fetch` does. */
export function work(ms: number, outcome: Result<number, string> = good(ms)) {
  const signals: AbortSignal[] = [];
  const task = Task.from(({ signal }) => {
    signals.push(signal);
    return new Promise<typeof outcome>((resolve, reject) => {
      const abort = () => (clearTimeout(timer), reject(signal.reason));
      const timer = setTimeout(
        () => (signal.removeEventListener('abort', abort), resolve(outcome)),
        ms,
      );
      signal.addEventListener('abort', abort, { once: true });
    });
  });
  return { task, signals, aborted: () => signals.map((signal) => signal.aborted) };
}

/** Advances the clock by exactly `ms`, and gives what `run` has come to by then. */
export async function after(ms: number, run: PromiseLike<unknown>) {
  let outcome: unknown = 'pending';
  run.then(
    (result) => (outcome = result),
    (thrown) => (outcome = { thrown }),
  );
  await vi.advanceTimersByTimeAsync(ms);
  return outcome;
}
