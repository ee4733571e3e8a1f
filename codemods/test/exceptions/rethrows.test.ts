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

it.each([
  ['saved = error;', 'if (saved) throw saved;'],
  ['saved ??= error;', 'if (saved) throw saved;'],
  ['saved = same(error);', 'if (saved) throw saved;'],
  ['saved = error;', 'if (saved) await Promise.reject(saved);'],
  ['const kept: unknown = error; throw kept;', ''],
  ['box.error = error;', 'if (box.error) throw box.error;'],
  ['Object.assign(box, { error });', 'if (box.error) throw box.error;'],
  ['all.push(error);', 'if (all[0]) throw all[0];'],
  ['save(error);', 'if (saved) throw saved;'],
  ['[saved] = [error];', 'if (saved) throw saved;'],
  ['throw same<unknown>(error);', ''],
  ['await Promise.reject(error);', ''],
  ['return Promise.reject(error);', ''],
  ['raise(error);', ''],
  ['if (failing(error)) return 1;', ''],
  ['await new Promise((_, reject) => reject(error));', ''],
  ['[1].forEach(() => { throw error; });', ''],
  ['for (const each of [error]) throw each as unknown;', ''],
  ['const { cause } = { cause: error as unknown }; throw cause;', ''],
  ['if (n < 0) return Promise.reject(error); throw error;', ''],
  ['throw new Http(Number(failing(error)));', ''],
  ['raise((trace(n), error));', ''],
  ['raise(await error);', ''],
  ['raise(...([error] as const));', ''],
  ['saved = [error][0];', 'if (saved) throw saved;'],
  ['saved = () => error;', "if (typeof saved === 'function') throw saved();"],
  ['const { kept = error } = {} as { kept?: unknown }; throw kept;', ''],
  ['if (isFailing(error)) return 1;', ''],
  ['tag`${error}`;', ''],
  ['logger.error(error);', ''],
])(
  'keeps the catch for an Err that a handler throws in a roundabout way: %s %s',
  async (store, later) => {
    await convert(`${FIND}const same = <T,>(value: T) => value;
function raise(error: unknown): void { throw error; }
function failing(error: unknown): boolean { throw error; }
function isFailing(error: unknown): error is Locked { throw error; }
function tag(_: unknown, error: unknown): void { throw error; }
const logger = { error(error: unknown): void { throw error; } };
async function total(n: number): Promise<number> {
  if (n === 1) throw new Missing();
  let saved: unknown;
  const box: { error?: unknown } = {};
  const all: unknown[] = [];
  const save = (error: unknown) => { saved = error; };
  try {
    trace(find(n));
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    ${store}
  }
  ${later}
  return n;
}
async function route(n: number) {
  try {
    return await total(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('route(n)')}`);
  },
);
