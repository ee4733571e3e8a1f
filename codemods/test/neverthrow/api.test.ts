import { describe, expect, it } from 'vitest';
import { tsconfig } from '../support/index.js';
import { fullyMigrated } from './support.js';

describe('functions', () => {
  it('uses the native name wherever it behaves the same', async () => {
    const { main } = await fullyMigrated(`
import { err, errAsync, fromAsyncThrowable, fromPromise, fromThrowable, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow';
const parse = fromThrowable(JSON.parse, () => 'bad');
const load = fromAsyncThrowable(async (id: number) => id, (cause) => new Error(String(cause)));
export async function main() {
  trace(parse('1'), parse('{'), await load(1), Result.fromThrowable(() => 1)());
  trace(await okAsync(1), await errAsync('e'), await okAsync(), ok(), err());
  trace(await fromPromise(Promise.reject(1), (cause) => cause));
  trace(Result.combine([ok(1), err('a'), err('b')]), Result.combineWithAllErrors([err('a'), ok(1), err('b')]));
  trace(await ResultAsync.combine([okAsync(1), okAsync([2])]), await ResultAsync.combineWithAllErrors([errAsync(1), errAsync(2)]));
  trace(await new ResultAsync(Promise.resolve(ok(1))), Result.combine([] as Result<1, 2>[]));
  trace(safeTry(function* () { return ok((yield* ok(1)) + (yield* ok(2).safeUnwrap())); }));
  trace(ok(1)._unsafeUnwrap(), err(2)._unsafeUnwrapErr({ withStackTrace: true }));
  trace(await ok(1).asyncMap(async (n) => n + 1), await ok(1).asyncAndThen((n) => errAsync(n)));
}`);
    expect(main).toContain(`import { AsyncResult, err, ok, Result } from '@turnout/core';`);
    expect(main).not.toContain('compat');
    for (const text of [
      'Result.wrap(JSON.parse',
      'AsyncResult.wrap(',
      'AsyncResult.validate(',
      'AsyncResult.from(Promise',
      'yield* ok(2))',
      '.unwrapErr()',
      '.mapAsync(',
      '.andThenAsync(',
    ]) {
      expect(main).toContain(text);
    }
  });

  it('waits for every input of an async combine and picks the Err by position', async () => {
    await fullyMigrated(`
import { err, ok, type Result, ResultAsync } from 'neverthrow';
declare const setTimeout: (fn: () => void, ms: number) => void;
const later = (ms: number, result: Result<number, string>) =>
  new ResultAsync<number, string>(new Promise((resolve) => setTimeout(() => { trace(ms); resolve(result); }, ms)));
export async function main() {
  trace(await ResultAsync.combine([later(8, err('slow')), later(1, err('fast')), later(16, ok(1))]));
}`);
  });

  it('starts asyncMap and asyncAndThrough at once, and lets their throws reach the caller', async () => {
    await fullyMigrated(`
import { errAsync, ok, okAsync } from 'neverthrow';
export async function main() {
  const mapped = ok(1).asyncMap(async (n) => trace('map', n));
  const through = ok(2).asyncAndThrough((n) => { trace('through', n); return okAsync('dropped'); });
  trace('after', await mapped, await through, await ok(3).asyncAndThrough((n) => errAsync(n)));
  try { ok(1).asyncMap((): Promise<1> => { throw 'at once'; }); } catch (thrown) { trace(thrown); }
}`);
  });

  it('keeps a rejection of fromSafePromise a rejection', async () => {
    const { main } = await fullyMigrated(`import { fromSafePromise, ResultAsync } from 'neverthrow';
export async function main() {
  trace(await fromSafePromise(Promise.resolve(1)));
  await ResultAsync.fromSafePromise(Promise.reject('boom')).mapErr(() => trace('not reached'));
}`);
    expect(main).toMatch(/^import { fromSafePromise } from '@turnout\/core\/compat';\nexport/);
  });

  it('does not start to await an error mapper, or to pass `this` on', async () => {
    await fullyMigrated(`
import { fromAsyncThrowable, fromPromise, fromThrowable } from 'neverthrow';
function who(this: unknown) { return this === undefined; }
const tools = { sync: fromThrowable(who), async: fromAsyncThrowable(async function (this: unknown) { return this === undefined; }) };
const describe = async () => 'late';
export async function main() {
  trace(tools.sync(), await tools.async());
  trace(await fromPromise(Promise.reject(1), async () => 'late'));
  trace(await fromAsyncThrowable(() => Promise.reject(1), describe)());
}`);
  });

  it('keeps functions that are passed as values', async () => {
    const { main } = await fullyMigrated(`
import { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';
const makers = { okAsync, fail: errAsync };
const { combine } = Result;
export async function main() {
  trace([1, 2].map(ok), combine([ok(1), err(2)]), await makers.okAsync(1), await makers.fail(2));
  trace(await ResultAsync['combine']([okAsync(1)]), ok(1)['_unsafeUnwrap']());
}`);
    expect(main).toContain('{ okAsync: AsyncResult.ok, fail: AsyncResult.err }');
    expect(main).toContain('const { all: combine } = Result;');
  });
});

