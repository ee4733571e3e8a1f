import { describe, expect, it } from 'vitest';
import { CHECK, convert, LOAD, trying } from './convert.js';

/** Can fail in no way but by its own throw. */
const SIGN = `function sign(n: number): number {
  if (Number.isNaN(n) || n < 0) throw new RangeError(\`bad \${n}\`);
  return n === 0 ? 0 : 1;
}
`;

describe('a caller that is not converted', () => {
  it('throws the very same object', async () => {
    const { text } = await convert(`const boom = new Error();
function f(): number { if (boom) throw boom; return 1; }
try { trace(f()); } catch (thrown) { trace(thrown === boom); }`);
    expect(text).toContain('trace(f().orThrow())');
  });

  it('gets a promise that still rejects', async () => {
    const { text } = await convert(`${LOAD}
const direct = async (n: number) => { return load(n); };
const unguarded = async (n: number) => { try { return load(n); } catch { return 5; } };
const awaited = async (n: number) => (await load(n)).toFixed() + await load(n);
${trying('direct(n)', 'unguarded(n)', 'awaited(n)', 'load(n).then(String, () => 0)', 'Promise.allSettled([load(n), load(1)])')}
void load(-2);`);
    expect(text).toContain('{ return (await load(n)).orThrow(); }');
    expect(text).toContain('try { return load(n).then((result) => result.orThrow()); }');
    expect(text).toContain('(await load(n)).orThrow().toFixed() + (await load(n)).orThrow()');
  });

  it('still short-circuits an optional chain', async () => {
    const { text } = await convert(`class Store {
  ${CHECK.replace('function ', '')}  ${LOAD.replace('function ', '')}}
const pick = (n: number) => (n === 0 ? undefined : new Store());
const read = async (n: number) => await pick(n)?.load(n);
${trying('pick(n)?.check(n).toFixed()', 'read(n)', 'pick(n)?.load(n).then(String)')}`);
    expect(text).toContain('(await pick(n)?.load(n))?.orThrow()');
  });

  it('keeps the type argument that it inferred from the context', async () => {
    const { text } = await convert(`interface User { id: number }
function parse<T>(text: string): T { if (!text) throw new Error(); return JSON.parse(text); }
const user: User = parse('{ "id": 1 }');
trace(user.id);`);
    expect(text).toContain(`parse<User>('{ "id": 1 }').orThrow()`);
  });

  it('keeps it too behind a promise, in a list, or beside null', async () => {
    const { text, reasons } = await convert(`interface User { id: number }
async function request<T>(text: string): Promise<T> { if (!text) throw 1; return JSON.parse(text); }
async function query<T>(text: string): Promise<T[]> { if (!text) throw 1; return JSON.parse(text); }
function read<T>(text: string): T | null { if (!text) throw 1; return JSON.parse(text); }
export async function main() {
  const user: User = await request('{}');
  const users: User[] = await query('[]');
  const maybe: User | null = read('null');
  trace(user, users, maybe);
}`);
    expect(reasons).toEqual([]);
    for (const name of ['request', 'query', 'read']) expect(text).toContain(`${name}<User>(`);
  });

  it('is not suspected in parsed JSON that has a method of the same name', async () => {
    const { reasons } = await convert(`class Repo { ${CHECK.replace('function check', 'find')} }
const data = JSON.parse('{ "items": [1] }');
${trying('new Repo().find(data.items.find(Boolean) * n)')}`);
    expect(reasons).toEqual([]);
  });

  it('is mended in a test that the tsconfig leaves out', async () => {
    const { files } = await convert({
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "types": [] }, "exclude": ["test"] }',
      'main.ts': `export ${CHECK}export ${LOAD}trace(check(1));`,
      'test/main.test.js': `import { check, load } from '../main';
expect(() => check(-1)).toThrow();
await expect(load(-1)).rejects.toThrow();`,
    });
    expect(files['test/main.test.js']).toContain(`expect(() => check(-1).orThrow()).toThrow();
await expect(load(-1).then((result) => result.orThrow())).rejects.toThrow();`);
  });

  it.each(['@turnout/core', 'neverthrow'])(
    'blocks the callee when it returns a Result of %s and lets the throw through',
    async (library) => {
      const { reasons } = await convert(`import { ok } from '${library}';
${CHECK}const wrapped = (n: number) => ok(check(n));${trying('wrapped(n)')}`);
      expect(reasons).toEqual(['a caller that returns a Result lets the throw through']);
    },
  );
});

