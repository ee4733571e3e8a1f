import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { stageCopy } from '@turnout/analysis/project/text-files';
import { type FileChange, type Migration, MigrationError } from '../migration.js';
import { hasBegun, holds, readJournal, removeJournal, writeJournal } from './journal.js';
import { backupOf, JOURNAL, stagedCopyOf } from './leftovers.js';
import { withLock } from './lock.js';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes every change or none. Ctrl-C waits for the few moments that this takes. */
export async function writeMigration(migration: Migration): Promise<void> {
  const wait = (): void => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    await withLock(migration.root, async () => writeAll(migration));
  } finally {
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, wait);
  }
}

function writeAll(migration: Migration): void {
  const { root } = migration;
  const earlier = readJournal(root);
  const resumes = earlier !== undefined && hasBegun(earlier);
  const changes = migration.changes.filter(({ path, after }) => !(resumes && holds(path, after)));
  const replaced: FileChange[] = [];
  let current = root;

  try {
    earlier?.changes.forEach(removeLeftovers);
    if (!resumes && changes.length) writeJournal(migration);
    for (const change of changes) {
      current = change.path;
      stage(change);
    }
    for (const change of changes) {
      current = change.path;
      if (!holds(current, change.before)) throw new Error('it changed on disk during the run');
      fs.renameSync(stagedCopyOf(current), current);
      replaced.push(change);
    }
  } catch (cause) {
    for (const { path } of replaced) fs.renameSync(backupOf(path), path);
    changes.forEach(removeLeftovers);
    if (!resumes) removeJournal(root);
    const why = (cause as Error).message;
    const outcome = resumes
      ? `The interrupted migration is still unfinished. To abandon it, restore the sources with git and delete ${JOURNAL}.`
      : 'No file was changed.';
    throw new MigrationError(`Cannot write ${current}: ${why}.\n${outcome}`, { cause });
  }
  changes.forEach(removeLeftovers);
  removeJournal(root);
}

/** Both texts go beside the file first, so that replacing it and undoing that need no space. */
function stage({ path, after }: FileChange): void {
  stageCopy(path, stagedCopyOf(path), after);
  try {
    fs.linkSync(path, backupOf(path));
  } catch {
    fs.copyFileSync(path, backupOf(path), fs.constants.COPYFILE_EXCL);
  }
}

function removeLeftovers({ path }: FileChange): void {
  for (const file of [stagedCopyOf(path), backupOf(path)]) {
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) fs.unlinkSync(file);
  }
}
