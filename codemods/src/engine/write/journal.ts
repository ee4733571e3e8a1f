import fs from 'node:fs';
import { absolute, relative } from '@turnout/analysis/paths';
import { type CodemodName, type Migration, MigrationError } from '../migration.js';
import { JOURNAL } from './leftovers.js';

const RESUMED =
  'These are the changes of a run that was interrupted. For any other paths or names, run the command again.';

/**
 * The whole migration, on disk while its files are being replaced. A killed run may leave a
 * function converted and its callers not, which no new plan could mend; the next run finishes it.
 */
export function writeJournal({ root, changes, report, nextSteps }: Migration): void {
  const portable = changes.map((change) => ({ ...change, path: relative(root, change.path) }));
  const text = JSON.stringify({ changes: portable, report, nextSteps });
  fs.writeFileSync(absolute(root, JOURNAL), text, { flush: true });
}

export function removeJournal(root: string): void {
  fs.rmSync(absolute(root, JOURNAL), { force: true });
}

/** The migration that a killed run left half written, if there is one. */
export function interruptedMigration(root: string, codemod: CodemodName): Migration | undefined {
  const migration = readJournal(root);
  if (!migration || !hasBegun(migration)) return undefined;
  const pending = migration.report.codemod;
  if (pending === codemod) return { ...migration, nextSteps: [RESUMED, ...migration.nextSteps] };
  throw unfinished(migration);
}

export function unfinished({ root, report: { codemod: pending } }: Migration): MigrationError {
  return new MigrationError(
    `A ${pending} migration of ${root} was interrupted.\nRun "turnout migrate ${pending}" to finish it.`,
  );
}

export function readJournal(root: string): Migration | undefined {
  try {
    const saved = JSON.parse(fs.readFileSync(absolute(root, JOURNAL), 'utf8')) as Migration;
    const changes = saved.changes.map((each) => ({ ...each, path: absolute(root, each.path) }));
    return { ...saved, root, changes };
  } catch {
    // A journal that was cut short is from a run that had not touched a source file yet.
    return undefined;
  }
}

export function hasBegun({ changes }: Migration): boolean {
  return changes.some(({ path, after }) => holds(path, after));
}

export function holds(path: string, text: string): boolean {
  return fs.existsSync(path) && fs.readFileSync(path).equals(Buffer.from(text));
}
