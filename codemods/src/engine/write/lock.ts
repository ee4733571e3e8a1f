import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { repositoryOf } from '@turnout/analysis/project/git';
import { MigrationError } from '../migration.js';

/** One for the whole repository, since its projects share files. It lies where no command of the user's looks. */
function lockOf(root: string): string {
  const key = createHash('sha256')
    .update(repositoryOf(root) ?? root)
    .digest('hex');
  return path.join(os.tmpdir(), `turnout-${key.slice(0, 32)}.lock`);
}

/** The living process that holds the lock. One that was killed leaves a lock that means nothing. */
function holderOf(lock: string): number | undefined {
  try {
    const pid = Number(fs.readFileSync(lock, 'utf8'));
    return pid > 0 && isAlive(pid) ? pid : undefined;
  } catch {
    return undefined;
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function requireUnlocked(root: string): void {
  const lock = lockOf(root);
  const holder = holderOf(lock);
  if (holder === undefined || holder === process.pid) return;
  throw new MigrationError(
    `Another migration, process ${holder}, is changing ${root}.\nWait for it to end. If that process is something else, delete ${lock}.`,
  );
}

/** Keeps every other migration out of the repository while `work` runs. */
export async function withLock<T>(root: string, work: () => Promise<T>): Promise<T> {
  const lock = lockOf(root);
  if (holderOf(lock) === process.pid) return work();
  const mine = `${lock}.${process.pid}`;
  try {
    // A link appears with its text, so nobody reads a lock that is still empty.
    fs.writeFileSync(mine, String(process.pid), { flag: 'wx' });
    requireUnlocked(root);
    if (fs.existsSync(lock) && holderOf(lock) === undefined) fs.rmSync(lock, { force: true });
    fs.linkSync(mine, lock);
  } catch (cause) {
    requireUnlocked(root);
    throw new MigrationError(
      `Cannot write ${lock}: ${(cause as Error).message}.\nNo file was changed.`,
      { cause },
    );
  } finally {
    fs.rmSync(mine, { force: true });
  }
  try {
    return await work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}
