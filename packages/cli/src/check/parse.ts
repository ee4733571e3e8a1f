import type { ts } from '@turnout/analysis';
import { analyze } from '@typescript-eslint/scope-manager';
import { parseAndGenerateServices } from '@typescript-eslint/typescript-estree';
import { visitorKeys } from '@typescript-eslint/visitor-keys';

interface Script {
  readonly file: string;
  readonly text: string;
  readonly program: ts.Program;
  /** The folder that ESLint works in. */
  readonly cwd: string;
  /** Only suggestions read tokens. */
  readonly withTokens: boolean;
}

/** What `@typescript-eslint/parser` gives ESLint, less the tokens that it cannot be told to leave out. */
export function parseScript({ file, text, program, cwd, withTokens }: Script): object {
  const { ast, services } = parseAndGenerateServices(text, {
    filePath: file,
    programs: [program],
    tsconfigRootDir: cwd,
    loc: true,
    range: true,
    tokens: withTokens,
    // Finding the comments costs as much as the tokens do, and ESLint needs them only for directives.
    comment: withTokens || text.includes('eslint'),
  });
  const sourceType = file.endsWith('.cjs') ? 'script' : 'module';
  return {
    ast: Object.assign(ast, { sourceType, tokens: ast.tokens ?? [], comments: ast.comments ?? [] }),
    services,
    visitorKeys,
    // The rules ask the checker about globals, so the scopes need not declare hundreds for each file.
    scopeManager: analyze(ast, { sourceType, lib: [] }),
  };
}
