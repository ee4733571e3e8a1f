import { constants } from 'node:os';
import {
  type MigrationOptions,
  planMigration,
  projectRootOf,
  requireOtherTreesClean,
  type RunProgress,
  VerificationInterrupted,
  writeVerifiedMigration,
} from '@turnout/codemods';
import { CliError } from '../errors.js';
import { withProgress } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { count } from '../terminal/text.js';
import { describeProgress } from './progress.js';
import type { ReportFile } from './report-file.js';
import { summarize } from './summary.js';

interface Job {
  readonly command: string;
  readonly request: MigrationOptions;
  readonly force: boolean | undefined;
  readonly reportFile: ReportFile | undefined;
}

/** A shell gives this and the number of the signal that ended a program. */
const SIGNALLED = 128;

export function requireVerifiable(command: string, dry: boolean): void {
  if (!command.trim()) throw new CliError('--verify needs a command, such as --verify "npm test".');
  if (dry)
    throw new CliError(
      '--verify cannot go with --dry.',
      'Its command has to see the changes on disk.',
    );
}

/** Migrates, and backs out whatever the user's command fails with. */
export async function migrateVerified(
  { command, request, force, reportFile }: Job,
  terminal: Terminal,
): Promise<number> {
  const { cwd, env, stdout, stderr } = terminal;
  try {
    const migration = await writeVerifiedMigration({
      command,
      cwd,
      env,
      root: projectRootOf(request),
      async plan(backedOut) {
        const planned = await withProgress(terminal, (show) =>
          planMigration({
            ...request,
            backedOut,
            onProgress: (progress) => show(describeProgress(progress)),
          }),
        );
        if (!force) requireOtherTreesClean(planned);
        return planned;
      },
      // A line each, since a run may take minutes and a log should show why.
      onRun: (progress) => stderr.write(`${describeRun(progress)}\n`),
      accept: ({ report }) => reportFile?.write(report),
    });
    stdout.write(
      `${summarize(migration, { dry: false, paint: stdout.paint })}\nThe verify command passes.\n`,
    );
    return 0;
  } catch (error) {
    if (!(error instanceof VerificationInterrupted)) throw error;
    stderr.write(`${error.message}\n`);
    return SIGNALLED + constants.signals[error.signal];
  }
}

function describeRun({ run, groups, backedOut }: RunProgress): string {
  const tree = run === 1 ? 'before the migration' : `with ${count(groups, 'group')} of edits`;
  return `Verifying, run ${run}: ${tree}${backedOut > 0 ? ` (${backedOut} backed out)` : ''}`;
}
