import { relative } from '@turnout/analysis/paths';
import type { FileChange } from '@turnout/codemods';
import { structuredPatch } from 'diff';
import type { Output } from '../terminal/terminal.js';
import { printable, printableLines } from '../terminal/text.js';

/**
 * One file's change, with its path from `base`. Piped, the lines are the file's own bytes, as
 * `git apply` needs them; on a terminal, control characters are made visible.
 */
export function unifiedDiff(change: FileChange, base: string, { paint, isTTY }: Output): string {
  const name = relative(base, change.path);
  const { hunks } = structuredPatch(name, name, change.before, change.after, '', '', {
    context: 3,
  });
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
