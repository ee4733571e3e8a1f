import { err, ok, type Err } from '@turnout/core';
import { andThen, box, isErr, map, match, unbox, unwrapOr } from '@turnout/core/unboxed';
import { describe, expect, it } from 'vitest';

type Case = [
  name: string,
  apply: (outcome: number | Err<string>) => unknown,
  onOk: unknown,
  onErr: unknown,
];

describe('an unboxed function, on 2 and on err("no")', () => {
  it.each<Case>([
    ['isErr', (o) => isErr(o), false, true],
    ['map', (o) => map(o, (n) => n + 1), 3, err('no')],
    ['andThen', (o) => andThen(o, (n) => err(n)), err(2), err('no')],
    ['unwrapOr', (o) => unwrapOr(o, 0), 2, 0],
    [
      'match',
      (o) =>
        match(
          o,
          (n) => [n],
          (e) => ({ e }),
        ),
      [2],
      { e: 'no' },
    ],
    ['box', (o) => box(o), ok(2), err('no')],
    ['unbox', (o) => unbox(box(o)), 2, err('no')],
  ])('%s', (_, apply, onOk, onErr) => {
    expect([apply(2), apply(err('no'))]).toStrictEqual([onOk, onErr]);
  });
});

it('takes null, an Error and a look-alike for successes', () => {
  expect([null, undefined, new Error(), { ok: false, error: 1 }, ok(1)].filter(isErr)).toEqual([]);
});
