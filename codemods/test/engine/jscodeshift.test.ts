import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { codemodNames, planMigration } from '../../src/index.js';
import { type Files, inProject } from '../support/temp-project.js';

const JSCODESHIFT = createRequire(import.meta.url).resolve('jscodeshift/bin/jscodeshift.js');

const FILES = {
  'lib/users.ts': [
    "\uFEFFimport { ok } from 'neverthrow';",
    'export const ready = ok(1);',
    'export function find(id: number): string | undefined {',
    "\treturn id > 0 ? 'ada' : undefined;",
    '}',
    'export function port(text: string): number {',
    "\tif (!text) throw new Error('empty');",
    '\treturn Number(text);',
    '}',
    '',
  ].join('\r\n'),
  'app/main.ts': `import { find, port, ready } from '../lib/users';
export function read(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return 0;
  }
}
class Missing extends Error {}
function nameOf(id: number): string {
  if (id < 0) throw new Missing();
  return 'ada';
}
export function greet(id: number): string {
  try {
    return nameOf(id);
  } catch (error) {
    if (error instanceof Missing) return 'stranger';
    throw error;
  }
}
trace(find(1) ?? 'nobody', port('80'), ready._unsafeUnwrap());
`,
};

function jscodeshift(root: string, codemod: string, ...args: string[]) {
  const transform = path.resolve(import.meta.dirname, `../../transforms/${codemod}.cjs`);
  const { stdout } = spawnSync(process.execPath, [JSCODESHIFT, '-t', transform, ...args], {
    cwd: root,
    encoding: 'utf8',
  });
  const files: Files = Object.fromEntries(
    Object.keys(FILES).map((name) => [name, fs.readFileSync(path.join(root, name), 'utf8')]),
  );
  return { stdout, files };
}

test.each(codemodNames)('%s gives the same files as the engine does for the CLI', (codemod) =>
  inProject(FILES, async (root) => {
    const { changes } = await planMigration({ codemod, cwd: root });
    expect(changes).not.toEqual([]);
    const expected = changes.map((change) => [path.relative(root, change.path), change.after]);
    const { files } = jscodeshift(root, codemod, '--run-in-band', 'app', 'lib');
    expect(files).toEqual({ ...FILES, ...Object.fromEntries(expected) });
  }),
);

test('without --run-in-band it says so and changes nothing', () =>
  inProject(FILES, (root) => {
    const { stdout, files } = jscodeshift(root, 'throws', 'app', 'lib');
    expect(stdout).toContain('pass --run-in-band');
    expect(files).toEqual(FILES);
  }));

test('bad input gets its message, with no stack', () =>
  inProject(FILES, (root) => {
    const { stdout, files } = jscodeshift(root, 'throws', '--run-in-band', '--only=prot', 'lib');
    expect(stdout).toContain('declares nothing named "prot"');
    expect(stdout).not.toMatch(/^\s+at /m);
    expect(files).toEqual(FILES);
  }));

test('--dry and --print show the result and write nothing', () =>
  inProject(FILES, (root) => {
    const { stdout, files } = jscodeshift(
      root,
      'throws',
      '--run-in-band',
      '--dry',
      '--print',
      'app',
      'lib',
    );
    expect(stdout).toContain("port('80').orThrow()");
    expect(files).toEqual(FILES);
  }));

test.each([
  ['not given', ['lib']],
  ['ignored', ['--ignore-pattern', 'main.ts', 'app', 'lib']],
])('a function whose caller is %s is reported and left alone', (_, args) =>
  inProject(FILES, (root) => {
    const { stdout, files } = jscodeshift(root, 'throws', '--run-in-band', ...args);
    expect(stdout).toMatch(/users\.ts line 6: skipped: .*main\.ts/);
    expect(files).toEqual(FILES);
  }),
);

test('a run of many files waits for all of them', () => {
  const callers = Array.from({ length: 300 }, (_, n) => [
    `app/c${n}.ts`,
    `import { port } from '../lib/users';\n${'// padding\n'.repeat(n * 20)}trace(port('1'));\n`,
  ]);
  return inProject({ ...FILES, ...Object.fromEntries(callers) }, (root) => {
    expect(jscodeshift(root, 'throws', '--run-in-band', 'app', 'lib').stdout).toContain('302 ok');
  });
});
