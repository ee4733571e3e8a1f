import { ts } from '@turnout/analysis';
import { keep } from '../../engine/parts.js';
import { hasCommentsAround } from '../../layout/comments.js';
import { habitsOf } from '../../layout/habits.js';
import type { Line, Page } from '../../layout/page.js';
import { asArgument } from '../../syntax/brackets.js';
import { declaredReturnType } from '../../syntax/return-type.js';
import { isThenable } from '../../syntax/thenables.js';
import { hasNullChecks } from '../../syntax/types.js';
import { isAssignment, takesName, variableAt } from '../../syntax/variables.js';
import { isWithin } from '../../syntax/walk.js';
import { type Forward, forwardOf, statementOf } from '../declarations.js';
import {
  canBeCallback,
  caughtBinding,
  isWrittenAsAny,
  type ShortHandler,
  shortHandlerOf,
  usesOfCaught,
} from '../handler.js';
import { constructionOf, isFixed } from '../inert.js';
import type { Site } from '../site.js';
import { closureValues, type Return } from '../split.js';
import { ancestorsOf, endsFunction, hasCleanUp } from '../surroundings.js';
import { arrowArgument, type Attempt, attemptStatement, type Output } from './attempt.js';
import { arrowBody } from './closure.js';

/** The whole conversion as one statement, such as `return Result.try(…).unwrapOr(null)`. */
export function printChain(page: Page, attempt: Attempt): Output | undefined {
  const { site, split } = attempt;
  const handler = shortHandlerOf(site);
  if (!handler || (handler.statement && hasCommentsAround(handler.statement, site.handler))) {
    return undefined;
  }
  const { delivery, tail } = split;
  if (tail.length) return askIfOk(page, attempt, handler);
  if (delivery.kind === 'return') return returnChain(page, attempt, handler, delivery);
  if (delivery.kind === 'assign') return assignChain(page, attempt, handler, delivery.target);
  if (delivery.kind !== 'nothing' || handler.statement) return undefined;
  const [before, after] = site.awaits ? ['void (await ', ')'] : ['void ', ''];
  return {
    lines: [attemptStatement(page, attempt, [before], [after], handler.errorClass)],
    absorbed: [],
  };
}

/** `…; return true;` with a handler that returns false. */
function askIfOk(page: Page, attempt: Attempt, handler: ShortHandler): Output | undefined {
  const { site, split } = attempt;
  const [first] = split.tail;
  const answers = [first, handler.statement].map((each) => returnedBy(each)?.getText()).join();
  if (answers !== 'true,false' || split.delivery.kind !== 'nothing') return undefined;
  const [before, after] = site.awaits ? ['return (await ', ').isOk()'] : ['return ', '.isOk()'];
  const line = attemptStatement(page, attempt, [before], [after], handler.errorClass);
  return { lines: [line], absorbed: [] };
}

function returnChain(
  page: Page,
  attempt: Attempt,
  { statement, errorClass }: ShortHandler,
  { wrapper, fallsInto }: Return,
): Output | undefined {
  const { site, split } = attempt;
  // The chain's promise is returned without `await`, so nothing around may need to see it settle.
  if (site.awaits && (hasCleanUp(site) || ancestorsOf(site).some(ts.isTryStatement))) return;
  if (!closureValues(site, split).length) return undefined;
  const fallback = returnedBy(statement ?? fallsInto);
  if (wrapper) {
    const failure = fallback && constructionOf(fallback, site.checker);
    const isSameLibrary = wrapper.isTurnout && failure?.isTurnout && failure.name === 'err';
    return isSameLibrary && !errorClass ? mapError(page, attempt, failure.call) : undefined;
  }
  if (!fallback && (statement || !endsFunction(site.statement))) return undefined;
  const isTyped = site.owner !== undefined && declaredReturnType(site.owner) !== undefined;
  const leave = leaveWith(page, site, fallback, isTyped);
  const line = leave && attemptStatement(page, attempt, ['return '], leave, errorClass);
  return line && { lines: [line], absorbed: [fallsInto] };
}

