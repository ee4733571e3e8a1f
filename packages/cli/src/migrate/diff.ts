import { relative } from '@turnout/analysis/paths';
import type { FileChange } from '@turnout/codemods';
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import type { Output } from '../terminal/terminal.js';
import { printable, printableLines } from '../terminal/text.js';

/** Finding the shortest diff is quadratic in this. Past it, the whole file is one hunk. */
const MOST_CHANGED_LINES = 3000;

/**
 * One file's change, with its path from `base`. Piped, the lines are the file's own bytes, as
 * `git apply` needs them; on a terminal, control characters are made visible.
 */
export function unifiedDiff(change: FileChange, base: string, { paint, isTTY }: Output): string {
  const name = relative(base, change.path);
  const hunks = hunksOf(change.before, change.after) ?? [wholeFile(change)];
  const paintLine = (line: string): string => {
    const text = isTTY ? printableLines(line.replace(/\r$/, '')) : line;
    if (line.startsWith('+')) return paint('green', text);
    return line.startsWith('-') ? paint('red', text) : text;
  };
  return [
    paint('bold', `--- ${headerPath(`a/${name}`)}`),
    paint('bold', `+++ ${headerPath(`b/${name}`)}`),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      paint('cyan', `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`),
      ...lines.map(paintLine),
    ]),
    '',
  ].join('\n');
}

function hunksOf(
  before: string,
  after: string,
  maxEditLength = MOST_CHANGED_LINES,
): StructuredPatchHunk[] | undefined {
  return structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength })?.hunks;
}

function wholeFile({ before, after }: FileChange): StructuredPatchHunk {
  const [removed] = hunksOf(before, '', Infinity) ?? [];
  const [added] = hunksOf('', after, Infinity) ?? [];
  return {
    oldStart: 1,
    oldLines: removed?.oldLines ?? 0,
    newStart: 1,
    newLines: added?.newLines ?? 0,
    lines: [...(removed?.lines ?? []), ...(added?.lines ?? [])],
  };
}

/** The format numbers an empty range by the line before it. */
function range(start: number, length: number): string {
  return `${length === 0 ? start - 1 : start},${length}`;
}

/** As git writes it: odd characters as quoted octal bytes, and a tab after a name with a space. */
function headerPath(name: string): string {
  const isOdd = (character: string): boolean =>
    '"\\'.includes(character) || printable(character) !== character;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const escaped = [...name]
    .map((character) =>
      isOdd(character) ? [...Buffer.from(character)].map(octal).join('') : character,
    )
    .join('');
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}
