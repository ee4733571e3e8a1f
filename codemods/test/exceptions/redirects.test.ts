import { expect, it } from 'vitest';
import type { Files } from '../support/index.js';
import { convert, ERRORS, trying } from './convert.js';

/** A test runner whose `mock` blanks each function of a module. */
const RUNNER = {
  'node_modules/runner/index.d.ts':
    'export const vi: any, expect: any, beforeAll: any, beforeEach: any, describe: any, it: any;\nexport function runAll(): Promise<unknown[]>;',
  'node_modules/runner/index.js': `const [mocks, tests] = [[], []];
let suites = [[]];
function fn() {
  let run;
  const mock = (...given) => (mock.calls++, run?.(...given));
  const set = (to) => ((run = to), mock);
  mocks.push(mock);
  return Object.assign(mock, {
    calls: 0,
    mockImplementation: set,
    mockRestore: () => set(),
    mockResolvedValue: (value) => set(async () => value),
    mockRejectedValue: (error) => set(() => Promise.reject(error)),
  });
}
const blank = (api) => Object.keys(api).forEach((name) => (api[name] = fn()));
exports.vi = {
  mock: (name) => blank(require('../../' + name.replace('..', '.'))),
  mocked: (mock) => mock,
  spyOn: (api, name) => (api[name] = fn()),
  resetAllMocks: () => mocks.forEach((mock) => mock.mockImplementation()),
};
exports.expect = (actual) => ({
  toHaveBeenCalled() { if (!actual.calls) throw new Error('not called'); },
  rejects: { toThrow: (words) => actual.catch((error) => error.message.includes(words)) },
});
exports.beforeAll = (hook) => tests.unshift([hook, []]);
exports.beforeEach = (hook) => suites.at(-1).push(hook);
exports.describe = (_, suite) => { suites = [...suites, []]; suite(); suites = suites.slice(0, -1); };
exports.it = (_, test) => tests.push([test, suites]);
exports.runAll = async () => {
  const outcomes = [];
  for (const [test, hooks] of tests) {
    for (const hook of hooks.flat()) hook();
    outcomes.push(await test().catch((error) => error.name));
  }
  return outcomes;
};`,
};

const LOAD = `import { Missing } from './errors';
export async function load(n: number): Promise<number> {
  if (n === -1) throw new Missing();
  if (n === -3) JSON.parse('{');
  return n;
}
`;
const route = (code = 'return await load(n);', name = 'route') => `
export async function ${name}(n: number) {
  try {
    ${code}
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
`;
const MISSING = "import { Missing } from './errors';\n";
const ROUTE = `${MISSING}import { load } from './load';${route()}`;
const library = (files: Files) =>
  convert({
    ...RUNNER,
    'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: './index.ts' }),
    'errors.ts': ERRORS.replace(/^class/gm, 'export class'),
    'load.ts': LOAD,
    'route.ts': ROUTE,
    'index.ts': "export { load } from './load';\n",
    'main.ts': `import { route } from './route';${trying('route(n)')}`,
    ...files,
  });

const IMPORT = "const { load } = await import('./load');";
const lazily = (code: string) => library({ 'route.ts': MISSING + route(code) });

it('redirects a call of what was imported just for it', async () => {
  const { files } = await library({
    'route.ts': MISSING + route().replace('try {', `${IMPORT}\n  try {`),
  });
  expect(files['route.ts']).toContain("const { tryLoad } = await import('./load');");
  expect(files['route.ts']).toContain('(await tryLoad(n)).unwrapOr(404)');
});

it('renames such an import where its name is taken', async () => {
  const { files } = await lazily(`const tryLoad = 1; ${IMPORT} return (await load(n)) + tryLoad;`);
  expect(files['route.ts']).toContain('const { tryLoad: tryLoad2 } =');
});

it.each([
  `${IMPORT} trace(load.name); return await load(n);`,
  "const { load, ...rest } = await import('./load'); trace(rest); return await load(n);",
  "const { load } = await import('./index'); return await load(n);",
])('leaves the import of %s', async (code) => {
  expect((await lazily(code)).report.changed).toEqual([]);
});

const DEFAULT = 'beforeEach(() => { vi.mocked(load).mockResolvedValue(7); });';
const mocking = (script: string, files: Files = {}, imports = "import { load } from './load';") =>
  library({
    'route.test.ts': `import { beforeAll, beforeEach, describe, expect, it, vi } from 'runner';
${MISSING}${imports}
import { route } from './route';
vi.mock('./load');
${script}
it('routes', () => route(1));
`,
    'main.ts': "import './route.test';\nexport { runAll as main } from 'runner';",
    ...files,
  });

