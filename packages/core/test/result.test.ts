import { inspect } from 'node:util';
import { err, none, ok, Result, some, UnwrapError } from '@turnout/core';
import { describe, expect, it, vi } from 'vitest';
import { bad, bug, Denied, explode, good, NotFound, thrownBy } from './support/helpers.js';

type Case = [
  name: string,
  apply: (result: Result<number, string>) => unknown,
  onOk: unknown,
  onErr: unknown,
];

describe('a method, on ok(2) and on err("no")', () => {
  it.each<Case>([
    ['ok', (r) => r.ok, true, false],
    ['isOk', (r) => r.isOk(), true, false],
    ['isErr', (r) => r.isErr(), false, true],
    [
      'isOkAnd',
      (r) => [r.isOkAnd((n) => n === 2), r.isOkAnd((n) => n !== 2)],
      [true, false],
      [false, false],
    ],
    [
      'isErrAnd',
      (r) => [r.isErrAnd((e) => e === 'no'), r.isErrAnd((e) => e !== 'no')],
      [false, false],
      [true, false],
    ],
    ['map', (r) => r.map((n) => n + 1), ok(3), err('no')],
    ['mapErr', (r) => r.mapErr((e) => e.length + 5), ok(2), err(7)],
    [
      'mapBoth',
      (r) =>
        r.mapBoth(
          (n) => -n,
          (e) => `${e}!`,
        ),
      ok(-2),
      err('no!'),
    ],
    ['tryMap that returns', (r) => r.tryMap(String), ok('2'), err('no')],
    ['tryMap that throws', (r) => r.tryMap(explode, (thrown) => [thrown]), err([bug]), err('no')],
    ['andThen', (r) => r.andThen((n) => err(n)), err(2), err('no')],
    ['orElse', (r) => r.orElse((e) => ok(e)), ok(2), ok('no')],
    ['and', (r) => r.and(ok('b')), ok('b'), err('no')],
    ['or', (r) => r.or(ok('b')), ok(2), ok('b')],
    ['andThrough that passes', (r) => r.andThrough(() => ok('b')), ok(2), err('no')],
    ['andThrough that fails', (r) => r.andThrough((n) => err(n)), err(2), err('no')],
    ['ensure that holds', (r) => r.ensure((n) => n === 2, explode), ok(2), err('no')],
    [
      'ensure that does not',
      (r) =>
        r.ensure(
          (n) => n > 2,
          (n) => -n,
        ),
      err(-2),
      err('no'),
    ],
    ['flatten', (r) => r.map((n) => err(n)).flatten(), err(2), err('no')],
    ['transpose of a Some', (r) => r.map(some).transpose(), some(ok(2)), some(err('no'))],
    ['transpose of none', (r) => r.map(() => none).transpose(), none, some(err('no'))],
    [
      'match',
      (r) =>
        r.match(
          (n) => [n],
          (e) => ({ e }),
        ),
      [2],
      { e: 'no' },
    ],
    ['unwrapOr', (r) => r.unwrapOr(explode), 2, explode],
    ['unwrapOrElse', (r) => r.unwrapOrElse((e) => [e]), 2, ['no']],
    ['toOption', (r) => r.toOption(), some(2), none],
    ['toErrOption', (r) => r.toErrOption(), none, some('no')],
    ['toTuple', (r) => r.toTuple(), [undefined, 2], ['no', undefined]],
    ['toString', String, 'Ok(2)', 'Err("no")'],
    ['console.log', (r) => inspect({ r }), '{ r: Ok(2) }', "{ r: Err('no') }"],
  ])('%s', (_, apply, onOk, onErr) => {
    expect([apply(good(2)), apply(bad('no'))]).toStrictEqual([onOk, onErr]);
  });

  it.each([
    ['tap', [[2]]],
    ['tapErr', [['no']]],
    ['tapBoth', [[ok(2)], [err('no')]]],
  ] as const)('%s sees its side and returns the same Result', (method, calls) => {
    const spy = vi.fn(() => err('ignored'));
    for (const result of [good(2), bad('no')])
      expect((result[method] as typeof result.tap)(spy)).toBe(result);
    expect(spy.mock.calls).toEqual(calls);
  });

  it('lets a throw in a callback reach the caller', () => {
    const calls = [
      () => good(1).map(explode),
      () => good(1).tap(explode),
      () => bad('').tapErr(explode),
      () => good(1).mapAsync(explode),
      () => good(1).tryMap(explode, explode),
    ];
    for (const call of calls) expect(thrownBy(call)).toBe(bug);
  });
});