describe('a caller that caught the error', () => {
  it.each([
    'if (positive(n)) JSON.parse("{");',
    'switch (positive(n)) { case 1: JSON.parse("{"); }',
    'while (positive(left)) left -= 1;',
  ])('goes on catching all of a statement that starts with the call: %s', async (statement) => {
    const { text } = await convert(`
function positive(n: number): number { if (n < 0) throw new RangeError('negative'); return n; }
function run(n: number) {
  let left = 1;
  try {
    ${statement}
  } catch {
    return 'caught';
  }
  return left;
}
${trying('run(n)')}`);
    expect(text).toContain('.orThrow()');
    expect(text).toContain('} catch {');
  });

  it('takes a fallback', async () => {
    const { text } = await convert(`${SIGN}function f(n: number) {
  try {
    return sign(n);
  } catch {
    return -1;
  }
}${trying('f(n)')}`);
    expect(text).toContain('function f(n: number) {\n  return sign(n).unwrapOr(-1);\n}');
  });

  it('runs its handler on an Err', async () => {
    const { text } = await convert(`${SIGN}function f(n: number) {
  let last = 5;
  try {
    last = sign(n - 1);
  } catch (error) {
    // Go on.
    trace(error);
  }
  try {
    sign(n);
  } catch {}
  try {
    const next = sign(n);
    return [next, last];
  } catch (error) {
    return String(error);
  }
}${trying('f(n)')}`);
    expect(text).toContain(`  const lastResult = sign(n - 1);
  if (lastResult.isErr()) {
    const error = lastResult.error;
    // Go on.
    trace(error);
  } else {
    last = lastResult.value;
  }
  void sign(n);
  const nextResult = sign(n);
  if (nextResult.isErr()) {
    const error = nextResult.error;
    return String(error);
  }
  const next = nextResult.value;
  return [next, last];`);
  });

  it('drops a Result.try that has nothing left to catch', async () => {
    const { text } = await convert(`import { Result } from '@turnout/core';
${SIGN}${CHECK}${trying('Result.try(() => sign(n), String)', 'Result.try(() => sign(n)).unwrapOr(2)', 'Result.try(() => check(n))')}`);
    expect(text).toContain('await sign(n).unwrapOr(2)');
    expect(text).toContain('Result.try(() => check(n).orThrow())');
  });

  it.each([
    ['the callee calls code that throws', 'return JSON.parse(text);', 'return parse(text);'],
    ['the callee reads from a mistyped value', 'return text.length;', 'return parse(text);'],
    ['the block goes on to throw', 'return 1;', 'const one = parse(text); return BigInt(one / 2);'],
    ['an argument throws', 'return 1;', 'return parse(text.trim());'],
  ])('keeps its try when %s', async (_, callee, block) => {
    const { text } = await convert(`function parse(text: string): number {
  if (text === '') throw new Error('empty');
  ${callee}
}
function f(text: string) { try { ${block} } catch { return 'caught'; } }
${trying(`f('')`, `f('{')`, `f(JSON.parse('null'))`)}`);
    expect(text).toMatch(/try \{ .*\.orThrow\(\).* \} catch \{ return 'caught'; \}/);
  });

  it('trusts a string that comes from literals alone', async () => {
    const { text } = await convert(`function size(text: string): number {
  if (text.trim() === '') throw new Error('empty');
  return text.length;
}
function f(text: string) { try { return size(text); } catch { return 0; } }
${trying(`f(' ')`, `f('ab')`)}`);
    expect(text).toContain('return size(text).unwrapOr(0);');
  });
});