it('makes a test that mocks the module mock the new function', async () => {
  const { files } = await mocking(`${DEFAULT}
it('calls', async () => { await route(1); expect(load).toHaveBeenCalled(); });
it('misses', async () => { vi.mocked(load).mockRejectedValue(new Missing()); return route(1); });
it('breaks', async () => { vi.mocked(load).mockRejectedValue(new RangeError()); return route(1); });`);
  expect(files['route.ts']).toContain('tryLoad(n)');
  const test = files['route.test.ts'];
  expect(test).toContain("import { tryLoad } from './load';");
  expect(test).toContain('vi.mocked(tryLoad).mockResolvedValue(ok(7));');
  expect(test).toContain('expect(tryLoad).toHaveBeenCalled();');
  expect(test).toContain('vi.mocked(tryLoad).mockResolvedValue(err(new Missing()));');
  expect(test).toContain('vi.mocked(tryLoad).mockRejectedValue(new RangeError());');
});

it('follows such a mock through a namespace and a constant', async () => {
  const { files } = await mocking(
    'const mock = loading.load as any;\nbeforeEach(() => { mock.mockResolvedValue(7); });',
    {},
    "import * as loading from './load';",
  );
  expect(files['route.test.ts']).toContain('const mock = loading.tryLoad as any;');
  expect(files['route.test.ts']).toContain('mock.mockResolvedValue(ok(7));');
});

const alsoRunning = (code: string): [string, Files] => [
  `${DEFAULT}\nimport { other } from './other';\nit('runs', async () => other(1));`,
  { 'other.ts': `import { load } from './load';\n${code}` },
];

it.each<[string, string, Files?, string?]>([
  ['gives it no value', ''],
  ['resets it afterwards', `${DEFAULT}\nbeforeEach(() => { vi.resetAllMocks(); });`],
  ['gives it code', 'beforeEach(() => { vi.mocked(load).mockImplementation(async () => 7); });'],
  ['gives it a value only at times', DEFAULT.replace('{', '{ if (Date.now() < 0)')],
  ['runs its caller ahead of all', `${DEFAULT}\nbeforeAll(() => route(1));`],
  [
    'restores it',
    `${DEFAULT}\nit('restores', () => { vi.mocked(load).mockRestore(); return route(1); });`,
  ],
  [
    'restores it through a constant',
    `${DEFAULT}\nconst mock = vi.mocked(load);\nit('restores', () => { mock.mockRestore(); return route(1); });`,
  ],
  [
    'has a hand-written module for it in JavaScript',
    DEFAULT,
    { '__mocks__/load.js': 'exports.load = jest.fn();' },
  ],
  ['calls it itself', `${DEFAULT}\nit('loads', () => load(1));`],
  ['hands it on', `${DEFAULT}\nit('maps', () => Promise.all([1].map(load)));`],
  ['has it from a barrel', DEFAULT, {}, "import { load } from './index';"],
  [
    'has it under another name',
    DEFAULT.replace('load', 'get'),
    {},
    "import { load as get } from './load';",
  ],
  [
    'has a hand-written module for it',
    DEFAULT,
    { '__mocks__/load.ts': 'export const load = async () => 1;' },
  ],
  [
    'also runs code that holds it',
    ...alsoRunning('export const other = (n: number, deps = { load }) => deps.load(n);'),
  ],
  [
    'also runs code that hands it on',
    ...alsoRunning('export const other = (n: number) => Promise.all([n].map(load));'),
  ],
  [
    'also runs a caller that has no use for the Err',
    ...alsoRunning(
      'export async function other(n: number) { try { return await load(n); } catch (error) { trace(error); trace(n); return 0; } }',
    ),
  ],
])('goes on calling a function whose test mocks its module and %s', async (_, ...given) => {
  const { report } = await mocking(...(given as Parameters<typeof mocking>));
  expect(report.changed).toEqual([]);
});

const suites = (other: string, files: Files = {}) =>
  library({
    'route.test.ts': `import { beforeEach, describe, expect, it, vi } from 'runner';
import { load } from './load';
import { route, title } from './route';
vi.mock('./load');
describe('other', () => { ${other} });
describe('route', () => { ${DEFAULT} it('routes', () => route(1)); });
`,
    'route.ts': `${ROUTE}export const title = async () => 'shop';`,
    'main.ts': "import './route.test';\nexport { runAll as main } from 'runner';",
    ...files,
  });

