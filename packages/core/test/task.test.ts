import { getEventListeners } from 'node:events';
import { AsyncResult, err, ok, Result } from '@turnout/core';
import { AbortError, Task, TimeoutError } from '@turnout/core/task';
import { describe, expect, it, vi } from 'vitest';
import { after, useFakeClock, work } from './support/clock.js';
import { bad, bug, explode, good, range } from './support/helpers.js';

useFakeClock();

const aborted = err(expect.any(AbortError));
const timedOut = err(expect.any(TimeoutError));

describe('a Task', () => {
  it('settles no later than an async generator of one step', async () => {
    const task = Task.ok('task').run();
    const generator = Result.gen(async function* () {
      return ok(yield* AsyncResult.ok('generator'));
    });
    expect(await Promise.race([task, generator])).toEqual(ok('task'));
  });

  it('does nothing until run, and everything again on each run', async () => {
    const spy = vi.fn(() => good(1));
    const task = Task.from(spy).andThen((n) => Task.ok(n + 1));
    await vi.advanceTimersByTimeAsync(0);
    expect(spy).not.toHaveBeenCalled();
    expect([await task.run(), await task.run(), spy.mock.calls.length]).toEqual([ok(2), ok(2), 2]);
  });

  it('catches only in try', async () => {
    expect(await Task.try(explode, String).run()).toEqual(err('Error: bug'));
    await expect(Task.from(explode).run()).rejects.toBe(bug);
    await expect(Task.ok(1).map(explode).retry({ retries: 1 }).run()).rejects.toBe(bug);
  });
});

