/** The files that a write makes for its own use. None remains unless the run is killed. */

export const JOURNAL = '.turnout-journal.json';

export function stagedCopyOf(file: string): string {
  return `${file}.turnout-new`;
}

export function backupOf(file: string): string {
  return `${file}.turnout-old`;
}

export function isOwnLeftover(file: string): boolean {
  return [JOURNAL, stagedCopyOf(''), backupOf('')].some((ending) => file.endsWith(ending));
}
