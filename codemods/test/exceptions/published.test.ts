import { expect, it } from 'vitest';
import { type Files, migrate, tsconfig } from '../support/index.js';
import { convert, EMITTER, ERRORS, trying } from './convert.js';

const PACKAGE = {
  'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: './index.ts' }),
  'errors.ts': ERRORS.replace(/^class/gm, 'export class'),
};
const CHECK = `import { Missing } from './errors';
function check(n: number): void {
  if (n < 0) throw new Missing();
}
`;
const handling = (code: string) => `{
  try {
    ${code};
    return 200;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}`;

it.each([
  [
    'a `typeof` in an interface',
    `interface Deps { check: typeof check }
export function run(n: number, deps: Deps = { check }) ${handling('deps.check(n)')}`,
  ],
  [
    'the constraint of a type parameter',
    `export function run<D extends { check: typeof check }>(n: number, deps?: D) ${handling('(deps ?? { check }).check(n)')}`,
  ],
  [
    'a `typeof` in what is returned',
    `const deps: { check: typeof check } = { check };
export const get = () => deps;
export function run(n: number) ${handling('deps.check(n)')}`,
  ],
  [
    'a `Pick` of a class with private members',
    `class Store { private step = 1; get(n: number) { check(n + this.step); } }
export function run(n: number, store: Pick<Store, 'get'> = new Store()) ${handling('store.get(n)')}`,
  ],
])('keeps a signature that is public through %s', async (_, code) => {
  const { report } = await migrate('exceptions', { ...PACKAGE, 'index.ts': CHECK + code });
  expect(report.changed).toEqual([]);
});

/** The user's code is out of the project's sight, as a file in `node_modules` is. */
const withUser = (code: string, use = 'run(n, Object.assign(get, { get }))') =>
  convert({
    ...PACKAGE,
    'index.ts': `${CHECK}export { Missing };\ntype Get = (n: number) => void;\n${code}`,
    'signal.d.ts': 'interface AbortSignal { throwIfAborted(): void }',
    ...EMITTER,
    'node_modules/user/index.d.ts': 'export function use(n: number): number;',
    'node_modules/user/index.js': `const { run, Missing } = require('../../index');
const get = (n) => { if (n === 1) throw new Missing(); };
exports.use = (n) => ${use};`,
    'main.ts': `import { use } from 'user';${trying('use(n)')}`,
  });

