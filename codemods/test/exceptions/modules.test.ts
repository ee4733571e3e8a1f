import { expect, it } from 'vitest';
import { type Files, tsconfig } from '../support/index.js';
import { convert, EMITTER, ERRORS, trying } from './convert.js';

const IMPORT = "import { Missing } from './errors';\n";
const REQUIRE = "const { Missing } = require('./errors');\n";
const FAILS = '{ if (n === 1) throw new Missing(); return n; }';
const LATE = `export function late(n: number) ${FAILS}`;

const showing = (code: string, type: string) => `
function check(n${type}) { if (n < 0) throw new Missing(); }
async function show(n${type}) {
  try {
    check(n);
    ${code};
    return 200;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
async function main() { for (const n of [-1, 0, 1]) trace(await show(n)); }
`;

const PROJECT = {
  'tsconfig.json': tsconfig({ allowJs: true, module: 'commonjs' }),
  'errors.ts': ERRORS.replace(/^class/gm, 'export class'),
};

const inTypeScript = (files: Files, head: string, code: string) =>
  convert({
    ...PROJECT,
    ...files,
    'require.d.ts': 'declare function require(name: string): any;',
    'main.ts': `${IMPORT}${head}${showing(code, ': number')}export { main };\n`,
  });

const inCommonJs = (files: Files, head: string, code: string) =>
  convert({
    ...PROJECT,
    ...files,
    'main.js': `${REQUIRE}${head}${showing(code, '')}exports.main = main;\n`,
  });

const KEPT = 'if (error instanceof Missing) return 404;';
const REQUIRED = "const found = require('./late');";
const WHOLE = "import * as found from './late';";
const COMMAND = 'interface Command { late(n: number): number }';

it.each([
  ['a required function', LATE, "const { late } = require('./late');", 'late(n)'],
  ['a member of a required module', LATE, REQUIRED, 'found.late(n)'],
  ['an `export =`', `export = (n: number) => ${FAILS};`, REQUIRED, 'found(n)'],
  [
    'a required class',
    `export class Late { constructor(n: number) { if (n === 1) throw new Missing(); } }`,
    REQUIRED,
    'new found.Late(n)',
  ],
  [
    'a required alias',
    `function inner(n: number) ${FAILS}\nexport const late = inner;`,
    REQUIRED,
    'found.late(n)',
  ],
  [
    'a module with a computed name',
    LATE,
    `${COMMAND} let name = 'late';`,
    'const found: Command = await import(`./${name}`); found.late(n)',
  ],
  [
    'a namespace, by a key',
    LATE,
    `${WHOLE} let key: keyof typeof found = 'late';`,
    'found[key](n)',
  ],
  ['the values of a namespace', LATE, WHOLE, 'for (const each of Object.values(found)) each(n)'],
  [
    'a namespace behind an interface',
    LATE,
    `${WHOLE} ${COMMAND} const command: Command = found;`,
    'command.late(n)',
  ],
  ['a required function, as a callback', LATE, REQUIRED, '[n].forEach(found.late)'],
  [
    'a `Function` that is applied',
    LATE,
    `${WHOLE} const run = (fn: Function, n: number) => fn.apply(null, [n]);`,
    'run(found.late, n)',
  ],
  ['a function that is applied by reflection', LATE, WHOLE, 'Reflect.apply(found.late, null, [n])'],
  ...[
    ["key: 'late' | 'calm'", 'this[key](n)'],
    ['key: string', '(this as any)[key](n)'],
    ['key: string', '((self: any) => self[key](n))(this)'],
    ['key: string', '(this as unknown as Record<string, (n: number) => number>)[key](n)'],
    ['key: string', '(Reflect.get(this, key) as any).call(this, n)'],
    ['_: string', '(({ late }: any) => late(n))(this)'],
  ].map(([key, call]) => [
    `a method, in \`${call}\``,
    `export class Commands {
  run(${key}, n: number): number { return ${call}; }
  calm(n: number) { return n; }
  late(n: number) ${FAILS}
}`,
    WHOLE,
    "new found.Commands().run('late', n)",
  ]),
  ['a module as it loads', 'throw new Missing();', '', "if (n === 1) await import('./late')"],
])('keeps a catch for the error of %s', async (_, late, head, code) => {
  const { text } = await inTypeScript({ 'late.ts': IMPORT + late }, head, code);
  expect(text).toContain(KEPT);
});

