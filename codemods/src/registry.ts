import type { Codemod } from './engine/codemod.js';
import {
  codemodNames,
  type Migration,
  MigrationError,
  type MigrationOptions,
} from './engine/migration.js';
import { planWith } from './engine/plan-migration.js';

/** Plans and verifies a migration in memory. `writeMigration` puts it on disk. */
export async function planMigration(options: MigrationOptions): Promise<Migration> {
  if (!codemodNames.includes(options.codemod)) {
    throw new MigrationError(
      `Unknown codemod "${options.codemod}".\nThe codemods are ${codemodNames.join(', ')}.`,
    );
  }
  const entry = new URL(`./${options.codemod}/index.js`, import.meta.url).href;
  const { codemod } = (await import(entry)) as { codemod: Codemod };
  return planWith(codemod, options);
}