describe('tees', () => {
  it('swallows throws, and on an AsyncResult waits and swallows rejections', async () => {
    await fullyMigrated(`
import { err, errAsync, ok, okAsync } from 'neverthrow';
const boom = (): never => { throw 'boom'; };
export async function main() {
  trace(ok(1).andTee(boom), err(1).orTee(boom), ok(1).andTee((n) => err(n.toFixed())));
  trace(await okAsync(1).andTee(async (n) => { await null; trace(n); boom(); }).map((n) => trace('next', n)));
  trace(await errAsync(1).orTee(boom), ok(2).andTee(async () => boom()));
}`);
  });

  it('needs no helper for a callback that cannot throw', async () => {
    const { main } = await fullyMigrated(`import { ok } from 'neverthrow';
let seen = 0;
trace(ok(1).andTee((n) => { seen = n; }), seen);`);
    expect(main).toContain('ok(1).tap((n) => { seen = n; })');
  });
});

describe('classes', () => {
  it('translates new and instanceof', async () => {
    const { main } = await fullyMigrated(`
import { Err, Ok, okAsync, type Result, ResultAsync } from 'neverthrow';
const kind = (value: unknown) => [value instanceof Ok, value instanceof Err, value instanceof ResultAsync];
const read = (result: Result<number, string>) => (result instanceof Ok ? result.value : result.error);
trace([new Ok(1), new Err('e'), okAsync(1), null, { value: 1 }].map(kind), read(new Ok<number, string>(1)), read(new Err('e')));`);
    expect(main).toContain('(result.isOk() ? result.value : result.error)');
    expect(main).toContain('value instanceof AsyncResult');
  });
});

