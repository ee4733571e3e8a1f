import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { asArgument } from '@turnout/analysis/edit/fragments';
import { keep } from '@turnout/analysis/edit/parts';
import type { Line, Printer } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { endsFunction } from '@turnout/analysis/flow/completion';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
import { variableAt } from '@turnout/analysis/references/variables';
import { isThenable } from '@turnout/analysis/types/promises';
import { hasNullChecks } from '@turnout/analysis/types/shapes';
import { type Forward, forwardOf, statementOfForward } from '../declarations.js';
import {
  canBeCallback,
  caughtBinding,
  isWrittenAsAny,
  type ShortHandler,
  shortHandlerOf,
  usesOfCaught,
} from '../handler.js';
import { constructionOf, isFixed } from '../movable.js';
import type { TrySite } from '../site.js';
import { closureValues, type Return } from '../split.js';
import { arrowArgument, attemptStatement, type TryConversion, type Printed } from './attempt.js';
import { arrowBody } from './closure.js';

/** The whole conversion as one statement, such as `return Result.try(…).unwrapOr(null)`. */
export function printChain(printer: Printer, attempt: TryConversion): Printed | undefined {
  const { site, split } = attempt;
  const handler = shortHandlerOf(site);
  if (!handler || (handler.statement && losesComment(site.handler, handler.statement))) {
    return undefined;
  }
  const { delivery, tail } = split;
  if (tail.length) return askIfOk(printer, attempt, handler);
  if (delivery.kind === 'return') return returnChain(printer, attempt, handler, delivery);
  if (delivery.kind === 'assign') return assignChain(printer, attempt, handler, delivery.target);
  if (delivery.kind !== 'nothing' || handler.statement) return undefined;
  // typescript-eslint's no-meaningless-void-operator would strip a `void` from an `await`.
  const [before, after] = site.awaits ? ['await ', '.unwrapOr(undefined)'] : ['void ', ''];
  return {
    lines: [attemptStatement(printer, attempt, [before], [after], handler.errorClass)],
    absorbed: [],
  };
}

/** `…; return true;` with a handler that returns false. */
function askIfOk(
  printer: Printer,
  attempt: TryConversion,
  handler: ShortHandler,
): Printed | undefined {
  const { site, split } = attempt;
  const [first] = split.tail;
  const answers = [first, handler.statement].map((each) => returnedBy(each)?.getText()).join();
  if (answers !== 'true,false' || split.delivery.kind !== 'nothing') return undefined;
  const [before, after] = site.awaits ? ['return (await ', ').isOk()'] : ['return ', '.isOk()'];
  const line = attemptStatement(printer, attempt, [before], [after], handler.errorClass);
  return { lines: [line], absorbed: [] };
}

function returnChain(
  printer: Printer,
  attempt: TryConversion,
  { statement, errorClass }: ShortHandler,
  { wrapper, fallsInto }: Return,
): Printed | undefined {
  const { site, split } = attempt;
  // The chain's promise is returned without `await`, so nothing around may need to see it settle.
  if (site.awaits && !mayAwaitOnReturn(site.handler, site.sema)) return;
  if (!closureValues(site, split).length) return undefined;
  const fallback = returnedBy(statement ?? fallsInto);
  if (wrapper) {
    const failure = fallback && constructionOf(fallback, site.sema);
    const isSameLibrary = wrapper.isTurnout && failure?.isTurnout && failure.name === 'err';
    return isSameLibrary && !errorClass ? mapError(printer, attempt, failure.call) : undefined;
  }
  if (!fallback && (statement || !endsFunction(site.statement))) return undefined;
  const isTyped = site.owner !== undefined && syntax.declaredReturnType(site.owner) !== undefined;
  const leave = leaveWith(printer, site, fallback, isTyped);
  const line = leave && attemptStatement(printer, attempt, ['return '], leave, errorClass);
  return line && { lines: [line], absorbed: [fallsInto] };
}

