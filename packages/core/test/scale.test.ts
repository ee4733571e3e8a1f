import { AsyncResult, err, ok, Result } from '@turnout/core';
import { AbortError, Task } from '@turnout/core/task';
import { describe, expect, it } from 'vitest';
import { range } from './support/helpers.js';

const MILLION = 1_000_000;
const STEPS = 100_000;

describe('without overflowing the stack', () => {
  it('combines a million Results', () => {
    const results = range(MILLION).map((n) => ok(n));
    expect(Result.all(results).map((values) => values.at(-1))).toEqual(ok(MILLION - 1));
    expect(Result.validate(results.map(({ value }) => err(value))).unwrapErr()).toHaveLength(
      MILLION,
    );
  });

  it('yields a million times', () => {
    const total = Result.gen(function* () {
      let sum = 0;
      for (let n = 0; n < MILLION; n++) sum += yield* ok(1);
      return ok(sum);
    });
    expect(total).toEqual(ok(MILLION));
  });

  it('chains 100,000 AsyncResult steps', async () => {
    const chain = range(STEPS).reduce(
      (sum) => sum.andThen((n) => AsyncResult.ok(n + 1)),
      AsyncResult.ok(0),
    );
    expect(await chain).toEqual(ok(STEPS));
  });

  it('chains 100,000 Task steps, and recurses as deep', async () => {
    const chain = range(STEPS).reduce((sum) => sum.map((n) => n + 1), Task.ok(0));
    const count = (n: number): Task<number, never> =>
      n === 0
        ? Task.ok(0)
        : Task.ok(n - 1)
            .andThen(count)
            .map((sum) => sum + 1);
    expect([await chain.run(), await count(STEPS).run()]).toEqual([ok(STEPS), ok(STEPS)]);
  });

  it('starts and aborts through 10,000 nested timeouts', async () => {
    const controller = new AbortController();
    let told!: Promise<unknown>;
    const innermost = Task.try(({ signal }) => {
      told = new Promise((resolve) => signal.addEventListener('abort', resolve));
      controller.abort();
      return told;
    });
    const nested = range(10_000).reduce((task) => task.timeout(60_000), innermost);
    expect(await nested.run(controller)).toEqual(err(expect.any(AbortError)));
    expect(await told).toMatchObject({ type: 'abort' });
  });

  it('traverses 100,000 items a few at a time', async () => {
    const values = await AsyncResult.traverse(range(STEPS), async (n) => ok(n), { concurrency: 4 });
    expect(values.unwrap()).toHaveLength(STEPS);
  });
});
