import { createHash } from 'node:crypto';
import path from 'node:path';
import { sample } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { relative } from '@turnout/analysis/paths';
import { installedManifest } from '@turnout/analysis/project/installed';
import { type GroupId, type Migration, MigrationError } from '../migration.js';
import { isInterrupted } from '../write/clean-tree.js';
import { withLock } from '../write/lock.js';
import { SIGNALS } from '../write/write-migration.js';
import { findCulprit } from './blame.js';
import { type Run, runCommand, type UserCommand } from './run-command.js';
import { TrialTree } from './trial-tree.js';

export interface Verification extends UserCommand {
  readonly root: string;
  /** Plans the migration of the unchanged files, without these groups. */
  readonly plan: (backedOut: ReadonlyMap<GroupId, string>) => Promise<Migration>;
  /** Called with the migration that passed. If it throws, the tree is put back. */
  readonly accept?: (migration: Migration) => void;
  readonly onRun?: (progress: RunProgress) => void;
}

export interface RunProgress {
  /** Counts from 1, which is the run before the migration. */
  readonly run: number;
  /** How many groups are on trial, and how many have been backed out so far. */
  readonly groups: number;
  readonly backedOut: number;
}

/** A signal ended the verification, and every file has been put back. */
export class VerificationInterrupted extends Error {
  override readonly name = 'VerificationInterrupted';

  constructor(readonly signal: NodeJS.Signals) {
    super('Interrupted. No file was changed.');
  }
}

const FAILED = 'the verify command fails with this change';
const SHOWN_LINES = 20;

/** Writes as much of a migration as the user's own command passes with. */
export async function writeVerifiedMigration(verification: Verification): Promise<Migration> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void =>
    controller.abort(new VerificationInterrupted(signal));
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await withLock(verification.root, () =>
      new Search(verification, controller.signal).finish(),
    );
  } catch (error) {
    throw controller.signal.aborted && !(error instanceof MigrationError)
      ? controller.signal.reason
      : error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

class Search {
  private readonly tree = new TrialTree();
  private readonly culprits: GroupId[] = [];
  /** By the text of the tree, since backing out one group may take others with it. */
  private readonly verdicts = new Map<string, Run>();
  private runs = 0;

  constructor(
    private readonly verification: Verification,
    private readonly signal: AbortSignal,
  ) {}

  async finish(): Promise<Migration> {
    try {
      await this.requirePassing();
      const found = await this.passingMigration();
      await this.tree.write(found);
      this.signal.throwIfAborted();
      const migration = { ...found, nextSteps: [...this.savedSteps(), ...found.nextSteps] };
      this.verification.accept?.(migration);
      return migration;
    } catch (error) {
      await this.tree.restore();
      throw error;
    }
  }

  private async requirePassing(): Promise<void> {
    const { root } = this.verification;
    if (isInterrupted(root)) {
      throw new MigrationError(
        `A migration of ${root} was interrupted.\nRun it again without --verify to finish it.`,
      );
    }
    const run = await this.run(0);
    this.verdicts.set(keyOf([]), run);
    if (run.passed) return;
    const tail = run.output.trimEnd().split('\n').slice(-SHOWN_LINES).join('\n');
    throw new MigrationError(
      `The verify command fails before the migration, so nothing was changed.${tail && `\n${tail}`}`,
    );
  }

  private async passingMigration(): Promise<Migration> {
    const cleared = new Set<GroupId>();
    let stride = Infinity;
    for (;;) {
      const { migration, run } = await this.trial([]);
      if (run.passed) return migration;
      requireCoreInstalled(migration, run);
      const groups = [...new Set(migration.groups)];
      const open = groups.filter((id) => !cleared.has(id));
      const passesWithout = async (others: readonly GroupId[]): Promise<boolean> =>
        (await this.trial(others)).run.passed;
      // A group that was cleared can be to blame after all, if the command is flaky.
      const blame = await findCulprit(
        open.length > 0 ? open : groups,
        run.output,
        passesWithout,
        stride,
      );
      if (!blame)
        throw new MigrationError(
          'The verify command fails, and no group of edits is to blame.\nNo file was changed.',
        );
      for (const id of blame.cleared) cleared.add(id);
      this.culprits.push(blame.culprit);
      stride = blame.cleared.length + 1;
    }
  }

  private async trial(without: readonly GroupId[]): Promise<{ migration: Migration; run: Run }> {
    await this.tree.restore();
    this.signal.throwIfAborted();
    const migration = await this.verification.plan(
      new Map([...this.culprits, ...without].map((id) => [id, FAILED])),
    );
    const key = keyOf(migration.changes);
    let run = this.verdicts.get(key);
    if (!run) {
      await this.tree.write(migration);
      run = await this.run(new Set(migration.groups).size);
      this.verdicts.set(key, run);
    }
    return { migration, run };
  }

  private run(groups: number): Promise<Run> {
    this.verification.onRun?.({ run: ++this.runs, groups, backedOut: this.culprits.length });
    return runCommand(this.verification, this.signal);
  }

  private savedSteps(): string[] {
    const copies = [...this.tree.saved].map((file) => relative(this.verification.cwd, file));
    return copies.length > 0
      ? [
          `Some files changed while the verify command ran, and were put back. Look at the copies and delete them: ${sample(copies)}.`,
        ]
      : [];
  }
}

function keyOf(changes: Migration['changes']): string {
  const hash = createHash('sha256');
  for (const change of changes) hash.update(`${change.path}\0${change.after}\0`);
  return hash.digest('hex');
}

/** Otherwise every group would be blamed in turn. */
function requireCoreInstalled({ changes }: Migration, { output }: Run): void {
  const lacks = ({ path: file, after }: Migration['changes'][number]): boolean =>
    after.includes(CORE) && !installedManifest(path.dirname(file), CORE);
  const user = output.includes(CORE) ? changes.find(lacks) : undefined;
  if (!user) return;
  throw new MigrationError(
    `The verify command fails because ${CORE} is not installed for ${user.path}.\nInstall it from its tarball, commit that, and run this again. No file was changed.`,
  );
}