it.each<[string, Files?]>([
  ["it('routes', () => route(1));"],
  ["let got: unknown; beforeEach(() => { got = route(1); }); it('routes', async () => got);"],
  ["it('routes', async () => (await import('./route')).route(1));"],
  ["it('routes', () => route(1));", { 'index.ts': 'export {};' }],
  [
    "it('fails', () => expect(route(1)).rejects.toThrow('none'));",
    {
      'load.ts': LOAD.replace('<number>', '<number | undefined>'),
      'route.ts': `${MISSING}import { load } from './load';${route(
        "const got = await load(n); if (!got) throw new Error('none'); return got;",
      )}export const title = 1;`,
    },
  ],
])('keeps a call that another suite makes under the blank mock: %s', async (...given) => {
  expect((await suites(...(given as Parameters<typeof suites>))).report.changed).toEqual([]);
});

it.each(["it('titles', () => title());", `${DEFAULT} it('routes', () => route(1));`])(
  'redirects a call that another suite does not make under the blank mock: %s',
  async (other) => {
    expect((await suites(other)).files['route.ts']).toContain('tryLoad(n)');
  },
);

const ROUTES = "import { route } from './route';\nit('routes', () => route(1));";

it.each([
  ['a set-up file that speaks of tests', '// Runs ahead of each test.', ROUTES],
  ['a suite that other tests share', "it('runs', async () => 1);", ROUTES],
])('keeps a call that is mocked by %s', async (_, more, test) => {
  const { report } = await library({
    'test/shared.ts': `import { beforeEach, it, vi } from 'runner';
import { load } from '../load';
vi.mock('../load');
${DEFAULT}
${more}`,
    'route.test.ts': `import { it } from 'runner';\n${more.startsWith('it') ? "import './test/shared';" : ''}\n${test}`,
    'main.ts':
      "import './test/shared';\nimport './route.test';\nexport { runAll as main } from 'runner';",
  });
  expect(report.changed).toEqual([]);
});

it('keeps a call in a module that the test loads by a computed name', async () => {
  const { report } = await library({
    'route.test.ts': `import { beforeEach, it, vi } from 'runner';
import { load } from './load';
vi.mock('./load');
${DEFAULT}
for (const name of ['route']) it(name, async () => (await import(\`./routes/\${name}\`)).route(1));`,
    'route.ts': 'export {};',
    'routes/route.ts': ROUTE.replaceAll('./', '../'),
    'main.ts': "import './route.test';\nexport { runAll as main } from 'runner';",
  });
  expect(report.changed).toEqual([]);
});

it('leaves an import that is also an export', async () => {
  const { report } = await library({
    'index.ts': `export { load as get } from './load';\n${MISSING}export ${IMPORT}${route()}`,
    'route.ts': 'export {};',
    'main.ts': "trace('loaded');",
  });
  expect(report.changed).toEqual([]);
});

it('leaves a test as it is that runs none of the calls that change', async () => {
  const { files, report } = await mocking(DEFAULT, {
    'route.ts':
      "import { load } from './load';\nexport const route = (n: number) => Promise.all([n].map(load));",
    'other.ts': ROUTE,
  });
  expect(files['other.ts']).toContain('tryLoad(n)');
  expect(report.changed).not.toContain('route.test.ts');
});

it('puts a short function that is split off in a generator, where guards would drown it', async () => {
  const { files } = await library({
    'load.ts': `${MISSING}function check(n: number): void { if (n === -1) throw new Missing(); }
export async function load(n: number): Promise<number> {
  check(n);
  check(n + 1);
  check(n + 2);
  return n;
}`,
  });
  expect(files['load.ts']).toContain('yield* check(n + 2);');
});

const blanked = (code: string) =>
  mocking('', {
    'index.ts': 'export {};',
    'load.ts': LOAD.replace('Promise<number>', 'Promise<{ n: number }>').replace('n;', '{ n };'),
    'route.ts': `${MISSING}import { load } from './load';
export async function route(n: number) { ${code} }${route('return await route(n);', 'show')}`,
  });

it.each([
  'return (await load(n)).n;',
  'const { n: got } = await load(n); return got;',
  'const got = await load(n); if (got.n) trace(n); return n;',
])('takes a blank mock for unused where its `undefined` would fail: %s', async (code) => {
  expect((await blanked(code)).report.changed).toContain('load.ts');
});

it.each([
  'return (await load(n))?.n;',
  'const got = await load(n); trace(n); return n > 1 ? got.n : 0;',
  'const got = await load(n); return n > 1 && got.n;',
  'const got = await load(n); return () => got.n;',
])('keeps a function whose blank mock a test gets by with: %s', async (code) => {
  expect((await blanked(code)).report.changed).toEqual([]);
});
