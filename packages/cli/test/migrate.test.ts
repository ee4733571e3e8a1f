import fs from 'node:fs';
import path from 'node:path';
import * as codemods from '@turnout/codemods';
import { describe, expect, test, vi } from 'vitest';
import { summarize } from '../src/migrate/summary.js';
import { committed, git, project, read, tsconfig, turnout, write } from './support.js';

vi.mock('@turnout/codemods', { spy: true });

const SOURCE = `export function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
`;
const CONVERTED = 'Result.try((): unknown => JSON.parse(text)).unwrapOr(null)';

const migrate = (cwd: string, ...args: string[]) => turnout(cwd, ['migrate', 'try-catch', ...args]);
const repository = (files = {}) => committed(project({ 'src/a.ts': SOURCE, ...files }));
const isUntouched = (root: string) => git(root, ['status', '--porcelain']) === '';

describe('a migration', () => {
  test('writes the changes and the report, and says what is left', async () => {
    const root = repository();
    const { status, stdout, stderr } = await migrate(root, '--report', 'report.json');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Converted 1 site in 1 file\.\n\nNext steps:\n.*@turnout\/core/);
    expect(read(root, 'src/a.ts')).toContain(CONVERTED);
    expect(JSON.parse(read(root, 'report.json'))).toEqual({
      version: 1,
      codemod: 'try-catch',
      changed: ['src/a.ts'],
      converted: 1,
      skipped: [],
      review: [],
    });
    expect((await migrate(root, '--force')).stdout).toBe('Nothing to convert.\n');
  });

  test('keeps to the paths, --only and --project', async () => {
    const root = repository({ 'src/b.ts': SOURCE + SOURCE.replace('parse(', 'other(') });
    const src = path.join(root, 'src');
    const { stdout } = await migrate(src, 'b.ts', '--only', 'other', '--project', '..');
    expect(stdout).toContain('Converted 1 site in 1 file.');
    expect(read(root, 'src/a.ts')).toBe(SOURCE);
    expect(read(root, 'src/b.ts')).toContain(SOURCE);
  });

  test('refuses a dirty or missing git tree unless forced', async () => {
    const dirty = repository();
    write(dirty, { 'notes.txt': '' });
    for (const root of [dirty, project({ 'src/a.ts': SOURCE })]) {
      expect(await migrate(root)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('--force'),
      });
      expect((await migrate(root, '--dry')).status).toBe(0);
      expect(read(root, 'src/a.ts')).toBe(SOURCE);
      expect((await migrate(root, '--force')).status).toBe(0);
      expect(read(root, 'src/a.ts')).toContain(CONVERTED);
    }
  });

  test('refuses to change a referenced project that no repository holds', async () => {
    const root = project({
      'lib/tsconfig.json': tsconfig({ composite: true }),
      'lib/src/a.ts': SOURCE,
      'app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
      'app/main.ts': SOURCE,
    });
    const { status, stderr } = await migrate(committed(path.join(root, 'app')));
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('src is not in a git repository'),
    ]);
    expect(read(root, 'lib/src/a.ts')).toBe(SOURCE);
  });

  test.each([
    [['srcc'], 'srcc does not exist'],
    [['--project', 'no.json'], 'no.json does not exist'],
    [['--report', 'no/report.json'], 'its folder does not exist'],
    [['--report', 'package.json/report.json'], 'Cannot write the report'],
    [['--report', 'src'], 'it is a folder'],
    [['--report', 'src/a.ts'], 'the name of a source file'],
    [['--dry', '--report', 'tsconfig.json'], 'holds settings'],
  ])('with %j exits 2 and writes nothing', async (args, message) => {
    const root = repository();
    const { status, stderr } = await migrate(root, ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at |a fault in Turnout/m);
    expect(isUntouched(root)).toBe(true);
  });

  test.each(['new.json', 'old.json'])('that cannot be written takes back %s', async (report) => {
    const root = repository({ 'old.json': 'An earlier report.' });
    vi.mocked(codemods.writeMigration).mockRejectedValueOnce(
      new codemods.MigrationError('disk full'),
    );
    const outcome = await migrate(root, '--report', report);
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: 'turnout: disk full\n' });
    expect(isUntouched(root)).toBe(true);
  });
});

describe('--dry', () => {
  test('prints a diff that git applies to the same effect', async () => {
    const files = {
      'src/a.ts': SOURCE,
      'src/crlf.ts': `\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`,
      'src/no end.ts': SOURCE.trimEnd(),
      'src/"é\t\x1b.ts': `// \x1b[2J\n${SOURCE}`,
    };
    const [patched, migrated] = [repository(files), repository(files)];
    const { stdout, stderr } = await migrate(patched, '--dry');
    expect(stderr).toContain('Would convert 4 sites in 4 files. Nothing was changed.');
    expect(isUntouched(patched)).toBe(true);

    git(patched, ['apply'], stdout);
    await migrate(migrated);
    for (const name of Object.keys(files)) expect(read(patched, name)).toBe(read(migrated, name));
  });

  test('has paths that git finds from a package of a larger repository', async () => {
    const root = project({ 'app/src/a.ts': SOURCE });
    fs.renameSync(path.join(root, 'tsconfig.json'), path.join(root, 'app/tsconfig.json'));
    const app = path.join(committed(root), 'app');
    git(app, ['apply'], (await migrate(app, '--dry')).stdout);
    expect(read(app, 'src/a.ts')).toContain(CONVERTED);
  });

  test('says where the paths start when changes lie outside the working folder', async () => {
    const root = repository({ 'docs/index.md': '' });
    const { stdout, stderr } = await migrate(path.join(root, 'docs'), '--dry');
    expect(stdout).toContain('--- a/src/a.ts\n');
    expect(stderr).toContain('The paths in the diff start from ../.');
  });

  test("is coloured on a terminal, and shows the source's control characters as text", async () => {
    const root = repository({ 'src/a.ts': `// \x1b[2J\n${SOURCE}` });
    const { stdout } = await turnout(root, ['migrate', 'try-catch', '--dry'], { isTTY: true });
    await expect(stdout.replaceAll('\x1b', '␛')).toMatchFileSnapshot('golden/migrate-diff.txt');
  });
});

test('the summary groups sites by the phrase before any colon, commonest first', async () => {
  const site = (line: number, reason: string) => ({ file: 'src/a.ts', line, reason });
  const sites = (reason: string) =>
    [1, 2, 3, 4, 5, 6, 7].map((n) => site(n, `${reason}: b.ts:${n}`));
  const report = {
    version: 1 as const,
    codemod: 'throws' as const,
    changed: ['src/a.ts', 'src/b.ts'],
    converted: 12,
    skipped: [site(40, 'an override'), ...sites('used as a callback'), site(9, 'odd: \x1b[2J\n')],
    review: sites('a serialised Result'),
  };
  const nextSteps = ['Add @turnout/core.', 'Remove neverthrow.'];
  const summary = summarize({ report, nextSteps }, { dry: false, paint: (_, text) => text });
  await expect(summary).toMatchFileSnapshot('golden/migrate-summary.txt');
});
