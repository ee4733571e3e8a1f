import { ts } from '@turnout/analysis';
import type { Project } from '../codemod.js';
import type { Snapshot } from '../load/snapshot.js';

/** Gives the files whose types a change to some files can reach, those files included. */
export function dependentsIn(
  snapshot: Snapshot,
  project: Project,
): (changed: Iterable<string>) => Set<string> {
  const importers = new Map(project.files.map(({ path }) => [path, [] as string[]]));
  for (const { path } of project.files) {
    for (const imported of snapshot.compilationOf(path).importsOf(path)) {
      importers.get(imported.fileName)?.push(path);
    }
  }
  const global = project.files.filter(({ source }) => reachesWithoutImport(source));

  return (changed) => {
    const reached = new Set(changed);
    for (const path of reached)
      for (const importer of importers.get(path) ?? []) reached.add(importer);
    return global.some(({ path }) => reached.has(path)) ? new Set(importers.keys()) : reached;
  };
}

function reachesWithoutImport(source: ts.SourceFile): boolean {
  const augments = (statement: ts.Statement): boolean =>
    ts.isModuleDeclaration(statement) &&
    (ts.isStringLiteral(statement.name) || statement.name.text === 'global');
  return !ts.isExternalModule(source) || source.statements.some(augments);
}
