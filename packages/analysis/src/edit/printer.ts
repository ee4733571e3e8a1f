import { syntax, type ts } from '../prelude.js';
import type { CodeFile } from '../references/codebase.js';
import type { Part, Reindent } from './group.js';
import { indentationOf } from './parts.js';
import { type FileStyle, styleOf } from './style.js';

/** One statement, or a run of the user's. Its first line is not indented yet. */
export type Line = readonly Part[];

/** New text for a node inside a stretch that is kept. */
export interface Swap {
  readonly start: number;
  readonly end: number;
  readonly parts: Line;
}

/** Lays out code at one depth of a file. */
export class Printer {
  readonly style: FileStyle;
  /** A line break and the indentation after it. */
  readonly newline: string;

  constructor(
    private readonly file: Pick<CodeFile, 'source'>,
    readonly indent: string,
  ) {
    this.style = styleOf(file.source);
    this.newline = `\n${indent}`;
  }

  deeper(): Printer {
    return new Printer(this.file, this.indent + this.style.indent);
  }

  /** Moves text from the depth of the line where `node` starts to this one. */
  from(node: ts.Node): Reindent {
    return { from: indentationOf(node), to: this.indent };
  }

  /** The user's text from `start` to `end`, with the swaps (in source order) made in it. */
  kept(start: number, end: number, reindent?: Reindent, swaps: readonly Swap[] = []): Part[] {
    const starts = [start, ...swaps.map((swap) => swap.end)];
    return starts.flatMap((from, index) => {
      const to = swaps[index]?.start ?? end;
      const stretch = from < to ? [{ start: from, end: to, reindent }] : [];
      return [...stretch, ...(swaps[index]?.parts ?? [])];
    });
  }

  textOf(parts: Line): string {
    const { text } = this.file.source;
    return parts
      .map((part) => (typeof part === 'string' ? part : text.slice(part.start, part.end)))
      .join('');
  }

  isOneLine(parts: Line): boolean {
    return !this.textOf(parts).includes('\n');
  }

  fits(parts: Line): boolean {
    return (
      this.isOneLine(parts) && this.indent.length + this.textOf(parts).length <= this.style.width
    );
  }

  statement(...parts: Part[]): Line {
    return [...parts, this.style.semicolon];
  }

  /** One under another, with a `;` before any that would otherwise continue the one above. */
  stack(lines: readonly Line[]): Part[] {
    return lines.flatMap((line, index) => {
      const above = lines[index - 1];
      if (!above) return line;
      const runsOn = syntax.continuesStatement(this.textOf(line)) && !this.isClosed(above);
      return [this.newline, runsOn ? ';' : '', ...line];
    });
  }

  /** A block around lines that were laid out one level deeper. */
  block(lines: readonly Line[]): Part[] {
    const inner = this.deeper();
    return ['{', inner.newline, ...inner.stack(lines), this.newline, '}'];
  }

  isClosed(line: Line): boolean {
    return this.textOf(line).endsWith(';') && !this.mayEndInComment(line);
  }

  mayEndInComment(line: Line): boolean {
    return /\/\/[^\n]*$/.test(this.textOf(line));
  }

  /** The inside of a call's parentheses, with each argument on a line of its own. */
  argumentLines(...values: Line[]): Part[] {
    const { newline } = this.deeper();
    const lines = values.flatMap((value, index) => [index > 0 ? ',' : '', newline, ...value]);
    return [...lines, this.style.trailingComma ? ',' : '', this.newline];
  }
}

/** Moves every line but the first one level in. */
export function indented(line: Line, indent: string): Part[] {
  return line.map((part) =>
    typeof part === 'string'
      ? part.replaceAll('\n', `\n${indent}`)
      : { ...part, reindent: { from: '', to: indent + (part.reindent?.to ?? '') } },
  );
}
