import path from 'node:path';
import { foldersUp, isWithin, relative } from '@turnout/analysis/paths';
import {
  codemodNames,
  type Migration,
  type MigrationOptions,
  planMigration,
  projectRootOf,
  requireCleanTree,
  requireOtherTreesClean,
  writeMigration,
} from '@turnout/codemods';
import type { CommandInvocation } from '../arguments.js';
import { choose } from '../choose.js';
import { CliError } from '../errors.js';
import { withProgress } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { printable } from '../terminal/text.js';
import { unifiedDiff } from './diff.js';
import { describeProgress } from './progress.js';
import { ReportFile } from './report-file.js';
import { summarize } from './summary.js';
import { migrateVerified, requireVerifiable } from './verify.js';

export async function migrate(
  { operands: [name, ...paths], options }: CommandInvocation<'migrate'>,
  terminal: Terminal,
): Promise<number> {
  if (name === undefined) {
    throw new CliError(
      'Name a codemod: turnout migrate <codemod> [paths…]',
      `The codemods are ${codemodNames.join(', ')}.`,
    );
  }
  const { project, only, dry = false, verify, force } = options;
  const request: MigrationOptions = {
    codemod: choose('codemod', name, codemodNames),
    cwd: terminal.cwd,
    project,
    paths: paths.length > 0 ? paths : undefined,
    only,
    errors: options.errors,
    boundaries: options.boundary,
    worthwhile: options.worthwhile,
    dry,
    format: !options['no-format'],
    configLookup: !options['no-config-lookup'],
  };
  const misplaced = (['errors', 'boundary'] as const).find((flag) => options[flag]);
  if (misplaced && request.codemod !== 'exceptions') {
    throw new CliError(`--${misplaced} is for turnout migrate exceptions, and not for ${name}.`);
  }
  const reportFile = options.report && new ReportFile(options.report, terminal.cwd);
  if (verify !== undefined) requireVerifiable(verify, dry);
  if (!dry && !force) requireCleanTree(projectRootOf(request));
  if (verify !== undefined)
    return migrateVerified(
      { command: verify, request, force, reportFile: reportFile || undefined },
      terminal,
    );

  const migration = await withProgress(terminal, (show) =>
    planMigration({ ...request, onProgress: (progress) => show(describeProgress(progress)) }),
  );
  if (!dry && !force) requireOtherTreesClean(migration);

  // The report goes first: it can be taken back, and then a failure has written nothing.
  if (reportFile) reportFile.write(migration.report);
  try {
    if (!dry) await writeMigration(migration);
  } catch (error) {
    if (reportFile) reportFile.undo();
    throw error;
  }

  if (dry) preview(migration, terminal);
  else terminal.stdout.write(summarize(migration, { dry, paint: terminal.stdout.paint }));
  return 0;
}

/** Only the diff goes to stdout, so that it can be piped to `git apply`. */
function preview(migration: Migration, { cwd, stdout, stderr }: Terminal): void {
  const { changes } = migration;
  const base =
    foldersUp(cwd).find((folder) => changes.every((change) => isWithin(folder, change.path))) ??
    path.parse(migration.root).root;
  for (const change of changes) stdout.write(unifiedDiff(change, base, stdout));

  if (changes.length > 0) stderr.write('\n');
  if (base !== cwd) {
    stderr.write(`The paths in the diff start from ${printable(relative(cwd, base))}/.\n`);
  }
  stderr.write(summarize(migration, { dry: true, paint: stderr.paint }));
}
