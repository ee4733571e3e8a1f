import { describe, expect, it } from 'vitest';
import { fullyMigrated } from './support.js';

const users = `import { err, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
export interface User { id: number; role: 'admin' | 'guest' }
export type Failure = { kind: 'gone' } | { kind: 'busy'; wait: number };
export const find = (id: number): Result<User, Failure> => (id ? ok({ id, role: 'admin' }) : err({ kind: 'gone' }));
export const pair = (): Result<[number, number], Failure> => ok([1, 2]);
export const load = (id: number): ResultAsync<number, Failure> => okAsync(id);`;

describe('a Result that a guard has narrowed', () => {
  it('gets its whole type back where the code looks into the other side', async () => {
    const { main } = await fullyMigrated({
      'users.ts': users,
      'main.ts': `import { find, pair } from './users';
function role(id: number) {
  const user = find(id);
  if (user.isErr()) return user.map(({ role }) => role);
  const doubled = user.map((found) => found.id * 2);
  if (doubled.isErr()) trace(doubled.error.kind);
  return user.match((found) => found.role, (failure) => failure.kind);
}
const both = pair();
trace(role(0), role(1), both.isOk() && both.mapErr((failure) => failure.kind));`,
    });
    expect(main).toContain('return asResult<User, Failure>(user).map(({ role }) => role);');
    expect(main).toContain('asResult<typeof both.value, Failure>(both).mapErr(');
  });

  it('imports those types from a barrel that also hands on the library', async () => {
    await fullyMigrated({
      'users.ts': users,
      'barrel.ts': `export * from './users';\nexport { okAsync } from 'neverthrow';`,
      'main.ts': `import { find, okAsync } from './barrel';
export async function main() {
  const user = find(1);
  if (user.isOk()) trace(await user.asyncAndThen(() => okAsync(1)).mapErr((failure) => failure.kind));
}`,
    });
  });

  it('is left alone where the other side is only passed on', async () => {
    const { main } = await fullyMigrated({
      'users.ts': users,
      'main.ts': `import { find } from './users';
const user = find(1);
if (user.isOk()) trace(user.map((found) => found.id).mapErr((failure) => String(failure)));
else trace(user.mapErr((failure) => failure.kind));`,
    });
    expect(main).not.toContain('asResult');
  });
});

it('keeps both sides of an initialised variable that a generic function takes', async () => {
  await fullyMigrated(`import { err, type Result } from 'neverthrow';
const update = <T, E>(result: Result<T, E>, change: (value: T) => T) => result.map(change);
const failed: Result<number, string> = err('no');
trace(update(failed, (n) => n + 1));`);
});

it('keeps the literal types that reach a callback from the expected Result', async () => {
  const { main } = await fullyMigrated({
    'users.ts': users,
    'main.ts': `import { err, errAsync, fromPromise, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { type Failure, find, load, type User } from './users';
type Loaded<T> = ResultAsync<T, Failure>;
const a = (id: number): Loaded<number> => load(id).andThrough((n) => (n ? ok() : errAsync({ kind: 'gone' })));
const b = (): Loaded<number> => load(1).andThrough(() => fromPromise(Promise.reject(1), () => ({ kind: 'gone' })));
const c = (): Loaded<User> => find(1).asyncAndThen(() => load(2).map((id) => ({ id, role: 'guest' })));
const d = (): Loaded<number> => load(0).andThen<number, Failure>((n) => (n ? okAsync(n) : err({ kind: 'gone' })));
const e = (): Result<User, Failure> => find(1).andThrough<Failure>(() => err({ kind: 'gone' }));
const f = (): Loaded<number> => load(1).andThrough((n) => load(n));
export const main = async () => trace(await a(0), await a(1), await b(), await c(), await d(), e(), await f());`,
  });
  expect(main).toContain('andThrough(load(id), (n) =>');
  expect(main).toContain('load(1).andThrough((n) => load(n))');
});

it('keeps what a conditional type infers from a Result', async () => {
  const { main } =
    await fullyMigrated(`import { ok, type Result, type ResultAsync } from 'neverthrow';
type ValueOf<R> = R extends Result<infer T, unknown> ? T : R extends ResultAsync<infer T, unknown> ? T : never;
type ErrorOf<R> = R extends Result<unknown, infer E> ? E : never;
type Both<R> = R extends Result<infer T, infer E> ? [T, E] : never;
type Own<T> = Result<T, string>;
type OwnValue<R> = R extends Own<infer T> ? T : never;
type Answer = Result<number, string>;
const value: ValueOf<Answer | ResultAsync<1, 2>> = 1;
const error: ErrorOf<Answer> = 'no';
const own: OwnValue<Answer> = 2;
const both: Both<Answer> = [value, error];
trace(ok(value.toFixed()), own.toFixed(), error.length, both[0].toFixed(), both[1].length);`);
  expect(main).toContain('R extends Result<unknown, unknown> ? InferErr<R> : never');
  expect(main).toContain('[R] extends [Result<infer T, infer E>] ? [T, E] : never');
});

it('keeps usable what neverthrow leaves untyped', async () => {
  await fullyMigrated(`import { Err, fromAsyncThrowable, Result } from 'neverthrow';
const size = fromAsyncThrowable(async (list) => list.length);
const lengthOf = (value: unknown) => value instanceof Err && value.error.length;
const parse = Result.fromThrowable((text) => JSON.parse(text), () => 'bad');
export const main = async () => trace(parse('1'), lengthOf(parse('{')), await size([]));`);
});
