import type { ts } from '@turnout/analysis';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import type { Planner, Project } from '../codemod.js';
import type { Snapshot } from '../load/snapshot.js';
import type { Progress } from '../migration.js';
import { draft, type Draft } from '../plan/draft.js';
import type { Dropped } from '../plan/recorder.js';
import { attempt, type Attempt } from './attempt.js';
import { findCulprits, independentLeads, type NewError, type Trial } from './culprits.js';
import { allSuspects, likelySuspects } from './suspects.js';

export interface Pass {
  readonly base: Snapshot;
  readonly project: Project;
  readonly planner: Planner;
  /** Files that have failed before, in any pass. They are checked first, and added to. */
  readonly troubled: Set<string>;
  /** Set for a group that the user's own command has failed with. */
  readonly whyBackedOut: (site: ts.Node) => string | undefined;
  readonly onProgress: (progress: Progress) => void;
}

/** Finds the plan of one pass that adds no type error, dropping only the groups that do. */
export class Verifier {
  private readonly dropped = new Map<ts.Node, string>();

  private latest: { readonly dropped: Dropped; readonly attempt: Attempt } | undefined;
  /** The last draft that was checked in full: files that later drafts leave alone need no check. */
  private checked: Draft | undefined;

  constructor(private readonly pass: Pass) {}

  run(): Attempt {
    for (;;) {
      const current = this.attemptWithout([]);
      if (this.backOut(current.draft)) continue;
      const known = [...this.pass.troubled].flatMap(current.newErrorsIn);
      const failures = known.length ? known : this.checkInFull(current);
      if (!failures.length) return current;
      for (const { path } of failures) this.pass.troubled.add(path);
      for (const [site, { description }] of this.blame(current.draft, failures)) {
        this.dropped.set(site, `would add a type error: ${description}`);
      }
    }
  }

  private backOut({ sites }: Draft): boolean {
    const known = this.dropped.size;
    for (const site of sites) {
      const reason = this.pass.whyBackedOut(site);
      if (reason !== undefined) this.dropped.set(site, reason);
    }
    return this.dropped.size > known;
  }

  private checkInFull(current: Attempt): NewError[] {
    const now = current.draft.rewrites;
    const before = this.checked?.rewrites;
    const changed = new Set(
      [...now.keys(), ...(before?.keys() ?? [])].filter(
        (path) => now.get(path)?.text !== before?.get(path)?.text,
      ),
    );
    this.checked = current.draft;
    const { project } = this.pass;
    const edited = now.size ? project.files.filter(({ path }) => changed.has(path)) : [];
    const affected = moduleGraphOf(project).affectedBy(edited);
    return affected.flatMap(({ path }, done) => {
      this.pass.onProgress({ step: 'verifying', done, total: affected.length });
      return current.newErrorsIn(path);
    });
  }

  /** Always names at least one group, so that verification ends. */
  private blame(failing: Draft, failures: readonly NewError[]): Map<ts.Node, NewError> {
    const trial: Trial = (without, paths) => {
      this.pass.onProgress({ step: 'verifying' });
      return [...paths].flatMap(this.attemptWithout(without).newErrorsIn);
    };
    const leads = failures.map((failure) => ({
      failure,
      suspects: likelySuspects(this.pass.project, failing, failure.statement, failure.position),
    }));
    const likely = findCulprits(independentLeads(leads), trial);
    const [failure] = failures;
    if (likely.size || !failure) return likely;

    const suspects = allSuspects(failing, failure.statement, failure.position);
    const distant = findCulprits([{ failure, suspects }], trial);
    // With no culprit, the groups that the codemod plans in place of these fail as well.
    return distant.size ? distant : new Map(suspects.slice(0, 1).map((site) => [site, failure]));
  }

  /** A successful trial is usually the next attempt, so its checker is kept for that. */
  private attemptWithout(extra: readonly ts.Node[]): Attempt {
    const { base, project, planner } = this.pass;
    const dropped = new Map([...this.dropped, ...extra.map((site) => [site, ''] as const)]);
    const { latest } = this;
    const isSame =
      latest?.dropped.size === dropped.size &&
      [...dropped.keys()].every((site) => latest.dropped.has(site));
    const planned = draft(project, planner, dropped);
    const next = isSame ? { ...latest.attempt, draft: planned } : attempt(base, planned);
    this.latest = { dropped, attempt: next };
    return next;
  }
}