it.each([
  [
    'one of two modules',
    "const found = Date.now() < 0 ? require('./other') : require('./late');",
    'found.late(n)',
  ],
  [
    'a module that takes the place of another',
    "let found = require('./other'); found = require('./late');",
    'found.late(n)',
  ],
  [
    'an untyped function that a wrapper applies',
    `const wrap = (fn) => function () { return fn.apply(this, arguments); };
const late = wrap(require('./late').late);`,
    'late(n)',
  ],
  [
    'an export that an untyped list runs',
    "const found = require('./late'); const run = (list, fn) => list.map(fn);",
    'run([n], found.late)',
  ],
  [
    'a listener that is added to an untyped emitter',
    `const { Emitter } = require('emitter'); const bus = new Emitter();
const listen = (target) => target.on(require('./late').late); listen(bus);`,
    'bus.emit(n)',
  ],
  [
    'a getter of an untyped value',
    `class Order { constructor(n) { this.n = n; } get id() { const { n } = this; ${FAILS} } }
const idOf = (order) => order.id;`,
    'trace(idOf(new Order(n)))',
  ],
  [
    'a method that only a subclass declares',
    `class Base { run(n) { return this.step(n); } }
class Job extends Base { step(n) ${FAILS} }`,
    'trace(new Job().run(n))',
  ],
  [
    'a function that is reassigned',
    `function late(n) { return n; }\nlate = function (n) ${FAILS};`,
    'late(n)',
  ],
])('keeps a catch in CommonJS for the error of %s', async (_, head, code) => {
  const { files } = await inCommonJs(
    {
      'late.js': `${REQUIRE}exports.late = (n) => ${FAILS};`,
      'other.js': 'exports.late = (n) => n;',
      ...EMITTER,
    },
    head,
    code,
  );
  expect(files['main.js']).toContain(KEPT);
});

it('takes away a catch around a required function that cannot throw its class', async () => {
  const { text } = await inTypeScript(
    { 'late.ts': `${IMPORT}${LATE}\nexport const calm = (n: number) => n;` },
    REQUIRED,
    'found.calm(n)',
  );
  expect(text).not.toContain('catch');
});

it.each([
  ['js', REQUIRE, 'Missing', ''],
  ['js', "const errors = require('./errors');\n", 'errors.Missing', ''],
  [
    'js',
    "const { Http, Missing } = require('./errors');\ntrace(Http.name);\n",
    'Missing',
    "const { Http } = require('./errors');\ntrace(Http.name);\n",
  ],
  ['ts', "import * as errors from './errors';\n", 'errors.Missing', ''],
  ['ts', "import errors = require('./errors');\n", 'errors.Missing', ''],
  [
    'ts',
    "import Missing, { Http } from './errors';\ntrace(Http.name);\n",
    'Missing',
    "import { Http } from './errors';\ntrace(Http.name);\n",
  ],
  [
    'ts',
    "import Gone, { Missing } from './errors';\ntrace(Gone.name);\n",
    'Missing',
    "import Gone from './errors';\ntrace(Gone.name);\n",
  ],
])('in %s, takes the class that no catch tests for out of %j', async (kind, head, name, left) => {
  const isJs = kind === 'js';
  const own = isJs ? "const { check } = require('./check');" : "import { check } from './check';";
  const code = showing('trace(n)', isJs ? '' : ': number')
    .replace(/^function check.*/m, own)
    .replace('Missing', name);
  const { files } = await convert({
    ...PROJECT,
    'errors.ts': `${PROJECT['errors.ts']}export default Missing;\n`,
    'check.ts': `${IMPORT}export function check(n: number) { if (n < 0) throw new Missing(); }`,
    [`main.${kind}`]: `${head}${code}${isJs ? 'exports.main = main;' : 'export { main };'}\n`,
  });
  expect(files[`main.${kind}`]!.split(own)[0]!.trim()).toBe(left.trim());
});

