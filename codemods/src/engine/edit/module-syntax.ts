import path from 'node:path';
import { ts } from '@turnout/analysis';
import { findUp, isJavaScript, readManifest } from '@turnout/analysis/project';
import type { ProjectFile } from '../codemod.js';

/** How the file can load a module; undefined for a plain script, which cannot. */
export function moduleSyntaxOf(file: ProjectFile): 'import' | 'require' | undefined {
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