it.each([
  [
    'a callback',
    `export function run(n: number, get: (n: number) => void) ${handling('check(n); get(n)')}`,
  ],
  [
    'a method',
    `export function run(n: number, store: { get(n: number): void }) ${handling('check(n); store.get(n)')}`,
  ],
  [
    'an option',
    `export function run(n: number, { get }: { get: (n: number) => void }) ${handling('check(n); get(n)')}`,
  ],
  [
    'a callback that is passed on',
    `function step(n: number, get: (n: number) => void) ${handling('check(n); get(n)')}
export const run = (n: number, given: (n: number) => void) => step(n, given);`,
  ],
  [
    'a callback in a helper',
    `function step(n: number, get: (n: number) => void) { trace(n); get(n); }
export function run(n: number, given: (n: number) => void) ${handling('check(n); step(n, given)')}`,
  ],
  [
    'a dependency that has a default',
    `const defaults = { get: (n: number): void => trace(n) };
export function run(n: number, given: Partial<typeof defaults> = {}) ${handling('const deps = { ...defaults, ...given }; check(n); deps.get(n)')}`,
  ],
  [
    "a constructor's callback",
    `export class Shop {
  constructor(private readonly get: (n: number) => void) {}
  run(n: number) ${handling('check(n); this.get(n)')}
}
export const run = (n: number, get: (n: number) => void) => new Shop(get).run(n);`,
  ],
  ...[
    '[n].forEach(get)',
    'get.call(null, n)',
    'get!(n)',
    'get.bind(null)(n)',
    'for (const each of [get]) each(n)',
    '[get].forEach((each) => each(n))',
    '(get as any).get(n)',
  ].map((call) => [
    call,
    `export function run(n: number, get: Get) ${handling(`check(n); ${call}`)}`,
  ]),
  [
    'a hook in a variable',
    `let hook: Get;
function step(n: number) ${handling('check(n); hook(n)')}
export function run(n: number, get: Get) { hook = get; return step(n); }`,
  ],
  [
    'a hook in a map of lists',
    `const hooks = new Map<string, Get[]>([['a', []]]);
function step(n: number) ${handling("check(n); for (const hook of hooks.get('a') ?? []) hook(n)")}
export function run(n: number, get: Get) { hooks.get('a')!.push(get); return step(n); }`,
  ],
  [
    'options that are merged',
    `const config = { get: (n: number): void => trace(n) };
function step(n: number) ${handling('check(n); config.get(n)')}
export function run(n: number, given: { get?: Get }) { Object.assign(config, { get: given.get }); return step(n); }`,
  ],
  [
    'a private field of a base class',
    `class Base {
  private get: Get;
  constructor(get: Get) { this.get = get; }
  run(n: number) ${handling('check(n); this.get(n)')}
}
class Shop extends Base { constructor(get: Get) { super(get); } }
export const run = (n: number, get: Get) => new Shop(get).run(n);`,
  ],
  [
    'a hook that is added through another name of its list',
    `const hooks = { before: [] as Get[] };
function step(n: number) ${handling('check(n); for (const hook of hooks.before) hook(n)')}
const add = <T,>(list: T[], item: T) => list.push(item);
export function run(n: number, get: Get) { const list = hooks.before; add(list, get); return step(n); }`,
  ],
  [
    'an entry of unknown type',
    `const all = new Map<string, unknown>();
function step(n: number) ${handling("check(n); (all.get('a') as Get)(n)")}
export function run(n: number, get: unknown) { all.set('a', get); return step(n); }`,
  ],
  [
    'a callback that is passed on through an interface',
    `interface Step { go(n: number, get: Get): void }
class Only implements Step { go(n: number, get: Get) { get(n); } }
const step: Step = new Only();
export function run(n: number, get: Get) ${handling('check(n); step.go(n, get)')}`,
  ],
  [
    'an instance of its own',
    `export class Store { get(n: number) { trace(n); } }
export function run(n: number, store: Store) ${handling('check(n); store.get(n)')}`,
  ],
  [
    'a callback in a closure',
    `const retry = (step: () => void) => step();
export function run(n: number, get: Get) { const step = () => get(n); ${handling('check(n); retry(step)')} }`,
  ],
])("keeps a catch that a package's user may throw into: %s", async (_, code) => {
  const { files } = await withUser(code);
  expect(files['index.ts']).toContain('if (error instanceof Missing) return 404;');
});

it.each([
  [
    'a promise',
    `export async function run(n: number, ready: Promise<void>) ${handling('await ready; check(n)')}`,
    'run(n, (async () => get(n))())',
  ],
  [
    'an iterable',
    `export function run(n: number, all: Iterable<number>) ${handling('check(n); trace([...all])')}`,
    'run(n, (function* () { get(n); })())',
  ],
  [
    'a class',
    `export function run(n: number, Made: new () => object) ${handling('check(n); new Made()')}`,
    'run(n, class { constructor() { get(n); } })',
  ],
  [
    'the callback of a function that is returned',
    `export const run = (n: number) => (get: Get) => ${handling('check(n); get(n)')};`,
    'run(n)(get)',
  ],
  [
    'a signal',
    `export function run(n: number, signal: AbortSignal) ${handling('check(n); signal.throwIfAborted()')}`,
    'run(n, n === 1 ? AbortSignal.abort(new Missing()) : new AbortController().signal)',
  ],
  [
    'an override',
    `export class run { protected step(n: number) { trace(n); } show(n: number) ${handling('check(n); this.step(n)')} }`,
    'new (class extends run { step(n) { get(n); } })().show(n)',
  ],
  [
    'an override that a helper calls',
    `function show(n: number, self: run) ${handling('check(n); self.step(n)')}
export class run { step(n: number) { trace(n); } show(n: number) { return show(n, this); } }`,
    'new (class extends run { step(n) { get(n); } })().show(n)',
  ],
  [
    'a listener',
    `import { Emitter } from 'emitter';
export class run extends Emitter { show(n: number) ${handling('check(n); this.emit(n)')} }`,
    'new run().on(get).show(n)',
  ],
  [
    'a listener of an emitter that the package keeps',
    `import { Emitter } from 'emitter';
const bus = new Emitter();
function step(n: number) ${handling('check(n); bus.emit(n)')}
export function run(n: number, get: Get) { bus.on(get); return step(n); }`,
    'run(n, get)',
  ],
  [
    'an entry of an exported list',
    `export const hooks: Get[] = [];
export function run(n: number) ${handling('check(n); for (const hook of hooks) hook(n)')}`,
    "(require('../../index').hooks.push(get), run(n))",
  ],
  [
    'a plugin',
    `export async function run(n: number, name: string) ${handling('check(n); (await import(name)).get(n)')}`,
    "((exports.get = get), run(n, 'user'))",
  ],
])("keeps a catch around what a package's user gives: %s", async (_, code, use) => {
  const { files } = await withUser(code, use);
  expect(files['index.ts']).toContain('if (error instanceof Missing) return 404;');
});

