import { ts } from '@turnout/analysis';
import type { Group } from '../../engine/codemod.js';
import { lazy } from '../../engine/memoize.js';
import type { Line, Page } from '../../layout/page.js';
import { resultNames } from '../names.js';
import type { Site } from '../site.js';
import type { Split } from '../split.js';
import { type Closure, closureOf } from './closure.js';

/** A site on its way to becoming a call of `Result.try` or `AsyncResult.try`. */
export interface Attempt {
  readonly site: Site;
  readonly split: Split;
  readonly closure: Closure;
  /** `Result` or `AsyncResult`, as this file names it. */
  readonly namespace: string;
  /** The name of the variable for the Result, taken when first asked for. */
  readonly resultName: () => string;
}

/** The code that takes the place of a `try` statement. */
export interface Output {
  readonly lines: readonly Line[];
  /** Statements above and below the `try` whose work the lines now do as well. */
  readonly absorbed: readonly (ts.Node | undefined)[];
}

export function attemptOf(group: Group, site: Site, split: Split): Attempt {
  const namespace = group.importName(site.awaits ? 'AsyncResult' : 'Result', site.statement);
  const resultName = lazy(() => group.freshName(site.statement, ...resultNames(split)));
  return { site, split, closure: closureOf(group, site, split), namespace, resultName };
}

/** The statement `before Result.try(closure) after`, broken over lines where it has to be. */
export function attemptStatement(
  page: Page,
  { closure, namespace }: Attempt,
  before: Line,
  after: Line = [],
  errorClass?: ts.Expression,
): Line {
  const callee = `${namespace}.${errorClass ? 'tryOnly' : 'try'}(`;
  const opening = [...before, callee, errorClass ? `${errorClass.getText()}, ` : '', closure.head];
  const hugged = page.statement(...opening, ' ', ...closure.body(page), ')', ...after);
  const { expression } = closure;
  const inner = page.deeper();
  const comma = page.style.trailingComma ? ',' : '';
  const staysOpen = !expression || opensBlock(page, expression);
  if (page.isOneLine(opening) && !page.fits([...opening, staysOpen ? ' {' : ''])) {
    const first = errorClass ? [inner.newline, errorClass.getText(), ','] : [];
    const list = [...first, inner.newline, ...arrowArgument(inner, [closure.head], closure), comma];
    return page.statement(...before, callee, ...list, page.newline, ')', ...after);
  }
  if (staysOpen || page.fits(hugged)) return hugged;
  const body = [inner.newline, ...closure.body(inner), comma];
  return page.statement(...opening, ...body, page.newline, ')', ...after);
}

/** An arrow as one argument on a line of its own. */
export function arrowArgument(
  page: Page,
  head: Line,
  closure: Omit<Closure, 'head' | 'isAnnotated'>,
): Line {
  const hugged = [...head, ' ', ...closure.body(page)];
  const { expression } = closure;
  if (!expression || page.fits([...hugged, ',']) || opensBlock(page, expression)) return hugged;
  return [...head, page.deeper().newline, ...closure.body(page.deeper())];
}

function opensBlock(page: Page, expression: ts.Expression): boolean {
  const isLiteral =
    ts.isObjectLiteralExpression(expression) || ts.isArrayLiteralExpression(expression);
  return isLiteral && !page.isOneLine([expression.getText()]);
}
