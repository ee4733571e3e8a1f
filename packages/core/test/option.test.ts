import { inspect } from 'node:util';
import { err, none, ok, Option, some, UnwrapError } from '@turnout/core';
import { describe, expect, it, vi } from 'vitest';
import { bug, explode } from './support/helpers.js';

type Case = [
  name: string,
  apply: (option: Option<number>) => unknown,
  onSome: unknown,
  onNone: unknown,
];

describe('a method, on some(2) and on none', () => {
  it.each<Case>([
    ['isSome', (o) => o.isSome(), true, false],
    ['isNone', (o) => o.isNone(), false, true],
    [
      'isSomeAnd',
      (o) => [o.isSomeAnd((n) => n === 2), o.isSomeAnd((n) => n !== 2)],
      [true, false],
      [false, false],
    ],
    ['map, even to null', (o) => o.map(() => null), some(null), none],
    ['andThen', (o) => o.andThen((n) => some(-n)), some(-2), none],
    ['orElse', (o) => o.orElse(() => some(0)), some(2), some(0)],
    ['and', (o) => o.and(some(0)), some(0), none],
    ['or', (o) => o.or(some(0)), some(2), some(0)],
    ['xor', (o) => [o.xor(some(0)), o.xor(none)], [none, some(2)], [some(0), none]],
    [
      'filter',
      (o) => [o.filter((n) => n === 2), o.filter((n) => n !== 2)],
      [some(2), none],
      [none, none],
    ],
    ['zip', (o) => [o.zip(some(0)), o.zip(none)], [some([2, 0]), none], [none, none]],
    ['zipWith', (o) => o.zipWith(some(5), (a, b) => a - b), some(-3), none],
    ['flatten', (o) => o.map(some).flatten(), some(2), none],
    ['transpose of an Ok', (o) => o.map((n) => ok(n)).transpose(), ok(some(2)), ok(none)],
    ['transpose of an Err', (o) => o.map((n) => err(n)).transpose(), err(2), ok(none)],
    ['okOr', (o) => o.okOr('no'), ok(2), err('no')],
    ['okOrElse', (o) => o.okOrElse(() => 'no'), ok(2), err('no')],
    [
      'match',
      (o) =>
        o.match(
          (n) => [n],
          () => 'no',
        ),
      [2],
      'no',
    ],
    ['unwrapOr', (o) => o.unwrapOr(0), 2, 0],
    ['unwrapOrElse', (o) => o.unwrapOrElse(() => 0), 2, 0],
    ['toNullable', (o) => o.toNullable(), 2, null],
    ['toUndefined', (o) => o.toUndefined(), 2, undefined],
    ['toString', String, 'Some(2)', 'None'],
    ['console.log', (o) => inspect([o]), '[ Some(2) ]', '[ None ]'],
  ])('%s', (_, apply, onSome, onNone) => {
    expect([apply(some(2)), apply(none)]).toStrictEqual([onSome, onNone]);
  });

  it('tap and tapNone each see one variant', () => {
    const spy = vi.fn();
    expect([some(2).tap(spy).tapNone(explode), none.tap(explode).tapNone(spy)]).toEqual([
      some(2),
      none,
    ]);
    expect(spy.mock.calls).toEqual([[2], []]);
  });

  it('unwrap and expect throw on none', () => {
    expect([some(2).unwrap(), some(2).expect('')]).toEqual([2, 2]);
    expect(() => none.unwrap()).toThrow(new UnwrapError('Called unwrap() on None'));
    expect(() => none.expect('must be set')).toThrow(new UnwrapError('must be set'));
  });
});

describe('the functions on Option', () => {
  it('fromNullable keeps falsy values', () => {
    expect([0, '', false, null, undefined].map(Option.fromNullable)).toEqual([
      some(0),
      some(''),
      some(false),
      none,
      none,
    ]);
  });

  it('try, wrap and fromPromise give none only for a throw', async () => {
    expect([
      Option.try(() => null),
      Option.wrap(Math.abs)(-1),
      await Option.fromPromise(Promise.resolve(null)),
    ]).toEqual([some(null), some(1), some(null)]);
    expect([
      Option.try(explode),
      Option.wrap(explode)(),
      await Option.fromPromise(Promise.reject(bug)),
    ]).toEqual([none, none, none]);
  });

  it('all needs every value, and values takes what there is', () => {
    expect([Option.all({ a: some(1) }), Option.all([some(1), none])]).toEqual([
      some({ a: 1 }),
      none,
    ]);
    expect(Option.values([some(undefined), none, some(1)])).toStrictEqual([undefined, 1]);
    expect(
      Option.filterMap('abc', (letter, index) => (letter === 'b' ? none : some(index))),
    ).toEqual([0, 2]);
  });

  it('gen stops at none, synchronously or not', async () => {
    const stopped = Option.gen(function* () {
      yield* none;
      return explode();
    });
    const finished = Option.gen(async function* () {
      return some(yield* await Promise.resolve(some(1)));
    });
    expect([stopped, await finished]).toEqual([none, some(1)]);
  });

  it('is and equals tell variants apart', () => {
    expect([some(1), none, ok(1), { some: false }, null].map(Option.is)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect([
      Option.equals(none, none),
      Option.equals(some(1), some(1)),
      Option.equals(some(1), some(2), () => true),
    ]).not.toContain(false);
    expect([
      Option.equals(some(undefined), none),
      Option.equals(none, some(1)),
      Option.equals(some(1), some(2)),
    ]).not.toContain(true);
  });
});
