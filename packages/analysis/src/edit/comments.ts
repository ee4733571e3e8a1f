import { syntax, type ts } from '../prelude.js';
import type { Kept, Span } from './group.js';
import { spanOf } from './parts.js';
import type { Line } from './printer.js';

const ABOUT_THE_NEXT_LINE = /@ts-(expect-error|ignore)|-next-line|(prettier|biome)-ignore\b(?!-)/;

/** Whether the text has a comment that tells a compiler, a linter or a formatter to leave the next line alone. */
export function isAboutNextLine(text: string): boolean {
  return ABOUT_THE_NEXT_LINE.test(text);
}

/** The comments of `range` that lie in no kept part of `parts`. */
export function strayComments({ source, start, end }: Span, parts: Line): Kept[] {
  const kept = parts.filter((part) => typeof part !== 'string').sort((a, b) => a.start - b.start);
  const starts = [start, ...kept.map((part) => part.end)];
  return starts.flatMap((from, index) =>
    syntax.commentsBetween(source, from, kept[index]?.start ?? end),
  );
}

/** The stretch from `start` to the closing brace of the block, without white space at its ends. */
export function restOf(block: ts.Block, start = block.getStart() + 1): Kept {
  const text = block.getSourceFile().text.slice(start, block.end - 1);
  return {
    start: start + text.length - text.trimStart().length,
    end: start + text.trimEnd().length,
  };
}

/** Whether a comment would be lost if only `kept`, given in source order, stayed of `whole`. */
export function losesComment(whole: ts.Node | Span, ...kept: (ts.Node | Span)[]): boolean {
  return strayComments(spanOf(whole), kept.map(spanOf)).length > 0;
}

/** The comments of a node or a span that holds no literal, each ready to precede more code. */
export function commentTextOf(target: ts.Node | Span, ...except: ts.Node[]): string {
  const whole = spanOf(target);
  return strayComments(whole, except.map(spanOf))
    .map(({ start, end }) => whole.source.text.slice(start, end))
    .map((text) => text + (text.startsWith('//') ? '\n' : ' '))
    .join('');
}
