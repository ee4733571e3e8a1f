import { createRequire } from 'node:module';
import { lazy, type ts } from '@turnout/analysis';
import type * as Parser from '@typescript-eslint/parser';

interface Script {
  readonly file: string;
  readonly text: string;
  readonly program: ts.Program;
  /** The folder that ESLint works in. */
  readonly cwd: string;
}

/** Many projects never need it, and it is slow to load. */
export const typescriptParser = lazy(
  () => createRequire(import.meta.url)('@typescript-eslint/parser') as typeof Parser,
);

/**
 * What ESLint gets for a file. The rules read TypeScript's tree, so ESLint needs one of its own only
 * to find directives in comments and to report a syntax error. Otherwise an empty one does.
 */
export function parseScript({ file, text, program, cwd }: Script): object {
  const source = program.getSourceFile(file);
  if (!source || text.includes('eslint') || program.getSyntacticDiagnostics(source).length > 0) {
    const sourceType = file.endsWith('.cjs') ? 'script' : 'module';
    const options = { filePath: file, programs: [program], tsconfigRootDir: cwd, lib: [] };
    return typescriptParser().parseForESLint(text, { ...options, sourceType });
  }
  const start = { line: 1, column: 0 };
  const empty = { body: [], tokens: [], comments: [], range: [0, 0], loc: { start, end: start } };
  const ast = { type: 'Program', sourceType: 'module', ...empty };
  return { ast, services: { program, esTreeNodeToTSNodeMap: new Map([[ast, source]]) } };
}
