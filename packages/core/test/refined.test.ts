import { ok } from '@turnout/core';
import {
  DateString,
  NonEmptyArray,
  ReadonlyDate,
  refine,
  RefinementError,
  Timestamp,
  Tuple,
  ValidDate,
} from '@turnout/core/refined';
import { describe, expect, it } from 'vitest';

describe('refine', () => {
  const Password = refine('Password', (text: string) => text.length > 7);

  it('gives back a value that passes', () => {
    expect([Password('long enough'), Password.parse('long enough'), Password.is('short')]).toEqual([
      ok('long enough'),
      ok('long enough'),
      false,
    ]);
  });

  it('names the type, but not the value, in its message', () => {
    const error = Password('secret').unwrapErr();
    expect(error).toBeInstanceOf(RefinementError);
    expect(error).toMatchObject({
      message: 'Not a valid Password',
      expected: 'Password',
      value: 'secret',
    });
  });
});

describe('arrays', () => {
  it('NonEmptyArray takes a copy of anything but an empty array', () => {
    const source = [1, 2];
    const items = NonEmptyArray.parse(source).unwrap();
    source.length = 0;
    expect([
      NonEmptyArray.first(items),
      NonEmptyArray.last(items),
      NonEmptyArray.map(items, (n, index) => n * 10 + index),
    ]).toEqual([1, 2, [10, 21]]);
    expect(NonEmptyArray.parse(source).isErr()).toBe(true);
  });

  it('Tuple checks and keeps a length', () => {
    expect([1, 2, 3].map((length) => Tuple.parse(['a', 'b'], length).isOk())).toEqual([
      false,
      true,
      false,
    ]);
    expect(Tuple.zip(Tuple.map(Tuple.of(1, 2), String), [true, null])).toEqual([
      ['1', true],
      ['2', null],
    ]);
  });
});

describe('dates', () => {
  it.each(['2024-02-29', '0001-01-01', '2024-12-31T23:59', '2024-12-31T23:59:59.999-08:00'])(
    'accepts %s',
    (text) => {
      expect([DateString.parse(text), ValidDate.parse(text)]).toEqual([
        ok(text),
        ok(new Date(text)),
      ]);
    },
  );

  it.each([
    '2023-02-29',
    '2024-04-31T00:00Z',
    '2024-13-01',
    '2024-01-01T25:00',
    '2024-1-1',
    'room 1',
    '',
    '2024-01-01\n',
  ])('refuses %j', (text) => {
    expect([
      DateString.is(text),
      ValidDate.parse(text).isOk(),
      ReadonlyDate.parse(text).isOk(),
    ]).toEqual([false, false, false]);
  });

  it('refuses an invalid Date, and null from untyped code', () => {
    expect([new Date(NaN), null as never].map((input) => ValidDate.parse(input).isOk())).toEqual([
      false,
      false,
    ]);
  });

  it('keeps a ReadonlyDate apart from the Date that it came from', () => {
    const source = new Date(5);
    const date = ReadonlyDate.parse(source).unwrap();
    source.setTime(9);
    expect(date.getTime()).toBe(5);
  });

  it('takes whole milliseconds within range as a Timestamp', () => {
    expect([-1, 0, 0.5, NaN, Infinity, 8.64e15, 8.64e15 + 1].filter(Timestamp.is)).toEqual([
      -1, 0, 8.64e15,
    ]);
  });
});

it('a rejected value stays out of JSON and out of the message of unwrap', () => {
  const rejected = refine('Password', (text: string) => text.length > 11)('hunter2');
  expect(JSON.stringify(rejected)).toBe(
    '{"ok":false,"error":{"_tag":"RefinementError","message":"Not a valid Password","expected":"Password"}}',
  );
  expect(() => rejected.unwrap()).toThrow(/with {"expected":"Password"}$/);
  expect(rejected.unwrapErr().value).toBe('hunter2');
});
