import { ts } from '../typescript.js';
import { walk } from './walk.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export function rangeOf(node: ts.Node): Range {
  return { start: node.getStart(), end: node.end };
}

/** Both offsets are between tokens, and the stretch holds no regular expression or template. */
export function commentsBetween(source: ts.SourceFile, start: number, end: number): Range[] {
  const text = source.text.slice(start, end);
  if (!text.includes('/')) return [];
  const { EndOfFileToken, SingleLineCommentTrivia, MultiLineCommentTrivia } = ts.SyntaxKind;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  const comments: Range[] = [];
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    if (kind === SingleLineCommentTrivia || kind === MultiLineCommentTrivia) {
      comments.push({ start: start + scanner.getTokenStart(), end: start + scanner.getTokenEnd() });
    }
  }
  return comments;
}

/** The end of the statement, or of the comments that follow it on its line. */
export function endWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  return ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ?? statement.end;
}

/** Every comment of a file, in source order. */
export function commentsIn(source: ts.SourceFile): Range[] {
  const comments: Range[][] = [];
  let from = ts.getShebang(source.text)?.length ?? 0;
  walk(source, (node) => {
    // Only these tokens can hold what looks like a comment.
    if (!ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node) && !ts.isJsxText(node))
      return;
    const start = ts.isJsxText(node) ? node.pos : node.getStart(source);
    comments.push(commentsBetween(source, from, start));
    from = node.end;
  });
  return [...comments.flat(), ...commentsBetween(source, from, source.end)];
}
