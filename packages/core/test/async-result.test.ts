import { AsyncResult, err, none, ok, some, type Result } from '@turnout/core';
import { describe, expect, it, vi } from 'vitest';
import { bad, bug, deferred, explode, good, range, turn } from './support/helpers.js';

type Outcome = Result<number, string>;
const gatesOf = (count: number) => range(count).map(() => deferred<Outcome>());

describe('an AsyncResult', () => {
  it('never runs a callback before the current statement ends', async () => {
    const spy = vi.fn(() => ok());
    const steps = [
      AsyncResult.ok(1).andThen(spy),
      AsyncResult.err(1).orElse(spy),
      AsyncResult.traverse([1], spy),
    ];
    expect(spy).not.toHaveBeenCalled();
    expect((await Promise.all(steps)).length).toBe(spy.mock.calls.length);
  });

  it('takes turns with a parallel chain, step by step', async () => {
    const log: string[] = [];
    const chain = (name: string) =>
      AsyncResult.ok()
        .map(() => log.push(`${name}1`))
        .andThen(() => ok(log.push(`${name}2`)));
    expect(await AsyncResult.all([chain('a'), chain('b')])).toEqual(ok([3, 4]));
    expect(log).toEqual(['a1', 'b1', 'a2', 'b2']);
  });

  it('waits for the promise of a tap', async () => {
    const log: string[] = [];
    const result = await AsyncResult.ok(1)
      .tap(() => turn().then(() => log.push('tap')))
      .tap(() => log.push('next'));
    expect([result, log]).toEqual([ok(1), ['tap', 'next']]);
  });

  it('rejects when a callback throws, and skips the later steps', async () => {
    await expect(
      AsyncResult.ok(1)
        .tap(explode)
        .orElse(() => ok(0)),
    ).rejects.toBe(bug);
    await expect(AsyncResult.from(explode)).rejects.toBe(bug);
  });

  it('serves as a promise', async () => {
    const settled = vi.fn();
    expect(await AsyncResult.ok(1).finally(settled)).toEqual(ok(1));
    expect(await AsyncResult.ok(1).map(explode).catch(String)).toBe('Error: bug');
    expect(settled).toHaveBeenCalledOnce();
  });

  it('answers instanceof', () => {
    expect(
      [AsyncResult.ok(), Promise.resolve(ok()), null].map((value) => value instanceof AsyncResult),
    ).toEqual([true, false, false]);
  });

  it('leaves by the same methods as a Result', async () => {
    const leave = (result: AsyncResult<number, string>) =>
      Promise.all([
        result.match(String, async (e) => [e]),
        result.unwrapOr(0),
        result.unwrapOrElse((e) => e),
        result.toOption(),
        result.toErrOption(),
        result.toTuple(),
        result.map(some).transpose(),
        result.orThrow().catch((thrown) => ({ thrown })),
      ]);
    expect(await leave(good(1).toAsync())).toEqual([
      '1',
      1,
      1,
      some(1),
      none,
      [undefined, 1],
      some(ok(1)),
      1,
    ]);
    expect(await leave(bad('e').toAsync())).toEqual([
      ['e'],
      0,
      'e',
      none,
      some('e'),
      ['e', undefined],
      some(err('e')),
      { thrown: 'e' },
    ]);
  });
});

describe('making an AsyncResult', () => {
  it('from, try, mapAsync and andThenAsync call their function at once', async () => {
    const spy = vi.fn(async () => ok(1));
    const plain = vi.fn(async () => 2);
    const started = [
      AsyncResult.from(spy),
      AsyncResult.try(plain),
      good(0).mapAsync(plain),
      good(0).andThenAsync(spy),
      bad('e').mapAsync(plain),
      bad('e').andThenAsync(spy),
    ];
    expect([spy.mock.calls.length, plain.mock.calls.length]).toEqual([2, 2]);
    expect(await Promise.all(started)).toEqual([ok(1), ok(2), ok(2), ok(1), err('e'), err('e')]);
  });

  it('try, wrap and fromPromise catch a throw and a rejection', async () => {
    const rejects = async () => explode();
    const caught = [
      AsyncResult.try(explode),
      AsyncResult.try(rejects),
      AsyncResult.wrap(rejects)(),
      AsyncResult.fromPromise(rejects()),
    ];
    expect(await Promise.all(caught)).toEqual(caught.map(() => err(bug)));
    expect(await AsyncResult.try(rejects, async () => 'mapped')).toEqual(err('mapped'));
  });

  it('ok does not wait for a promise', async () => {
    const { promise } = deferred();
    expect((await AsyncResult.ok(promise)).unwrap()).toBe(promise);
  });
});

