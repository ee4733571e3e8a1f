import { AsyncResult, err, ok, type Result } from '@turnout/core';
import * as compat from '@turnout/core/compat';
import * as nt from 'neverthrow';
import { Err, Ok, ResultAsync } from 'neverthrow';
import { describe, expect, expectTypeOf, it } from 'vitest';

const { fromNeverthrow, toNeverthrow } = compat;

const old = (n: number): nt.Result<number, 'odd'> => (n % 2 ? nt.err('odd') : nt.ok(n));
const oldLater = (n: number) => nt.okAsync(n).andThen(old);
const own = (n: number): Result<number, 'odd'> => (n % 2 ? err('odd') : ok(n));
const ownLater = (n: number) => own(n).toAsync();
const boom = () => {
  throw new Error('boom');
};

describe('fromNeverthrow', () => {
  it('converts a Result, a ResultAsync and a promise, with their types', async () => {
    expectTypeOf(fromNeverthrow(old(1))).toEqualTypeOf<Result<number, 'odd'>>();
    expectTypeOf(fromNeverthrow(oldLater(1))).toEqualTypeOf<AsyncResult<number, 'odd'>>();
    const promise = fromNeverthrow(Promise.resolve(old(2)));
    expectTypeOf(promise).toEqualTypeOf<Promise<Result<number, 'odd'>>>();

    expect([old(1), old(2)].map((each) => fromNeverthrow(each))).toStrictEqual([err('odd'), ok(2)]);
    expect(fromNeverthrow(oldLater(1))).toBeInstanceOf(compat.AsyncResultClass);
    expect(await fromNeverthrow(oldLater(1))).toStrictEqual(err('odd'));
    expect(promise).toBeInstanceOf(Promise);
    expect(await promise).toStrictEqual(ok(2));
  });

  it('converts what a function returns, and gives the same function each time', async () => {
    expectTypeOf(fromNeverthrow(old)).toEqualTypeOf<typeof own>();
    expectTypeOf(fromNeverthrow(oldLater)).toEqualTypeOf<typeof ownLater>();
    expect(await fromNeverthrow(oldLater)(2)).toStrictEqual(ok(2));
    expect(fromNeverthrow(old)).toBe(fromNeverthrow(old));
  });

  it('leaves a promise that is held as the value alone, and a rejection a rejection', async () => {
    const held = Promise.resolve(1);
    expect(fromNeverthrow(nt.ok(held)).unwrap()).toBe(held);
    await expect(fromNeverthrow(nt.okAsync(1).map(boom))).rejects.toThrow('boom');
  });
});

describe('toNeverthrow', () => {
  it('gives neverthrow’s own classes and types', async () => {
    const result = toNeverthrow(own(1), { Ok, Err, ResultAsync });
    const later = toNeverthrow(ownLater(2), { Ok, Err, ResultAsync });
    const promise = toNeverthrow(Promise.resolve(own(2)), { Ok, Err, ResultAsync });
    const fn = toNeverthrow(ownLater, { Ok, Err, ResultAsync });
    expectTypeOf(result).toEqualTypeOf<nt.Result<number, 'odd'>>();
    expectTypeOf(later).toEqualTypeOf<ResultAsync<number, 'odd'>>();
    expectTypeOf(promise).toEqualTypeOf<Promise<nt.Result<number, 'odd'>>>();
    expectTypeOf(fn).toEqualTypeOf<typeof oldLater>();
    expectTypeOf(toNeverthrow(ok(1), { Ok, Err, ResultAsync })).toEqualTypeOf<
      nt.Result<number, never>
    >();

    expect(result).toStrictEqual(nt.err('odd'));
    expect(later).toBeInstanceOf(ResultAsync);
    expect(await Promise.all([later, promise, fn(2)])).toStrictEqual([
      nt.ok(2),
      nt.ok(2),
      nt.ok(2),
    ]);
  });
});

describe('helpers', () => {
  it('swallows a throw, and only ignoreRejection waits', async () => {
    const order: string[] = [];
    const slow = async () => {
      await Promise.resolve();
      order.push('tapped');
      boom();
    };
    expect(own(2).tap(compat.ignoreThrow(boom))).toStrictEqual(ok(2));
    const result = await ownLater(2)
      .tap(compat.ignoreRejection(slow))
      .map(() => order.push('next'));
    expect([result, order]).toStrictEqual([ok(2), ['tapped', 'next']]);
  });

  it('keeps the value through a step that succeeds', async () => {
    expect(await own(2).andThenAsync(compat.keepValue((n) => ownLater(n * 2)))).toStrictEqual(
      ok(2),
    );
    expect(await own(2).andThenAsync(compat.keepValue((n) => ownLater(n + 1)))).toStrictEqual(
      err('odd'),
    );
  });

  it('stands in for the classes', () => {
    const values = [ok(1), err(1), ownLater(1), nt.ok(1), null];
    const classes = [compat.OkClass, compat.ErrClass, compat.AsyncResultClass];
    expect(classes.map((each) => values.findIndex((value) => value instanceof each))).toEqual([
      0, 1, 2,
    ]);
    expect(values.filter((value) => value instanceof compat.OkClass)).toHaveLength(1);
    expect([new compat.OkClass(1), new compat.ErrClass(2)]).toStrictEqual([ok(1), err(2)]);
  });

  it('combines by the first item, so that an empty list gives a plain Ok', async () => {
    expect(compat.combine([] as AsyncResult<1, 2>[])).toStrictEqual(ok([]));
    expect(compat.combine([own(2), own(1)])).toStrictEqual(err('odd'));
    expect(await compat.combineWithAllErrors([ownLater(1), ownLater(3)])).toStrictEqual(
      err(['odd', 'odd']),
    );
  });

  it('does not await the error that a mapper gives', async () => {
    const error = Promise.resolve('late');
    expect((await compat.fromPromise(Promise.reject(1), () => error)).unwrapErr()).toBe(error);
    expect((await compat.fromAsyncThrowable(boom, () => error)()).unwrapErr()).toBe(error);
  });
});
