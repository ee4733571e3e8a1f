import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment, restOf } from '@turnout/analysis/edit/comments';
import { asArrowBody } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import { keep } from '@turnout/analysis/edit/parts';
import type { Line, Printer, Swap } from '@turnout/analysis/edit/printer';
import { isThenable } from '@turnout/analysis/types/promises';
import type { TrySite } from '../site.js';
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
  body(printer: Printer): Line;
}

export function closureOf(group: Group, site: TrySite, split: Split): Closure {
  const whole = conciseBodyOf(site, split);
  // `AsyncResult.try` awaits what the closure returns.
  const expression = whole && ts.isAwaitExpression(whole) ? whole.expression : whole;
  const written = closureType(site, split.delivery, closureValues(site, split), expression);
  const type = written && wrappedType(group, site, split.delivery, written);
  const stillAwaits =
    !expression || type !== undefined || syntax.findOwn(expression, syntax.isAwaiting).length > 0;
  const annotation = type ? `: ${site.awaits ? `Promise<${type}>` : type}` : '';
  return {
    head: `${site.awaits && stillAwaits ? 'async ' : ''}()${annotation} =>`,
    isAnnotated: type !== undefined,
    expression,
    body: (printer) =>
      expression
        ? arrowBody(printer, expression)
        : blockOf(printer, site, split, changesOf(group, site, split)),
  };
}

function wrappedType(group: Group, site: TrySite, delivery: Delivery, type: string): string {
  if (delivery.kind === 'boxed-return') return `{ ${delivery.key}: ${type} }`;
  if (delivery.kind !== 'maybe-return') return type;
  return `${group.importName('Option', site.statement, { typeOnly: true })}<${type}>`;
}

export function arrowBody(printer: Printer, expression: ts.Expression): Line {
  return asArrowBody(expression).map((part) =>
    typeof part === 'string' ? part : keep(expression, printer.from(expression)),
  );
}

function conciseBodyOf(site: TrySite, split: Split): ts.Expression | undefined {
  const { work, value, delivery } = split;
  const [statement, another] = work;
  if (!statement || another || delivery.kind === 'hand-out' || delivery.kind === 'share')
    return undefined;
  const expression = value ? syntax.skipParentheses(value) : calledBy(site, statement);
  const operand =
    expression && ts.isAwaitExpression(expression) ? expression.expression : expression;
  return operand && !losesComment(site.body, operand) ? expression : undefined;
}

/** The call that a statement makes, unless returning its value would change or hide anything. */
function calledBy({ awaits, sema }: TrySite, statement: ts.Statement): ts.Expression | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const isTyped = !syntax.isInJavaScript(statement);
  const isPlain = awaits
    ? ts.isAwaitExpression(expression)
    : ts.isCallOrNewExpression(expression) && isThenable(expression, sema) !== 'yes';
  const returned = sema.typeOf(
    ts.isAwaitExpression(expression) ? expression.expression : expression,
  );
  // typescript-eslint's strict rules object to an arrow that returns these.
  const isNoValue = returned.flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Any);
  return isPlain && !(isNoValue && isTyped) && !holdsResult(sema.typeOf(expression), sema)
    ? expression
    : undefined;
}

/** A Result that the old code dropped stays dropped in plain sight, where the lint finds it. */
function holdsResult(type: ts.Type, sema: Semantics): boolean {
  return [type, ...sema.typeArgumentsOf(type)].some((each) => sema.describe(each) !== undefined);
}

function blockOf(printer: Printer, site: TrySite, split: Split, changes: Changes): Line {
  const { statement, body } = site;
  const { prelude = [], finalValue } = changes;
  const swaps = [...prelude.map((each) => atStartOf(printer, body, each)), ...changes.swaps];
  const last = split.work.at(-1) ?? body;
  const isCut = last !== body.statements.at(-1);
  const end = isCut ? syntax.endWithComments(last) : restOf(body).end;
  const reindent = printer.from(statement);
  const added = finalValue && printer.statement(`return ${finalValue}`);
  if (!isCut && !added) return printer.kept(body.getStart(), body.end, reindent, swaps);

  const opening = printer.kept(body.getStart(), end, reindent, swaps);
  if (printer.isOneLine([keep(body)])) {
    const ending = added ? [printer.isClosed(opening) ? ' ' : '; ', ...added] : [];
    return [...opening, ...ending, ' }'];
  }
  return [...opening, ...(added ? [printer.deeper().newline, ...added] : []), printer.newline, '}'];
}

function atStartOf(printer: Printer, block: ts.Block, declaration: ts.Node): Swap {
  const start = block.getStart() + 1;
  const rest = block.getText().slice(1);
  const isUnfolded = /^[ \t]*\r?\n/.test(rest);
  const runsOn =
    !declaration.getText().endsWith(';') && (!isUnfolded || syntax.continuesStatement(rest));
  const inner = printer.deeper();
  const moved = keep(declaration, inner.from(declaration));
  return { start, end: start, parts: [isUnfolded ? inner.newline : ' ', moved, runsOn ? ';' : ''] };
}
