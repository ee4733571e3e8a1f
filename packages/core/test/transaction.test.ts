import { PGlite, type Transaction } from '@electric-sql/pglite';
import { AsyncResult, err, ok, Result } from '@turnout/core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { bug, Denied, explode } from './support/helpers.js';

describe('AsyncResult.transaction on PGlite', () => {
  let db: PGlite;
  beforeAll(async () => {
    db = await PGlite.create();
    await db.exec('create table orders (id int unique deferrable initially deferred)');
  });
  beforeEach(async () => void (await db.exec('delete from orders')));
  afterAll(() => db.close());

  const insert = (tx: Transaction) => tx.query('insert into orders values (1)');
  const stored = async () => (await db.query('select id from orders')).rows;
  const insertThen = <T, E>(end: (tx: Transaction) => PromiseLike<Result<T, E>> | Result<T, E>) =>
    AsyncResult.transaction(
      (work) => db.transaction(work),
      async (tx) => (await insert(tx), end(tx)),
    );

  it('commits an Ok', async () => {
    expect([await insertThen(() => ok('placed')), await stored()]).toEqual([
      ok('placed'),
      [{ id: 1 }],
    ]);
  });

  it('rolls back an Err, and gives that very Err', async () => {
    const denied = err(new Denied());
    expect(await insertThen(() => denied)).toBe(denied);
    expect(await stored()).toEqual([]);
  });

  it('rolls back a throw, and rejects with it', async () => {
    await expect(insertThen(explode)).rejects.toBe(bug);
    expect(await stored()).toEqual([]);
  });

  it('rejects when the commit fails', async () => {
    await expect(insertThen(async (tx) => ok(await insert(tx)))).rejects.toThrow('duplicate key');
    expect(await stored()).toEqual([]);
  });
});

describe('AsyncResult.transaction on a client that', () => {
  const fail = () => err('no');

  it('wraps or swallows the throw still gives the Err', async () => {
    const wrap = (cause: unknown) => Promise.reject(new Error('wrapped', { cause }));
    expect(await AsyncResult.transaction((work) => work().catch(wrap), fail)).toEqual(err('no'));
    expect(await AsyncResult.transaction((work) => work().catch(() => {}), fail)).toEqual(
      err('no'),
    );
  });

  it('fails to roll back rejects', async () => {
    await expect(AsyncResult.transaction((work) => work().catch(explode), fail)).rejects.toBe(bug);
  });

  it('runs the work again gives the last outcome', async () => {
    const outcomes: Result<number, string>[] = [ok(2), err('conflict')];
    const again = AsyncResult.transaction(
      (work) => work().catch(() => work()),
      () => outcomes.pop()!,
    );
    expect(await again).toEqual(ok(2));
  });

  it('never runs the work rejects', async () => {
    await expect(AsyncResult.transaction(async () => {}, fail)).rejects.toThrow(
      'did not run the work',
    );
  });
});
