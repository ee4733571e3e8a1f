import { expect, it } from 'vitest';
import { convert, ERRORS, FIND, trying } from './convert.js';

/** Has no effect, so it cannot change the list that it is called for. */
const CHECK = `${ERRORS}function check(n: number): number {
  if (n === -1) throw new Missing();
  if (n === -3) throw new RangeError();
  return n;
}
`;

const ROUTE = `
async function route(n: number) {
  try {
    return await run(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('route(n)')}`;

const listing = (body: string, more = '') =>
  convert(`${CHECK}${more}
function all(list: number[]): number[] {\n  ${body}\n}
const run = (n: number) => all([1, n, 2]);${ROUTE}`);

it.each([
  ['return list.map((n) => check(n));', 'return Result.traverse(list, (n) => check(n));'],
  ['return list.map(check);', 'return Result.traverse(list, check);'],
  [
    'return list.map((n, i) => { if (n < 0) throw new Missing(); return n + i; });',
    '(n, i) => { if (n < 0) return err(new Missing()); return ok(n + i); });',
  ],
  ['list.forEach((n) => check(n));\n  return list;', 'const listResult = Result.traverse(list, '],
  [
    'return list.filter(Boolean).map((n) => { trace(n); return check(n); });',
    'return Result.traverse(list.filter(Boolean), ',
  ],
])('stops a list at its first Err: %s', async (body, expected) => {
  const { text, boundaries } = await listing(body);
  expect(text).toContain(expected);
  expect(text).not.toContain('catch (');
  expect(boundaries).toEqual([]);
});

it.each([
  ['it may have holes', 'list[5] = 5;\n  return list.map((n) => check(n));'],
  ['it may have grown', 'list.length = 5;\n  return list.map(check);'],
  ['it may grow', 'return list.map((n) => { if (n === 1) list.push(-1); return check(n); });'],
  ['the callback gets it', 'return list.map((n, _, whole) => check(n) + whole.length);'],
  [
    'parsed data may be a string',
    `const { tags } = JSON.parse('{"tags":"12"}') as { tags: number[] };\n  return tags.map(check);`,
  ],
  ['a comment would be lost', 'return list.map(/* each */ (n) => check(n));'],
])('keeps map where %s', async (_, body) => {
  expect((await listing(body)).text).not.toContain('traverse');
});

it('keeps a callback whose Err would be thrown again at once', async () => {
  const { report, reasons } = await convert(`${ERRORS}
export const main = () => trace([1].map((n) => { if (n < 0) throw new Missing(); return n; }));`);
  expect([report.converted, reasons[0]]).toEqual([0, 'a callback']);
});

it('keeps the arm for a class that the callback still throws', async () => {
  const { text } = await listing(
    'return list.filter(Boolean).map((n) => check(n) + new Box(n).size);',
    'class Box { size = 1; constructor(n: number) { if (n === -2) throw new Missing(); } }',
  );
  expect(text).toContain('Result.traverse');
  expect(text).toContain('if (error instanceof Missing) return');
});

it('lets an Err through then', async () => {
  const { text } = await convert(`${ERRORS}
const run = (n: number) => Promise.resolve(n).then((m) => { if (m < 0) throw new Missing(); return m; });${ROUTE}`);
  expect(text).toContain('.then((m) => { if (m < 0) return err(new Missing()); return ok(m); })');
  expect(text).not.toContain('catch (');
});

it("returns the error that a promise's catch throws", async () => {
  const { text } = await convert(`${ERRORS}
const read = async (n: number) => { if (n < 0) throw new RangeError(); return n; };
async function run(n: number) {
  return 1 + (await read(n).catch((error) => { if (n === -3) throw error; throw new Missing(); }));
}${ROUTE}`);
  expect(text).toContain('read(n).then(ok, (error) => { if (n === -3) throw error; return err(');
});

