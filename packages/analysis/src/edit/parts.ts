import type { ts } from '../prelude.js';
import type { Kept, Reindent, Span } from './group.js';

/** A node's text without its leading trivia. */
export function spanOf(target: ts.Node | Span): Span {
  if (!('kind' in target)) return target;
  const source = target.getSourceFile();
  return { source, start: target.getStart(source), end: target.end };
}

/** The text from `start` to `end` in the file that holds `near`. */
export function span(near: ts.Node, start: number, end = start): Span {
  return { source: near.getSourceFile(), start, end };
}

export function keep(target: ts.Node | Span, reindent?: Reindent): Kept {
  const { start, end } = spanOf(target);
  return { start, end, reindent };
}

/** The white space that begins the line on which `target` starts. */
export function indentationOf(target: ts.Node | Span): string {
  const { source, start } = spanOf(target);
  const lineStart = start === 0 ? 0 : source.text.lastIndexOf('\n', start - 1) + 1;
  return /^[ \t]*/.exec(source.text.slice(lineStart, start))?.[0] ?? '';
}
