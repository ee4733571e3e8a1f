import { filesKnownToGit, uncommittedFiles } from '../git.js';
import { MigrationError } from '../migration.js';
import { isOwnLeftover } from './leftovers.js';
import { hasBegun, readJournal } from './journal.js';

const NAMED_AT_MOST = 3;

/** Refuses a tree that git could not bring back. */
export function requireCleanTree(root: string): void {
  // What a killed run changed is ours to finish.
  const interrupted = readJournal(root);
  if (interrupted && hasBegun(interrupted)) return;

  const dirty =
    filesKnownToGit(root) && uncommittedFiles(root)?.filter((file) => !isOwnLeftover(file));
  if (!dirty) {
    throw new MigrationError(
      `${root} is not in a git repository, so the changes could not be undone; commit it first, or pass --force or --dry`,
    );
  }
  if (!dirty.length) return;
  const more = dirty.length > NAMED_AT_MOST ? ` and ${dirty.length - NAMED_AT_MOST} more` : '';
  throw new MigrationError(
    `the git tree has uncommitted changes (${dirty.slice(0, NAMED_AT_MOST).join(', ')}${more}); commit or stash them, or pass --force or --dry`,
  );
}
