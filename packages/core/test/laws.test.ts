import { err, none, ok, Option, Result, some, type AnyResult } from '@turnout/core';
import { Task } from '@turnout/core/task';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const seeded = { seed: 20_251, numRuns: 300 };
const payload = fc.oneof(fc.integer(), fc.string(), fc.constantFrom(null, undefined));
const resultOf = (inner: fc.Arbitrary<unknown>) =>
  fc.oneof(
    inner.map((value): AnyResult => ok(value)),
    inner.map((error): AnyResult => err(error)),
  );
const optionOf = (inner: fc.Arbitrary<unknown>) =>
  fc.oneof(
    inner.map((value): Option<unknown> => some(value)),
    fc.constant(none),
  );

interface Monad {
  map(fn: (value: unknown) => unknown): Monad;
  andThen(fn: (value: unknown) => Monad): Monad;
}

const monads: [string, (value: unknown) => unknown, fc.Arbitrary<unknown>][] = [
  ['Result', ok, resultOf(payload)],
  ['Option', some, optionOf(payload)],
];

describe.each(monads)('%s', (_, make, arbitrary) => {
  const unit = make as (value: unknown) => Monad;
  const monad = arbitrary as fc.Arbitrary<Monad>;

  it('obeys the functor laws', () => {
    fc.assert(
      fc.property(monad, fc.func(payload), fc.func(payload), (m, f, g) => {
        expect(m.map((value) => value)).toStrictEqual(m);
        expect(m.map(f).map(g)).toStrictEqual(m.map((value) => g(f(value))));
      }),
      seeded,
    );
  });

  it('obeys the monad laws', () => {
    fc.assert(
      fc.property(payload, monad, fc.func(monad), fc.func(monad), (value, m, f, g) => {
        expect(unit(value).andThen(f)).toStrictEqual(f(value));
        expect(m.andThen(unit)).toStrictEqual(m);
        expect(m.andThen(f).andThen(g)).toStrictEqual(m.andThen((inner) => f(inner).andThen(g)));
      }),
      seeded,
    );
  });
});

describe('Result, AsyncResult and Task', () => {
  const [toValue, toResult, test] = [
    fc.func(payload),
    fc.func(resultOf(payload)),
    fc.func(fc.boolean()),
  ];
  const mayThrow = toValue.map((fn) => (value: unknown) => BigInt(String(fn(value))));
  const parameters: Record<string, fc.Arbitrary<unknown>[]> = {
    map: [toValue],
    mapErr: [toValue],
    mapBoth: [toValue, toValue],
    tryMap: [mayThrow, toValue],
    andThen: [toResult],
    orElse: [toResult],
    andThrough: [toResult],
    and: [resultOf(payload)],
    or: [resultOf(payload)],
    ensure: [test, toValue],
    recover: [test, toValue],
    tap: [toValue],
    tapErr: [toValue],
    tapBoth: [toValue],
  };
  const steps = fc.array(
    fc.oneof(
      ...Object.entries(parameters).map(([method, args]) =>
        fc.tuple(fc.constant(method), fc.tuple(...args)),
      ),
    ),
    { size: 'medium', maxLength: 12 },
  );

  /** Applies the steps, logging each callback's call. With `slow`, every callback is async. */
  function apply<T>(start: T, program: [string, unknown[]][], slow: boolean) {
    const calls: unknown[] = [];
    const spyOn = (method: string, arg: unknown) => {
      if (typeof arg !== 'function') return arg;
      const logged = (value: unknown) => (calls.push([method, value]), arg(value));
      return slow ? async (value: unknown) => logged(value) : logged;
    };
    const end = program.reduce(
      (current, [method, args]) =>
        Object(current)[method](...args.map((arg) => spyOn(method, arg))),
      start,
    );
    return { end, calls };
  }

  it('come to the same Result by the same calls', async () => {
    await fc.assert(
      fc.asyncProperty(resultOf(payload), steps, fc.boolean(), async (start, program, slow) => {
        const sync = apply(start, program, false);
        const async = apply(start.toAsync(), program, slow);
        const task = apply(
          Task.from(() => start),
          program,
          slow,
        );
        expect([await async.end, async.calls]).toStrictEqual([sync.end, sync.calls]);
        expect([await task.end.run(), task.calls]).toStrictEqual([sync.end, sync.calls]);
      }),
      seeded,
    );
  });
});

describe('JSON', () => {
  const data = fc.option(
    fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value))),
    { nil: undefined },
  );
  const stored = (value: unknown) => JSON.parse(JSON.stringify(value));

  it('round-trips a Result and an Option', () => {
    fc.assert(
      fc.property(resultOf(data), optionOf(data), (result, option) => {
        expect(Result.fromJSON(stored(result))).toEqual(ok(result));
        expect(Result.fromJSON(structuredClone(result))).toEqual(ok(result));
        expect(Option.fromJSON(stored(option))).toEqual(ok(option));
      }),
      seeded,
    );
  });
});
