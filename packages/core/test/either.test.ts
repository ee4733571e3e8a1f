import { err, ok } from '@turnout/core';
import { left, right, type Either } from '@turnout/core/either';
import { describe, expect, it } from 'vitest';

type Case = [
  name: string,
  apply: (either: Either<number, number>) => unknown,
  onLeft: unknown,
  onRight: unknown,
];

describe('a method, on left(1) and on right(1)', () => {
  it.each<Case>([
    ['isLeft', (e) => e.isLeft(), true, false],
    ['isRight', (e) => e.isRight(), false, true],
    ['map', (e) => e.map((n) => -n), left(1), right(-1)],
    ['mapLeft', (e) => e.mapLeft((n) => -n), left(-1), right(1)],
    ['andThen', (e) => e.andThen((n) => left(-n)), left(1), left(-1)],
    ['swap', (e) => e.swap(), right(1), left(1)],
    [
      'match',
      (e) =>
        e.match(
          (n) => [n],
          (n) => ({ n }),
        ),
      [1],
      { n: 1 },
    ],
    ['toResult', (e) => e.toResult(), err(1), ok(1)],
    ['toString', String, 'Left(1)', 'Right(1)'],
  ])('%s', (_, apply, onLeft, onRight) => {
    expect([apply(left(1)), apply(right(1))]).toStrictEqual([onLeft, onRight]);
  });
});

it('lets toEqual tell the sides apart', () => {
  expect(left(1)).not.toEqual(right(1));
});
