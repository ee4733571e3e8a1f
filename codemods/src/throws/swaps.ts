import type { ts } from '@turnout/analysis';
import type { Part } from '@turnout/analysis/edit/group';
import type { Line, Printer, Swap } from '@turnout/analysis/edit/printer';

/** The changes inside one statement, kept until the text around them is printed. */
export class Swaps {
  constructor(
    private readonly printer: Printer,
    private pending: Swap[] = [],
  ) {}

  add(swap: Swap): void {
    this.pending.push(swap);
  }

  swap(node: ts.Node, parts: Line): void {
    this.add({ start: node.getStart(), end: node.end, parts });
  }

  swapKeyword(statement: ts.Node, keyword: string, text: string): void {
    const start = statement.getStart();
    const end = start + keyword.length;
    const isJoined = /[^\s;}]/.test(
      statement.getSourceFile().text.slice(end, statement.end)[0] ?? '',
    );
    this.add({ start, end, parts: [isJoined ? `${text} ` : text] });
  }

  isSwapped(node: ts.Node): boolean {
    return this.pending.some(({ start, end }) => start === node.getStart() && end === node.end);
  }

  /** The node's text with the swaps inside it, which are then spent. */
  take(node: ts.Node): Part[] {
    const isInside = ({ start, end }: Swap): boolean => node.getStart() <= start && end <= node.end;
    const inside = this.pending.filter(isInside).sort((a, b) => a.start - b.start);
    this.pending = this.pending.filter((swap) => !isInside(swap));
    return this.printer.kept(node.getStart(), node.end, undefined, inside);
  }
}
