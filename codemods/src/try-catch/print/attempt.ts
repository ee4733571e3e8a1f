import { lazy, syntax, type ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import type { Line, Printer } from '@turnout/analysis/edit/printer';
import { attemptNames } from '../names.js';
import type { TrySite } from '../site.js';
import type { Split } from '../split.js';
import { type Closure, closureOf } from './closure.js';

/** A site on its way to becoming a call of `Result.try` or `AsyncResult.try`. */
export interface TryConversion {
  readonly site: TrySite;
  readonly split: Split;
  readonly closure: Closure;
  /** `Result` or `AsyncResult`, as this file names it. */
  readonly namespace: string;
  /** The name of the variable for the Result, taken when first asked for. */
  readonly resultName: () => string;
}

/** The code that takes the place of a `try` statement. */
export interface Printed {
  readonly lines: readonly Line[];
  /** Statements above and below the `try` whose work the lines now do as well. */
  readonly absorbed: readonly (ts.Node | undefined)[];
}

export function conversionOf(group: Group, site: TrySite, split: Split): TryConversion {
  const namespace = group.importName(site.awaits ? 'AsyncResult' : 'Result', site.statement);
  const resultName = lazy(() => group.freshName(site.statement, ...attemptNames(split)));
  return { site, split, closure: closureOf(group, site, split), namespace, resultName };
}

/** The statement `before Result.try(closure) after`, broken over lines where it has to be. */
export function attemptStatement(
  printer: Printer,
  { closure, namespace }: TryConversion,
  before: Line,
  after: Line = [],
  errorClass?: ts.Expression,
): Line {
  const callee = `${namespace}.${errorClass ? 'tryOnly' : 'try'}(`;
  const opening = [...before, callee, errorClass ? `${errorClass.getText()}, ` : '', closure.head];
  const hugged = printer.statement(...opening, ' ', ...closure.body(printer), ')', ...after);
  const { expression } = closure;
  const inner = printer.deeper();

  const staysOpen = !expression || opensBlock(printer, expression);
  if (printer.isOneLine(opening) && !printer.fits([...opening, staysOpen ? ' {' : ''])) {
    const first = errorClass ? [[errorClass.getText()]] : [];
    const list = printer.argumentLines(...first, arrowArgument(inner, [closure.head], closure));
    return printer.statement(...before, callee, ...list, ')', ...after);
  }
  if (staysOpen || printer.fits(hugged)) return hugged;
  return printer.statement(
    ...opening,
    ...printer.argumentLines(closure.body(inner)),
    ')',
    ...after,
  );
}

/** An arrow as one argument on a line of its own. */
export function arrowArgument(
  printer: Printer,
  head: Line,
  closure: Omit<Closure, 'head' | 'isAnnotated'>,
): Line {
  const hugged = [...head, ' ', ...closure.body(printer)];
  const { expression } = closure;
  if (!expression || printer.fits([...hugged, ',']) || opensBlock(printer, expression))
    return hugged;
  return [...head, printer.deeper().newline, ...closure.body(printer.deeper())];
}

function opensBlock(printer: Printer, expression: ts.Expression): boolean {
  return syntax.isCompositeLiteral(expression) && !printer.isOneLine([expression.getText()]);
}