describe('recover', () => {
  const missing: Result<number, NotFound | Denied> = [err(new NotFound({ id: 'a' }))][0]!;
  const denied: Result<number, NotFound | Denied> = [err(new Denied())][0]!;

  it('selects by tag, by class and by predicate', () => {
    expect(missing.recover('NotFound', (error) => error.id)).toEqual(ok('a'));
    expect(missing.recover(NotFound, (error) => error.id)).toEqual(ok('a'));
    expect(
      missing.recover(
        (error) => 'id' in error,
        () => 0,
      ),
    ).toEqual(ok(0));
  });

  it('passes other errors on', () => {
    expect(err(null).recover(NotFound, explode)).toEqual(err(null));
    expect(denied.recover(NotFound, explode)).toBe(denied);
    expect(bad('a').recover('b', explode)).toEqual(err('a'));
  });

  it('tells a built-in class from a predicate written with `function`', () => {
    expect(err('text').recover(Error, explode)).toEqual(err('text'));
    expect(
      err('text').recover(
        function (error) {
          return error === 'text';
        },
        () => 0,
      ),
    ).toEqual(ok(0));
  });
});

describe('leaving by a throw', () => {
  it('orThrow throws the error itself', () => {
    expect([good(1).orThrow(), thrownBy(() => bad('no').orThrow())]).toEqual([1, 'no']);
  });

  it('an assertion that holds gives the payload', () => {
    expect([
      good(1).unwrap(),
      good(1).expect(''),
      bad('no').unwrapErr(),
      bad('no').expectErr(''),
    ]).toEqual([1, 1, 'no', 'no']);
  });

  it.each([
    ['Called unwrap() on Err("no")', () => bad('no').unwrap(), 'no'],
    ['must parse', () => bad('no').expect('must parse'), 'no'],
    ['Called unwrapErr() on Ok(1)', () => good(1).unwrapErr(), 1],
    ['must fail', () => good(1).expectErr('must fail'), 1],
  ])('one that does not throws an UnwrapError: %s', (message, assert, cause) => {
    expect(thrownBy(assert)).toBeInstanceOf(UnwrapError);
    expect(thrownBy(assert)).toMatchObject({ name: 'UnwrapError', message, cause });
  });

  it('describes any payload without failing itself', () => {
    const circular: unknown[] = [];
    circular.push(circular);
    const payloads = [
      circular,
      Symbol('s'),
      1n,
      Object.create(null),
      undefined,
      bug,
      { a: 1 },
      some(1),
    ];
    expect(payloads.map((payload) => String(err(payload)))).toEqual([
      'Err([object])',
      'Err(Symbol(s))',
      'Err(1)',
      'Err({})',
      'Err(undefined)',
      'Err(Error: bug)',
      'Err({"a":1})',
      'Err(Some(1))',
    ]);
  });

  it('shows only the payload of a Result that was given more fields', () => {
    expect(String(Object.assign(ok(1), { cached: true }))).toBe('Ok(1)');
  });
});

describe('the shape of a Result', () => {
  it('has its payload as its only own field', () => {
    expect([Object.keys(ok()), Object.keys(err(1)), 'error' in ok(1)]).toEqual([
      ['value'],
      ['error'],
      false,
    ]);
    expect(ok(1)).toEqual({ value: 1 });
  });

  it('lets toEqual tell variants and payloads apart', () => {
    expect(ok(undefined)).not.toEqual(err(undefined));
    expect(some(undefined)).not.toEqual(none);
    expect(ok(1)).not.toEqual(some(1));
    expect(ok(1)).not.toEqual(ok(2));
    expect(err({ a: 1 })).not.toEqual(err({ a: 2 }));
  });

  it('can be logged from inside its own payload', () => {
    const circular: unknown[] = [];
    circular.push(ok(some(circular)));
    expect(inspect(circular)).toBe('[ Ok(Some([ Ok(Some([ Ok(Some([Array])) ])) ])) ]');
  });

  it('prints for Chai and Vitest, whose older versions pass no inspect function', () => {
    const print = (value: object) => Reflect.get(value, inspect.custom).call(value, 2, {});
    expect([ok({ a: 1 }), err('no'), some(1)].map(print)).toEqual([
      'Ok({"a":1})',
      'Err("no")',
      'Some(1)',
    ]);
  });

  it('keeps null and promises as ordinary values', async () => {
    const promise = Promise.resolve(1);
    expect([ok(null).isOk(), (await Promise.resolve(ok(promise))).value === promise]).toEqual([
      true,
      true,
    ]);
  });
});

