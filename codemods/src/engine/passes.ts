import type { ts } from '@turnout/analysis';
import type { Rewrite } from '@turnout/analysis/edit/rewrite';
import type { TeamSettings } from '@turnout/analysis/project/eslint-configs';
import type { Codemod, Project } from './codemod.js';
import { type Caller, type Finding, findingOf, type History } from './findings.js';
import { projectOf } from './load/project.js';
import type { Selection } from './load/selection.js';
import { Snapshot } from './load/snapshot.js';
import type { Workspace } from './load/workspace.js';
import { type GroupId, MigrationError, type Progress } from './migration.js';
import { Verifier } from './verify/verifier.js';

/** Only nesting takes another pass, so real code stays far below this. */
const MOST_PASSES = 50;

export interface Outcome {
  /** The migrated project. */
  readonly project: Project;
  readonly history: History;
  readonly converted: number;
  readonly groups: readonly GroupId[];
  readonly skipped: readonly Finding[];
  readonly reviews: readonly Finding[];
  readonly callers: readonly Caller[];
}

/**
 * Plans and verifies until a pass changes nothing. That last pass is what a second run would do,
 * so a second run changes nothing, and its skips are the sites that really remain.
 */
export function runPasses(
  codemod: Codemod,
  workspace: Workspace,
  selection: Selection,
  settings: TeamSettings,
  onProgress: (progress: Progress) => void,
  backedOut: ReadonlyMap<GroupId, string> = new Map(),
): Outcome {
  const history: ReadonlyMap<string, Rewrite>[] = [];
  const reviews: Finding[][] = [];
  const callers: Caller[] = [];
  const troubled = new Set<string>();
  let base = Snapshot.ofDisk(workspace);
  let converted = 0;
  const groups: GroupId[] = [];
  const idOf = (site: ts.Node): GroupId => {
    const { fileName } = site.getSourceFile();
    const offset = history.reduceRight(
      (at, rewrites) => rewrites.get(fileName)?.toOld(at) ?? at,
      site.getStart(),
    );
    return `${fileName}:${offset}`;
  };

  for (let pass = 0; pass < MOST_PASSES; pass++) {
    onProgress({ step: 'planning' });
    const project = projectOf(base, selection, settings);
    if (pass === 0) selection.requireNamesExist(project.files.map(({ source }) => source));
    const objection = pass === 0 ? codemod.objection?.(project) : undefined;
    if (objection) throw new MigrationError(objection);
    const planner = codemod.prepare(project);
    const { draft, snapshot } = new Verifier({
      base,
      project,
      planner,
      troubled,
      whyBackedOut: (site) => (backedOut.size > 0 ? backedOut.get(idOf(site)) : undefined),
      onProgress,
    }).run();

    const skipped = draft.skipped.map((note) => findingOf(note, pass));
    if (!draft.rewrites.size) {
      return { project, groups, history, converted, skipped, reviews: reviews.flat(), callers };
    }
    for (const site of draft.sites) groups.push(idOf(site));
    history.push(draft.rewrites);
    reviews.push(draft.reviews.map((note) => findingOf(note, pass)));
    for (const note of draft.callers) callers.push({ ...findingOf(note, pass), kind: note.kind });
    converted += draft.converted;
    for (const [path, { text }] of draft.rewrites) workspace.sources.keepOnly(path, text);
    base = snapshot;
    // The span means nothing in the edited text.
    if (selection.at) {
      const migrated = projectOf(base, selection, settings);
      return {
        project: migrated,
        groups,
        history,
        converted,
        skipped,
        reviews: reviews.flat(),
        callers,
      };
    }
  }
  const [unsettled] = history.at(-1)?.keys() ?? [];
  throw new MigrationError(`${unsettled} still changes after ${MOST_PASSES} passes.`);
}
