import { describe, expect, it } from 'vitest';
import { tsconfig } from '../support/index.js';
import { CHECK, convert, LOAD, trying } from './convert.js';

describe('the function itself', () => {
  it('returns a Result of its value and its error', async () => {
    const { text, report } = await convert(`class PortError extends Error {}
const bad = (t: string) => t.startsWith('-');
function port(t: string): number {
  if (bad(t)) throw new PortError(t);
  return Number(t);
}${trying('port(String(n))')}`);
    expect(text).toContain(`function port(t: string): Result<number, PortError> {
  if (bad(t)) return err(new PortError(t));
  return ok(Number(t));
}`);
    expect(report).toMatchObject({ converted: 1, skipped: [] });
  });

  it('converts methods, arrows and functions of an object, and writes inferred types', async () => {
    const { text, report } = await convert(`class Box {
  static make(n: number) { if (n < 0) throw new Error('make'); return new Box(); }
  #peek(n: number) { if (n === 0) throw 'empty'; return n > 0 ? 'full' : 'odd'; }
  open(n: number) { return this.#peek(n); }
}
const half = async (n: number) => { if (n % 2) throw { code: n }; return [n / 2]; };
const tools = { cut(n: number) { if (n < 0) throw new TypeError(); return { n }; } };
${trying('Box.make(n).open(n)', 'half(n)', 'tools.cut(n)')}`);
    expect(report.converted).toBe(4);
    expect(text).toContain('make(n: number): Result<Box, Error>');
    expect(text).toContain(`#peek(n: number): Result<'full' | 'odd', string>`);
    expect(text).toContain('Promise<Result<number[], { code: number }>>');
    expect(text).toContain('cut(n: number): Result<{ n: number }, TypeError>');
  });

  it('keeps the polymorphic this of a fluent method', async () => {
    const { text } = await convert(`class List<T> {
  items: T[] = [];
  add(item: T) { if (!item) throw new Error(); this.items.push(item); return this; }
}${trying('new List<number>().add(n).add(2).items')}`);
    expect(text).toContain('add(item: T): Result<this, Error>');
  });

  it('returns an Ok where it returned nothing', async () => {
    const { text } = await convert(`function log(n: number): void {
  if (n < 0) throw new Error();
  if (n === 0) return;
  trace(n); // last
}
function find(n: number): number | undefined {
  if (n < 0) throw new Error();
  if (n > 0) return n;
}${trying('log(n)', 'find(n)')}`);
    expect(text).toContain('  if (n === 0) return ok();\n  trace(n); // last\n  return ok();\n}');
    expect(text).toContain('  if (n > 0) return ok(n);\n  return ok(undefined);\n}');
  });

  it('leaves a throw that it catches itself, and converts one in catch or finally', async () => {
    const { text } = await convert(`function f(n: number): number {
  try {
    if (n < 0) throw new Error('inner');
    return n;
  } catch (cause) {
    throw new TypeError('outer', { cause });
  } finally {
    if (n === 0) throw new RangeError('last');
  }
}${trying('f(n)')}`);
    expect(text).toContain('Result<number, TypeError | RangeError>');
    expect(text).toContain(`throw new Error('inner')`);
  });

  it('waits for a promise that an async function returns, but not inside a try', async () => {
    const { text } = await convert(`const later = async (n: number) => {
  await null;
  trace('later');
  return n || Promise.reject(new Error('zero'));
};
async function plain(n: number): Promise<number> { if (n < 0) throw new Error(); return later(n); }
async function generic<T>(n: number, value: T): Promise<unknown> { if (n < 0) throw new Error(); return value; }
async function guarded(n: number): Promise<number> {
  if (n < 0) throw new Error();
  try { return later(n); } catch { return 7; } finally { trace('finally'); }
}${trying('plain(n)', 'guarded(n)', '[await generic(n, later(1))]')}`);
    expect(text).toContain('return ok(await later(n));');
    expect(text).toContain('return ok(await value);');
    expect(text).toContain('return later(n).then((value) => ok(value));');
  });

  it('still fails at once where it threw before making its promise', async () => {
    const { text } = await convert(`function send(n: number): Promise<number> {
  if (n < 0) throw new Error('early');
  return Promise.resolve(n);
}
async function relay(n: number): Promise<number> { if (n === 0) throw new Error(); return send(n); }
${trying('send(n).catch(() => 9)', '[await relay(n)]')}`);
    expect(text).toContain('Result<Promise<number>, Error>');
  });

  it('follows the style of the file, and breaks lines that outgrow it', async () => {
    const source = `function f(firstNumber: number, secondNumber: number, third = 0): number {
\tif (firstNumber < 0) {
\t\tthrow new RangeError("the first number may never be less than zero")
\t}
\treturn(firstNumber + secondNumber + third)
}
${LOAD.replaceAll(';', '').replaceAll('  ', '\t').replaceAll("'", '"')}export async function main() {
\ttrace(f(1, 2))
\tawait load(1)
}
`;
    const { text } = await convert({
      '.prettierrc': '{ "printWidth": 74 }',
      'main.ts': source.replaceAll('\n', '\r\n'),
    });
    expect(text.replaceAll('\r\n', '¶')).not.toContain('\n');
    expect(text.replaceAll('\r\n', '\n')).toContain(`function f(
\tfirstNumber: number,
\tsecondNumber: number,
\tthird = 0,
): Result<number, RangeError> {
\tif (firstNumber < 0) {
\t\treturn err(
\t\t\tnew RangeError("the first number may never be less than zero"),
\t\t)
\t}
\treturn ok(firstNumber + secondNumber + third)
}`);
    expect(text).toContain('\t;(await load(1)).orThrow()');
  });

  it('keeps comments, and points out a @throws tag', async () => {
    const { text, nextSteps } = await convert(`/** @throws {Error} when negative */
function f(n: number): /* size */ number {
  if (n < 0) throw /* why */ new Error(); // bad
  return ( // good
    n
  );
}${trying('f(n)')}`);
    for (const comment of ['@throws {Error}', '/* size */', '/* why */', '// bad', '// good']) {
      expect(text).toContain(comment);
    }
    expect(nextSteps.join()).toContain('Reword the @throws tags');
  });

  it('writes no types in JavaScript, but updates @returns', async () => {
    const { text } = await convert({
      'tsconfig.json': tsconfig({ allowJs: true, checkJs: true }),
      'main.js': `/**
 * @param {number} n
 * @returns {number}
 */
function f(n) { if (n < 0) throw new RangeError(); return n; }${trying('f(n)')}`,
    });
    expect(text).toContain(`@returns {import('@turnout/core').Result<number, RangeError>}`);
  });

  it('converts a project that is not strict, without writing any', async () => {
    const { text, report } = await convert({
      'tsconfig.json': tsconfig({ strict: false }),
      'main.ts': `${CHECK}function f(text): number {
  try { JSON.parse(text); } catch (error) { throw error; }
  return check(text) + 1;
}${trying('f(n)', 'f("{")')}`,
    });
    expect(report.converted).toBe(2);
    expect(text).toContain('f(text): Result<number, unknown>');
  });
});