it('keeps a then whose callback may give a promise', async () => {
  const { report } = await convert(`${ERRORS}const later = (n: number): any => Promise.resolve(n);
const run = (n: number) => Promise.resolve(n).then((m) => { if (m < 0) throw new Missing(); return later(m); });${ROUTE}`);
  expect(report.converted).toBe(0);
});

it.each([
  ['try { return await work(); } finally { trace("end"); }', true],
  ['trace("start"); return work();', true],
  ['const value = await work(); trace("commit"); return value;', false],
  ['try { return await work(); } catch (error) { trace("rollback"); throw error; }', false],
  ['await work(); return work();', false],
])('lets an Err through a wrapper that says %s: %s', async (body, passes) => {
  const { text } = await convert(`${FIND}
async function around<T>(work: () => Promise<T>): Promise<T> { ${body} }
async function run(n: number) { return 1 + (await around(async () => find(n))); }${ROUTE}`);
  expect(text.includes('const aroundResult = await around(async () => find(n));')).toBe(passes);
});

const FAIL = `${ERRORS}function fail(n: number): never {\n  trace(n);\n  throw new Missing();\n}\n`;

it('returns the Err of a function that only fails', async () => {
  const { text } = await convert(`${FAIL}function run(n: number): number {
  const half = n > 0 ? n / 2 : undefined;
  if (half === undefined) fail(n);
  return half + 1;
}${ROUTE}`);
  expect(text).toContain('function fail(n: number): Result<never, Missing> {');
  expect(text).toContain('if (half === undefined) return fail(n);');
});

it('keeps such a function if one caller could not return it', async () => {
  const { text, reasons } = await convert(`${FAIL}const run = (n: number): number => size(n) + 1;
function size(n: number): number {
  if (n === -2) throw new Missing();
  if (n === -1) fail(n);
  return new Box(n).size;
}
class Box { size = 1; constructor(n: number) { if (n === 0) fail(n); } }${ROUTE}`);
  expect(text).toContain('if (n === -2) return err(new Missing());\n  if (n === -1) fail(n);');
  expect(reasons).toEqual(['a function that never returns']);
});

it('keeps a try whose callback says orThrow(), in a function that returns a Result', async () => {
  const { text } = await convert(`${FIND}function lock(n: number, isStrict: boolean): boolean {
  if (isStrict && n === 1) throw new Http(423);
  return true;
}
function open(n: number): boolean {
  return lock(n, true);
}
function count(n: number): number {
  try {
    const found = find(n);
    return [found].filter((each) => lock(each, false)).length;
  } catch (error) {
    if (error instanceof Missing) return 0;
    throw error;
  }
}
function show(n: number): string {
  return String(count(n));
}${trying('show(n)', 'open(n)')}`);
  expect(text).toContain('function count(n: number): Result<number, Locked> {\n  try {');
  expect(text).toContain('lock(each, false).orThrow()');
});

it.each([
  ['a call', 'async ', 'find(n + 1); return guarded(async () => find(n));'],
  [
    'a throw',
    'async ',
    'find(n + 1); return guarded(async () => { if (n === 0) throw new Missing(); return n; });',
  ],
  ['a call, at once', '', 'return n % 2 ? traced(() => find(n)) : find(n);'],
])('promises no Result where a wrapper still throws the error of %s', async (_, modifier, body) => {
  const { text } = await convert(`${FIND}
async function guarded<T>(work: () => Promise<T>): Promise<T> { try { return await work(); } catch (error) { trace('rollback'); throw error; } }
function traced<T>(work: () => T): T { try { return work(); } catch (error) { trace('failed'); throw error; } }
function other(n: number) { try { return find(n); } catch (error) { if (error instanceof Locked) return 0; throw error; } }
${modifier}function run(n: number) { ${body} }${ROUTE}`);
  expect(text).toContain('function find(n: number): Result<');
  expect(text).toContain('function run(n: number) {');
});
