import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, DROPPED, droppedIn, link, project, read, tsconfig, turnout } from './support.js';

// What `check`, `migrate` and `init` must agree on.

const HALF =
  "export function half(n: number): number {\n  if (n % 2) throw new RangeError('odd');\n  return n / 2;\n}\n";
const migrate = (root: string, ...args: string[]) =>
  turnout(root, ['migrate', 'throws', '--force', ...args]);

test('tsconfigs only in client/ and server/ serve every command', async () => {
  const root = project({
    'tsconfig.json': undefined,
    'client/tsconfig.json': tsconfig(),
    'client/src/a.ts': DROPPED + HALF,
    'server/tsconfig.json': tsconfig(),
    'server/src/b.ts': DROPPED + HALF,
  });
  expect((await check(root)).found).toEqual(droppedIn('client/src/a.ts', 'server/src/b.ts'));
  expect((await migrate(root)).stdout).toContain('Converted 2 sites in 2 files');
  expect((await turnout(root, ['init'])).stdout).not.toContain('Add a tsconfig.json');
  expect(read(root, 'eslint.config.js')).not.toContain('ignores');
});

test('a file with a backslash in its name is checked, and its calls are updated', async () => {
  const root = project({
    'src/half.ts': HALF,
    'src/back\\slash.ts': `${DROPPED}import { half } from './half.js';\nhalf(2);\n`,
  });
  expect((await check(root)).found).toEqual(droppedIn('src/back\\slash.ts'));
  expect((await migrate(root)).status).toBe(0);
  expect(read(root, 'src/back\\slash.ts')).toContain('half(2).orThrow();');
});

test('through a link to the working folder, the paths of a patch start there', async () => {
  const root = project({ 'src/half.ts': HALF });
  const shortcut = path.join(project({}), 'shortcut');
  fs.symlinkSync(root, shortcut, 'junction');
  expect((await migrate(shortcut, '--dry')).stdout).toMatch(/^--- a\/src\/half\.ts\n/);
});

describe('a package of a workspace', () => {
  function workspace(manifest: object, imported: string, more = {}) {
    const root = project({
      'tsconfig.json': undefined,
      'package.json': '{ "workspaces": ["lib", "app"] }',
      'lib/package.json': JSON.stringify({
        name: 'lib',
        private: true,
        type: 'module',
        main: 'dist/index.js',
      }),
      'lib/tsconfig.json': tsconfig({ outDir: 'dist', rootDir: 'src' }),
      'lib/src/index.ts': HALF,
      'app/package.json': JSON.stringify({ type: 'module', ...manifest }),
      'app/tsconfig.json': tsconfig(),
      'app/src/main.ts': `import { half } from '${imported}';\nexport const two = half(4);\n`,
      ...more,
    });
    link(root, imported, path.join(root, 'lib'));
    return root;
  }

  test.each([
    [{ optionalDependencies: { lib: '*' } }, 'lib'],
    [{ dependencies: { mylib: 'workspace:lib@*' } }, 'mylib'],
  ])('has its callers updated in a user by %j', async (manifest, imported) => {
    const root = workspace(manifest, imported);
    await migrate(path.join(root, 'lib'));
    expect(read(root, 'app/src/main.ts')).toContain('half(4).orThrow()');
  });

  test.each(["import 'lib/src/global.js';", "export type { User } from 'lib/src/global.js';"])(
    'is converted although a user says %s',
    async (line) => {
      const root = workspace({ dependencies: { lib: '*' } }, 'lib', {
        'lib/src/global.d.ts': 'export interface User { name: string }\n',
        'app/src/global.d.ts': line,
      });
      expect((await migrate(root)).stdout).not.toMatch(/Skipped|Build lib/);
      expect(read(root, 'app/src/main.ts')).toContain('half(4).orThrow()');
    },
  );
});

describe('settings.turnout', () => {
  const files = (settings: object) => ({
    'eslint.config.js': `export default [{ settings: { turnout: ${JSON.stringify(settings)} }, rules: { 'turnout/no-nested-result': 'warn' } }];\n`,
    'src/a.ts': `type Outcome = { ok: true } | { ok: false };
export function save(n: number): Outcome {
  if (n < 0) throw new Error('n');
  return { ok: true };
}
`,
  });

  test('makes a type a Result for check and migrate alike, unless the config is not read', async () => {
    const root = project(files({ resultTypes: ['Outcome'] }));
    expect((await check(root)).found).toEqual(['src/a.ts:3 no-throw-in-result-fn']);
    expect((await migrate(root, '--dry')).stderr).toContain('it already returns a Result');
    expect((await migrate(root, '--dry', '--no-config-lookup')).stdout).toContain(
      'Result<Outcome, Error>',
    );
  });

  test.each([['check'], ['migrate', 'throws', '--dry'], ['init']])(
    'has its mistakes named by %s',
    async (...args) => {
      const { stdout, stderr } = await turnout(project(files({ resultType: [] })), args);
      expect(stdout + stderr).toMatch(
        /eslint\.config\.js: `settings\.turnout\.resultType` is not a setting/,
      );
    },
  );
});