function assignChain(
  printer: Printer,
  attempt: TryConversion,
  { statement, errorClass }: ShortHandler,
  target: ts.Expression,
): Printed | undefined {
  const { site } = attempt;
  const other = statement && syntax.isAssignment(statement) ? statement.expression : undefined;
  if (statement && !(other && isSameTarget(site, other.left, target))) return undefined;
  const declared = forwardOf(site, other ? [target, other.left] : [target]);
  const forward = declared && canDropInitialiser(site, declared, other) ? declared : undefined;
  if (!other && !forward) return undefined;

  const fallback = other?.right ?? forward?.initializer;
  if (fallback && syntax.takesName(fallback)) return undefined;
  if (site.awaits && fallback && !isFixed(site, fallback) && !forward) return undefined;
  if (site.awaits && fallback && isThenable(fallback, site.sema) !== 'no') return undefined;
  const leave = leaveWith(printer, site, fallback, !forward || forward.type !== undefined);
  if (!leave) return undefined;
  const annotation = forward?.type ? [': ', keep(forward.type)] : [];
  const left = forward ? ['const ', keep(target), ...annotation] : [keep(target)];
  const before = [...left, site.awaits ? ' = await ' : ' = '];
  const line = attemptStatement(printer, attempt, before, leave, errorClass);
  return { lines: [line], absorbed: [forward && statementOfForward(forward)] };
}

function isSameTarget({ sema }: TrySite, one: ts.Expression, other: ts.Expression): boolean {
  return one.getText() === other.getText() && variableAt(one, sema) === variableAt(other, sema);
}

/** An initial value can serve as the fallback, unless it also gave the variable its type. */
function canDropInitialiser(
  site: TrySite,
  { initializer, type }: Forward,
  other?: ts.Node,
): boolean {
  return !initializer || (!other && isFixed(site, initializer) && (!!type || !site.isChecked));
}

/** `return Result.try(work, toError)` for a body that ends in `ok(…)` and a handler of `err(…)`. */
function mapError(
  printer: Printer,
  attempt: TryConversion,
  failure: ts.CallExpression,
): Printed | undefined {
  const { site, closure, namespace } = attempt;
  const [error, another] = failure.arguments;
  if (!error || another || ts.isSpreadElement(error) || failure.typeArguments) return undefined;
  const uses: readonly ts.Node[] = usesOfCaught(site);
  const binding = caughtBinding(site);
  if (binding && uses.includes(error) && !isWrittenAsAny(binding)) {
    return { lines: [attemptStatement(printer, attempt, ['return '])], absorbed: [] };
  }
  // `AsyncResult.try` awaits the error that it is given, and `err` does not.
  if (site.awaits && isThenable(error, site.sema) !== 'no') return undefined;
  if (!canBeCallback(site, error)) return undefined;

  const inner = printer.deeper();
  const toError = { expression: error, body: (at: Printer) => arrowBody(at, error) };
  const first = arrowArgument(inner, [closure.head], closure);
  const second = arrowArgument(inner, callbackHead(site, error), toError);
  const opening = `return ${namespace}.try(`;
  const flat = printer.statement(opening, ...first, ', ', ...second, ')');
  const list = printer.argumentLines(first, second);
  return {
    lines: [printer.fits(flat) ? flat : printer.statement(opening, ...list, ')')],
    absorbed: [],
  };
}

/** `.unwrapOr(…)`, or `.unwrapOrElse(…)` where the fallback must wait for a failure. */
function leaveWith(
  printer: Printer,
  site: TrySite,
  fallback: ts.Expression | undefined,
  isTyped: boolean,
): Line | undefined {
  // Without null checks, `null` and `[]` widen to `any` as a type argument.
  if (site.isChecked && !isTyped && !hasNullChecks(site.sema)) return undefined;
  if (!fallback) return ['.unwrapOr(undefined)'];
  const isEager = !readsError(site, fallback) && isFixed(site, fallback);
  if (!isEager && !canBeCallback(site, fallback)) return undefined;
  const leave = isEager
    ? ['.unwrapOr(', ...asArgument(fallback), ')']
    : [
        '.unwrapOrElse(',
        ...callbackHead(site, fallback),
        ' ',
        ...arrowBody(printer, fallback),
        ')',
      ];
  return printer.fits(printer.statement('})', ...leave)) ? leave : undefined;
}

function callbackHead(site: TrySite, body: ts.Expression): Line {
  const binding = caughtBinding(site);
  if (!binding || !readsError(site, body)) return ['() =>'];
  if (isWrittenAsAny(binding)) return ['(', keep(binding), ') =>'];
  const name = keep(binding.name);
  return styleOf(site.file.source).bareParameter ? [name, ' =>'] : ['(', name, ') =>'];
}

function readsError(site: TrySite, expression: ts.Expression): boolean {
  return usesOfCaught(site).some((use) => syntax.isInside(use, expression));
}

function returnedBy(statement: ts.Statement | undefined): ts.Expression | undefined {
  return statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
}
