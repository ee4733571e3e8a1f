import path from 'node:path';
import { sample } from '@turnout/analysis';
import { filesKnownToGit, repositoryOf, uncommittedFiles } from '@turnout/analysis/project/git';
import { type Migration, MigrationError } from '../migration.js';
import { hasBegun, readJournal } from './journal.js';
import { isOwnLeftover } from './leftovers.js';
import { requireUnlocked } from './lock.js';

const OVERRIDE = 'or pass --force or --dry.';

/** Refuses a tree that git could not bring back. */
export function requireCleanTree(root: string): void {
  requireUnlocked(root);
  if (!isInterrupted(root)) requireClean(root);
}

/** The same for what a migration changes outside its project's repository, by way of a reference. */
export function requireOtherTreesClean({ root, changes }: Migration): void {
  if (isInterrupted(root)) return;
  const folders = changes.map((change) => path.dirname(change.path));
  const oneOfEach = new Map(folders.map((folder) => [repositoryOf(folder), folder]));
  oneOfEach.delete(repositoryOf(root));
  for (const folder of oneOfEach.values()) requireClean(folder);
}

/** What a killed run changed is ours to finish. */
export function isInterrupted(root: string): boolean {
  const journal = readJournal(root);
  return journal !== undefined && hasBegun(journal);
}

function requireClean(folder: string): void {
  const repository = repositoryOf(folder);
  const dirty = uncommittedFiles(folder)?.filter((file) => !isOwnLeftover(file));
  if (!dirty && repository !== undefined) {
    throw new MigrationError(
      `Git cannot read the repository at ${repository}.\nRun "git status" there to see why, ${OVERRIDE}`,
    );
  }
  if (!dirty || !filesKnownToGit(folder)) {
    throw new MigrationError(
      `${folder} is not in a git repository, so the changes could not be undone.\nCommit it first, ${OVERRIDE}`,
    );
  }
  if (!dirty.length) return;

  throw new MigrationError(
    `The git tree at ${repository ?? folder} has uncommitted changes (${sample(dirty)}).\nCommit or stash them, ${OVERRIDE}`,
  );
}