describe('many AsyncResults', () => {
  it('all waits for every input, and gives the first Err by position', async () => {
    const gates = gatesOf(3);
    const settled = vi.fn();
    const all = AsyncResult.all(gates.map((gate) => gate.promise)).tapBoth(settled);
    gates[1]!.resolve(bad('sooner'));
    gates[0]!.resolve(bad('first'));
    await turn();
    expect(settled).not.toHaveBeenCalled();
    gates[2]!.resolve(good(1));
    expect(await all).toEqual(err('first'));
  });

  it('takes records and iterables of every kind of Result', async () => {
    const mixed = { a: AsyncResult.ok(1), b: Promise.resolve(bad('b')), c: bad('c') };
    expect(await AsyncResult.all({ a: mixed.a, then: ok(2) })).toEqual(ok({ a: 1, then: 2 }));
    expect(await AsyncResult.validate(mixed)).toEqual(err(['b', 'c']));
    expect(await AsyncResult.any(new Set([mixed.b, mixed.a]))).toEqual(ok(1));
    expect(await AsyncResult.partition(mixed)).toEqual([[1], ['b', 'c']]);
  });
});

describe('AsyncResult.traverse', () => {
  function traverse(gates: ReturnType<typeof gatesOf>, concurrency: number) {
    const started: number[] = [];
    const result = AsyncResult.traverse(
      gates,
      (gate, index) => (started.push(index), gate.promise),
      { concurrency },
    );
    return { started, result };
  }

  it('holds its limit, refills a free slot, and keeps input order', async () => {
    const gates = gatesOf(4);
    const { started, result } = traverse(gates, 2);
    await turn();
    expect(started).toEqual([0, 1]);
    gates[1]!.resolve(good(1));
    await turn();
    expect(started).toEqual([0, 1, 2]);
    for (const index of [3, 2, 0]) gates[index]!.resolve(good(index));
    expect(await result).toEqual(ok([0, 1, 2, 3]));
  });

  it('starts nothing after an Err, and waits for what is under way', async () => {
    const gates = gatesOf(4);
    const { started, result } = traverse(gates, 2);
    gates[1]!.resolve(bad('sooner'));
    await turn();
    gates[0]!.resolve(bad('first'));
    expect([await result, started]).toEqual([err('first'), [0, 1]]);
  });

  it('takes the items that a collection holds at the call', async () => {
    const [list, set, map] = [[1], new Set([2]), new Map([[3, 4]])];
    const runs = [list, set, map].map((items) =>
      AsyncResult.traverse(items as Iterable<unknown>, (item) => ok(item)),
    );
    list.pop();
    set.clear();
    map.clear();
    expect(await AsyncResult.all(runs)).toEqual(ok([[1], [2], [[3, 4]]]));
  });

  it('reads an endless iterable only as far as its first Err', async () => {
    function* naturals() {
      for (let n = 0; ; n++) yield n;
    }
    const check = async (n: number) => (n < 3 ? ok(n) : err(n));
    expect(await AsyncResult.traverse(naturals(), check, { concurrency: 2 })).toEqual(err(3));
  });

  it('rejects once, however many calls reject', async () => {
    await expect(AsyncResult.traverse([1, 2], async () => explode())).rejects.toBe(bug);
  });

  it.each([0, -1, 1.5, NaN])('refuses a concurrency of %d', (concurrency) => {
    expect(() => AsyncResult.traverse([], () => ok(), { concurrency })).toThrow(
      `concurrency must be a positive integer, not ${concurrency}`,
    );
  });
});

it('ignore gives nothing to wait for or to handle, and the work goes on', async () => {
  const spy = vi.fn();
  expect([bad('no').ignore(), bad('no').toAsync().tapErr(spy).ignore()]).toEqual([
    undefined,
    undefined,
  ]);
  await turn();
  expect(spy).toHaveBeenCalledWith('no');
});
