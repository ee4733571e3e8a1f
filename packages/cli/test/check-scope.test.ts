import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLEAN, DROPPED, check, droppedIn, link, project, tsconfig, using } from './support.js';
import type { Files } from './support.js';

describe('one project', () => {
  test('exits 0 when clean and 1 on a finding', async () => {
    expect(await check(project({ 'src/a.ts': CLEAN }))).toMatchObject({ status: 0, stderr: '' });
    expect(await check(project({ 'src/a.ts': DROPPED }))).toMatchObject({
      status: 1,
      found: droppedIn('src/a.ts'),
    });
  });

  test('checks every kind of source that the tsconfig admits', async () => {
    const root = project({
      'tsconfig.json': tsconfig({ allowJs: true, jsx: 'preserve' }),
      'src/a.cts': DROPPED,
      'src/b.mts': DROPPED,
      'src/c.tsx': using('export const view = () => { pay(); return <p />; };'),
      'src/d.js': "import { pay } from './b.mjs';\npay();",
      'src/e.jsx': "import { pay } from './b.mjs';\npay(); <p />;",
      'src/f.d.ts': 'export {};',
    });
    const { found, results } = await check(root);
    expect(found).toEqual(
      droppedIn('src/a.cts', 'src/b.mts', 'src/c.tsx', 'src/d.js', 'src/e.jsx'),
    );
    expect(results).toHaveLength(5);
  });

  test('checks files that are only imported', async () => {
    const root = project({
      'tsconfig.json': tsconfig({}, { files: ['src/main.ts'] }),
      'src/main.ts': "import './a.js';",
      'src/a.ts': DROPPED,
      'src/unused.ts': DROPPED,
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
  });

  test('paths limit the check, and are no patterns or prefixes', async () => {
    const root = project({
      'src/[id]/a.ts': DROPPED,
      'src/[id]2/a.ts': DROPPED,
      'src/i/a.ts': DROPPED,
    });
    expect((await check(root, 'src/[id]/')).found).toEqual(droppedIn('src/[id]/a.ts'));
    expect((await check(root, 'src/i', './src/i/a.ts')).found).toEqual(droppedIn('src/i/a.ts'));
  });

  test('checks what is named although the tsconfig leaves it out', async () => {
    const root = project({
      'src/a.ts': CLEAN,
      'test/a.ts': DROPPED,
      'run.js': "import { pay } from './src/a.js';\npay();",
    });
    expect((await check(root)).found).toEqual([]);
    expect((await check(root, 'test', 'run.js')).found).toEqual(droppedIn('run.js', 'test/a.ts'));
  });

  test('names the TypeScript files that it leaves out, unless that is no surprise', async () => {
    const quiet = [
      'vitest.config.ts',
      '.storybook/a.ts',
      'test/fixtures/a.ts',
      'out/a.ts',
      'old/a.ts',
      'a.d.ts',
      'a.js',
    ];
    const root = project({
      ...Object.fromEntries(quiet.map((name) => [name, ''])),
      '.gitignore': 'out\n',
      'eslint.config.js': "export default [{ ignores: ['old'] }];",
      'src/a.ts': CLEAN,
      'test/a.ts': DROPPED,
    });
    expect(await check(root)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^turnout: Did not check 1 TypeScript file .*: test\/a\.ts\.\n$/,
      ),
    });
    expect((await check(root, 'src')).stderr).toBe('');
    expect((await check(root, '.', 'test')).stderr).toBe('');
  });

  test('finds the project from a subfolder, from elsewhere and by --project', async () => {
    const root = project({ 'src/a.ts': DROPPED, 'src/deep/b.ts': CLEAN });
    expect((await check(path.join(root, 'src/deep'))).found).toEqual(droppedIn('../a.ts'));
    const elsewhere = project({ 'tsconfig.json': undefined });
    for (const args of [[root], ['-p', root], ['-p', path.join(root, 'tsconfig.json')]]) {
      expect((await check(elsewhere, ...args)).found).toEqual([expect.stringContaining('a.ts:2')]);
    }
  });

  test.each([
    ['CRLF and a BOM', `\uFEFF${DROPPED.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${DROPPED}`, 'utf16le')],
    ['Latin-1', Buffer.from(`${DROPPED}// café`, 'latin1')],
    ['a shebang', `#!/usr/bin/env node\n${DROPPED.replace('\n', ' ')}`],
  ])('reads a file with %s', async (_, text) => {
    const commented = `\uFEFF// Ours.\r\n${tsconfig().replace(/}$/, ',}')}`;
    const root = project({ 'src/a.ts': text, 'tsconfig.json': commented });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
    expect((await check(root, '--fix')).found).toEqual(droppedIn('src/a.ts'));
  });

  test('a file that does not parse is a finding, and the rest is still checked', async () => {
    const { status, found } = await check(
      project({ 'src/a.ts': '\nlet = = 1', 'src/b.ts': DROPPED }),
    );
    expect([status, found]).toEqual([1, ['src/a.ts:2 parse', ...droppedIn('src/b.ts')]]);
  });

  test('sees global types that a tsconfig from before TypeScript 6 does not name', async () => {
    const root = project({
      'tsconfig.json': tsconfig({ types: undefined }),
      'node_modules/typescript/package.json': '{ "version": "5.9.3" }',
      'node_modules/@types/shop/index.d.ts':
        "declare function pay(): import('neverthrow').Result<1, 2>;",
      'src/a.ts': '\npay();',
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
  });

  test('says which imports have no types, assets and built-ins apart', async () => {
    const imports = ['@shop/lib', './logo.svg', 'node:fs'].map(
      (from, n) => `import m${n} from '${from}';`,
    );
    const { status, stderr } = await check(project({ 'src/a.ts': imports.join('\n') }));
    expect(status).toBe(0);
    expect(stderr).toContain('Found no types for @shop/lib, so');
  });
});

describe('several projects', () => {
  const composite = (rest = {}) =>
    tsconfig({ composite: true, rootDir: 'src', outDir: 'dist' }, { include: ['src'], ...rest });
  const packages = {
    'packages/lib/package.json':
      '{ "name": "lib", "type": "module", "exports": "./dist/index.js" }',
    'packages/lib/tsconfig.json': composite(),
    'packages/lib/src/index.ts': DROPPED,
    'packages/app/package.json': '{ "name": "app", "type": "module" }',
    'packages/app/tsconfig.json': composite({ references: [{ path: '../lib' }] }),
    'packages/app/src/main.ts': "import { pay } from 'lib';\npay();",
  };
  const monorepo = (files: Files) => {
    const root = project({ 'tsconfig.json': undefined, ...packages, ...files });
    link(root, 'lib', path.join(root, 'packages/lib'));
    return root;
  };

  test.each<[string, Files]>([
    [
      'a solution',
      { 'tsconfig.json': '{ "files": [], "references": [{ "path": "packages/app" }] }' },
    ],
    ['npm workspaces', { 'package.json': '{ "workspaces": ["packages/*"] }' }],
    ['Yarn workspaces', { 'package.json': '{ "workspaces": { "packages": ["./packages/*/"] } }' }],
    ['a pnpm workspace', { 'pnpm-workspace.yaml': 'packages:\n  - packages/**\n' }],
    ['plain folders', {}],
    [
      'a workspace whose root tsconfig takes in everything',
      { 'package.json': '{ "workspaces": ["packages/*"] }', 'tsconfig.json': tsconfig({}, {}) },
    ],
  ])('checks each file of %s once, with nothing built', async (_, files) => {
    expect(await check(monorepo(files))).toMatchObject({
      stderr: '',
      found: droppedIn('packages/app/src/main.ts', 'packages/lib/src/index.ts'),
    });
  });

  test("a package's check leaves its dependencies to their own", async () => {
    const root = monorepo({ 'package.json': '{ "workspaces": ["packages/*"] }' });
    expect((await check(path.join(root, 'packages/app'))).found).toEqual(droppedIn('src/main.ts'));
    expect((await check(root, 'packages/lib')).found).toEqual(
      droppedIn('packages/lib/src/index.ts'),
    );
  });

  test('refuses a named file that belongs to no package', async () => {
    const root = monorepo({ 'package.json': '{ "workspaces": ["packages/*"] }', 'a.ts': DROPPED });
    const { status, stderr } = await check(root, 'packages/lib', 'a.ts');
    expect([status, stderr]).toEqual([2, expect.stringContaining('a.ts lies outside')]);
  });

  test('says so when a package has no tsconfig', async () => {
    const root = monorepo({
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/app/tsconfig.json': undefined,
    });
    expect((await check(root)).stderr).toContain('leave out: packages/app/src/main.ts.');
  });

  test('leaves out the packages that the workspace does', async () => {
    const root = monorepo({ 'pnpm-workspace.yaml': "packages: ['packages/*', '!**/app/**']" });
    expect((await check(root)).found).toEqual(droppedIn('packages/lib/src/index.ts'));
  });

  test("gives each of a solution's configs its own options", async () => {
    const root = project({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
      'src/a.ts': CLEAN,
      'src/b.ts': "import { pay } from '@/a.js';\npay();",
      'test/c.ts': "import { pay } from '@/a.js';\npay();",
    });
    expect((await check(root, 'src', 'test')).found).toEqual(droppedIn('src/b.ts', 'test/c.ts'));
  });
});

describe('a run that could not check', () => {
  const references = '{ "files": [], "references": [{ "path": "gone" }] }';

  test.each<[string, Files, string[], RegExp]>([
    ['no tsconfig', { 'tsconfig.json': undefined }, [], /No tsconfig.json in .*--project/s],
    ['a missing path', {}, ['srcc'], /srcc does not exist/],
    ['a path through a file', {}, ['src/a.ts/b'], /src\/a.ts\/b does not exist/],
    ['a missing --project', {}, ['-p', 'src'], /src.tsconfig.json does not exist/],
    ['a broken tsconfig', { 'tsconfig.json': '{\n"include": [' }, [], /tsconfig.json:2: /],
    ['a missing base', { 'tsconfig.json': '{ "extends": "./no.json" }' }, [], /no\.json/],
    ['a missing reference', { 'tsconfig.json': references }, [], /gone.*does not exist/],
    ['a missing file', { 'tsconfig.json': tsconfig({}, { files: ['no.ts'] }) }, [], /no\.ts/],
    ['a broken workspace', { 'pnpm-workspace.yaml': 'packages: [' }, [], /pnpm-workspace.yaml/],
    ['no sources', { 'src/a.ts': undefined }, [], /Nothing was checked/],
    ['only declarations', { 'src/b.d.ts': '' }, ['src/b.d.ts'], /Nothing was checked/],
    ['a path that is no source', {}, ['package.json'], /no source file in package.json/],
  ])('exits 2 on %s', async (_, files, args, message) => {
    const { status, stderr, results } = await check(
      project({ 'src/a.ts': CLEAN, ...files }),
      ...args,
    );
    expect([status, results]).toEqual([2, []]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at |a fault in Turnout/m);
  });

  test('exits 2 when the Result library is not installed', async () => {
    const { status, stderr } = await check(project({ 'src/a.ts': DROPPED }, []));
    expect([status, stderr]).toEqual([2, expect.stringContaining('types of neverthrow')]);
  });
});
