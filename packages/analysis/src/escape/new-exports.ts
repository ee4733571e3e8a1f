import path from 'node:path';
import { isTestFile } from '../hosts/test-code.js';
import { memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import { filesByManifest, manifestFor, readManifest } from '../project/manifest.js';
import { entrySources } from '../project/package-entries.js';
import type { Codebase, CodeFile } from '../references/codebase.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { type ModuleUse, moduleUsesIn } from '../references/module-uses.js';

/**
 * Whether a new export of the module would be seen only by code that imports it by name: the module
 * is no entry of its package, and outside the tests nothing takes or hands on the whole of it.
 */
export function keepsExportsPrivate(file: CodeFile, codebase: Codebase): boolean {
  const manifest = manifestFor(file.path);
  const { entriesOf, takenWhole } = surfaceOf(codebase);
  // A new export would hide one of the same name that the module hands on.
  if (file.source.statements.some((it) => ts.isExportDeclaration(it) && !it.exportClause))
    return false;
  return !takenWhole.has(file) && !(manifest && entriesOf(manifest).includes(file));
}

const surfaceOf = memoizeWeakly((codebase: Codebase) => {
  const packages = filesByManifest(codebase.files);
  const entriesOf = memoize((manifest: string) =>
    entrySources(readManifest(manifest), path.dirname(manifest), packages.get(manifest) ?? []),
  );
  const taken = codebase.files
    .filter((file) => !isTestFile(file.path, codebase.root))
    .flatMap(({ source }) => moduleUsesIn(source).filter(takesWhole))
    .flatMap(({ specifier }) => moduleGraphOf(codebase).filesNamedBy(specifier));
  return { entriesOf, takenWhole: new Set(taken) };
});

function takesWhole({ specifier: { parent } }: ModuleUse): boolean {
  if (ts.isExportDeclaration(parent))
    return !parent.exportClause || ts.isNamespaceExport(parent.exportClause);
  if (!ts.isImportDeclaration(parent)) return !namesTakenFrom(parent);
  const bindings = parent.importClause?.namedBindings;
  return !!bindings && ts.isNamespaceImport(bindings);
}

/** The pattern of `const { load, save } = await import('./store')`, if it has nothing but names. */
export function namesTakenFrom(load: ts.Node): ts.ObjectBindingPattern | undefined {
  const isImport =
    ts.isCallExpression(load) && load.expression.kind === ts.SyntaxKind.ImportKeyword;
  const variable = isImport ? syntax.awaitOf(load)?.parent : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || variable.type) return undefined;
  const { name } = variable;
  const isPlain = (each: ts.BindingElement): boolean =>
    !each.dotDotDotToken && !each.initializer && ts.isIdentifier(each.propertyName ?? each.name);
  return ts.isObjectBindingPattern(name) && name.elements.every(isPlain) ? name : undefined;
}
