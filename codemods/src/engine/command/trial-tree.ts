import fs from 'node:fs';
import type { Migration } from '../migration.js';
import { holds } from '../write/journal.js';
import { writeMigration } from '../write/write-migration.js';

/** The user's files while one migration after another is tried on them. */
export class TrialTree {
  /** Copies of files that something else changed during a run, before they were put back. */
  readonly saved = new Set<string>();
  private written: Migration | undefined;

  async write(migration: Migration): Promise<void> {
    if (this.written === migration) return;
    await this.restore();
    await writeMigration(migration);
    this.written = migration;
  }

  async restore(): Promise<void> {
    const { written } = this;
    if (!written) return;
    for (const { path, before, after } of written.changes) {
      if (holds(path, after)) continue;
      if (fs.existsSync(path) && !holds(path, before)) this.save(path);
      fs.writeFileSync(path, after);
    }
    await writeMigration({
      root: written.root,
      changes: written.changes.map(({ path, before, after }) => ({
        path,
        before: after,
        after: before,
      })),
      report: { ...written.report, changed: [], converted: 0, skipped: [], review: [] },
      nextSteps: [],
    });
    this.written = undefined;
  }

  /** It may be an edit of the user's own, and not the command's. */
  private save(path: string): void {
    const text = fs.readFileSync(path, 'utf8');
    for (let count = 1; ; count++) {
      const copy = `${path}.turnout-edited-${count}`;
      if (!fs.existsSync(copy)) fs.writeFileSync(copy, text, { flag: 'wx' });
      if (holds(copy, text)) return void this.saved.add(copy);
    }
  }
}
