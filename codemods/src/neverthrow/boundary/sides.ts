import type { ts } from '@turnout/analysis';
import { relative } from '@turnout/analysis/paths';
import { packageOf } from '@turnout/analysis/project/packages';
import type { Note, Project, ProjectFile } from '../../engine/codemod.js';
import type { Survey } from '../survey.js';
import { type Anchor, isRequested } from './anchors.js';
import type { Flows } from './flows.js';
import { Reach } from './reach.js';

/** If `from` stays on neverthrow, so does `to`. */
interface Pull {
  readonly to: ts.SourceFile;
  readonly site: ts.Node | undefined;
}

interface Network {
  readonly project: Project;
  readonly surveys: readonly Survey[];
  readonly flows: ReadonlyMap<ProjectFile, Flows>;
}

/** The files that stay on neverthrow, each with what there is to say about it. */
type Staying = ReadonlyMap<ts.SourceFile, readonly Note[]>;

/** Spreads staying from the anchors to every file that no bridge can separate from them. */
export function settleSides(
  network: Network,
  anchors: readonly Anchor[],
  canBridge: (survey: Survey) => boolean,
): Staying {
  const { project, surveys, flows } = network;
  const pulls = findPulls(network, canBridge);
  const firstSites = new Map(surveys.map(({ file, sites }) => [file.source, sites[0]]));
  const staying = new Map<ts.SourceFile, Note[]>();
  for (const { file, note } of anchors) {
    const notes = staying.get(file.source) ?? [];
    const isOwn = !notes.length || note?.site !== firstSites.get(file.source);
    staying.set(file.source, note && isOwn ? [...notes, note] : notes);
  }
  for (const source of pulls.keys()) if (!project.fileOf(source)) staying.set(source, []);

  const hold = (source: ts.SourceFile, at: ts.Node | undefined, reason: string): void => {
    if (staying.has(source)) return;
    const first = firstSites.get(source);
    staying.set(
      source,
      first ? [{ site: at?.getSourceFile() === source ? at : first, reason }] : [],
    );
  };
  const unrequested = new Set(
    surveys.flatMap((each) => (isRequested(project, each) ? [] : each.file.source)),
  );
  const all = [...flows.values()];
  const sources = new Set(all.flatMap((each) => [...each.sources]));
  const sinks = new Set(all.flatMap((each) => [...each.sinks]));
  const toSinks = { from: sources, to: sinks, reach: new Reach(project) };
  const toSources = { from: sinks, to: sources, reach: new Reach(project) };
  const holdUntyped = (
    file: ProjectFile,
    { to, reach }: typeof toSinks,
    cause: ts.SourceFile,
  ): void => {
    for (const { source } of to.size ? reach.newlyReachedFrom(file) : []) {
      if (to.has(source)) hold(source, undefined, because('may share untyped Results with', cause));
    }
  };
  const because = (verb: string, cause: ts.SourceFile): string =>
    project.fileOf(cause)
      ? `${verb} a file that stays on neverthrow: ${relative(project.root, cause.fileName)}`
      : `${verb} a dependency: ${packageOf(cause.fileName)?.name}`;

  for (const [file, { leaks, sinks: own }] of flows) {
    for (const leak of leaks) holdUntyped(file, toSinks, leak);
    // Nothing says what reaches such a file, so only the user can ask for it to move.
    if (own.has(file.source) && unrequested.has(file.source))
      staying.set(file.source, staying.get(file.source) ?? []);
  }

  // A map's iterator also visits the entries that are added meanwhile.
  for (const source of staying.keys()) {
    const file = project.fileOf(source);
    for (const { to, site } of pulls.get(source) ?? []) {
      hold(to, site, because('shares Results that no bridge can convert with', source));
    }
    for (const direction of [toSinks, toSources]) {
      if (file && direction.from.has(source)) holdUntyped(file, direction, source);
    }
  }
  return staying;
}

function findPulls(
  { project, surveys, flows }: Network,
  canBridge: (survey: Survey) => boolean,
): Map<ts.SourceFile, Pull[]> {
  const pulls = new Map<ts.SourceFile, Pull[]>();
  const pull = (from: ts.SourceFile, to: ts.SourceFile, site?: ts.Node): void => {
    if (!pulls.get(from)?.push({ to, site })) pulls.set(from, [{ to, site }]);
  };
  for (const survey of surveys) {
    const { file, references } = survey;
    const { ties = [], crossings } = flows.get(file) ?? {};
    for (const { site, files } of ties) {
      pull(files[0], files[1], site);
      pull(files[1], files[0], site);
    }
    // A barrel must go on offering neverthrow's names to those who still take them.
    for (const { offer, route } of references.all) {
      for (const barrel of [...offer.via, ...route.via]) pull(file.source, barrel);
    }
    // A caller that nobody asked to move goes along only if it needs no bridge.
    const onlyFollows = !isRequested(project, survey) || file.readOnly !== undefined;
    for (const { expression, from, to } of crossings?.values() ?? []) {
      for (const end of [from, to]) {
        if (end?.side !== 'neverthrow' || !end.home) continue;
        if (onlyFollows) pull(end.home, file.source, expression);
        if (!canBridge(survey)) pull(file.source, end.home);
      }
    }
  }
  return pulls;
}
