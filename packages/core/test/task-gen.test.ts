import { getEventListeners } from 'node:events';
import { AsyncResult, err, ok, Result } from '@turnout/core';
import { AbortError, Task, TimeoutError, type AnyTask } from '@turnout/core/task';
import fc from 'fast-check';
import ts from 'typescript-5.9';
import { describe, expect, it, vi } from 'vitest';
import { after, useFakeClock, work } from './support/clock.js';
import { bad, bug, deferred, explode, good, range } from './support/helpers.js';

useFakeClock();

const aborted = err(expect.any(AbortError));
const timedOut = err(expect.any(TimeoutError));
const never = new Promise<never>(() => {});

type Step = () => AnyTask | AsyncResult<unknown, unknown> | Result<unknown, unknown>;

/** The same body in both kinds of generator: `steps` in a `try`, and `cleanUp` in its `finally`. */
const kinds = {
  'function*': (steps: Step[], cleanUp: Step[] = []) =>
    Task.gen(function* () {
      const values: unknown[] = [];
      try {
        for (const step of steps) values.push(yield* step());
      } finally {
        for (const step of cleanUp) yield* step();
      }
      return ok(values);
    }),
  'async function*': (steps: Step[], cleanUp: Step[] = []) =>
    Task.gen(async function* () {
      const values: unknown[] = [];
      try {
        for (const step of steps) values.push(yield* step());
      } finally {
        for (const step of cleanUp) yield* step();
      }
      return ok(values);
    }),
};

describe.each(Object.entries(kinds))('Task.gen with a %s', (_, sequence) => {
  it('is lazy, takes every kind of step, and starts afresh on each run', async () => {
    const first = vi.fn(() => Task.ok(1));
    const task = sequence([first, () => AsyncResult.ok(2), () => good(3)]);
    await vi.advanceTimersByTimeAsync(0);
    expect(first).not.toHaveBeenCalled();
    expect([await task.run(), await task.run()]).toEqual([ok([1, 2, 3]), ok([1, 2, 3])]);
    expect(first).toHaveBeenCalledTimes(2);
  });

  it.each<[string, Step]>([
    ['Task', () => Task.err('no')],
    ['AsyncResult', () => AsyncResult.err('no')],
    ['Result', () => bad('no')],
  ])('stops at a failed %s, runs all of finally, and keeps the first Err', async (_, failing) => {
    const last = work(5);
    const run = sequence([failing, explode], [() => Task.err('second'), () => last.task]).run();
    expect([await after(4, run), await after(1, run)]).toEqual(['pending', err('no')]);
  });

  it('on a timeout, aborts the running step, starts no other, and waits for finally', async () => {
    const [slow, release] = [work(100), work(5)];
    const run = sequence([() => slow.task, explode], [() => release.task])
      .timeout(10)
      .run();
    expect([await after(14, run), await after(1, run)]).toEqual(['pending', timedOut]);
    expect([slow.aborted(), release.aborted()]).toEqual([[true], [false]]);
  });

  it('runs finally when aborted at once, at an AsyncResult that never settles', async () => {
    const controller = new AbortController();
    const release = vi.fn(() => ok());
    const run = sequence([() => AsyncResult.from(never), explode], [release]).run(controller);
    controller.abort();
    expect([await run, release.mock.calls.length]).toEqual([aborted, 1]);
  });

  it('aborts a signal that an earlier step still depends on', async () => {
    const [opened, reading] = [work(1), work(100)];
    await after(
      10,
      sequence([() => opened.task, () => reading.task])
        .timeout(10)
        .run(),
    );
    expect(opened.aborted()).toEqual([true]);
  });

  it('rejects on a throw, in a step or in clean-up after an abort', async () => {
    await expect(sequence([() => Task.from(explode)]).run()).rejects.toBe(bug);
    await expect(sequence([() => AsyncResult.from(explode)]).run()).rejects.toBe(bug);
    const run = sequence([() => work(100).task], [explode])
      .timeout(10)
      .run();
    expect(await after(10, run)).toEqual({ thrown: bug });
  });

  it('leaves nothing behind after an abort at any step', async () => {
    const step = fc.record({
      kind: fc.constantFrom('task', 'timeout', 'retry', 'all', 'nested', 'started', 'result'),
      ms: fc.integer({ min: 1, max: 5 }),
      outcome: fc.constantFrom('ok', 'ok', 'ok', 'ok', 'err', 'throw'),
    });
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 5 }),
      fc.oneof(fc.record({ atMs: fc.nat(15) }), fc.record({ inStep: fc.nat(4) })),
      async (plan, abort) => {
        const controller = new AbortController();
        const log: string[] = [];
        const signals = [[controller.signal]];
        const late = deferred<void>();
        const abortNow = () => (log.push('abort'), controller.abort());

        const steps = plan.map(({ kind, ms, outcome }, at): Step => () => {
          log.push('step');
          if ('inStep' in abort && abort.inStep === at) abortNow();
          const end = () => (outcome === 'throw' ? explode() : outcome === 'ok' ? ok() : err('no'));
          const timed = work(ms);
          signals.push(timed.signals);
          const task = () => timed.task.andThen(end);
          if (kind === 'task') return task();
          if (kind === 'timeout') return task().timeout(3);
          if (kind === 'retry') return task().retry({ retries: 1, delay: 2 });
          if (kind === 'all') return Task.all([task(), timed.task]);
          if (kind === 'nested') {
            const acquire = () => (log.push('acquire'), task());
            return sequence([acquire]).finally(() => work(2).task.tap(() => log.push('release')));
          }
          // A Result does not stop the body, so an abort is noticed only at a later step.
          if (kind === 'result' && !controller.signal.aborted) return end();
          return AsyncResult.from(
            (controller.signal.aborted ? late.promise : Promise.resolve()).then(end),
          );
        });
        const cleanUp = () => (log.push('finally'), work(1).task);

        const run = sequence(steps, [cleanUp]).run(controller);
        run.catch(() => undefined);
        if ('atMs' in abort) {
          await after(abort.atMs, run);
          abortNow();
        }
        let outcome = await after(0, run);
        while (outcome === 'pending' && vi.getTimerCount() > 0) outcome = await after(1, run);
        const timers = vi.getTimerCount();
        late.resolve();
        await vi.advanceTimersByTimeAsync(0);

        expect([outcome === 'pending', timers]).toEqual([false, 0]);
        const count = (entry: string) => log.filter((other) => other === entry).length;
        expect([count('release'), count('finally')]).toEqual([count('acquire'), 1]);
        if (log.includes('abort')) expect(log.slice(log.indexOf('abort'))).not.toContain('step');
        expect(signals.flat().flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
      },
    );
    // Vitest itself fails the run on an unhandled rejection.
    await fc.assert(property, {
      seed: 15,
      numRuns: 200,
      examples: [[[{ kind: 'started', ms: 1, outcome: 'throw' }], { inStep: 0 }]],
    });
  });
});