describe('the error type', () => {
  it('is imported where the file lacks it, or else is the nearest base class', async () => {
    const { files } = await convert({
      'errors.ts': `export class Missing extends Error {}
export const missing = () => new Missing();
class Secret extends TypeError {}
export const secret = () => new Secret();`,
      'find.ts': `import { missing, secret } from './errors.js';
export function find(n: number): number {
  if (n < 0) throw missing();
  if (n === 0) throw secret();
  return n;
}`,
      'main.ts': `import { find } from './find.js';
function twice(n: number): number {
  class Local extends RangeError {}
  if (n > 5) throw new Local();
  return find(n) * 2;
}${trying('twice(n)')}`,
    });
    expect(files['find.ts']).toContain(`type Missing`);
    expect(files['find.ts']).toContain('Result<number, Missing | TypeError>');
    expect(files['main.ts']).toContain(`import type { Missing } from './errors.js';`);
    expect(files['main.ts']).toContain('Result<number, RangeError | Missing | TypeError>');
  });

  it('is shared by functions that call each other', async () => {
    const { text } = await convert(`function even(n: number): boolean {
  if (n < 0) throw new RangeError();
  return n === 0 ? true : odd(n - 1);
}
function odd(n: number): boolean {
  if (n > 9) throw new TypeError();
  return !even(n);
}${trying('even(n)', 'odd(n + 9)')}`);
    expect(text).toContain('even(n: number): Result<boolean, RangeError | TypeError>');
    expect(text).toContain('odd(n: number): Result<boolean, TypeError | RangeError>');
    expect(text).toContain('return n === 0 ? ok(true) : odd(n - 1);');
  });
});

describe('what is left alone', () => {
  it.each([
    ['a function that never returns', `function f(n: number): number { throw new Error('no'); }`],
    [
      'it already returns a Result, and throws besides',
      `import { ok } from '@turnout/core';
       function f(n: number) { if (n < 0) throw new Error(); return ok(n); }`,
    ],
    [
      'a switch without a default may fall off the end',
      `function f(n: number): string {
         switch (n as 0 | -1) { case 0: return 'zero'; case -1: throw new Error(); }
       }`,
    ],
    [
      'it throws while a using declaration is open',
      `function f(n: number) { using lock = null; if (n < 0) throw new Error(); return n; }`,
    ],
    [
      'it throws in a loop over an iterator that may have clean-up',
      `function* items() { try { yield 1; } finally { JSON.parse('{'); } }
       function f(n: number) { for (const item of items()) if (n < item) throw new Error(); return n; }`,
    ],
  ])('%s', async (reason, source) => {
    const { reasons, report } = await convert(source + trying('f(n)'));
    expect(reasons).toEqual([reason]);
    expect(report.changed).toEqual([]);
  });

  it('converts only what the paths name, and mends callers elsewhere', async () => {
    const { files } = await convert(
      {
        'lib.ts': `export ${CHECK}`,
        'main.ts': `import { check } from './lib';
function f(n: number) { if (n > 0) throw new Error(); return check(n); }${trying('f(n)')}`,
      },
      { paths: ['lib.ts'] },
    );
    expect(files['main.ts']).toContain('throw new Error(); return check(n).orThrow();');
  });
});
