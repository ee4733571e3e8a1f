import fs from 'node:fs';
import { expect, it } from 'vitest';
import { migrate, migrateAndCompare } from '../support/index.js';
import { convert, ERRORS, FIND, trying } from './convert.js';

const CHAIN = `${FIND}function twice(n: number): number {
  return find(n) * 2;
}
function describe(n: number): string {
  const doubled = twice(n);
  return \`got \${doubled}\`;
}${trying('describe(n)')}`;

it('gives the output that its page shows', async () => {
  const page = fs.readFileSync(new URL('../../../docs/codemods/exceptions.md', import.meta.url));
  const examples = [...String(page).matchAll(/\/\/ Before\n([^]*?)\n\n\/\/ After\n([^]*?)\n```/g)];
  const { text } = await convert(`${ERRORS}interface Order { open: boolean }
const db = {
  get: async (id: string): Promise<Order | undefined> => (id === '-1' ? undefined : { open: true }),
  put: async (order: Order) => trace(order),
};
const wait = async (attempt: number) => trace(attempt);
const giveUp = (error: unknown) => trace(error);
${examples.map(([, before]) => before).join('\n')}${trying('route(String(n))', 'merge(String(n), "1", "0")', 'show(String(n))', 'fetchOrder(String(n))')}`);
  expect(examples).toHaveLength(4);
  for (const [, , after] of examples) expect(text).toContain(after);
});

it('passes an Err through functions with no throw, and names the boundary', async () => {
  const { text, report, boundaries } = await convert(CHAIN);
  expect(text).toContain('function describe(n: number): Result<string, Missing | Locked> {');
  expect(text).toContain('if (doubledResult.isErr()) return doubledResult;');
  expect(report.callers).toEqual({ propagate: 2, handle: 0, orThrow: 1 });
  expect(boundaries).toEqual(['a callback: main']);
});

it('stops at a --boundary, and goes on from there in a later run', async () => {
  const first = await convert(CHAIN, { boundaries: ['describe'] });
  expect(first.text).toContain('const doubled = twice(n).orThrow();');
  expect(first.boundaries).toEqual(['named with --boundary: describe']);
  const second = await convert(first.files);
  expect(second.text).toContain('function describe(n: number): Result<string, Missing | Locked> {');
});

it('waits for the Result where a plain value was awaited', async () => {
  const { text } = await convert(`${FIND}async function check(n: number): Promise<number> {
  await find(n);
  return 1;
}${trying('check(n)')}`);
  expect(text).toContain(
    'await find(n);\n  if (findResult.isErr()) return findResult;\n  return ok(1);',
  );
});

it('leaves alone a function whose every caller would only rethrow', async () => {
  const { report, reasons } = await convert(FIND + trying('find(n)'));
  expect(report.changed).toEqual([]);
  expect(reasons).toEqual(['every caller would only rethrow']);
});

it('makes values of the classes that --errors names, with their subclasses', async () => {
  const source = `class Base extends Error {}
class Low extends Base {}
class Other extends Error {}
function check(n: number): number {
  if (n === -1) throw new Low();
  if (n === -2) throw new Other();
  if (n === -3) throw new RangeError();
  return n;
}
const outer = (n: number) => check(n) + 1;${trying('outer(n)')}`;
  const own = await convert(source);
  expect(own.text).toContain('Result<number, Low | Other>');
  expect(own.text).toContain('throw new RangeError()');
  expect(own.nextSteps.join()).toContain('still throw what was not expected, in main.ts');
  const named = await convert(source, { errors: ['Base', 'RangeError'] });
  expect(named.text).toContain('Result<number, Low | RangeError>');
  expect(named.text).toContain('throw new Other()');
});

it('refuses a class or a boundary that the project does not have', async () => {
  await expect(migrate('exceptions', CHAIN, { errors: ['Mising'] })).rejects.toThrow(/"Mising"/);
  await expect(migrate('exceptions', CHAIN, { boundaries: ['src/ap'] })).rejects.toThrow(/src\/ap/);
});

it('forwards a promise, settles around recursion, and uses yield* where a guard cannot stand', async () => {
  const { text } = await convert(`${FIND}async function load(n: number): Promise<number> {
  return find(n);
}
function forward(n: number): Promise<number> {
  return load(n);
}
function even(n: number): number {
  return n > 0 ? odd(n - 1) : find(n);
}
function odd(n: number): number {
  return even(n - 1) + 1;
}
function count(n: number): number {
  let steps = 0;
  while (find(n - steps) > 0) steps++;
  return steps;
}${trying('forward(n)', 'even(n)', 'count(n)')}`);
  expect(text).toContain('forward(n: number): Promise<Result<number, Missing | Locked>> {');
  expect(text).toContain('function odd(n: number): Result<number, Missing | Locked> {');
  expect(text).toContain('while ((yield* find(n - steps)) > 0) steps++;');
});

it.each([
  ['throws', 'function f(n: number) { if (n < 0) throw new Error(); return n; }', 'every caller'],
  [
    'try-catch',
    'function f(n: number) { try { return BigInt(n); } catch { throw new Error(); } }',
    'its handler',
  ],
  ['nullable', 'function f(n: number) { return n < 0 ? undefined : n; }', 'every caller'],
] as const)('asks for a gain of %s too, under --worthwhile', async (codemod, code, reason) => {
  const source = `${code}\ntrace(f(1));`;
  expect((await migrate(codemod, source)).report.converted).toBe(1);
  const { report } = await migrate(codemod, source, { worthwhile: true });
  expect(report.skipped.map((skip) => skip.reason)).toEqual([expect.stringContaining(reason)]);
});

it('lets throws keep a union beside a rethrow, and put no error in an Ok', async () => {
  const { files } = await migrateAndCompare(
    'throws',
    `${ERRORS}function toHttp(n: number) {
  if (n < -1) throw new Http(404);
  return new Http(500);
}
function read(n: number): number {
  if (n < 0) throw toHttp(n);
  try { return JSON.parse(n ? '1' : '{') as number; } catch (error) { trace('failed'); throw error; }
}${trying('read(n)')}`,
  );
  expect(files['main.ts']).toContain('if (n < -1) return new Http(404);');
  expect(files['main.ts']).toContain('function read(n: number): Result<number, Http> {');
});

it('lets try-catch type the error where only one class can be thrown', async () => {
  const { files } = await migrateAndCompare(
    'try-catch',
    `${ERRORS}function fail(really: boolean) {
  if (really) throw new Missing();
}
function run(really: boolean) {
  try { fail(really); } catch (error) { trace('failed'); trace(error); }
}${trying('run(n < 0)')}`,
  );
  expect(files['main.ts']).toContain('Result.tryOnly(Missing, ');
});

it('does not pass an Err on only to throw it in a then', async () => {
  const { text } = await convert(`${FIND}async function describe(n: number): Promise<string> {
  return String(find(n));
}
function status(n: number): number {
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
function all(n: number): Promise<string[]> {
  return Promise.all([n, n + 1].map((each) => describe(each)));
}${trying('status(n)', 'all(n)')}`);
  expect(text).toContain('return String(find(n).orThrow());');
  expect(text).not.toContain('result.orThrow()');
});