describe('Task.gen', () => {
  it('throws a rejection at its yield*, but not an Err or an abort', async () => {
    const guarded = (step: AnyTask) =>
      Task.gen(function* () {
        try {
          return ok(yield* step);
        } catch (thrown) {
          return ok({ thrown });
        }
      });
    expect(await guarded(Task.from(explode)).run()).toEqual(ok({ thrown: bug }));
    expect(await guarded(Task.err('no')).run()).toEqual(err('no'));
    expect(await after(1, guarded(work(9).task).timeout(1).run())).toEqual(timedOut);
  });

  it('does not wait for a body that is held up by an await, and stops it at its next step', async () => {
    const gate = deferred<void>();
    const log: string[] = [];
    const task = Task.gen(async function* ({ signal }) {
      try {
        await gate.promise;
        log.push(`aborted: ${signal.aborted}`);
        yield* Task.from(explode);
        return explode();
      } finally {
        log.push('finally');
      }
    });
    expect([await after(1, task.timeout(1).run()), log]).toEqual([timedOut, []]);

    // Other generators work as ever meanwhile.
    const other = Result.gen(async function* () {
      return ok((yield* AsyncResult.ok(1)) + (yield* AsyncResult.err('no')));
    });
    expect(await other).toEqual(err('no'));
    gate.resolve();
    await vi.advanceTimersByTimeAsync(0);
    expect(log).toEqual(['aborted: true', 'finally']);
  });

  it('runs inner clean-up before outer, and both before a retry', async () => {
    const log: string[] = [];
    const note = (entry: string) => () => work(2).task.tap(() => log.push(entry));
    const inner = kinds['function*']([note('start'), () => work(99).task], [note('inner')]);
    const outer = kinds['function*']([() => inner], [note('outer')]);
    expect(await after(30, outer.timeout(5).retry({ retries: 1 }).run())).toEqual(timedOut);
    expect(log).toEqual(['start', 'inner', 'outer', 'start', 'inner', 'outer']);
  });

  it('recurses and loops without overflowing the stack', async () => {
    const depth: (n: number) => Task<number, never> = Task.fn(function* (n: number) {
      return ok(n === 0 ? 0 : 1 + (yield* depth(n - 1)));
    });
    expect(await depth(5000).run()).toEqual(ok(5000));
    const long = kinds['function*'](range(20_000).map((n) => () => Task.ok(n)));
    expect(await long.map(({ length }) => length).run()).toEqual(ok(20_000));
  });

  it('takes this, as Task.fn does with its arguments', async () => {
    const till = {
      fee: 1,
      viaGen() {
        return Task.gen(this, function* () {
          return Task.ok(this.fee + (yield* good(1)));
        });
      },
      viaFn: Task.fn(function* (this: { fee: number }, n: number) {
        return ok(this.fee + (yield* Task.ok(n)));
      }),
    };
    expect(await Task.all([till.viaGen(), till.viaFn(2)]).run()).toEqual(ok([2, 3]));
  });

  it.each([
    ['function*', ts.ScriptTarget.ES5],
    ['async function*', ts.ScriptTarget.ES2017],
  ])('aborts a %s that was compiled for an old target', async (keyword, target) => {
    const source = `${keyword} body(step, release) { try { yield* step; } finally { yield* release; } }`;
    const compiled = ts.transpile(source, { target, downlevelIteration: true });
    const task = Task.fn(new Function(`${compiled}; return body;`)());
    const release = work(5);
    for (const step of [work(99).task, AsyncResult.from(never)]) {
      expect(await after(6, task(step, release.task).timeout(1).run())).toEqual(timedOut);
    }
    expect(release.aborted()).toEqual([false, false]);
  });

  it('is the only driver that runs a Task', async () => {
    const misused = () =>
      Result.gen(function* () {
        return ok(yield* Task.ok(1) as unknown as Result<1, 0>);
      });
    expect(misused).toThrow(TypeError);
    await expect(kinds['function*']([misused as Step]).run()).rejects.toThrow('use Task.gen');
  });
});
