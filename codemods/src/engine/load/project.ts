import type { ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../codemod.js';
import { lazy, memoize } from '../memoize.js';
import type { Selection } from './selection.js';
import type { Snapshot } from './snapshot.js';
import { configuredWidth, styleOf } from './style.js';

/** The snapshot as a codemod sees it. */
export function projectOf(snapshot: Snapshot, selection: Selection): Project {
  const { workspace } = snapshot;
  const widthIn = memoize(configuredWidth);
  const byPath = new Map<string, ProjectFile>();

  for (const [path, member] of [...workspace.members].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const source = snapshot.sourceOf(path);
    if (!source) continue;
    const { program } = snapshot.compilationOf(path);
    const style = lazy(() => styleOf(source, widthIn));
    byPath.set(path, {
      path,
      source,
      program,
      get checker() {
        return program.getTypeChecker();
      },
      get style() {
        return style();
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
    checkerOf: (node) =>
      snapshot.compilationOf(node.getSourceFile().fileName).program.getTypeChecker(),
    selects: (site) => fileOf(site)?.selected === true && selection.selectsNode(site),
    resolveModule: (specifier) =>
      snapshot.compilationOf(specifier.getSourceFile().fileName).resolve(specifier),
  };
}
