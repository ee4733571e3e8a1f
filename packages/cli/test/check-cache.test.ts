import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { lintFile } from '../src/check/lint-file.js';
import {
  CLEAN,
  committed,
  DROPPED,
  git,
  project,
  tsconfig,
  turnout,
  using,
  write,
} from './support.js';

vi.mock('../src/check/lint-file.js', { spy: true });

/** The output of a run, and the files that it did not take from the cache. */
async function checked(root: string, ...args: string[]) {
  vi.mocked(lintFile).mockClear();
  const output = await turnout(root, ['check', ...args]);
  const linted = vi.mocked(lintFile).mock.calls.map(([{ file }]) => path.basename(file, '.ts'));
  return { output, linted };
}

const RESULT = "import { ok, type Result } from 'neverthrow';\n";
const config = (entry: object) => `export default [${JSON.stringify(entry)}];`;
const implementation = (body: string) =>
  `import type { Store } from './store.js';\nexport class Disk implements Store { load() { ${body} return 1; } }`;

/** The versions of each file. Each changes a finding in another file, by another route. */
const VERSIONS = {
  'src/type.ts': [
    `${RESULT}export type Paid = Result<number, string>;`,
    'export type Paid = number;',
  ],
  'src/barrel.ts': ["export * from './pay.js';", "export * from './free.js';"],
  'src/parse.ts': [
    'export const parse = (text: string) => text.length;',
    'export const parse = (text: string) => JSON.parse(text) as number;',
    '\n\nexport const parse = (text: string) => JSON.parse(text) as number;',
  ],
  'src/disk.ts': [
    implementation(''),
    implementation('if (Date.now()) throw new RangeError();'),
    undefined,
  ],
  'src/cloud.ts': [
    undefined,
    "import { fail } from './fail.js';\nexport const cloud = { load() { fail(); return 1; } };",
    "import type { Store } from './store.js';\nexport class Cloud implements Store { load() { return 1; } get size(): number { throw new TypeError(); } }",
  ],
  'src/fail.ts': [
    'export function fail() {}',
    'export function fail() { new URL(String(Date.now())); throw new EvalError(); }',
  ],
  'src/globals.d.ts': [
    'declare function ping(): void;',
    "declare function ping(): import('./type.js').Paid;",
    undefined,
  ],
  'src/outcome.ts': [
    'export {};',
    "import type { Bad, Good } from './sides.js';\nexport type Outcome = Good | Bad;",
  ],
  'node_modules/dep/index.d.ts': [
    'export declare function send(): void;',
    `${RESULT}export declare function send(): Result<void, string>;`,
    undefined,
  ],
  'tsconfig.json': [
    tsconfig(),
    tsconfig({ strict: false }),
    tsconfig({}, { include: ['src'], exclude: ['src/disk.ts'] }),
  ],
  'eslint.config.mjs': [
    config({ settings: { turnout: { resultTypes: ['Outcome'] } } }),
    undefined,
    config({ rules: { 'turnout/must-handle-result': 'warn' } }),
  ],
};

const FIXED = {
  'src/pay.ts': "import type { Paid } from './type.js';\nexport declare function pay(): Paid;",
  'src/free.ts': 'export function pay() {}',
  'src/store.ts': 'export interface Store { load(): number; readonly size?: number }',
  'src/sides.ts': 'export interface Good { ok: true }\nexport interface Bad { ok: false }',
  'src/a.ts': "import { pay } from './barrel.js';\npay();",
  'src/b.ts': `${RESULT}import { parse } from './parse.js';\nexport const b = (text: string): Result<number, string> => ok(parse(text));`,
  'src/c.ts': `${RESULT}import type { Store } from './store.js';\nexport const c = (store: Store): Result<number, string> => ok(store.load());`,
  'src/d.ts': 'export {};\nping();',
  'src/e.ts':
    "import type { Bad, Good } from './sides.js';\ndeclare function run(): Good | Bad;\nrun();",
  'src/f.ts': "import { send } from 'dep';\nsend();",
  'src/g.ts': `${RESULT}import type { Store } from './store.js';\nexport const g = (store: Store): Result<unknown, string> => ok(store.size);`,
};

const first = Object.fromEntries(Object.entries(VERSIONS).map(([name, [text]]) => [name, text]));
const edits = Object.entries(VERSIONS).flatMap(([name, texts]) =>
  texts.map((text) => [name, text] as const),
);

it('finds what a cold run finds, after any edits', { timeout: 240_000 }, async () => {
  const outputs = new Set<string>();
  const session = async (steps: readonly (readonly [string, string | undefined])[]) => {
    const root = project({ ...FIXED, ...first });
    await checked(root, '--cache');
    for (const [index, [name, text]] of steps.entries()) {
      fs.rmSync(path.join(root, name), { force: true });
      write(root, { [name]: text });
      if (index % 7 === 3) await checked(root, '--cache', 'src/a.ts');
      const format = index % 5 === 4 ? ['--format', 'json'] : [];
      const warm = await checked(root, '--cache', ...format);
      expect(warm.output, name).toEqual((await checked(root, ...format)).output);
      outputs.add(warm.output.stdout.replaceAll(root, ''));
    }
  };
  const everyEdit = fc.shuffledSubarray(edits, { minLength: edits.length });
  await fc.assert(fc.asyncProperty(everyEdit, session), {
    seed: 16,
    numRuns: 2,
    endOnFailure: true,
  });
  expect(outputs.size).toBeGreaterThan(20);
});

