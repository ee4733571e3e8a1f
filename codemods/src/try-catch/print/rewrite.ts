import { ts } from '@turnout/analysis';
import type { Group, Span } from '../../engine/codemod.js';
import { indentationOf, keep, span } from '../../engine/parts.js';
import { strayComments } from '../../layout/comments.js';
import { continuesStatement, type Line, Page } from '../../layout/page.js';
import type { Site } from '../site.js';
import type { Split } from '../split.js';
import { standsInBlock } from '../surroundings.js';
import { attemptOf, type Output } from './attempt.js';
import { printBranches } from './branches.js';
import { printChain } from './chain.js';

/** Replaces the `try` statement, or all of it but its `finally`. */
export function rewrite(group: Group, site: Site, split: Split): void {
  const { statement, body, file } = site;
  const attempt = attemptOf(group, site, split);
  const page = new Page(file, indentationOf(statement));
  const inner = page.deeper();

  if (statement.finallyBlock) {
    const range = span(statement, body.getStart(), statement.catchClause.end);
    const output = printChain(inner, attempt) ?? printBranches(inner, attempt);
    return group.replace(range, ...page.block(withComments(inner, range, output)));
  }
  const chain = printChain(page, attempt);
  const needsBlock = !chain && !standsInBlock(site);
  const output = chain ?? printBranches(needsBlock ? inner : page, attempt);
  const range = rangeOf(statement, output);
  if (needsBlock) return group.replace(range, ...page.block(withComments(inner, range, output)));
  const parts = page.stack(withComments(page, range, output));
  group.replace(range, ...parts, separator(page, parts, range));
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
