import { syntax, type ts } from '@turnout/analysis';
import type { AST, Linter } from 'eslint';
import { parserServicesOf } from './run-rules.js';

/**
 * A file as ESLint needs it to apply directives: its comments, and no code. typescript-eslint's
 * parser refuses some code that the compiler's takes, so with it a comment could change the report.
 */
export function commentsOnly(source: ts.SourceFile, program: ts.Program): Linter.ESLintParseResult {
  const spanOf = (start: number, end: number): Pick<AST.Program, 'range' | 'loc'> => ({
    range: [start, end],
    loc: { start: syntax.locationAt(source, start), end: syntax.locationAt(source, end) },
  });
  const comments = syntax.commentsIn(source).map(({ start, end }) => {
    const isBlock = source.text[start + 1] === '*';
    const value = source.text.slice(start + 2, isBlock ? end - 2 : end);
    return { type: isBlock ? 'Block' : 'Line', value, ...spanOf(start, end) } as const;
  });
  return {
    ast: {
      type: 'Program',
      sourceType: 'module',
      body: [],
      tokens: [],
      comments,
      ...spanOf(0, source.end),
    },
    services: parserServicesOf(source, program),
  };
}
