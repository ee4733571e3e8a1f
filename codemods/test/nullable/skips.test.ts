import { expect, test } from 'vitest';
import { migrateAndCompare } from '../support/index.js';
import { program } from './support.js';

const SHARED = 'const pending = Promise.resolve<number | null>(null);';

test.each([
  [
    'both empties that a caller tells apart',
    'function f(id: number): number | null | undefined { if (id) return id > 1 ? id : null; }',
    'trace(f(id));',
    /^can return both null and undefined, and a caller tells them apart: main\.ts:3$/,
  ],
  [
    'a switch that a value outside its type falls through',
    "function f(id: 0 | 1): string | null { switch (id) { case 0: return 'a'; case 1: return null; } }",
    'trace(f(id as 0));',
    /^can return both null and undefined/,
  ],
  [
    'a shared promise that a caller keeps',
    `${SHARED} function f(): Promise<number | null> { return pending; }`,
    'trace(f() === f());',
    /^a caller does not await a promise that other code may hold: /,
  ],
  [
    'a promise in a race',
    'async function f(): Promise<number | null> { return null; }',
    'trace(await Promise.race([f(), Promise.resolve(id)]));',
    /^a caller races its promise/,
  ],
  [
    'what may be a promise, inside a try',
    'async function f(x: any): Promise<number | null> { try { return x; } catch { return null; } }',
    'trace(await f(id ? id : Promise.reject(new Error())));',
    /^returns what may or may not be a promise/,
  ],
  [
    'a long promise type behind an alias',
    'type Later = Promise<{ first: number; second: number; third: number; fourth: number } | null>; async function f(): Later { return null; }',
    'trace(await f());',
    /^its promise type is hidden behind an alias$/,
  ],
  [
    'a Result that may be absent',
    "import { ok, type Result } from '@turnout/core'; function f(id: number): Result<number, string> | null { return id ? ok(id) : null; }",
    'trace(f(id));',
    /^its value is already a Result or an Option$/,
  ],
  [
    'inferred literals beside a type that has no name here',
    'function f(id: number) { class Local { x = 1; } return id > 1 ? new Local() : id ? 1 : null; }',
    'trace(f(id));',
    /^its inferred return type has literals/,
  ],
  [
    'a procedure that returns only to leave early',
    'async function f(log: number[]) { if (log.length) return log.push(1); log.push(2); }',
    'const log = [id]; await f(log); trace(log);',
    /^no caller uses what it returns$/,
  ],
  [
    'a function that is used as a callback',
    'function f(id: number): number | null { return id || null; }',
    'trace([id].map(f));',
    /callback/,
  ],
])('skips %s', async (_, declaration, body, reason) => {
  const { report } = await migrateAndCompare('nullable', program(declaration, body));
  expect(report.changed).toEqual([]);
  expect(report.skipped).toMatchObject([
    { file: 'main.ts', line: 1, reason: expect.stringMatching(reason) },
  ]);
});

test('a function that is skipped still gets the old value from one that is not', async () => {
  const declarations = `function inner(id: number): number | null { return id || null; }
function outer(id: number): number | null | undefined { if (id < 2) return inner(id); }`;
  const { files, report } = await migrateAndCompare(
    'nullable',
    program(declarations, 'trace(outer(id));'),
  );
  expect(report.converted).toBe(1);
  expect(files['main.ts']).toContain('if (id < 2) return inner(id).toNullable();');
});

test('says nothing of functions that have no value or no empty', async () => {
  const declarations = `function log(id: number) { if (!id) return; return trace(id); }
function nothing(): null { return null; }
function loose(id: number): unknown { return id || null; }`;
  const { report } = await migrateAndCompare(
    'nullable',
    program(declarations, 'trace(log(id), nothing(), loose(id));'),
  );
  expect(report).toMatchObject({ changed: [], skipped: [] });
});
