import { AsyncResult, err, ok, Option, Result, some } from '@turnout/core';
import ts from 'typescript-5.9';
import { describe, expect, it } from 'vitest';
import { bad, bug, explode, good, thrownBy } from './support/helpers.js';

function* failsThenCleansUp(log: string[]) {
  try {
    try {
      yield* bad('first');
      log.push('went on');
    } catch {
      log.push('caught');
    } finally {
      log.push(`inner ${yield* good(1)}`);
      yield* bad('second');
      log.push('inner end');
    }
  } finally {
    log.push('outer');
  }
  return ok();
}

describe('Result.gen', () => {
  it('gives each value, and the Result that the body returns', () => {
    expect(
      Result.gen(function* () {
        return ok((yield* good(1)) + (yield* good(2)));
      }),
    ).toEqual(ok(3));
  });

  it('skips catch, runs every finally to its end, and keeps the first Err', () => {
    const log: string[] = [];
    expect(Result.gen(() => failsThenCleansUp(log))).toEqual(err('first'));
    expect(log).toEqual(['inner 1', 'inner end', 'outer']);
  });

  it('stops a finally at its Err when nothing had failed before', () => {
    const log: string[] = [];
    const result = Result.gen(function* () {
      try {
        return ok(1);
      } finally {
        yield* bad('clean-up');
        log.push('went on');
      }
    });
    expect([result, log]).toEqual([err('clean-up'), []]);
  });

  it('lets a throw through', () => {
    expect(
      thrownBy(() =>
        Result.gen(function* () {
          yield* good(1);
          return explode();
        }),
      ),
    ).toBe(bug);
  });

  it('runs a generator that was compiled to ES5', () => {
    const source =
      'function* body(first, log) { try { return yield* first; } finally { log.push("finally"); } }';
    const compilerOptions = { target: ts.ScriptTarget.ES5, downlevelIteration: true };
    const body = new Function(`${ts.transpile(source, compilerOptions)}; return body;`)();
    const log: string[] = [];
    expect([Result.fn(body)(ok(ok(1)), log), Result.fn(body)(bad('no'), log)]).toEqual([
      ok(1),
      err('no'),
    ]);
    expect(log).toEqual(['finally', 'finally']);
  });
});

describe('an async Result.gen', () => {
  it('starts at once, and takes Results, AsyncResults and awaited promises', async () => {
    const log: string[] = [];
    const sum = Result.gen(async function* () {
      log.push('started');
      return AsyncResult.ok(
        (yield* good(1)) + (yield* AsyncResult.ok(2)) + (yield* await Promise.resolve(good(3))),
      );
    });
    expect(log).toEqual(['started']);
    expect(await sum.map((n) => n * 2)).toEqual(ok(12));
  });

  it('waits for every finally before it settles', async () => {
    const log: string[] = [];
    const result = await Result.gen(async function* () {
      try {
        return yield* failsThenCleansUp(log);
      } finally {
        yield* AsyncResult.err('third');
        await new Promise((resolve) => setTimeout(resolve, 1));
        log.push('slow');
      }
    });
    expect([result, log]).toEqual([err('first'), ['inner 1', 'inner end', 'outer', 'slow']]);
  });

  it('throws a rejection at its yield*, and rejects if nothing catches it', async () => {
    const result = Result.gen(async function* () {
      return ok(yield* AsyncResult.ok(1).map(explode));
    });
    await expect(result).rejects.toBe(bug);
  });

  it('waits for a value that is a promise, as its type says', async () => {
    const result = await Result.gen(async function* () {
      const n: number = yield* AsyncResult.ok(Promise.resolve(1));
      return ok(n + 1);
    });
    expect(result).toEqual(ok(2));
  });
});

describe('Result.fn', () => {
  it('passes on arguments and this, afresh for each call', async () => {
    const shop = {
      fee: 1,
      total: Result.fn(function* (this: { fee: number }, price: Result<number, string>) {
        return ok((yield* price) + this.fee);
      }),
      later: Result.fn(async function* (price: number) {
        return ok(yield* AsyncResult.ok(price));
      }),
    };
    expect([shop.total(bad('no')), shop.total(good(2)), await shop.later(3).map(String)]).toEqual([
      err('no'),
      ok(3),
      ok('3'),
    ]);
  });
});

it('Result.gen and Option.gen take this as their first argument', async () => {
  const till = { fee: 1 };
  expect([
    Result.gen(till, function* () {
      return ok(this.fee + (yield* good(1)));
    }),
    await Result.gen(till, async function* () {
      return ok(this.fee + (yield* AsyncResult.ok(2)));
    }),
    Option.gen(till, function* () {
      return some(this.fee + (yield* some(3)));
    }),
  ]).toEqual([ok(2), ok(3), some(4)]);
});