it('keeps a catch around the callback of a published `module.exports`', async () => {
  const { files } = await convert({
    'tsconfig.json': tsconfig({ allowJs: true }),
    'package.json': '{ "name": "shop", "main": "./index.js" }',
    'index.js': `class Missing extends Error {}
function check(n) { if (n < 0) throw new Missing(); }
module.exports = function run(n, get) ${handling('check(n); get(n, Missing)')};`,
    'node_modules/user/index.d.ts': 'export function use(n: number): number;',
    'node_modules/user/index.js': `const run = require('../../index');
exports.use = (n) => run(n, (n, Missing) => { if (n === 1) throw new Missing(); });`,
    'main.ts': `import { use } from 'user';${trying('use(n)')}`,
  });
  expect(files['index.js']).toContain('if (error instanceof Missing) return 404;');
});

it("takes away a catch around a private method, which no user's class overrides", async () => {
  const { files } = await withUser(
    `export class run { private step(n: number) { trace(n); } show(n: number) ${handling('check(n); this.step(n)')} }`,
    'new run().show(n)',
  );
  expect(files['index.ts']).not.toContain('catch');
});

it("takes away a catch around only the data of a package's user", async () => {
  const { files } = await withUser(
    `export function run(n: number, names: string[]) ${handling('check(n); trace(names.map((name) => name.trim()))')}`,
    "run(n, [' a'])",
  );
  expect(files['index.ts']).not.toContain('catch');
});

it("takes away a catch around no code of a package's user", async () => {
  const { files } = await withUser(
    `export function run(n: number) ${handling('check(n); trace(n)')}`,
  );
  expect(files['index.ts']).not.toContain('catch');
});

const PARSE = `import { Missing } from './errors';
/** @throws {Missing} for -1. */
export function parse(n: number, base = 10): number {
  if (n === -1) throw new Missing();
  if (n === -3) JSON.parse('{');
  return n * base;
}
export const load = async (n: number) => {
  if (n === -2) throw new Missing();
  return { size: parse(n) };
};
`;
const CALLERS = `async function total(n: number): Promise<number> {
  const first = parse(n, 2);
  const second = await load(n);
  return first + second.size;
}
async function route(n: number) ${handling('trace(await total(n))')}`;
const library = (files: Files = {}, code = CALLERS, options = {}) =>
  convert(
    {
      ...PACKAGE,
      'parse.ts': PARSE,
      'index.ts': "export { load, parse } from './parse';\n",
      'main.ts': `import { Http, Missing } from './errors';
import { load, parse } from './parse';
${code}${trying('route(n)', 'parse(n)', 'load(n)', '[parse.length, load.name]')}`,
      ...files,
    },
    options,
  );

