import { syntax, ts } from '@turnout/analysis';
import { strayComments } from '@turnout/analysis/edit/comments';
import type { Group, Span } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import { type Line, Printer } from '@turnout/analysis/edit/printer';
import { standsInBlock, type TrySite } from '../site.js';
import type { Split } from '../split.js';
import { type TryConversion, conversionOf, type Printed } from './attempt.js';
import { printBranches } from './branches.js';
import { printChain } from './chain.js';

interface Replacement {
  readonly range: Span;
  readonly parts: Line;
}

/** Replaces the `try` statement, or all of it but its `finally`. */
export function rewriteTry(group: Group, site: TrySite, split: Split): void {
  const attempt = conversionOf(group, site, split);
  const printer = new Printer(site.file, indentationOf(site.statement));
  const plain = replacementOn(printer, attempt);
  const mustUnfold = isInFoldedBlock(site) && !printer.isOneLine(plain.parts);
  const { range, parts } = mustUnfold ? unfolded(printer, attempt) : plain;
  group.replace(range, ...parts);
}

function replacementOn(printer: Printer, attempt: TryConversion): Replacement {
  const { site } = attempt;
  const { statement, body } = site;
  const inner = printer.deeper();

  if (statement.finallyBlock) {
    const range = span(statement, body.getStart(), statement.catchClause.end);
    const output = printChain(inner, attempt) ?? printBranches(inner, attempt);
    return { range, parts: printer.block(withComments(inner, range, output)) };
  }
  const chain = printChain(printer, attempt);
  const needsBlock = !chain && !standsInBlock(site);
  const output = chain ?? printBranches(needsBlock ? inner : printer, attempt);
  const range = replacedSpanOf(statement, output);
  if (needsBlock) return { range, parts: printer.block(withComments(inner, range, output)) };
  const parts = printer.stack(withComments(printer, range, output));
  return { range, parts: [...parts, separator(printer, parts, range)] };
}

/** Whether the statement is in a block that is all on one line. */
function isInFoldedBlock(site: TrySite): boolean {
  const { parent } = site.statement;
  return standsInBlock(site) && ts.isBlock(parent) && !parent.getText().includes('\n');
}

/** The new code on lines of its own, one level deeper than the line that it shared. */
function unfolded(printer: Printer, attempt: TryConversion): Replacement {
  const inner = printer.deeper();
  const { range, parts } = replacementOn(inner, attempt);
  const { text } = range.source;
  const block = attempt.site.statement.parent;
  const start = block.pos + text.slice(block.pos, range.start).trimEnd().length;
  const end = block.end - text.slice(range.end, block.end).trimStart().length;
  const { newline } = end === block.end - 1 ? printer : inner;
  return { range: span(block, start, end), parts: [inner.newline, ...parts, newline] };
}

function replacedSpanOf(statement: ts.Statement, { absorbed }: Printed): Span {
  const nodes = [statement, ...absorbed.filter((node) => node !== undefined)];
  const start = Math.min(...nodes.map((node) => node.getStart()));
  return span(statement, start, Math.max(...nodes.map(({ end }) => end)));
}

/** A comment whose place is gone, such as one before the `catch`, goes above the new code. */
function withComments(printer: Printer, range: Span, { lines }: Printed): Line[] {
  const comments = strayComments(range, lines.flat()).map((comment) => {
    const place = { ...comment, source: range.source };
    return [keep(place, { from: indentationOf(place), to: printer.indent })];
  });
  return [...comments, ...lines];
}

/** A closing brace ended the old statement. The new one may have to be parted from what follows. */
function separator(printer: Printer, parts: Line, { source, end }: Span): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);
  scanner.setText(source.text, end);
  const next = scanner.scan();
  const { CloseBraceToken, EndOfFileToken, SemicolonToken } = ts.SyntaxKind;
  const isOpen =
    !printer.isClosed(parts) && ![CloseBraceToken, EndOfFileToken, SemicolonToken].includes(next);
  const runsOn =
    !scanner.hasPrecedingLineBreak() || syntax.continuesStatement(scanner.getTokenText());
  const sharesLine = source.text.slice(end, source.getLineEndOfPosition(end)).trim() !== '';
  const semicolon = isOpen && runsOn ? ';' : '';
  return printer.mayEndInComment(parts) && (sharesLine || semicolon)
    ? printer.newline + semicolon
    : semicolon;
}
