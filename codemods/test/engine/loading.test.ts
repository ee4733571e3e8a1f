import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { MigrationError } from '../../src/index.js';
import { commitAll } from '../support/git.js';
import { DEFAULT_OPTIONS, inProject, tsconfig } from '../support/temp-project.js';
import { forEach, increment, isMarker, plan, planIn, toOk } from './toy-codemods.js';

const SITE = 'export const a = 42;\n';

describe('the project', () => {
  test('is read through comments, a BOM, `extends` and `paths`', async () => {
    const { report } = await plan(toOk, {
      'base.json': JSON.stringify({
        compilerOptions: { ...DEFAULT_OPTIONS, paths: { '~/*': ['./src/*'] } },
      }),
      'tsconfig.json': '\uFEFF// Ours.\r\n{\r\n\t"extends": "./base.json", /* so */\r\n}\r\n',
      'src/a.ts': `${SITE}export const b = 42;\n`,
      'src/view.tsx': "import { a } from '~/a';\nexport const n: number = a;\n",
    });
    expect(report).toMatchObject({
      converted: 1,
      skipped: [{ reason: expect.stringContaining('view.tsx') }],
    });
  });

  const composite = { composite: true, noEmit: false, outDir: 'dist' };
  const solution = {
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'app' }] }),
    'lib/tsconfig.json': tsconfig(composite),
    'lib/index.ts': `${SITE}export const b = 42;\n`,
    'app/tsconfig.json': tsconfig(composite, { references: [{ path: '../lib' }] }),
    'app/main.ts': "import { a } from '../lib/index';\nexport const n: number = a;\n",
  };

  test.each([
    ['a solution', undefined],
    ['one project of it', 'app'],
  ])('spans references that are not built, from %s', async (_, project) => {
    const { changed, report } = await plan(toOk, solution, { project });
    expect(changed['lib/index.ts']).toContain(`${SITE}export const b = ok(1);`);
    expect(report.skipped).toMatchObject([{ reason: expect.stringContaining('main.ts') }]);
  });

  test('may be a workspace with no tsconfig at its root', async () => {
    const files = { ...solution, 'pnpm-workspace.yaml': 'packages: [app, lib]\n' };
    const { report } = await inProject(files, (root) => {
      fs.rmSync(path.join(root, 'tsconfig.json'));
      return planIn(root, increment);
    });
    expect(report.changed).toEqual(['lib/index.ts']);
  });

  test("leaves alone a workspace's fixtures, and packages that it does not list", async () => {
    const { report } = await plan(increment, {
      'package.json': '{ "name": "shop", "workspaces": ["packages/*"] }',
      'tsconfig.json': '{ "files": [] }',
      'test/a.test.ts': SITE,
      'test/fixtures/a.ts': SITE,
      ...Object.fromEntries(
        ['packages/a', 'packages/a/__fixtures__/b', 'examples/c'].flatMap((folder) => [
          [`${folder}/package.json`, JSON.stringify({ name: path.basename(folder) })],
          [`${folder}/tsconfig.json`, tsconfig({}, { include: ['src'] })],
          [`${folder}/src/a.ts`, SITE],
          [`${folder}/test/a.ts`, SITE],
        ]),
      ),
    });
    expect(report.changed).toEqual([
      'packages/a/src/a.ts',
      'packages/a/test/a.ts',
      'test/a.test.ts',
    ]);
  });

  test('takes in a named folder of which no tsconfig lists anything', async () => {
    const files = {
      'tsconfig.json': tsconfig({}, { include: ['src'] }),
      'src/a.ts': SITE,
      'scripts/tool.ts': SITE,
    };
    const changedUnder = async (given: string) =>
      (await plan(increment, files, { paths: [given] })).report.changed;
    expect(await changedUnder('scripts')).toEqual(['scripts/tool.ts']);
    expect(await changedUnder('.')).toEqual(['src/a.ts']);
  });

  test('takes in tests that the tsconfig leaves out, and verifies other such files', async () => {
    const { report } = await plan(toOk, {
      'tsconfig.json': tsconfig({}, { include: ['src'] }),
      'src/a.ts': SITE,
      'test/a.test.ts': SITE,
      'scripts/tool.ts': "import { a } from '../src/a';\nexport const n: number = a + 42;\n",
    });
    expect(report.changed).toEqual(['test/a.test.ts']);
    expect(report.skipped).toMatchObject([{ file: 'src/a.ts' }]);
  });

  test.each([
    ['5.9.3', 1],
    ['6.0.3', 0],
  ])('has the defaults of its own TypeScript, %s', async (version, converted) => {
    const toNull = forEach(isMarker, (node, group) => group.replace(node, 'null'));
    const { report } = await plan(toNull, {
      'tsconfig.json': tsconfig({ strict: undefined }),
      'node_modules/typescript/package.json': JSON.stringify({ version }),
      'main.ts': 'export const a: number = 42;',
    });
    expect(report.converted).toBe(converted);
  });

  test('holds the files that it lists from beside its folder', async () => {
    const files = {
      'cfg/tsconfig.json': tsconfig({}, { files: ['../src/a.ts'] }),
      'src/a.ts': SITE,
    };
    expect((await plan(increment, files, { project: 'cfg' })).report.changed).toEqual(['src/a.ts']);
  });

  test.each([
    [[], ['a/x.ts', 'b/x.ts', 'c/x.ts']],
    [
      ['a', 'b'],
      ['a/x.ts', 'b/x.ts'],
    ],
    [['c/x.ts'], ['c/x.ts']],
  ])('may be several side by side, for the paths %j', (paths, changed) => {
    const files = ['a', 'b', 'c'].flatMap((name) => [
      [`${name}/tsconfig.json`, '{}'],
      [`${name}/x.ts`, SITE],
    ]);
    return inProject(Object.fromEntries(files), async (root) => {
      fs.rmSync(path.join(root, 'tsconfig.json'));
      expect((await planIn(root, increment, { paths })).report.changed).toEqual(changed);
    });
  });

  test('leaves out a committed build', async () => {
    const { report } = await plan(increment, {
      'tsconfig.json': tsconfig({ outDir: 'dist' }),
      'dist/bundle.js': '//'.padEnd(3 * 1024 * 1024, '-'),
      'main.ts': SITE,
    });
    expect(report).toMatchObject({ changed: ['main.ts'], skipped: [] });
  });

  test('is limited by paths and by --only', async () => {
    const text = 'export class Repo {\n  find = () => 42;\n  save = () => 42;\n}\n';
    const files = { 'a/repo.ts': text, 'b/repo.ts': text };
    const { changed } = await plan(increment, files, { paths: ['a'], only: ['Repo.find'] });
    expect(changed).toEqual({ 'a/repo.ts': text.replace('42', '43') });
  });
});