it('splits a published function, whose callers in the project get its Errs', async () => {
  const { text, files, report } = await library();
  expect(files['parse.ts']).toContain(`/** @throws {Missing} for -1. */
export function parse(n: number, base = 10): number {
  return tryParse(n, base).orThrow();
}

export function tryParse(n: number, base = 10): Result<number, Missing> {`);
  expect(files['parse.ts']).toContain('return (await tryLoad(n)).orThrow();');
  expect(files['parse.ts']).toContain('= tryParse(n);');
  expect(text).toContain('const firstResult = tryParse(n, 2);');
  expect(text).toContain('const secondResult = await tryLoad(n);');
  expect(text).not.toContain('catch');
  expect(report.changed).not.toContain('index.ts');
  expect(report.callers).toEqual({ propagate: 3, handle: 1, orThrow: 2 });
  expect(report.skipped).toEqual([]);
});

it('exports nothing for a caller in the same module', async () => {
  const { files } = await library({
    'parse.ts': `${PARSE}export function show(n: number) ${handling('parse(n)')}`,
    'index.ts': "export * from './parse';\n",
  });
  expect(files['parse.ts']).toContain('\nfunction tryParse(');
  expect(files['main.ts']).not.toContain('tryParse');
});

/** Loads a module by a name that the analysis cannot know, and hands it to a plugin. */
const loading = (name: string, plugin: string): Files => ({
  'node_modules/plugin/index.d.ts':
    'export const name: string;\nexport function use(api: unknown): void;',
  'node_modules/plugin/index.js': `exports.name = '${name}';\nexports.use = (api) => { ${plugin} };`,
  'plugins.ts': `import { name, use } from 'plugin';
declare const require: (name: string) => unknown;
use(require(name));`,
});
const WITH_PLUGINS = `import './plugins';\n${CALLERS}`;

it('splits a published function that a loader can only get through a barrel', async () => {
  const plugin = `try { api.parse(-1); } catch (error) { trace(error); }
    try { api.parse = () => 7; } catch {}`;
  const { text } = await library(loading('./index', plugin), WITH_PLUGINS);
  expect(text).toContain('tryParse(n, 2)');
});

it.each([
  [
    'as a namespace',
    { 'index.ts': "export { load, parse } from './parse';\nexport * as all from './parse';\n" },
  ],
  [
    'in a constant',
    {
      'index.ts': "export { load, parse } from './parse';\nexport { all } from './all';\n",
      'all.ts': "import * as parsing from './parse';\nexport const all = parsing;\n",
    },
  ],
])('goes on calling a published function whose module a barrel hands on %s', async (_, files) => {
  const plugin = loading('./index', 'try { api.all.parse = () => 7; } catch {}');
  const { text } = await library({ ...plugin, ...files }, WITH_PLUGINS);
  expect(text).toContain('const first = parse(n, 2);');
});

it('goes on calling a published function whose own module a loader may get', async () => {
  const files = loading('./parse', 'api.parse = () => 7;');
  const { text } = await library(
    {
      ...files,
      'plugins.ts': files['plugins.ts']!.replace(
        'require(name)',
        'require(`./pars${name.slice(6)}`)',
      ),
    },
    WITH_PLUGINS,
  );
  expect(text).toContain('const first = parse(n, 2);');
});

it('goes on calling a published function inside a catch that a guard would only repeat', async () => {
  const { text } = await library(
    {},
    `${CALLERS}
export function isValid(n: number): boolean {
  try {
    parse(n);
    return true;
  } catch {
    return false;
  }
}`,
  );
  expect(text).toContain('tryParse(n, 2)');
  expect(text).toContain('try {\n    parse(n);\n    return true;');
});

const VI = "import * as parsing from './parse';\ndeclare const vi: any;\n";

