import type { ts } from '@turnout/analysis';
import type { Planner, Project } from '../codemod.js';
import { type Draft, draft } from '../edit/draft.js';
import type { Dropped } from '../edit/recorder.js';
import type { Snapshot } from '../load/snapshot.js';
import { lazy } from '../memoize.js';
import type { Progress } from '../migration.js';
import { type Attempt, attempt } from './attempt.js';
import { type Failure, findCulprits, independentLeads, type Trial } from './culprits.js';
import { dependentsIn } from './dependents.js';
import { allSuspects, likelySuspects } from './suspects.js';

export interface Pass {
  readonly base: Snapshot;
  readonly project: Project;
  readonly planner: Planner;
  /** Files that have failed before, in any pass. They are checked first, and added to. */
  readonly troubled: Set<string>;
  readonly onProgress: (progress: Progress) => void;
}

/** Finds the plan of one pass that adds no type error, dropping only the groups that do. */
export class Verifier {
  private readonly dropped = new Map<ts.Node, string>();
  private readonly dependents = lazy(() => dependentsIn(this.pass.base, this.pass.project));
  private latest: { readonly dropped: Dropped; readonly attempt: Attempt } | undefined;
  /** The last draft that was checked in full: files that later drafts leave alone need no check. */
  private checked: Draft | undefined;

  constructor(private readonly pass: Pass) {}

  run(): Attempt {
    for (;;) {
      const current = this.attemptWithout([]);
      const known = [...this.pass.troubled].flatMap(current.failuresIn);
      const failures = known.length ? known : this.checkInFull(current);
      if (!failures.length) return current;
      for (const { path } of failures) this.pass.troubled.add(path);
      for (const [site, { description }] of this.blame(current.draft, failures)) {
        this.dropped.set(site, `would add a type error: ${description}`);
      }
    }
  }

  private checkInFull(current: Attempt): Failure[] {
    const now = current.draft.rewrites;
    const before = this.checked?.rewrites;
    const changed = [...now.keys(), ...(before?.keys() ?? [])].filter(
      (path) => now.get(path)?.text !== before?.get(path)?.text,
    );
    this.checked = current.draft;
    const paths = now.size ? [...this.dependents()(changed)] : [];
    return paths.flatMap((path, done) => {
      this.pass.onProgress({ step: 'verifying', done, total: paths.length });
      return current.failuresIn(path);
    });
  }

  /** Always names at least one group, so that verification ends. */
  private blame(failing: Draft, failures: readonly Failure[]): Map<ts.Node, Failure> {
    const trial: Trial = (without, paths) => {
      this.pass.onProgress({ step: 'verifying' });
      return [...paths].flatMap(this.attemptWithout(without).failuresIn);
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