function assignChain(
  page: Page,
  attempt: Attempt,
  { statement, errorClass }: ShortHandler,
  target: ts.Expression,
): Output | undefined {
  const { site } = attempt;
  const other = statement && isAssignment(statement) ? statement.expression : undefined;
  if (statement && !(other && isSameTarget(site, other.left, target))) return undefined;
  const declared = forwardOf(site, other ? [target, other.left] : [target]);
  const forward = declared && canDropInitialiser(site, declared, other) ? declared : undefined;
  if (!other && !forward) return undefined;

  const fallback = other?.right ?? forward?.initializer;
  if (fallback && takesName(fallback)) return undefined;
  if (site.awaits && fallback && !isFixed(site, fallback) && !forward) return undefined;
  if (site.awaits && fallback && isThenable(fallback, site.checker) !== 'no') return undefined;
  const leave = leaveWith(page, site, fallback, !forward || forward.type !== undefined);
  if (!leave) return undefined;
  const annotation = forward?.type ? [': ', keep(forward.type)] : [];
  const left = forward ? ['const ', keep(target), ...annotation] : [keep(target)];
  const before = [...left, site.awaits ? ' = await ' : ' = '];
  const line = attemptStatement(page, attempt, before, leave, errorClass);
  return { lines: [line], absorbed: [forward && statementOf(forward)] };
}

function isSameTarget({ checker }: Site, one: ts.Expression, other: ts.Expression): boolean {
  return (
    one.getText() === other.getText() && variableAt(one, checker) === variableAt(other, checker)
  );
}

/** An initial value can serve as the fallback, unless it also gave the variable its type. */
function canDropInitialiser(site: Site, { initializer, type }: Forward, other?: ts.Node): boolean {
  return !initializer || (!other && isFixed(site, initializer) && (!!type || !site.isChecked));
}

/** `return Result.try(work, toError)` for a body that ends in `ok(…)` and a handler of `err(…)`. */
function mapError(page: Page, attempt: Attempt, failure: ts.CallExpression): Output | undefined {
  const { site, closure, namespace } = attempt;
  const [error, another] = failure.arguments;
  if (!error || another || ts.isSpreadElement(error) || failure.typeArguments) return undefined;
  const uses: readonly ts.Node[] = usesOfCaught(site);
  const binding = caughtBinding(site);
  if (binding && uses.includes(error) && !isWrittenAsAny(binding)) {
    return { lines: [attemptStatement(page, attempt, ['return '])], absorbed: [] };
  }
  // `AsyncResult.try` awaits the error that it is given, and `err` does not.
  if (site.awaits && isThenable(error, site.checker) !== 'no') return undefined;
  if (!canBeCallback(site, error)) return undefined;

  const inner = page.deeper();
  const toError = { expression: error, body: (at: Page) => arrowBody(at, error) };
  const first = arrowArgument(inner, [closure.head], closure);
  const second = arrowArgument(inner, callbackHead(site, error), toError);
  const opening = `return ${namespace}.try(`;
  const flat = page.statement(opening, ...first, ', ', ...second, ')');
  const comma = page.style.trailingComma ? ',' : '';
  const list = [inner.newline, ...first, ',', inner.newline, ...second, comma, page.newline];
  return { lines: [page.fits(flat) ? flat : page.statement(opening, ...list, ')')], absorbed: [] };
}

/** `.unwrapOr(…)`, or `.unwrapOrElse(…)` where the fallback must wait for a failure. */
function leaveWith(
  page: Page,
  site: Site,
  fallback: ts.Expression | undefined,
  isTyped: boolean,
): Line | undefined {
  // Without null checks, `null` and `[]` widen to `any` as a type argument.
  if (site.isChecked && !isTyped && !hasNullChecks(site.checker)) return undefined;
  if (!fallback) return ['.unwrapOr(undefined)'];
  const isEager = !readsError(site, fallback) && isFixed(site, fallback);
  if (!isEager && !canBeCallback(site, fallback)) return undefined;
  const leave = isEager
    ? ['.unwrapOr(', ...asArgument(fallback), ')']
    : ['.unwrapOrElse(', ...callbackHead(site, fallback), ' ', ...arrowBody(page, fallback), ')'];
  return page.fits(page.statement('})', ...leave)) ? leave : undefined;
}

function callbackHead(site: Site, body: ts.Expression): Line {
  const binding = caughtBinding(site);
  if (!binding || !readsError(site, body)) return ['() =>'];
  if (isWrittenAsAny(binding)) return ['(', keep(binding), ') =>'];
  const name = keep(binding.name);
  return habitsOf(site.file.source).bareParameter ? [name, ' =>'] : ['(', name, ') =>'];
}

function readsError(site: Site, expression: ts.Expression): boolean {
  return usesOfCaught(site).some((use) => isWithin(use, expression));
}

function returnedBy(statement: ts.Statement | undefined): ts.Expression | undefined {
  return statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
}