describe('a signal', () => {
  it('ends the run at once, tells the work, and calls no later step', async () => {
    const controller = new AbortController();
    const { task, signals } = work(100);
    const run = task.timeout(500).orElse(explode).tapBoth(explode).run(controller);
    controller.abort('left');
    expect(await run).toMatchObject({ error: { _tag: 'AbortError', cause: 'left' } });
    expect(signals[0]?.reason).toBe('left');
    await vi.advanceTimersByTimeAsync(0);
  });

  it('does not wait for work that ignores it', async () => {
    const controller = new AbortController();
    const run = Task.try(() => new Promise(() => {})).run(controller);
    controller.abort();
    expect(await run).toEqual(aborted);
  });

  it('starts nothing when already aborted', async () => {
    expect(await Task.from(explode).run({ signal: AbortSignal.abort() })).toEqual(aborted);
  });

  it('carries one listener for any number of runs, and none afterwards', async () => {
    const { signal } = new AbortController();
    const runs = range(50).map(() => work(10).task.timeout(5).run({ signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    expect(await after(5, Promise.all(runs))).toEqual(runs.map(() => timedOut));
    await expect(Task.from(explode).run({ signal })).rejects.toBe(bug);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('timeout', () => {
  it('aborts slow work with a TimeoutError that later steps can handle', async () => {
    const slow = work(100);
    const run = slow.task
      .timeout(30)
      .recover('TimeoutError', (error) => error.ms)
      .run();
    expect([await after(29, run), await after(1, run)]).toEqual(['pending', ok(30)]);
    expect(slow.signals[0]?.reason).toBeInstanceOf(TimeoutError);
  });

  it('leaves alone the signal of work that finished in time', async () => {
    const quick = work(10);
    expect([await after(10, quick.task.timeout(30).run()), quick.aborted()]).toEqual([
      ok(10),
      [false],
    ]);
  });

  it.each([2 ** 31, Infinity])('does not fire early when it is %d ms', async (ms) => {
    expect(await after(10, work(10).task.timeout(ms).run())).toEqual(ok(10));
  });
});

describe('retry', () => {
  it('tries again until it succeeds, or runs out', async () => {
    const flaky = () =>
      Task.from(
        vi
          .fn(() => good(1))
          .mockReturnValueOnce(bad('a'))
          .mockReturnValueOnce(bad('b')),
      );
    const runs = [0, 1, 2].map((retries) => flaky().retry({ retries }).run());
    expect(await Promise.all(runs)).toEqual([err('a'), err('b'), ok(1)]);
  });

  it('waits as delay says, and not after the last attempt', async () => {
    const delay = vi.fn((attempt: number) => attempt * 10);
    const run = Task.err('no').retry({ retries: 2, delay }).run();
    expect([await after(29, run), await after(1, run)]).toEqual(['pending', err('no')]);
    expect(delay.mock.calls).toEqual([
      [1, 'no'],
      [2, 'no'],
    ]);
  });

  it('gives up on an error that when refuses, and on an abort', async () => {
    const fatal = vi.fn(() => bad('fatal'));
    const cancelled = vi.fn(() => AbortSignal.abort().throwIfAborted());
    expect(
      await Task.from(fatal)
        .retry({ retries: 3, when: (error) => error !== 'fatal' })
        .run(),
    ).toEqual(err('fatal'));
    expect((await Task.try(cancelled).retry({ retries: 3 }).run()).isErr()).toBe(true);
    expect([fatal.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 1]);
  });

  it('gives each attempt its own timeout', async () => {
    const slow = work(100);
    expect(await after(30, slow.task.timeout(10).retry({ retries: 2 }).run())).toEqual(timedOut);
    expect(slow.aborted()).toEqual([true, true, true]);
  });

  it('is stopped during a delay by an outer timeout', async () => {
    expect(
      await after(10, Task.err('no').retry({ retries: 5, delay: 1000 }).timeout(10).run()),
    ).toEqual(timedOut);
  });

  it('lets timers fire between endless attempts with no delay', async () => {
    vi.useRealTimers();
    expect(await Task.err('no').retry({ retries: Infinity }).timeout(5).run()).toEqual(timedOut);
    vi.useFakeTimers();
  });
});

describe('Task.all', () => {
  it('holds its limit, and keeps the order and shape of its input', async () => {
    const run = Task.all(
      { a: work(30).task, b: work(10).task, c: work(25).task },
      { concurrency: 2 },
    ).run();
    expect([await after(34, run), await after(1, run)]).toEqual([
      'pending',
      ok({ a: 30, b: 10, c: 25 }),
    ]);
  });

  it('aborts those running at the first Err, and starts no more', async () => {
    const [slow, done, failing, waiting] = [work(100), work(1), work(10, bad('no')), work(1)];
    const tasks = [slow, done, failing, waiting].map(({ task }) => task);
    expect(await after(11, Task.all(tasks, { concurrency: 2 }).run())).toEqual(err('no'));
    expect([slow.aborted(), done.aborted(), waiting.aborted()]).toEqual([[true], [false], []]);
  });

  it('aborts the rest when one throws', async () => {
    const slow = work(100);
    expect(await after(0, Task.all([slow.task, Task.from(explode)]).run())).toEqual({
      thrown: bug,
    });
    expect(slow.aborted()).toEqual([true]);
  });

  it('can run again when it was given an iterator', async () => {
    const task = Task.all([Task.ok(1)].values());
    expect([await task.run(), await task.run()]).toEqual([ok([1]), ok([1])]);
  });
});

describe('Task.traverse', () => {
  it('calls its function only when a turn comes, and keeps the order', async () => {
    const fn = vi.fn((ms: number) => work(ms).task);
    const task = Task.traverse([30, 10, 5].values(), fn, { concurrency: 2 });
    expect(fn).not.toHaveBeenCalled();
    const run = task.run();
    expect([await after(9, run), fn.mock.calls]).toEqual([
      'pending',
      [
        [30, 0],
        [10, 1],
      ],
    ]);
    expect([await after(21, run), await after(30, task.run())]).toEqual([
      ok([30, 10, 5]),
      ok([30, 10, 5]),
    ]);
  });

  it('aborts the rest at the first Err, and reads no further in an endless iterable', async () => {
    const slow = work(100);
    function* naturals() {
      for (let n = 0; ; n++) yield n;
    }
    const fn = vi.fn((n: number) => (n === 0 ? slow.task : n < 3 ? ok(n) : err(n)));
    expect(await after(0, Task.traverse(naturals(), fn, { concurrency: 2 }).run())).toEqual(err(3));
    expect([slow.aborted(), fn.mock.calls.length]).toEqual([[true], 4]);
  });

  it('aborts the rest and rejects when the items throw, on every run', async () => {
    const slow = work(1000);
    function* items() {
      yield slow.task;
      explode();
    }
    const task = Task.traverse(items(), (each) => each);
    expect(await after(0, task.run())).toEqual({ thrown: bug });
    expect(await after(0, task.run())).toEqual({ thrown: bug });
    expect(slow.aborted()).toEqual([true, true]);
  });
});

describe('finally', () => {
  it.each([
    ['an Ok', () => Task.ok(1), ok(1)],
    ['an Err', () => Task.err('no'), err('no')],
    ['a throw', () => Task.from(explode), { thrown: bug }],
  ])('is waited for after %s, which it passes on', async (_, make, outcome) => {
    const run = make()
      .finally(() => work(5).task)
      .run();
    expect([await after(4, run), await after(1, run)]).toEqual(['pending', outcome]);
  });

  it('runs once, unaborted, after an abort of work that ignores it', async () => {
    const controller = new AbortController();
    const release = work(5);
    const run = Task.try(() => new Promise(() => {}))
      .finally(() => release.task)
      .run(controller);
    controller.abort();
    expect([await after(4, run), await after(1, run)]).toEqual(['pending', aborted]);
    expect(release.aborted()).toEqual([false]);
  });

  it.each([
    ['timeout', (task: Task<number, string>) => task.timeout(10), timedOut],
    ['lost race', (task: Task<number, string>) => Task.race([task, work(10).task]), ok(10)],
    [
      'failed sibling',
      (task: Task<number, string>) => Task.all([task, work(10, bad('no')).task]),
      err('no'),
    ],
  ])('is waited for after a %s', async (_, interrupt, outcome) => {
    const run = interrupt(work(100).task.finally(() => work(5).task)).run();
    expect([await after(14, run), await after(1, run)]).toEqual(['pending', outcome]);
  });

  it('replaces only an Ok with its own Err, and rejects if it throws', async () => {
    const failing = () => Task.err('stuck');
    expect(await Task.ok(1).finally(failing).run()).toEqual(err('stuck'));
    expect(await Task.err('no').finally(failing).run()).toEqual(err('no'));
    expect(await after(1, work(9).task.finally(explode).timeout(1).run())).toEqual({ thrown: bug });
  });

  it('is not called for work that never started', async () => {
    expect(await Task.ok(1).finally(explode).run({ signal: AbortSignal.abort() })).toEqual(aborted);
  });

  it('does not hold up a timeout from a run that an earlier step left behind', async () => {
    const left = work(50).task.finally(() => undefined);
    const run = Task.from(({ signal }) => ok(left.run({ signal }).ignore()))
      .timeout(99)
      .and(work(99).task)
      .timeout(10)
      .run();
    expect(await after(10, run)).toEqual(timedOut);
    await vi.runAllTimersAsync();
  });
});

describe('Task.backoff', () => {
  it('grows to its cap, and stays finite', () => {
    const delay = Task.backoff({ initial: 10, factor: 3, max: 100, jitter: false });
    expect([1, 2, 3, 4, 5000].map(delay)).toEqual([10, 30, 90, 100, 100]);
    expect(Task.backoff({ initial: 0 })(5000)).toBe(0);
  });

  it('takes off a random part, of all of the wait by default', () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
    expect([Task.backoff()(2), Task.backoff({ jitter: 0.2 })(2), Task.backoff()(99)]).toEqual([
      100, 180, 15_000,
    ]);
    random.mockRestore();
  });
});

describe('Task.race', () => {
  it.each([good(1), bad('no')])(
    'settles with the first, %s, and aborts only the losers',
    async (outcome) => {
      const [loser, winner] = [work(100), work(10, outcome)];
      expect(await after(10, Task.race([loser.task.timeout(50), winner.task]).run())).toBe(outcome);
      expect([loser.aborted(), winner.aborted()]).toEqual([[true], [false]]);
    },
  );

  it('rejects when the first to settle throws', async () => {
    expect(await after(0, Task.race([work(100).task, Task.from(explode)]).run())).toEqual({
      thrown: bug,
    });
  });
});

describe('Task.observe', () => {
  it('sees one outcome per run, until it is undone', async () => {
    const seen: unknown[] = [];
    const undo = Task.observe({
      onOk: (value) => seen.push(value),
      onErr: (error) => seen.push({ error }),
    });
    expect(await Task.all([Task.ok(1), Task.ok(2)]).run()).toEqual(ok([1, 2]));
    expect(await Task.err('no').retry({ retries: 2 }).run()).toEqual(err('no'));
    undo();
    expect([await Task.ok(3).run(), seen]).toEqual([ok(3), [[1, 2], { error: 'no' }]]);
  });

  it('is not disturbed by an observer that throws or rejects', async () => {
    const onOk = vi.fn();
    const undos = [explode, async () => explode(), onOk].map((callback) =>
      Task.observe({ onOk: callback }),
    );
    expect(await Task.ok(1).run()).toEqual(ok(1));
    for (const undo of undos) undo();
    expect(onOk).toHaveBeenCalledWith(1);
  });
});

it.each([
  ['timeout must be zero or more milliseconds, not NaN', () => Task.ok().timeout(NaN)],
  [
    'delay must be zero or more milliseconds, not -1',
    () => Task.ok().retry({ retries: 1, delay: -1 }),
  ],
  ['retries must be zero or a positive integer, not 0.5', () => Task.ok().retry({ retries: 0.5 })],
  ['concurrency must be a positive integer, not 0', () => Task.all([], { concurrency: 0 })],
  ['factor must be 1 or more, not 0.5', () => Task.backoff({ factor: 0.5 })],
  ['jitter must be from 0 to 1, not 2', () => Task.backoff({ jitter: 2 })],
  ['Task.race needs at least one task', () => Task.race([])],
])('refuses a bad argument at once: %s', (message, make) => {
  expect(make).toThrow(new RangeError(message));
});