const CHECK = `${IMPORT}export function check(n: number) { if (n < 0) throw new Missing(); }`;
const HANDLING = `for (const n of [-1, 1]) {
  try {
    check(n)
  } catch (error) {
    if (!(error instanceof Missing)) throw error
    trace(404)
  }
}`;

it('leaves the semicolon that guards the line after a `require` that goes', async () => {
  const { files } = await convert({
    ...PROJECT,
    'check.ts': CHECK,
    'main.js': `const { check } = require('./check')\n${REQUIRE.replace(';', '')}\n;(() => {\n${HANDLING}\n})()\n`,
  });
  expect(files['main.js']).toContain("require('./check')\n\n;(() => {");
});

it("keeps a `require` of a class that a comment's type names", async () => {
  const { files } = await convert({
    ...PROJECT,
    'check.ts': CHECK,
    'main.js': `${REQUIRE}const { check } = require('./check');\n/** @type {Missing[]} */\nconst all = [];\n${HANDLING}`,
  });
  expect(files['main.js']).not.toContain('catch');
  expect(files['main.js']).toContain(REQUIRE);
});

it.each([
  ['nothing', 'Missing', ''],
  ['only a type', 'Http, Missing', 'export type Failure = Http;'],
])('loads a module as early as before, where its import now gives %s', async (_, names, use) => {
  const { text } = await convert({
    ...PROJECT,
    'errors.ts': `${PROJECT['errors.ts']}trace('errors');`,
    'setup.ts': "trace('setup');\nexport {};",
    'check.ts': CHECK,
    'main.ts': `import { ${names} } from './errors';\nimport './setup';\nimport { check } from './check';\n${use}\n${HANDLING}`,
  });
  expect(text).toMatch(/^import '.\/errors';/);
  expect(text).not.toContain('Missing');
});

it('goes on loading a module that is otherwise only required in a function', async () => {
  const { files } = await convert({
    ...PROJECT,
    'common.ts': "export * from './errors';\ntrace('common');",
    'check.ts': CHECK,
    'main.js': `const { Missing } = require('./common');
const { check } = require('./check');
function later() { require('./common'); }
${HANDLING}
later();`,
  });
  expect(files['main.js']).toMatch(/^require\('.\/common'\)/);
});

it('does not await a sum of untyped values', async () => {
  const { files } = await inCommonJs(
    {},
    'async function next(n) { check(n); return n + 1; }',
    'trace(await next(n))',
  );
  expect(files['main.js']).toContain('return ok(n + 1);');
});

it("keeps what a dependency's loader may load from behind an interface", async () => {
  const { reasons } = await convert({
    'node_modules/loader/index.d.ts':
      'export function make(load: unknown): { import(path: string): Promise<any> };',
    'node_modules/loader/index.js':
      'exports.make = (load) => ({ import: async (path) => load(path) });',
    'plugins/a.ts': `export class Missing extends Error {}
export function work(n: number): number { if (n < 0) throw new Missing(); return n; }`,
    'main.ts': `import { make } from 'loader';
import { work } from './plugins/a';
declare const require: unknown;
interface Loader { import(path: string): Promise<any> }
export class Empty implements Loader { async import() { return {}; } }
const loader: Loader = make(require);
const next = (n: number) => work(n) + 1;
async function run(name: string, n: number) {
  const plugin = await loader.import(\`./plugins/\${name}\`);
  return plugin.work(n);
}${trying('next(n)', "run('a', n)")}`,
  });
  expect(reasons).toContain('its module is loaded by a computed name');
});
