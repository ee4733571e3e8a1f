import type { ts } from '@turnout/analysis';
import { type Clash, type Edit, nest } from '@turnout/analysis/edit/edit';
import { importEdits } from '@turnout/analysis/edit/import-edits';
import { render } from '@turnout/analysis/edit/render';
import type { Rewrite } from '@turnout/analysis/edit/rewrite';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import type { CallerNote, Note, Planner, Project, ProjectFile } from '../codemod.js';
import { type Dropped, Recorder } from './recorder.js';

/** A plan whose edits fit together, applied in memory and not yet verified. */
export interface Draft {
  /** The codemod's edits and the text that results, for each file that changes. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
  readonly rewrites: ReadonlyMap<string, Rewrite>;
  readonly sites: readonly ts.Node[];
  readonly converted: number;
  readonly skipped: readonly Note[];
  readonly reviews: readonly Note[];
  readonly callers: readonly CallerNote[];
}

/** Plans without the dropped groups, and again without any whose edits cannot be applied. */
export function draft(project: Project, planner: Planner, dropped: Dropped): Draft {
  const recorder = new Recorder(project, dropped);
  planner(recorder);

  const unfit = new Map(recorder.refused);
  const order = new Map([...recorder.groups.keys()].map((site, index) => [site, index]));
  const nested = [...recorder.edits].map(([file, edits]) => {
    const wanted = [...recorder.importsOf(file).wanted.values()];
    const isTooLate = (position: number): boolean =>
      moduleGraphOf(project).mayRunBefore(file, position);
    const { trees, clashes } = nest([...importEdits(file, wanted, edits, isTooLate), ...edits]);
    for (const clash of clashes) giveWay(clash, order, unfit);
    return { file, edits, trees };
  });
  if (unfit.size) return draft(project, planner, new Map([...dropped, ...unfit]));

  const edits = new Map<string, readonly Edit[]>();
  const rewrites = new Map<string, Rewrite>();
  for (const each of nested) {
    const rewrite = render(each.file, each.trees);
    if (!changes(each.file, rewrite)) continue;
    edits.set(each.file.path, each.edits);
    rewrites.set(each.file.path, rewrite);
  }
  return {
    edits,
    rewrites,
    sites: [...order.keys()],
    converted: [...recorder.groups.values()].reduce((sum, group) => sum + group.converted, 0),
    skipped: [
      ...recorder.skipped.filter(({ site }) => !dropped.has(site)),
      ...[...dropped].map(([site, reason]) => ({ site, reason })),
    ],
    reviews: recorder.reviews,
    callers: recorder.callers,
  };
}

function changes(file: ProjectFile, rewrite: Rewrite): boolean {
  return rewrite.text !== file.source.text;
}

/** The later group of the two waits for the next pass, which sees the earlier one's result. */
function giveWay(
  clash: Clash,
  order: ReadonlyMap<ts.Node, number>,
  unfit: Map<ts.Node, string>,
): void {
  const sites = clash.flatMap(({ site }) => site ?? []);
  const [later] = sites.sort((a, b) => (order.get(b) ?? 0) - (order.get(a) ?? 0));
  if (!later) throw new Error('two edits to the imports overlap');
  if (!sites.some((site) => unfit.has(site))) unfit.set(later, 'its edits overlap');
}
