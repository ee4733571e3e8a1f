import { syntax, type ts } from '@turnout/analysis';
import type { AST, Linter } from 'eslint';

/**
 * A file as ESLint needs it to apply directives: its comments, and no code. typescript-eslint's
 * parser refuses some code that the compiler's takes, so with it a comment could change the report.
 */
export function commentsOnly(source: ts.SourceFile, program: ts.Program): Linter.ESLintParseResult {
  const placeOf = (offset: number): AST.SourceLocation['start'] => {
    const { line, character } = source.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character };
  };
  const spanOf = (start: number, end: number): Pick<AST.Program, 'range' | 'loc'> => ({
    range: [start, end],
    loc: { start: placeOf(start), end: placeOf(end) },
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
    services: { program, esTreeNodeToTSNodeMap: { get: () => source } },
  };
}
