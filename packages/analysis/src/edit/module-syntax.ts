import path from 'node:path';
import { readManifest } from '../project/manifest.js';
import { findUp, isJavaScript } from '../project/paths.js';
import { isResolvable } from '../project/resolvable.js';
import type { CodeFile } from '../references/codebase.js';
import { ts } from '../typescript.js';

/** How the file can load a module; undefined for a plain script, which cannot. */
export function moduleSyntaxOf(file: CodeFile): 'import' | 'require' | undefined {
  const { source, program } = file;
  if (!isJavaScript(file.path)) {
    const { module, outFile } = program.getCompilerOptions();
    const staysScript = module === ts.ModuleKind.None || outFile !== undefined;
    return ts.isExternalModule(source) || !staysScript ? 'import' : undefined;
  }
  if (file.path.endsWith('.cjs')) return 'require';
  if (file.path.endsWith('.mjs') || source.statements.some(isModuleSyntax)) return 'import';
  if (readManifest(findUp(path.dirname(file.path), 'package.json')).type === 'module') {
    return 'import';
  }
  return /\brequire\(|\bmodule\.exports\b|\bexports\.|^#!/.test(source.text)
    ? 'require'
    : undefined;
}

function isModuleSyntax(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return (
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) === true
  );
}

/** Whether an `import` of the module could be added to the file, and would find it. */
export function canImport(module: string, file: CodeFile): boolean {
  return ts.isExternalModule(file.source) && isResolvable(module, file);
}
