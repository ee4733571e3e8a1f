import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { bin, committed, git, project, read, turnout, write } from './support.js';

const parser = (name: string) => `export function ${name}(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
`;
const NAMES = Array.from({ length: 16 }, (_, n) => `parse${n}`);
const SOURCE = NAMES.map(parser).join('');

/** Fails if any function that is named to it has been converted. */
const CHECK = `const text = require('node:fs').readFileSync('src/a.ts', 'utf8');
const broken = process.argv.slice(2).filter((name) => text.includes(name + '(text: string): unknown {\\n  return'));
process.exit(broken.length);`;

const env = { PATH: process.env['PATH'] };
const migrate = (root: string, ...args: string[]) =>
  turnout(root, ['migrate', 'try-catch', ...args], { env });
const repository = (files = {}) =>
  committed(project({ 'src/a.ts': SOURCE, 'check.cjs': CHECK, ...files }));
const isUntouched = (root: string) => git(root, ['status', '--porcelain']) === '';

describe('--verify', () => {
  test('runs the command twice when all is well', async () => {
    const root = repository();
    const { status, stdout, stderr } = await migrate(
      root,
      '--verify',
      'node check.cjs && node check.cjs',
    );
    expect(status).toBe(0);
    expect(stderr).toBe(
      'Verifying, run 1: before the migration\nVerifying, run 2: with 16 groups of edits\n',
    );
    expect(stdout).toContain('Converted 16 sites');
  });

  test('backs out the groups to blame, in few runs', async () => {
    const root = repository();
    const { status, stderr } = await migrate(
      root,
      '--verify',
      'node check.cjs parse5 parse12',
      '--report',
      'report.json',
    );
    expect(status).toBe(0);
    expect(stderr.split('\n').length - 1).toBeLessThanOrEqual(12);
    const { converted, skipped } = JSON.parse(read(root, 'report.json'));
    expect(converted).toBe(14);
    const lines = read(root, 'src/a.ts').split('\n');
    expect(
      skipped.map(({ line, code }: { line: number; code: string }) => [
        /parse\d+/.exec(lines[line - 2]!)?.[0],
        code,
      ]),
    ).toEqual([
      ['parse5', 'the-verify-command-fails-with-this-change'],
      ['parse12', 'the-verify-command-fails-with-this-change'],
    ]);
  });

  test('changes nothing if the command fails beforehand, or with every group', async () => {
    const root = repository({ 'src/a.ts': parser('a') + parser('b') });
    const before = await migrate(root, '--verify', 'echo broken already && exit 1');
    expect([before.status, before.stderr]).toEqual([2, expect.stringContaining('broken already')]);
    const after = await migrate(root, '--verify', 'git diff --quiet');
    expect([after.status, after.stdout]).toEqual([0, expect.stringContaining('Skipped 2 sites')]);
    expect((await migrate(root, '--verify', 'exit 0', '--dry')).status).toBe(2);
    expect(isUntouched(root)).toBe(true);
  });

  test.skipIf(process.platform === 'win32')(
    'keeps a second migration out, and restores the tree on Ctrl-C',
    async () => {
      const root = repository();
      const command = 'git diff --quiet || { touch node_modules/waiting; sleep 600; }';
      const child = spawn(process.execPath, [bin, 'migrate', 'try-catch', '--verify', command], {
        cwd: root,
        stdio: 'ignore',
      });
      const exited = once(child, 'exit');
      try {
        await vi.waitUntil(() => fs.existsSync(path.join(root, 'node_modules/waiting')), 120_000);
        const second = await migrate(root, '--force');
        expect([second.status, second.stderr]).toEqual([
          2,
          expect.stringContaining('Another migration'),
        ]);
      } finally {
        child.kill('SIGINT');
      }
      expect(await exited).toEqual([130, null]);
      expect(isUntouched(root)).toBe(true);
    },
    180_000,
  );
});

describe('what git or the disk hides', () => {
  test.each(['--skip-worktree', '--assume-unchanged'])(
    'an edit under %s counts as dirty',
    async (flag) => {
      const root = repository();
      git(root, ['update-index', flag, 'src/a.ts']);
      write(root, { 'src/a.ts': `${SOURCE}// mine\n` });
      const { status, stderr } = await migrate(root);
      expect([status, stderr]).toEqual([2, expect.stringContaining('src/a.ts')]);
    },
  );

  test('a caller that a sparse checkout lacks keeps a signature', async () => {
    const thrower = (name: string) =>
      `export function ${name}(n: number) { if (n) throw new Error(); return n; }\n`;
    const root = repository({
      'src/a.ts': thrower('used') + thrower('unused'),
      'far/b.ts': "import { used } from '../src/a.js';\nused(1);\n",
    });
    git(root, ['sparse-checkout', 'set', 'src']);
    const { stdout } = await turnout(root, ['migrate', 'throws']);
    expect(stdout).toMatch(/Converted 1 site[^]*sparse checkout leaves out[^]*far\/b\.ts/);
  });

  test('a read-only file is skipped', async () => {
    const root = repository();
    fs.chmodSync(path.join(root, 'src/a.ts'), 0o444);
    expect((await migrate(root)).stdout).toContain('the file is read-only');
    expect(isUntouched(root)).toBe(true);
  });

  test('check names a file that nests too deeply', async () => {
    const root = project({ 'src/a.ts': `export const n = ${Array(2000).fill(1).join(' + ')};\n` });
    const { status, stdout } = await turnout(root, ['check']);
    expect([status, stdout]).toEqual([0, expect.stringContaining('more than 500 levels deep')]);
  });
});
