import { expect, it } from 'vitest';
import { tsconfig } from '../support/index.js';
import { convert, ERRORS, FIND, trying } from './convert.js';

/** `fetchRow` keeps throwing, into a `catch` that does more than to pass its error on. */
const program = (first: string, handler: string) =>
  convert(`${ERRORS}class Gone extends Missing { readonly since = 1; }
const spinner = { fail(text: unknown) { trace(text); JSON.parse('1'); } };
function fetchRow(n: number): number {
  if (n === -1) throw new Missing();
  if (n === -2) throw new Gone();
  if (n === -3) JSON.parse('{');
  return n;
}
function load(n: number): number {
  if (n === 1) throw ${first};
  try {
    return fetchRow(n);
  } catch (error) {
    spinner.fail('load');
    spinner.fail(n);
    ${handler}
  } finally {
    trace('closed');
  }
}
function route(n: number): number {
  try {
    return load(n);
  } catch (error) {
    if (error instanceof Gone) return 410;
    if (error instanceof Missing || error instanceof Http) return 404;
    throw error;
  }
}
function show(n: number): string {
  return String(load(n));
}
${trying('route(n)', 'show(n)')}`);

it('returns what a catch would throw on, where the function returns that class anyway', async () => {
  const { text } = await program('new Missing()', 'throw error;');
  expect(text).toContain('if (error instanceof Missing) return err(error);\n    throw error;');
  expect(text).toContain('function load(n: number): Result<number, Missing> {');
  expect(text).toContain('if (loadResult.error instanceof Gone) return 410;');
});

it.each([
  ['it returns another class', 'new Http(400)', 'throw error;'],
  [
    'the class has been handled',
    'new Missing()',
    'if (error instanceof Missing) return 0;\n    throw error;',
  ],
  [
    'the name means something else there',
    'new Missing()',
    'class Missing {}\n    trace(Missing.name);\n    throw error;',
  ],
])('adds no test to a catch where %s', async (_, first, handler) => {
  const { text } = await program(first, handler);
  expect(text).toContain('function load(n: number): Result<');
  expect(text).not.toContain('return err(error)');
});

it('keeps a comment that turns a check off directly above its throw', async () => {
  const tied = '// eslint-disable-next-line no-throw-literal\n    throw error;';
  const { text } = await program('new Missing()', tied);
  expect(text).toContain(`return err(error);\n    ${tied}`);
});

it('returns no bare Err from a function that gives a promise without being async', async () => {
  const { files } = await convert(
    {
      'tsconfig.json': tsconfig({ allowJs: true }),
      'main.js': `class Missing extends Error {}
function parse(n) { if (n === -1) throw new Missing(); }
async function fetchRow(n) { if (n === -2) throw new Missing(); }
function load(n) {
  try {
    parse(n);
  } catch (error) {
    trace('failed');
    throw error;
  }
  return fetchRow(n);
}
async function route(n) {
  try {
    return await load(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
export async function main() {
  for (const n of [0, -2, -1]) trace(await route(n), await load(n).catch(() => 'rejected'));
}`,
    },
    { boundaries: ['parse'] },
  );
  expect(files['main.js']).toContain('if (n === -2) return err(new Missing());');
  expect(files['main.js']).not.toContain('err(error)');
});

it.each(['error instanceof Missing ? error : new Http(500)', 'error as Error', '(error)'])(
  'returns the Result as it is where the catch would `throw %s`',
  async (value) => {
    const { text } = await convert(`${ERRORS}function find(n: number): number {
  if (n === -1) throw new Missing();
  if (n === -3) JSON.parse('{');
  return n;
}
function load(n: number): number {
  try {
    return find(n);
  } catch (error) {
    if (error instanceof SyntaxError) return 0;
    throw ${value};
  }
}
function show(n: number): number {
  try {
    return load(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('show(n)')}`);
    expect(text).toContain('try {\n    return find(n);');
    expect(text).toMatch(/function load\(n: number\): Result<number, [^>]*Missing/);
  },
);

it('returns every class of its own that the catch would throw on', async () => {
  const { text } = await convert(`${FIND}const undo = async () => trace('undo');
async function run(n: number) {
  const first = find(n + 2);
  try {
    find(n);
  } catch (error) {
    await undo();
    throw error;
  }
  return first;
}${trying('run(n)')}`);
  expect(text).toContain(
    'if (error instanceof Missing || error instanceof Locked) return err(error);',
  );
});

it.each([
  'if (error instanceof Missing) throw error;\n    trace(0);\n    throw error;',
  'if (error instanceof Missing) {\n      trace(0);\n      throw error;\n    }\n    throw error;',
])('does not test again for a class that an arm above returns, in %j', async (handler) => {
  const { text } = await program('new Missing()', handler);
  expect(text.match(/return err\(error\)/g)).toHaveLength(1);
});

it('tests for each class once in nested catches', async () => {
  const { text } = await convert(`${FIND}function retry(n: number): number {
  const first = find(n + 1);
  try {
    return find(n) + first;
  } catch (error) {
    if (error instanceof Missing) {
      try {
        return find(n - 1);
      } catch (again) {
        if (again instanceof Locked) throw again;
        throw again;
      }
    }
    if (error instanceof Locked) throw error;
    throw error;
  }
}${trying('retry(n)')}
function show(n: number): string { return String(retry(n)); }`);
  expect(text.match(/\w+ instanceof \w+/g)).toEqual([
    'error instanceof Missing',
    'again instanceof Locked',
    'again instanceof Missing',
    'error instanceof Locked',
  ]);
});
