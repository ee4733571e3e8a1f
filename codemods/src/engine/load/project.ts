import { memoize, Semantics, type ts } from '@turnout/analysis';
import { styleOf } from '@turnout/analysis/edit/style';
import type { TeamSettings } from '@turnout/analysis/project/eslint-configs';
import type { Project, ProjectFile } from '../codemod.js';
import type { Selection } from './selection.js';
import type { Snapshot } from './snapshot.js';

/** The snapshot as a codemod sees it. */
export function projectOf(
  snapshot: Snapshot,
  selection: Selection,
  { settings, roots }: TeamSettings,
): Project {
  const { workspace } = snapshot;
  const semanticsOf = memoize((program: ts.Program) => Semantics.of(program, settings, roots));
  const semanticsOfFile = memoize(({ fileName }: ts.SourceFile) =>
    semanticsOf(snapshot.compilationOf(fileName).program),
  );
  const byPath = new Map<string, ProjectFile>();

  for (const [path, member] of [...workspace.members].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const source = snapshot.sourceOf(path);
    if (!source) continue;
    const { program } = snapshot.compilationOf(path);

    byPath.set(path, {
      path,
      source,
      program,
      get sema() {
        return semanticsOf(program);
      },
      get style() {
        return styleOf(source);
      },
      inPaths: selection.inPaths(path),
      selected: selection.selectsFile(path, member),
      readOnly: selection.whyReadOnly(path, member),
    });
  }

  const fileOf = (node: ts.Node): ProjectFile | undefined =>
    byPath.get(node.getSourceFile().fileName);
  return {
    root: workspace.root,
    files: [...byPath.values()],
    opaqueFiles: workspace.opaqueFiles,
    only: selection.only,
    fileOf,
    semanticsOf: (node) => semanticsOfFile(node.getSourceFile()),
    selects: (site) => fileOf(site)?.selected === true && selection.selectsNode(site),
    isBoundary: (fn) => selection.isBoundary(fn),
    request: selection.request,
    resolveModule: (specifier) =>
      snapshot.compilationOf(specifier.getSourceFile().fileName).resolve(specifier),
  };
}