describe('making a Result', () => {
  it('try catches, and does not wait for a promise', () => {
    const promise: unknown = Promise.resolve();
    expect([Result.try(() => promise), Result.try(explode), Result.try(explode, String)]).toEqual([
      ok(promise),
      err(bug),
      err('Error: bug'),
    ]);
  });

  it('tryOnly rethrows what is not of its class', () => {
    expect([Result.tryOnly(Error, () => 1), Result.tryOnly(Error, explode)]).toEqual([
      ok(1),
      err(bug),
    ]);
    expect(thrownBy(() => Result.tryOnly(TypeError, explode))).toBe(bug);
  });

  it('wrap passes on arguments and this', () => {
    const account = {
      balance: 5,
      after: Result.wrap(function (this: { balance: number }, cost: number) {
        return this.balance - cost;
      }),
    };
    expect([account.after(2), Result.wrap(explode, String)()]).toEqual([ok(3), err('Error: bug')]);
  });

  it('fromNullable refuses only null and undefined', () => {
    expect([0, '', null, undefined].map((value) => Result.fromNullable(value, () => 'no'))).toEqual(
      [ok(0), ok(''), err('no'), err('no')],
    );
  });

  it('fromCondition calls one side', () => {
    expect([
      Result.fromCondition(true, () => 1, explode),
      Result.fromCondition(false, explode, () => 2),
    ]).toEqual([ok(1), err(2)]);
  });
});

describe('comparing', () => {
  it('is refuses look-alikes', () => {
    expect([ok(), err(1), some(1), { ok: true, value: 1 }, null, 1].map(Result.is)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  it('equals compares the variant, then the payload', () => {
    expect([
      Result.equals(ok(NaN), ok(NaN)),
      Result.equals(err(1), err(1)),
      Result.equals(ok([1]), ok([1]), (a, b) => a[0] === b[0]),
    ]).not.toContain(false);
    expect([
      Result.equals(ok(), err()),
      Result.equals(err(), ok()),
      Result.equals(ok([1]), ok([1])),
    ]).not.toContain(true);
  });
});

describe('many Results', () => {
  it('all keeps the shape of its input, and leaves the input alone', () => {
    const list = Object.freeze([ok([1]), ok(2)]);
    expect([
      Result.all(list),
      Result.all(new Set(list)),
      Result.all({ a: ok(1) }),
      Result.all([]),
    ]).toStrictEqual([ok([[1], 2]), ok([[1], 2]), ok({ a: 1 }), ok([])]);
  });

  it('all gives the first error, and closes an iterator there', () => {
    const seen: string[] = [];
    function* results() {
      try {
        yield bad('a');
        seen.push('read on');
      } finally {
        seen.push('closed');
      }
    }
    expect([Result.all([good(1), bad('a'), bad('b')]), Result.all(results()), seen]).toEqual([
      err('a'),
      err('a'),
      ['closed'],
    ]);
  });

  it('keeps __proto__ and constructor in a record as data', () => {
    const record = Object.fromEntries([
      ['__proto__', ok({ admin: true })],
      ['constructor', ok({ admin: false })],
    ]);
    for (const result of [Result.all(record), Result.validate(record)]) {
      expect(JSON.stringify(result.unwrap())).toBe(
        '{"__proto__":{"admin":true},"constructor":{"admin":false}}',
      );
      expect(Object.getPrototypeOf(result.unwrap())).toBe(Object.prototype);
    }
  });

  it('validate, any and partition see every error in order', () => {
    const mixed = [bad('a'), good(1), bad('b'), good(2)];
    expect(Result.validate(mixed)).toEqual(err(['a', 'b']));
    expect(Result.partition(mixed)).toEqual([
      [1, 2],
      ['a', 'b'],
    ]);
    expect([Result.any(mixed), Result.any([bad('a'), bad('b')]), Result.any([])]).toEqual([
      ok(1),
      err(['a', 'b']),
      err([]),
    ]);
  });

  it('traverse stops calling at the first Err', () => {
    const check = vi.fn((n: number, index: number) => (n > 0 ? ok(index) : err(n)));
    expect([Result.traverse([5, 6], check), Result.traverse([-1, -2], check)]).toEqual([
      ok([0, 1]),
      err(-1),
    ]);
    expect(check).toHaveBeenCalledTimes(3);
  });
});