it.each<[string, Files, object?]>([
  ['the package would export the new function', { 'index.ts': "export * from './parse';\n" }],
  ['its module is an entry', { 'package.json': '{ "name": "shop", "exports": "./parse.ts" }' }],
  ['a test mocks its module', { 'a.test.ts': `${VI}vi.mock('./parse');` }],
  ['a test spies on it', { 'a.test.ts': `${VI}vi.spyOn(parsing, 'parse');` }],
  ['its default runs code', { 'parse.ts': PARSE.replace('= 10', '= Number(trace(n))') }],
  [
    'its default counts',
    { 'parse.ts': `let count = 0;\n${PARSE.replace('= 10', '= 10 + count++')}` },
  ],
  [
    'its export may come to hold another function',
    {
      'parse.ts': `${PARSE.replace('function parse', 'function first')}export let parse = first;\nparse = (n) => n;`,
      'index.ts': "export { first, load } from './parse';\n",
    },
  ],
  [
    'it is overloaded',
    {
      'parse.ts': PARSE.replace(
        'export function',
        '$& parse(n: number, base?: number): number;\n$&',
      ),
    },
  ],
  [
    'its default reads a getter',
    {
      'parse.ts': `const config = { get base() { return 10; } };\n${PARSE.replace('= 10', '= config.base')}`,
    },
  ],
  [
    'the new export could hide one that its module hands on',
    { 'parse.ts': `${PARSE}export * from './other';`, 'other.ts': 'export const tryParse = 1;' },
  ],
  ...[
    { browser: { './parse.ts': './web.ts' } },
    { imports: { '#parse': { browser: './web.ts', default: './parse.ts' } } },
  ].map((fields): [string, Files] => [
    `its module is swapped by \`${Object.keys(fields).join()}\``,
    {
      'package.json': JSON.stringify({ name: 'shop', main: './index.ts', ...fields }),
      'web.ts': 'export const parse = (n: number) => n;',
    },
  ]),
  ['--boundary names it', {}, { boundaries: ['parse'] }],
])('goes on calling a published function where %s', async (_, files, options) => {
  const { text } = await library(files, CALLERS, options);
  expect(text).toContain('const first = parse(n, 2);');
});

it('does not split a published function whose Err no caller could use', async () => {
  const { report } = await library(
    {},
    'function route(n: number) { return [n].filter((each) => parse(each)); }',
  );
  expect(report.changed).toEqual([]);
});

it('converts a caller that cannot take the Err of a published function, and leaves that call', async () => {
  const { text } = await library(
    {},
    `${CALLERS}
function lock(n: number, key = parse(n)): number {
  if (n === 1) throw new Http(423);
  return key;
}
export function open(n: number): string {
  return String(lock(n));
}`,
  );
  expect(text).toContain('function lock(n: number, key = parse(n)): Result<number, Http> {');
  expect(text).toContain('tryParse(n, 2)');
});

const ROUTE = `function route(n: number) ${handling('trace(parse(n))')}${trying('route(n)')}`;

it.each([
  ['the same import', "import { Missing, parse } from './parse';"],
  ['the import above', "import { Missing } from './errors';\nimport { parse } from './parse';"],
])('keeps the order in which modules load where a class leaves %s', async (_, imports) => {
  const { text } = await library({
    'setup.ts': "trace('setup');\nexport {};",
    'parse.ts': `${PARSE}export { Missing };\ntrace('parse');`,
    'main.ts': `import './setup';\n${imports}\n${ROUTE}`,
  });
  expect(text).toContain("import './setup';\nimport { tryParse } from './parse';\nfunction");
});

it('leaves no unused name beside a default import', async () => {
  const { text } = await library({
    'parse.ts': `${PARSE}export default 1;`,
    'main.ts': `import { Missing } from './errors';\nimport one, { parse } from './parse';\ntrace(one);\n${ROUTE}`,
  });
  expect(text).toContain("import one, { tryParse } from './parse';");
});

const returning = (code: string) =>
  library({
    'parse.ts': `import { Missing } from './errors';
export function parse(n: number | string) {
  if (String(n) === '-1') throw new Missing();
  ${code}
}`,
    'index.ts': "export { parse } from './parse';",
    'main.ts': `import { Missing } from './errors';\nimport { parse } from './parse';\n${ROUTE}`,
  });

it.each([
  ['a type predicate', "return typeof n === 'string';"],
  ['a union of literals', "const kind = n ? 'a' : 'b'; return kind;"],
  ['a union of objects', 'if (n) return { a: 1 }; const both = { a: 2, b: 1 }; return both;'],
])('does not split a published function whose inferred type is %s', async (_, code) => {
  const { report } = await returning(code);
  expect(report.changed).toEqual([]);
});

it('keeps the `readonly` of an inferred type in the function that is split off', async () => {
  const { files } = await returning("return { kind: 'a' } as const;");
  expect(files['parse.ts']).toContain("): Result<{ readonly kind: 'a' }, Missing> {");
});
