import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { commitAll } from '../support/git.js';
import { type Files, inProject, tsconfig } from '../support/temp-project.js';
import { increment, planIn, toOk } from './toy-codemods.js';

const SITE = 'export const a = 42;\n';

test.each<[string, object, string, Files]>([
  ['built', { outDir: 'js' }, './js/index.js', { 'lib/js/index.d.ts': 'export const a: 42;' }],
  ['not built', { outDir: 'js', rootDir: '.' }, './js/src/index.js', {}],
  ['built by a bundler', {}, './dist/index.mjs', {}],
])(
  'a workspace package with no reference to it is read from its sources: %s',
  async (_, options, exports, build) => {
    const files = {
      '.gitignore': 'js\n',
      'package.json': '{ "workspaces": ["app", "lib"] }',
      'tsconfig.json': '{ "files": [] }',
      'lib/package.json': JSON.stringify({ name: 'lib', exports }),
      'lib/tsconfig.json': tsconfig({ ...options, paths: { '~/*': ['./src/*'] } }),
      'lib/src/index.ts': "export * from '~/values';\n",
      'lib/src/values.ts': `${SITE}export const b = 42;\n`,
      'app/package.json': '{ "name": "app" }',
      'app/tsconfig.json': tsconfig(),
      'app/main.ts': "import { a } from 'lib';\nexport const n: number = a;\n",
      ...build,
    };
    const { report } = await inProject(files, (root) => {
      fs.symlinkSync('../lib', path.join(root, 'node_modules/lib'));
      return planIn(root, toOk);
    });
    expect(report).toMatchObject({
      converted: 1,
      skipped: [{ reason: expect.stringContaining('app/main.ts') }],
    });
  },
);

test.each([
  ['./bundle/all.js', [expect.stringMatching(/^Build lib and .* app\/main\.ts/)]],
  ['./dist/index.js', []],
])('a user of a workspace package at %s is named if it goes unverified', (exports, steps) => {
  const files = {
    'package.json': '{ "workspaces": ["app", "lib"] }',
    'lib/package.json': JSON.stringify({ name: 'lib', exports }),
    'lib/tsconfig.json': tsconfig(),
    'lib/src/index.ts': SITE,
    'app/main.ts': "import 'lib/theme.css';\nexport { a } from 'lib';\n",
  };
  return inProject(files, async (root) => {
    fs.symlinkSync('../lib', path.join(root, 'node_modules/lib'));
    expect((await planIn(root, increment)).nextSteps).toEqual(steps);
  });
});

describe('a run from one project of a repository', () => {
  const user = (from: string) =>
    `import { a } from '${from}';\nexport const n: number = a;\nexport const own = 42;\n`;
  const composite = { composite: true, noEmit: false, outDir: 'dist' };
  const lib = {
    'lib/tsconfig.json': tsconfig(composite),
    'lib/index.ts': `${SITE}export const b = 42;\n`,
  };
  const byReference = {
    'app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
    'app/main.ts': user('../lib/index'),
  };

  test.each<[string, Files, boolean]>([
    ['a reference', byReference, true],
    ['a relative import', { ...byReference, 'app/tsconfig.json': tsconfig() }, true],
    [
      'a solution, with no git',
      { ...byReference, 'tsconfig.json': '{ "files": [], "references": [{ "path": "app" }] }' },
      false,
    ],
    [
      'an inherited alias',
      {
        'tsconfig.base.json': tsconfig({ paths: { '@lib/*': ['./lib/*'] } }),
        'app/tsconfig.json': '{ "extends": "../tsconfig.base.json" }',
        'app/main.ts': user('@lib/index'),
      },
      true,
    ],
    [
      'a workspace dependency',
      {
        'package.json': '{ "workspaces": ["app", "lib"] }',
        'lib/package.json': '{ "name": "lib", "exports": "./index.ts" }',
        'app/package.json': '{ "dependencies": { "lib": "*" } }',
        'app/tsconfig.json': tsconfig(),
        'app/main.ts': user('lib'),
      },
      false,
    ],
    [
      'an outer tsconfig',
      { 'tsconfig.json': tsconfig(), 'app/main.ts': user('../lib/index') },
      true,
    ],
  ])(
    'sees the callers that come by %s, and converts none of their own sites',
    async (_, files, inGit) => {
      const { report } = await inProject(
        { 'tsconfig.json': '{ "files": [] }', ...lib, ...files },
        (root) => {
          if (inGit) commitAll(root);
          fs.symlinkSync('../lib', path.join(root, 'node_modules/lib'));
          return planIn(path.join(root, 'lib'), toOk);
        },
      );
      expect(report).toMatchObject({
        changed: ['index.ts'],
        converted: 1,
        skipped: [{ line: 3, reason: expect.stringContaining('../app/main.ts') }],
      });
    },
  );
});
