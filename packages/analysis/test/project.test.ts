import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ts } from '../src/index.js';
import { discoverProjects } from '../src/project/discovery.js';
import { installedMajor } from '../src/project/installed.js';
import { listFiles } from '../src/project/list-files.js';
import { dependenciesAmong } from '../src/project/manifest.js';
import { readTextFile, replaceFile } from '../src/project/text-files.js';
import { readConfigs } from '../src/project/tsconfig.js';
import { type Files, folderWith } from './support.js';

function folder(files: Files) {
  const root = folderWith(files);
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  return root;
}

describe('discovery', () => {
  const workspace = {
    'package.json': '{ "workspaces": ["apps/*"] }',
    'apps/web/package.json': '{}',
    'apps/web/tsconfig.json': '{}',
    'apps/web/src/a.ts': '',
    'apps/tools/package.json': '{ "workspaces": ["cli"] }',
    'apps/tools/cli/package.json': '{}',
    'apps/tools/cli/tsconfig.json': '{}',
  };
  const sideBySide = {
    'client/tsconfig.json': '{}',
    'server/tsconfig.json': '{}',
    'server/x/tsconfig.json': '{}',
  };

  test.each([
    ['a workspace and those nested in it', workspace, '.', [], ['apps/tools/cli', 'apps/web']],
    ['the nearest above the working folder', workspace, 'apps/web/src', [], ['apps/web']],
    ['only what the paths touch', workspace, '.', ['apps/web/src/a.ts'], ['apps/web']],
    ['the outermost beneath a folder with none', sideBySide, '.', [], ['client', 'server']],
    ['none', { 'a.ts': '' }, '.', [], []],
  ])('finds %s', (_, files, cwd, paths, expected) => {
    const root = folder(files);
    const { tsconfigs, uncovered } = discoverProjects({ cwd: path.join(root, cwd), paths });
    expect(tsconfigs.map((each) => path.relative(root, path.dirname(each))).sort()).toEqual(
      expected,
    );
    expect(uncovered).toEqual(expected.length ? [] : [root]);
  });
});

describe('a tsconfig', () => {
  const optionsOf = (compilerOptions: object, files: Files = {}) => {
    const root = folder({
      'tsconfig.json': `// Ours.\n${JSON.stringify({ extends: './base.json' })}`,
      'base.json': JSON.stringify({ compilerOptions }),
      ...files,
    });
    return readConfigs(path.join(root, 'tsconfig.json')).at(-1)!.parsed.options;
  };

  test('may name an edition newer than our TypeScript', () => {
    expect(optionsOf({ target: 'ES2029', lib: ['es2029.array', 'es2020', 'dom'] })).toMatchObject({
      target: ts.ScriptTarget.ESNext,
      lib: ['lib.esnext.d.ts', 'lib.es2020.d.ts', 'lib.dom.d.ts'],
    });
  });

  test.each([{ target: 'es2002' }, { lib: ['es2020.nonsense'] }])(
    'may not hold the typo %j',
    (options) => {
      expect(() => optionsOf(options)).toThrow(/base\.json:1: Argument for/);
    },
  );

  test.each([
    ['5.9.3', { module: 'commonjs' }, ts.ModuleResolutionKind.Node10],
    ['5.9.3', {}, ts.ModuleResolutionKind.Node10],
    ['5.9.3', { module: 'nodenext' }, undefined],
    ['6.0.3', { module: 'commonjs' }, undefined],
  ])('of TypeScript %s with %j resolves as that version does', (version, options, resolution) => {
    const files = { 'node_modules/typescript/package.json': JSON.stringify({ version }) };
    expect(optionsOf(options, files).moduleResolution).toBe(resolution);
  });
});

test.each([
  [{ optionalDependencies: { lib: '*' } }, ['lib']],
  [{ dependencies: { mine: 'workspace:lib@*' } }, ['mine']],
  [{ dependencies: { mine: 'npm:lib@^1' } }, ['mine']],
  [{ devDependencies: { mine: 'link:../lib' } }, ['mine']],
  [{ dependencies: { lib: 'npm:other@1' } }, []],
])('%j depends on lib as %j', (manifest, names) => {
  const root = folder({ 'app/package.json': JSON.stringify(manifest) });
  const found = dependenciesAmong(path.join(root, 'app/package.json'), [
    { name: 'lib', directory: path.join(root, 'lib') },
  ]);
  expect([...found.keys()]).toEqual(names);
});

test("under Plug'n'Play, Yarn says what is installed", () => {
  const root = folder({ 'cache/eslint/package.json': '{ "version": "9.1.0" }' });
  const resolveToUnqualified = (request: string) => {
    if (!request.startsWith('eslint/')) throw new Error('not a declared dependency');
    return path.join(root, 'cache', request);
  };
  Object.assign(Module, { findPnpApi: () => ({ resolveToUnqualified }) });
  onTestFinished(() => void Reflect.deleteProperty(Module, 'findPnpApi'));
  expect(['eslint', 'jiti'].map((name) => installedMajor(root, name))).toEqual([9, undefined]);
});

test('outside git, case counts in a .gitignore', () => {
  const root = folder({ '.gitignore': 'Build/\n', 'src/build/a.ts': '', 'Build/b.ts': '' });
  expect(listFiles(root).map((file) => path.relative(root, file))).toEqual([
    '.gitignore',
    'src/build/a.ts',
  ]);
});

describe('a text file', () => {
  test.each(['a\nb', '\uFEFFa\r\nb', 'a\rb'])(
    '%j is read plain, and can be written back as it was',
    (content) => {
      const { text, restore, problem } = readTextFile(path.join(folder({ a: content }), 'a'));
      expect([text.split(/\r?\n/), restore(text), problem]).toEqual([
        ['a', 'b'],
        content,
        undefined,
      ]);
    },
  );

  test('that is not UTF-8 says so', () => {
    const file = path.join(folder({}), 'a');
    fs.writeFileSync(file, Buffer.from([0xe9]));
    expect(readTextFile(file).problem).toBe('the file is not UTF-8');
  });

  test('is replaced through a link, with its mode, and with nothing left behind', () => {
    const root = folder({ real: 'old' });
    fs.chmodSync(path.join(root, 'real'), 0o751);
    fs.symlinkSync('real', path.join(root, 'link'));
    replaceFile(path.join(root, 'link'), 'new');
    expect(fs.readFileSync(path.join(root, 'real'), 'utf8')).toBe('new');
    expect(fs.statSync(path.join(root, 'real')).mode & 0o777).toBe(0o751);
    expect(fs.readdirSync(root)).toEqual(['link', 'real']);
  });
});
