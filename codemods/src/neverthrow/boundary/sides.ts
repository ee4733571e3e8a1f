import path from 'node:path';
import { packageAt, type ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import { relative } from '../../engine/paths.js';
import type { Modules } from '../modules.js';
import type { Survey } from '../survey.js';
import type { Note } from '../translate/translation.js';
import { type Anchor, isRequested } from './anchors.js';
import type { Flows } from './flows.js';

/** If `from` stays on neverthrow, so does `to`. */
interface Pull {
  readonly to: ts.SourceFile;
  readonly site: ts.Node | undefined;
}

export interface Network {
  readonly project: Project;
  readonly modules: Modules;
  readonly surveys: readonly Survey[];
  readonly flows: ReadonlyMap<ProjectFile, Flows>;
}

/** The files that stay on neverthrow, each with what there is to say about it. */
export type Staying = ReadonlyMap<ts.SourceFile, readonly Note[]>;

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
  const all = [...flows.values()];
  const sources = new Set(all.flatMap((each) => [...each.sources]));
  const sinks = new Set(all.flatMap((each) => [...each.sinks]));
  const importers = importersIn(network);
  const untyped = [
    { from: sources, to: sinks, reach: new Reach(network, importers) },
    { from: sinks, to: sources, reach: new Reach(network, importers) },
  ];

  // A map's iterator also visits the entries that are added meanwhile.
  for (const source of staying.keys()) {
    const file = project.fileOf(source);
    const name = file
      ? relative(project.root, file.path)
      : packageAt(path.dirname(source.fileName))?.name;
    const whose = file ? 'a file that stays on neverthrow' : 'a dependency';
    for (const { to, site } of pulls.get(source) ?? []) {
      hold(to, site, `shares Results with ${whose}, where no bridge fits: ${name}`);
    }
    for (const { from, to, reach } of untyped) {
      if (!file || !from.has(source) || !to.size) continue;
      for (const other of reach.newlyReachedFrom(file)) {
        if (to.has(other.source))
          hold(other.source, undefined, `may share untyped Results with ${whose}: ${name}`);
      }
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
    if (!pulls.has(from)) pulls.set(from, []);
    pulls.get(from)?.push({ to, site });
  };
  for (const survey of surveys) {
    const { file, references } = survey;
    const { ties = [], crossings } = flows.get(file) ?? {};
    for (const {
      site,
      files: [a, b],
    } of ties) {
      pull(a, b, site);
      pull(b, a, site);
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

function importersIn({ project, modules }: Network): Map<ProjectFile, ProjectFile[]> {
  const importers = new Map(project.files.map((file) => [file, [] as ProjectFile[]]));
  for (const file of project.files) {
    for (const imported of modules.importsOf(file)) importers.get(imported)?.push(file);
  }
  return importers;
}

/** A value can get from one file to another only if some file imports both, however indirectly. */
class Reach {
  private readonly above = new Set<ProjectFile>();
  private readonly below = new Set<ProjectFile>();

  constructor(
    private readonly network: Network,
    private readonly importers: ReadonlyMap<ProjectFile, readonly ProjectFile[]>,
  ) {}

  newlyReachedFrom(file: ProjectFile): ProjectFile[] {
    const entries = spread([file], this.above, (each) => this.importers.get(each) ?? []);
    return spread(entries, this.below, (each) => this.network.modules.importsOf(each));
  }
}

function spread<T>(start: readonly T[], visited: Set<T>, next: (item: T) => readonly T[]): T[] {
  const found = new Set(start.filter((item) => !visited.has(item)));
  for (const item of found) {
    visited.add(item);
    for (const each of next(item)) if (!visited.has(each)) found.add(each);
  }
  return [...found];
}
