import { describeResult, isReference, ts } from '@turnout/analysis';
import type { Part } from '../../engine/codemod.js';
import { keep } from '../../engine/parts.js';
import { asArrowBody, skipBrackets } from '../../syntax/brackets.js';
import { findOwn } from '../../syntax/walk.js';
import type { HandedOut } from '../declarations.js';
import { isAwaiting, type Site } from '../site.js';
import { closureValues, type Split } from '../split.js';
import { isThenable } from '../thenables.js';
import { closureType } from '../typing.js';
import { endWithComments, hasCommentsAround, restOf } from './comments.js';
import type { Line, Page, Swap } from './page.js';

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

export function closureOf(site: Site, split: Split): Closure {
  const type = closureType(site, split.delivery, closureValues(site, split));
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
    body: (page) => (expression ? arrowBody(page, expression) : blockOf(page, site, split)),
  };
}

export function arrowBody(page: Page, expression: ts.Expression): Line {
  return asArrowBody(expression).map((part) =>
    typeof part === 'string' ? part : keep(expression, page.from(expression)),
  );
}

function conciseBodyOf(site: Site, split: Split): ts.Expression | undefined {
  const { work, value, delivery } = split;
  const [statement, another] = work;
  if (!statement || another || delivery.kind === 'hand-out') return undefined;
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

function blockOf(page: Page, site: Site, split: Split): Line {
  const { statement, body } = site;
  const last = split.work.at(-1) ?? body;
  const isCut = last !== body.statements.at(-1);
  const end = isCut ? endWithComments(last) : restOf(body).end;
  const reindent = page.from(statement);
  const added = addedReturn(page, split);
  const swaps = swapsOf(split);
  if (!isCut && !added) return page.kept(body.getStart(), body.end, reindent, swaps);

  const opening = page.kept(body.getStart(), end, reindent, swaps);
  if (page.isOneLine([keep(body)])) {
    const ending = added ? [page.isClosed(opening) ? ' ' : '; ', ...added] : [];
    return [...opening, ...ending, ' }'];
  }
  return [...opening, ...(added ? [page.deeper().newline, ...added] : []), page.newline, '}'];
}

function addedReturn(page: Page, { delivery }: Split): Line | undefined {
  if (delivery.kind === 'hand-out')
    return page.statement(`return ${patternOf(delivery.variables)}`);
  const constant = delivery.kind === 'return' && delivery.fallsInto?.expression?.getText();
  return constant ? page.statement(`return ${constant}`) : undefined;
}

/** `a`, or `{ a, b }`. */
export function patternOf(variables: readonly HandedOut[]): string {
  const names = variables.map(({ variable }) => variable.name.text).join(', ');
  return variables.length > 1 ? `{ ${names} }` : names;
}

function swapsOf({ work, value, delivery }: Split): Swap[] {
  if (delivery.kind === 'nothing') {
    return delivery.continues.map((jump) => swapStart(jump, 'continue'.length, ['return']));
  }
  if (delivery.kind === 'hand-out') {
    return delivery.variables
      .map(({ variable: { name, type }, assignment }) =>
        swapStart(assignment, name.getWidth(), [
          'const ',
          name.text,
          ...(type ? [': ', keep(type)] : []),
        ]),
      )
      .sort((a, b) => a.start - b.start);
  }
  const last = work.at(-1);
  if (!value || !last || value.parent === last) return [];
  // A comment or line break between `return` and its value would end the statement.
  const semicolon: Part[] = last.getText().endsWith(';') ? [';'] : [];
  return [
    { start: last.getStart(), end: value.getStart(), parts: ['return '] },
    { start: value.end, end: last.end, parts: semicolon },
  ];
}

function swapStart(node: ts.Node, length: number, parts: Line): Swap {
  return { start: node.getStart(), end: node.getStart() + length, parts };
}