describe('no edit is made', () => {
  const everywhere = {
    prepare: (project) => increment.prepare({ ...project, selects: () => true }),
  } satisfies typeof increment;

  test.each([true, false])('in an ignored file (in a repository: %s)', async (inGit) => {
    const files = { '.gitignore': 'gen/\nnode_modules\n', 'gen/a.ts': SITE, 'main.ts': SITE };
    const { report } = await inProject(files, (root) => {
      if (inGit) commitAll(root);
      return planIn(root, everywhere);
    });
    expect(report.changed).toEqual(['main.ts']);
    expect(report.skipped).toMatchObject([
      { file: 'gen/a.ts', reason: expect.stringContaining('ignored') },
    ]);
  });

  test('in a submodule or an ignored folder, which is said when the path names one', async () => {
    const files = { '.gitignore': 'gen\nnode_modules\n', 'gen/a.ts': SITE, 'vendor/a.ts': SITE };
    const { report } = await inProject(files, (root) => {
      for (const repository of [path.join(root, 'vendor'), root]) commitAll(repository);
      return planIn(root, increment, { paths: ['gen', 'vendor'] });
    });
    expect(report).toMatchObject({
      changed: [],
      skipped: [
        { file: 'gen/a.ts', reason: 'the file is ignored by git' },
        { file: 'vendor/a.ts', reason: 'the file is in a submodule' },
      ],
    });
  });

  test('in node_modules', async () => {
    const files = { 'node_modules/dep/index.ts': SITE, 'main.ts': "export * from 'dep';\n" };
    expect((await plan(everywhere, files)).changes).toEqual([]);
  });

  test('through a link to outside, while a link to inside is edited once', async () => {
    const files = { 'outside/a.ts': SITE, 'app/tsconfig.json': tsconfig(), 'app/b.ts': SITE };
    const { report } = await inProject(files, (root) => {
      fs.symlinkSync('../outside/a.ts', path.join(root, 'app/file.ts'));
      fs.symlinkSync('../outside', path.join(root, 'app/folder'));
      fs.symlinkSync('b.ts', path.join(root, 'app/twin.ts'));
      return planIn(root, everywhere, { project: 'app' });
    });
    expect(report).toMatchObject({ changed: ['app/b.ts'], converted: 1 });
  });

  test('by a group that also touches a file that was not given', async () => {
    const twoFiles = forEach(isMarker, (node, group, project) => {
      group.replace(node, '43');
      group.wrap(project.files.find((file) => file.path.endsWith('b.ts'))!.source, '', '\n');
    });
    const { report } = await plan(twoFiles, { 'a.ts': SITE, 'b.ts': '' }, { editable: ['a.ts'] });
    expect(report).toMatchObject({
      changed: [],
      skipped: [{ reason: expect.stringContaining('b.ts') }],
    });
  });
});

