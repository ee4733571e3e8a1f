import { ts } from '../prelude.js';
import { manifestFor, readManifest } from '../project/manifest.js';
import { isJavaScript } from '../project/paths.js';
import { isResolvable } from '../project/resolver.js';
import type { CodeFile } from '../references/codebase.js';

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
  if (readManifest(manifestFor(file.path)).type === 'module') return 'import';
  return /\brequire\(|\bmodule\.exports\b|\bexports\.|^#!/.test(source.text)
    ? 'require'
    : undefined;
}

/** Whether an `import` of the module could be added to the file, and would find it. */
export function canImport(module: string, file: CodeFile): boolean {
  return ts.isExternalModule(file.source) && isResolvable(module, file);
}

function isModuleSyntax(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  const isExported = !!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
  return isExported || 'moduleSpecifier' in statement || ts.isExportAssignment(statement);
}