it('checks again only what an edit can affect', async () => {
  const root = project({ ...FIXED, ...first });
  expect((await checked(root, '--cache')).linted).toContain('a');
  expect((await checked(root, '--cache')).linted).toEqual([]);
  write(root, { 'src/type.ts': VERSIONS['src/type.ts'][1] });
  expect((await checked(root, '--cache')).linted).toEqual(['a', 'barrel', 'pay', 'type']);
  write(root, { 'src/disk.ts': VERSIONS['src/disk.ts'][1] });
  const { linted, output } = await checked(root, '--cache');
  expect(linted).toContain('c');
  expect(linted).not.toContain('a');
  expect(output.stdout).toContain('RangeError');
});

it.each([
  ['cut short', (text: string) => text.slice(0, -20)],
  ['emptied', () => ''],
  ['altered', (text: string) => text.replace('"line":2', '"line":1')],
  ['from another release', (text: string) => text.replace(/^.*/, 'x'.repeat(22))],
])('rebuilds a cache that is %s', async (_, damage) => {
  const root = project({ 'src/a.ts': DROPPED });
  const cold = await checked(root, '--cache');
  const folder = path.join(root, '.turnout-cache');
  const file = path.join(
    folder,
    fs.readdirSync(folder).find((name) => name !== '.gitignore')!,
  );
  fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
  expect(await checked(root, '--cache')).toEqual(cold);
  expect((await checked(root, '--cache')).linted).toEqual([]);
});

it('leaves the git tree clean, and writes nothing unless asked', async () => {
  const root = committed(project({ 'src/a.ts': CLEAN }));
  await checked(root);
  expect(fs.existsSync(path.join(root, '.turnout-cache'))).toBe(false);
  await checked(root, '--cache');
  expect(git(root, ['status', '--porcelain'])).toBe('');
});

it('applies suppressions to what it has cached', async () => {
  const root = project({ 'src/a.ts': DROPPED });
  await checked(root, '--cache', '--suppress-all');
  expect((await checked(root, '--cache')).output.status).toBe(0);
  fs.rmSync(path.join(root, 'eslint-suppressions.json'));
  expect(await checked(root, '--cache')).toMatchObject({ output: { status: 1 }, linted: [] });
});

it('checks all the same where the cache cannot be written', async () => {
  const root = project({ 'src/a.ts': DROPPED, taken: '' });
  const { output } = await checked(root, '--cache-location', 'taken');
  expect(output.status).toBe(1);
  expect(output.stderr).toContain(`Could not write the cache in ${path.join(root, 'taken')}`);
});

it('parses only the files that the check of an edit needs, and all of them if it needs more', async () => {
  const root = project({ ...FIXED, ...first, 'src/c.ts': 'export {};', 'src/g.ts': 'export {};' });
  write(root, { 'src/disk.ts': implementation('if (Date.now()) throw new RangeError();') });
  await checked(root, '--cache');
  const diskAfter = async (text: string) => {
    write(root, { 'src/c.ts': text });
    const { output } = await checked(root, '--cache');
    const [job] = vi.mocked(lintFile).mock.lastCall!;
    const disk = job
      .programWith(job.file, text)
      .getSourceFile(job.file.replace(/c\.ts$/, 'disk.ts'));
    expect(output).toEqual((await checked(root)).output);
    return [disk!.text.includes('class Disk'), output.stdout.includes('RangeError')];
  };
  // The old imports did not foresee this one.
  expect(await diskAfter("import './store.js';")).toEqual([true, false]);
  expect(await diskAfter("import './store.js';\n")).toEqual([false, false]);
  // No earlier run has searched for the implementations of `load`.
  expect(await diskAfter(FIXED['src/c.ts'])).toEqual([true, true]);
});

it('knows a Result type of the settings from a file that the edited one does not import', async () => {
  const root = project({ ...FIXED, ...first, 'src/outcome.ts': VERSIONS['src/outcome.ts'][1] });
  await checked(root, '--cache');
  write(root, { 'src/e.ts': `${FIXED['src/e.ts']}\n` });
  const { output, linted } = await checked(root, '--cache');
  expect(linted).toEqual(['e']);
  expect(output.stdout).toContain('src/e.ts');
});

it('follows a stored `reject` to the files that call it', async () => {
  const failing = (error: string) =>
    `import { waiting } from './queue.js';\nexport const fail = () => waiting[0].reject(new ${error}());`;
  const user = `${RESULT}import { wait } from './queue.js';\nexport const a = async (): Promise<Result<number, string>> => ok(await wait());`;
  const root = project({
    'src/queue.ts': `export const waiting: { reject(error: unknown): void }[] = [];
      export const wait = () => new Promise<number>((_, reject) => { waiting.push({ reject }); });`,
    'src/fail.ts': failing('RangeError'),
    'src/a.ts': user,
  });
  const errorAfter = async (files: Record<string, string>) => {
    write(root, files);
    return /`(\w+Error)`/.exec((await checked(root, '--cache')).output.stdout)?.[1];
  };
  expect(await errorAfter({})).toBe('RangeError');
  expect(await errorAfter({ 'src/a.ts': `${user}\n` })).toBe('RangeError');
  expect(await errorAfter({ 'src/fail.ts': failing('EvalError') })).toBe('EvalError');
  expect(await errorAfter({ 'src/fail.ts': 'export {};' })).toBeUndefined();
});

it("sees a change to a directive in a component's markup", async () => {
  const component = (comment: string) =>
    `<script setup lang="ts">${using('const paid = pay();')}</script>
    <template>
      <!-- ${comment} -->
      <p>{{ paid._unsafeUnwrap() }}</p>
    </template>`;
  const root = project({ 'src/App.vue': component('eslint-disable') }, [
    'neverthrow',
    'vue',
    'vue-eslint-parser',
  ]);
  expect((await checked(root, '--cache')).output.stdout).not.toContain('no-unsafe-unwrap');
  write(root, { 'src/App.vue': component('an old comment') });
  expect((await checked(root, '--cache')).output.stdout).toContain('no-unsafe-unwrap');
});
