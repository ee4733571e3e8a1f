import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Migration, requireCleanTree, writeMigration } from '../../src/index.js';
import { commitAll } from '../support/git.js';
import { inProject, writeFiles } from '../support/temp-project.js';
import { increment, planIn, rewritten, toOk } from './toy-codemods.js';

const NAMES = ['a.ts', 'b.ts', 'c.ts'];
const BEFORE = 'export const n = 42;\n';
const AFTER = 'export const n = 43;\n';
const WRITER = path.join(import.meta.dirname, 'interrupted-write.js');

function inRepository(use: (root: string, migration: Migration) => unknown) {
  const files = Object.fromEntries(NAMES.map((name) => [name, BEFORE]));
  return inProject(
    files,
    async (root) => {
      commitAll(root);
      return use(root, await planIn(root, increment));
    },
    [],
  );
}

const textsIn = (root: string) =>
  NAMES.map((name) => fs.readFileSync(path.join(root, name), 'utf8'));
const leftoversIn = (root: string) =>
  fs.readdirSync(root).filter((name) => name.includes('turnout'));

function writeInChild(migration: Migration, ...args: string[]) {
  return spawnSync(process.execPath, [WRITER, ...args], { input: JSON.stringify(migration) });
}

test('a write keeps the mode, the BOM and mixed line ends', () =>
  inRepository(async (root) => {
    const file = path.join(root, 'a.ts');
    fs.writeFileSync(file, `\uFEFF// a\r\n// b\n${BEFORE}`);
    fs.chmodSync(file, 0o751);
    await writeMigration(await planIn(root, increment));
    expect(textsIn(root)).toEqual([`\uFEFF// a\r\n// b\n${AFTER}`, AFTER, AFTER]);
    expect(fs.statSync(file).mode & 0o777).toBe(0o751);
    expect(leftoversIn(root)).toEqual([]);
  }));

test('a file whose lines end in CR alone gets new lines that do too', async () => {
  const [unix, mac] = await Promise.all(
    ['\n', '\r'].map((end) => rewritten(toOk, `// a\n\n${BEFORE}`.replaceAll('\n', end))),
  );
  expect(mac).toContain('import');
  expect(mac).toBe(`${unix}`.replaceAll('\n', '\r'));
});

describe('the tree is as it was', () => {
  test('when the last file changed on disk during the run', () =>
    inRepository(async (root, migration) => {
      writeFiles(root, { 'c.ts': '// mine\n' });
      await expect(writeMigration(migration)).rejects.toThrow(/c\.ts: it changed on disk/);
      expect(textsIn(root)).toEqual([BEFORE, BEFORE, '// mine\n']);
      expect(leftoversIn(root)).toEqual([]);
    }));

  test('when a file cannot be staged', () =>
    inRepository(async (root, migration) => {
      fs.mkdirSync(path.join(root, 'b.ts.turnout-new'));
      await expect(writeMigration(migration)).rejects.toThrow(/Cannot write .*b\.ts: /);
      expect(textsIn(root)).toEqual([BEFORE, BEFORE, BEFORE]);
      expect(leftoversIn(root)).toEqual(['b.ts.turnout-new']);
    }));

  test('when the system refuses to write any more bytes', () =>
    inRepository((root, migration) => {
      const limited = ['-c', 'ulimit -f 0 && exec "$@"', 'sh', process.execPath, WRITER];
      const { stderr } = spawnSync('sh', limited, { input: JSON.stringify(migration) });
      expect(`${stderr}`).toMatch(/Cannot write .*EFBIG/);
      expect(textsIn(root)).toEqual([BEFORE, BEFORE, BEFORE]);
      expect(leftoversIn(root)).toEqual([]);
    }));
});

test.each(['SIGINT', 'SIGTERM'])('%s in the middle of a write lets it finish', (signal) =>
  inRepository((root, migration) => {
    writeInChild(migration, signal, 'renameSync', '2');
    expect(textsIn(root)).toEqual([AFTER, AFTER, AFTER]);
    expect(leftoversIn(root)).toEqual([]);
  }),
);

describe('after a kill', () => {
  test.each([
    ['while staging', 'linkSync', [BEFORE, BEFORE, BEFORE]],
    ['between two files', 'renameSync', [AFTER, BEFORE, BEFORE]],
    ['while tidying up', 'unlinkSync', [AFTER, AFTER, AFTER]],
  ])('%s, each file is whole and a rerun finishes the job', (_, call, texts) =>
    inRepository(async (root, migration) => {
      expect(writeInChild(migration, 'SIGKILL', call, '2').signal).toBe('SIGKILL');
      expect(textsIn(root)).toEqual(texts);

      requireCleanTree(root);
      const rerun = await planIn(root, increment);
      await writeMigration(rerun);
      expect(rerun.report).toEqual(migration.report);
      expect(/interrupted/.test(`${rerun.nextSteps}`)).toBe(texts.includes(AFTER));
      expect(textsIn(root)).toEqual([AFTER, AFTER, AFTER]);
      expect(leftoversIn(root)).toEqual([]);
    }),
  );

  test('another codemod waits for the interrupted one, and later edits are not overwritten', () =>
    inRepository(async (root, migration) => {
      writeInChild(migration, 'SIGKILL', 'renameSync', '2');
      await expect(planIn(root, increment, { codemod: 'nullable' })).rejects.toThrow(
        /turnout migrate throws/,
      );
      writeFiles(root, { 'c.ts': '// mine\n' });
      await expect(writeMigration(await planIn(root, increment))).rejects.toThrow(
        /c\.ts: it changed.*To abandon it/s,
      );
      expect(textsIn(root)).toEqual([AFTER, BEFORE, '// mine\n']);
    }));
});

describe('the git guard', () => {
  test.each([
    ['a changed file', 'a.ts'],
    ['an untracked file', 'new file.txt'],
  ])('names %s', (_, name) =>
    inRepository((root) => {
      requireCleanTree(root);
      writeFiles(root, { [name]: '' });
      expect(() => requireCleanTree(root)).toThrow(`uncommitted changes (${name})`);
    }),
  );

  test('tells a repository that git cannot read from a missing one', () =>
    inRepository((root) => {
      writeFiles(root, { '.git/config': '[' });
      expect(() => requireCleanTree(root)).toThrow('Git cannot read the repository');
    }));

  test('refuses a project that is in no repository, or that its repository ignores', () =>
    inProject({ '.gitignore': 'scratch\n', 'scratch/a.ts': '' }, (root) => {
      expect(() => requireCleanTree(root)).toThrow('is not in a git repository');
      commitAll(root);
      expect(() => requireCleanTree(path.join(root, 'scratch'))).toThrow(
        'is not in a git repository',
      );
    }));
});
