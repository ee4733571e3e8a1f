import { describeResult, isReference, ts } from '@turnout/analysis';
import type { Group } from '../../engine/codemod.js';
import { keep } from '../../engine/parts.js';
import { endWithComments, hasCommentsAround, restOf } from '../../layout/comments.js';
import { continuesStatement, type Line, type Page, type Swap } from '../../layout/page.js';
import { asArrowBody, skipBrackets } from '../../syntax/brackets.js';
import { isThenable } from '../../syntax/thenables.js';
import { findOwn } from '../../syntax/walk.js';
import { isAwaiting, type Site } from '../site.js';
import { closureValues, type Delivery, type Split } from '../split.js';
import { closureType } from '../typing.js';
import { type Changes, changesOf } from './changes.js';

/** The arrow function that takes the place of the try block. */
export interface Closure {
  /** Up to and with the `=>`. */
  readonly head: string;
  readonly isAnnotated: boolean;
  /** The body, where it needs no braces. */
  readonly expression: ts.Expression | undefined;
  /** The body, for an arrow or a body that starts on a line of `page`. */
  body(page: Page): Line;
}

export function closureOf(group: Group, site: Site, split: Split): Closure {
  const written = closureType(site, split.delivery, closureValues(site, split));
  const type = written && wrappedType(group, site, split.delivery, written);
  const whole = conciseBodyOf(site, split);
  // `AsyncResult.try` awaits what the closure returns.
  const expression = whole && ts.isAwaitExpression(whole) ? whole.expression : whole;
  const stillAwaits =
    !expression || type !== undefined || findOwn(expression, isAwaiting).length > 0;
  const annotation = type ? `: ${site.awaits ? `Promise<${type}>` : type}` : '';
  return {
    head: `${site.awaits && stillAwaits ? 'async ' : ''}()${annotation} =>`,
    isAnnotated: type !== undefined,
    expression,
    body: (page) =>
      expression
        ? arrowBody(page, expression)
        : blockOf(page, site, split, changesOf(group, site, split)),
  };
}

function wrappedType(group: Group, site: Site, delivery: Delivery, type: string): string {
  if (delivery.kind === 'boxed-return') return `{ ${delivery.key}: ${type} }`;
  if (delivery.kind !== 'maybe-return') return type;
  return `${group.importName('Option', site.statement, { typeOnly: true })}<${type}>`;
}

export function arrowBody(page: Page, expression: ts.Expression): Line {
  return asArrowBody(expression).map((part) =>
    typeof part === 'string' ? part : keep(expression, page.from(expression)),
  );
}

function conciseBodyOf(site: Site, split: Split): ts.Expression | undefined {
  const { work, value, delivery } = split;
  const [statement, another] = work;
  if (!statement || another || delivery.kind === 'hand-out' || delivery.kind === 'share')
    return undefined;
  const expression = value ? skipBrackets(value) : calledBy(site, statement);
  const operand =
    expression && ts.isAwaitExpression(expression) ? expression.expression : expression;
  return operand && !hasCommentsAround(operand, site.body) ? expression : undefined;
}

/** The call that a statement makes, unless returning its value would change or hide anything. */
function calledBy({ awaits, checker }: Site, statement: ts.Statement): ts.Expression | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const isPlain = awaits
    ? ts.isAwaitExpression(expression)
    : ts.isCallOrNewExpression(expression) && isThenable(expression, checker) !== 'yes';
  return isPlain && !holdsResult(checker.getTypeAtLocation(expression), checker)
    ? expression
    : undefined;
}

/** A Result that the old code dropped stays dropped in plain sight, where the lint finds it. */
function holdsResult(type: ts.Type, checker: ts.TypeChecker): boolean {
  const items = isReference(type) ? checker.getTypeArguments(type) : [];
  return [type, ...items].some((each) => describeResult(each, checker) !== undefined);
}

function blockOf(page: Page, site: Site, split: Split, changes: Changes): Line {
  const { statement, body } = site;
  const { prelude = [], finalValue } = changes;
  const swaps = [...prelude.map((each) => atStartOf(page, body, each)), ...changes.swaps];
  const last = split.work.at(-1) ?? body;
  const isCut = last !== body.statements.at(-1);
  const end = isCut ? endWithComments(last) : restOf(body).end;
  const reindent = page.from(statement);
  const added = finalValue && page.statement(`return ${finalValue}`);
  if (!isCut && !added) return page.kept(body.getStart(), body.end, reindent, swaps);

  const opening = page.kept(body.getStart(), end, reindent, swaps);
  if (page.isOneLine([keep(body)])) {
    const ending = added ? [page.isClosed(opening) ? ' ' : '; ', ...added] : [];
    return [...opening, ...ending, ' }'];
  }
  return [...opening, ...(added ? [page.deeper().newline, ...added] : []), page.newline, '}'];
}

function atStartOf(page: Page, block: ts.Block, declaration: ts.Node): Swap {
  const start = block.getStart() + 1;
  const rest = block.getText().slice(1);
  const isUnfolded = /^[ \t]*\r?\n/.test(rest);
  const runsOn = !declaration.getText().endsWith(';') && (!isUnfolded || continuesStatement(rest));
  const inner = page.deeper();
  const moved = keep(declaration, inner.from(declaration));
  return { start, end: start, parts: [isUnfolded ? inner.newline : ' ', moved, runsOn ? ';' : ''] };
}
