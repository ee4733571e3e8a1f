import { ts } from '@turnout/analysis';
import type { Kept, Span } from '../engine/codemod.js';
import type { Line } from './page.js';

/** The comments of `range` that lie in no kept part of `parts`. */
export function strayComments({ source, start, end }: Span, parts: Line): Kept[] {
  const kept = parts.filter((part) => typeof part !== 'string').sort((a, b) => a.start - b.start);
  const starts = [start, ...kept.map((part) => part.end)];
  return starts.flatMap((from, index) => commentsBetween(source, from, kept[index]?.start ?? end));
}

/** Both offsets are between tokens, and the stretch holds no regular expression or template. */
export function commentsBetween(source: ts.SourceFile, start: number, end: number): Kept[] {
  const text = source.text.slice(start, end);
  if (!text.includes('/')) return [];
  const { EndOfFileToken, SingleLineCommentTrivia, MultiLineCommentTrivia } = ts.SyntaxKind;
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, text);
  const comments: Kept[] = [];
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    if (kind === SingleLineCommentTrivia || kind === MultiLineCommentTrivia) {
      comments.push({ start: start + scanner.getTokenStart(), end: start + scanner.getTokenEnd() });
    }
  }
  return comments;
}

/** Whether the block holds a comment outside `inner`. */
export function hasCommentsAround(inner: ts.Node, block: ts.Block): boolean {
  const source = block.getSourceFile();
  return (
    commentsBetween(source, block.getStart(), inner.getStart()).length > 0 ||
    commentsBetween(source, inner.end, block.end).length > 0
  );
}

/** The end of the statement, or of the comments that follow it on its line. */
export function endWithComments(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  return ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ?? statement.end;
}

/** The stretch from `start` to the closing brace of the block, without white space at its ends. */
export function restOf(block: ts.Block, start = block.getStart() + 1): Kept {
  const text = block.getSourceFile().text.slice(start, block.end - 1);
  return {
    start: start + text.length - text.trimStart().length,
    end: start + text.trimEnd().length,
  };
}