test('a file that cannot be used is skipped with the reason, and the rest goes on', async () => {
  const files = {
    'broken.ts': `${SITE}const = ;\n`,
    'huge.ts': SITE + '//'.padEnd(2 * 1024 * 1024, '-'),
    'latin1.ts': Buffer.from(`// caf\xe9\n${SITE}`, 'latin1'),
    'main.ts': SITE,
    'utf16.ts': Buffer.from(`\uFEFF${SITE}`, 'utf16le'),
  };
  const { report } = await inProject(files, (root) => planIn(root, increment));
  expect(report.changed).toEqual(['main.ts']);
  expect(report.skipped).toMatchObject([
    { file: 'broken.ts', line: 2, reason: expect.stringMatching(/^the file does not parse: \w/) },
    { file: 'huge.ts', line: 1, reason: 'the file is larger than 2 MiB' },
    { file: 'latin1.ts', line: 1, reason: 'the file is not UTF-8' },
    { file: 'utf16.ts', line: 1, reason: 'the file is not UTF-8' },
  ]);
});

test.each([
  ['a path that does not exist', {}, { paths: ['nope'] }, /^nope does not exist/],
  ['a path with no source', { 'docs/a.md': '' }, { paths: ['docs'] }, /docs holds no source file/],
  ['a project that does not exist', {}, { project: 'x.json' }, /^x\.json does not exist/],
  ['an unknown --only', {}, { only: ['nope'] }, /declares nothing named "nope"/],
  ['a broken tsconfig', { 'tsconfig.json': '{\n"files": [' }, {}, /tsconfig\.json:2: /],
  ['a missing base', { 'tsconfig.json': '{"extends":"./gone.json"}' }, {}, /gone\.json/],
  ['a missing reference', { 'tsconfig.json': '{"references":[{"path":"gone"}]}' }, {}, /gone/],
  ['an empty project', { 'tsconfig.json': '{"include":["gone"]}' }, {}, /lists no source file/],
])('%s is refused by name', async (_, files, options, message) => {
  const run = plan(increment, { 'main.ts': SITE, ...files }, options);
  await expect(run).rejects.toThrow(MigrationError);
  await expect(run).rejects.toThrow(message);
});

test('a folder with no tsconfig is refused', async () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'turnout-'));
  await expect(planIn(root, increment)).rejects.toThrow(/^No tsconfig\.json in .*--project/s);
  fs.rmdirSync(root);
});