describe('types', () => {
  it('keeps the right type argument of Ok and Err', async () => {
    const { main } = await fullyMigrated(`
import { Err, err, Ok, ok, Result } from 'neverthrow';
const good: Ok<number, string> = ok<number, string>(1);
const bad: Err<number, string> = err('e');
const isBad = <T, E>(result: Result<T, E>): result is Err<T, E> => result.isErr();
trace(good.value, bad.error, isBad(bad), ok<number, string>(2).value, err<number, string>('x').error);`);
    expect(main).toContain(`import { type Err, err, type Ok, ok, Result } from '@turnout/core';`);
    expect(main).toContain('const good: Ok<number> = ok<number>(1);');
    expect(main).toContain('const bad: Err<string>');
  });

  it('reads a lone type argument of err as the value type', async () => {
    const { main } = await fullyMigrated(`
import { err, errAsync, ok } from 'neverthrow';
export async function main() {
  trace(err<number>('e').map((n) => n.toFixed()).mapErr((e) => e.length), await errAsync<number>(1).map((n) => n + 1), ok<void, string>());
}`);
    expect(main).toContain(`err<number, string>('e')`);
  });

  it('keeps a type argument that is inferred or would be left unused', async () => {
    await fullyMigrated({
      'tsconfig.json': tsconfig({ noUnusedLocals: true, noUnusedParameters: true }),
      'main.ts': `
import { type Ok, ok } from 'neverthrow';
interface Failure { code: number }
export type Both<R> = R extends Ok<infer T, infer E> ? [T, E] : never;
const one: Ok<number, Failure> = ok(1);
trace(one);`,
    });
  });

  it('keeps the other side of a variable that is narrowed by its initialiser', async () => {
    await fullyMigrated(`
import { err, ok, type Result } from 'neverthrow';
type Answer = Result<number, string>;
const a: Answer = ok(1);
let b: Result<number, string>;
b = err('e');
const c: Answer = ok(3);
trace(a.mapErr((e) => e.length), b.map((n) => n.toFixed()), c.value);
if (a.isErr()) trace(a.error.length);`);
  });

  it('keeps the literal types that come from the expected Result', async () => {
    const { main } = await fullyMigrated(`
import { err, errAsync, ok, type Result, ResultAsync, safeTry } from 'neverthrow';
type Gone = { kind: 'gone' };
const one = (): Result<number, Gone> => ok(1);
const a = (): ResultAsync<number, Gone> => one().asyncAndThen(() => errAsync({ kind: 'gone' }));
const b = (): ResultAsync<number, Gone> => new ResultAsync((async () => err({ kind: 'gone' }))());
const c = (): Result<[1, 2], Gone> => safeTry(function* () { yield* one(); return ok([1, 2]); });
const d = (): Result<{ n: number }, Gone> => safeTry(function* () { yield* one(); return ok({ n: 1 }); });
export const main = async () => trace(await a(), await b(), c(), d());`);
    expect(main).toContain('const d = (): Result<{ n: number }, Gone> => Result.gen(');
  });

  it('moves the type arguments of a method to its callback', async () => {
    const { main } = await fullyMigrated(`
import { err, ok, okAsync, type Result, safeTry } from 'neverthrow';
type Shape = { kind: 'dot' } | { kind: 'line' };
const one = (): Result<number, string> => ok(1);
export async function main() {
  const shape = one().map<Shape>(n => ({ kind: n ? 'dot' : 'line' }));
  const next = one().andThen<Shape, 'no'>((n) => (n ? ok({ kind: 'dot' }) : err('no')));
  const text = one().match<string | null>((n) => String(n), () => null);
  const late = await okAsync(1).map<Shape>(async () => ({ kind: 'line' }));
  const tried = safeTry<Shape, string>(function* () { yield* one(); return ok({ kind: 'dot' }); });
  const all: Result<Shape, string>[] = [shape, next, late, tried];
  trace(all, text, one().unwrapOr<null>(null), one().map<string>(String));
}`);
    expect(main).toContain('.map((n): Shape => ({');
    expect(main).toContain(`.andThen((n): Result<Shape, 'no'> =>`);
  });
});

it('keeps a hand-made mock of a Result working', async () => {
  const { main } = await fullyMigrated(`
import { Result } from 'neverthrow';
const fake: Result<number, string> = { isOk: () => true, isErr: () => false, value: 1, _unsafeUnwrap: () => 2 } as any;
trace(Result.combine([fake]), fake._unsafeUnwrap());`);
  expect(main).toContain(
    '{ ok: true, isOk: () => true, isErr: () => false, value: 1, unwrap: () => 2 }',
  );
});

it('leaves methods of the same name on other types alone', async () => {
  const { main } = await fullyMigrated(`
import { ok } from 'neverthrow';
class Pipe { asyncMap(n: number) { return n; } }
export async function main() { trace(new Pipe().asyncMap(1), await ok(1).asyncMap(async (n) => n)); }`);
  expect(main).toContain('new Pipe().asyncMap(1), await ok(1).mapAsync(');
});
