import { ts } from '@turnout/analysis';
import type { Group, Span } from '../../engine/codemod.js';
import { indentationOf, keep, span } from '../../engine/parts.js';
import { strayComments } from '../../layout/comments.js';
import { continuesStatement, type Line, Page } from '../../layout/page.js';
import type { Site } from '../site.js';
import type { Split } from '../split.js';
import { standsInBlock } from '../surroundings.js';
import { type Attempt, attemptOf, type Output } from './attempt.js';
import { printBranches } from './branches.js';
import { printChain } from './chain.js';

interface Replacement {
  readonly range: Span;
  readonly parts: Line;
}

/** Replaces the `try` statement, or all of it but its `finally`. */
export function rewrite(group: Group, site: Site, split: Split): void {
  const attempt = attemptOf(group, site, split);
  const page = new Page(site.file, indentationOf(site.statement));
  const plain = replacementOn(page, attempt);
  const mustUnfold = isInFoldedBlock(site) && !page.isOneLine(plain.parts);
  const { range, parts } = mustUnfold ? unfolded(page, attempt) : plain;
  group.replace(range, ...parts);
}

function replacementOn(page: Page, attempt: Attempt): Replacement {
  const { site } = attempt;
  const { statement, body } = site;
  const inner = page.deeper();

  if (statement.finallyBlock) {
    const range = span(statement, body.getStart(), statement.catchClause.end);
    const output = printChain(inner, attempt) ?? printBranches(inner, attempt);
    return { range, parts: page.block(withComments(inner, range, output)) };
  }
  const chain = printChain(page, attempt);
  const needsBlock = !chain && !standsInBlock(site);
  const output = chain ?? printBranches(needsBlock ? inner : page, attempt);
  const range = rangeOf(statement, output);
  if (needsBlock) return { range, parts: page.block(withComments(inner, range, output)) };
  const parts = page.stack(withComments(page, range, output));
  return { range, parts: [...parts, separator(page, parts, range)] };
}

/** Whether the statement is in a block that is all on one line. */
function isInFoldedBlock(site: Site): boolean {
  const { parent } = site.statement;
  return standsInBlock(site) && ts.isBlock(parent) && !parent.getText().includes('\n');
}

/** The new code on lines of its own, one level deeper than the line that it shared. */
function unfolded(page: Page, attempt: Attempt): Replacement {
  const inner = page.deeper();
  const { range, parts } = replacementOn(inner, attempt);
  const { text } = range.source;
  const block = attempt.site.statement.parent;
  const start = block.pos + text.slice(block.pos, range.start).trimEnd().length;
  const end = block.end - text.slice(range.end, block.end).trimStart().length;
  const { newline } = end === block.end - 1 ? page : inner;
  return { range: span(block, start, end), parts: [inner.newline, ...parts, newline] };
}

function rangeOf(statement: ts.Statement, { absorbed }: Output): Span {
  const nodes = [statement, ...absorbed.filter((node) => node !== undefined)];
  const start = Math.min(...nodes.map((node) => node.getStart()));
  return span(statement, start, Math.max(...nodes.map(({ end }) => end)));
}

/** A comment whose place is gone, such as that of an empty `catch`, goes above the new code. */
function withComments(page: Page, range: Span, { lines }: Output): Line[] {
  const comments = strayComments(range, lines.flat()).map((comment) => {
    const place = { ...comment, source: range.source };
    return [keep(place, { from: indentationOf(place), to: page.indent })];
  });
  return [...comments, ...lines];
}

/** A closing brace ended the old statement. The new one may have to be parted from what follows. */
function separator(page: Page, parts: Line, { source, end }: Span): string {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    undefined,
    source.text,
    undefined,
    end,
  );
  const next = scanner.scan();
  const { CloseBraceToken, EndOfFileToken, SemicolonToken } = ts.SyntaxKind;
  const isOpen =
    !page.isClosed(parts) && ![CloseBraceToken, EndOfFileToken, SemicolonToken].includes(next);
  const runsOn = !scanner.hasPrecedingLineBreak() || continuesStatement(scanner.getTokenText());
  const sharesLine = source.text.slice(end, source.getLineEndOfPosition(end)).trim() !== '';
  const semicolon = isOpen && runsOn ? ';' : '';
  return page.mayEndInComment(parts) && (sharesLine || semicolon)
    ? page.newline + semicolon
    : semicolon;
}
