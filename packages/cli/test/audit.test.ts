import { expect, test } from 'vitest';
import { project, read, tsconfig, turnout } from './support.js';

const SHOP = {
  'src/errors.ts':
    'export class Missing extends Error {}\nexport class Locked extends Error {}\nexport class Unused extends Error {}\n',
  'src/store/orders.ts': `import { Locked, Missing } from '../errors.js';
export function find(id: string): number {
  if (!id) throw new Missing();
  return JSON.parse(id);
}
export function cancel(id: string): void {
  if (find(id) > 1) throw new Locked();
}
`,
  'src/http/routes.ts': `import { ok } from 'neverthrow';
import { Missing, Unused } from '../errors.js';
import { cancel, find } from '../store/orders.js';
declare const app: { post(path: string, handler: (id: string) => number): void };
app.post('/cancel', (id) => {
  try {
    cancel(id);
    return 204;
  } catch (error) {
    if (error instanceof Missing || error instanceof Unused) return 404;
    throw error;
  }
});
export function warm(): void {
  try {
    find('a');
  } catch {}
}
export const total = (id: string) => ok(find(id));
`,
  'src/orders.test.ts':
    "import { cancel } from './store/orders.js';\ntry { cancel('a'); } catch {}\n",
};

const audit = async (root: string, ...args: string[]) => {
  const { status, stdout, stderr } = await turnout(root, ['audit', '--format', 'json', ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
};
const namesIn = (report: { functions: { name: string }[] }) =>
  report.functions.map(({ name }) => name);

test('the text answers each question', async () => {
  const { status, stdout } = await turnout(project(SHOP), ['audit']);
  expect(status).toBe(0);
  await expect(stdout).toMatchFileSnapshot('golden/audit.txt');
});

test('--only shows whole paths with their source', async () => {
  const { stdout } = await turnout(project(SHOP), ['audit', '--only', 'cancel']);
  await expect(stdout).toMatchFileSnapshot('golden/audit-only.txt');
});

test('the JSON gives each function its errors, each with a path', async () => {
  const report = await audit(project(SHOP));
  const file = 'src/store/orders.ts';
  expect(report.version).toBe(1);
  expect(report.functions).toContainEqual({
    ...{ file, line: 6, name: 'cancel', returnsResult: false },
    throws: [
      { type: 'Locked', via: [{ file, line: 7 }] },
      {
        type: 'Missing',
        via: [
          { file, line: 7 },
          { file, line: 3 },
        ],
      },
      {
        type: 'SyntaxError',
        via: [
          { file, line: 7 },
          { file, line: 4 },
        ],
      },
    ],
  });
  expect(report.entryPoints).toMatchObject([
    { entry: "app.post('/cancel')", errors: ['Locked', 'SyntaxError'] },
    { name: 'total', entry: 'exported' },
  ]);
  expect(report.catches).toMatchObject([
    {
      handles: ['Missing'],
      passesOn: ['Locked', 'SyntaxError'],
      swallows: false,
      impossible: ['Unused'],
    },
    { line: 17, swallows: true },
  ]);
});

test('paths narrow the report, while handlers elsewhere still count', async () => {
  const report = await audit(project(SHOP), 'src/store');
  expect(namesIn(report)).toEqual(['find', 'cancel']);
  expect(report.errors[0]).toMatchObject({
    type: 'Missing',
    handledAt: [{ line: 9 }, { line: 17 }],
  });
});

test('it follows an error into another package, under the settings of the ESLint config', async () => {
  const config = tsconfig({ paths: { lib: ['../lib/src/index.ts'] } });
  const root = project({
    'package.json': '{ "type": "module", "workspaces": ["app", "lib"] }',
    'tsconfig.json': undefined,
    'eslint.config.js': "export default [{ settings: { turnout: { panics: ['RangeError'] } } }];",
    'lib/package.json': '{ "name": "lib", "type": "module" }',
    'lib/tsconfig.json': tsconfig(),
    'lib/src/index.ts':
      'export class Gone extends Error {}\nexport function get(n: number) { throw n ? new Gone() : new RangeError(); }',
    'app/package.json': '{ "name": "app", "type": "module" }',
    'app/tsconfig.json': config,
    'app/src/main.ts': "import { get } from 'lib';\nexport const main = () => get(1);",
  });
  const report = await audit(root);
  expect(report.errors).toMatchObject([{ type: 'Gone' }]);
  expect(report.entryPoints).toMatchObject([{ name: 'main', errors: ['Gone'] }]);
});

test('a chain of 10,000 calls that closes into a cycle needs no stack', async () => {
  const size = 10_000;
  const calls = Array.from(
    { length: size },
    (_, n) => `export function f${n}(): void { f${n + 1}(); }`,
  );
  const last = `function f${size}(): void { f0(); throw new RangeError(); }`;
  const report = await audit(project({ 'src/a.ts': [...calls, last].join('\n') }), '--only', 'f0');
  const [{ type, via, omitted }] = report.functions[0].throws;
  expect([type, via.length + omitted, via.at(-1).line]).toEqual(['RangeError', size + 1, size + 1]);
});

test('--output writes the file, in the format of its extension', async () => {
  const root = project(SHOP);
  expect(await turnout(root, ['audit', '--output', 'map.html'])).toMatchObject({
    status: 0,
    stdout: 'Wrote map.html.\n',
  });
  expect(read(root, 'map.html')).toMatch(/^<!doctype html>/);
});

test.each([
  [['--only', 'absent'], 'Found no function named "absent"'],
  [['--output', 'src/errors.ts'], 'that is the name of a source file'],
  [['absent'], 'absent'],
])('%j exits 2', async (args, message) => {
  const { status, stderr } = await turnout(project(SHOP), ['audit', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
