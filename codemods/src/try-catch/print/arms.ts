import { syntax, ts } from '@turnout/analysis';
import { restOf } from '@turnout/analysis/edit/comments';
import type { Kept } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import type { Line, Printer, Swap } from '@turnout/analysis/edit/printer';
import { canComplete, endsFunction } from '@turnout/analysis/flow/completion';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isReassigned, localDeclaration } from '@turnout/analysis/references/variables';
import { type Forward, forwardOf, statementOfForward } from '../declarations.js';
import { caughtBinding, isOnlyComments, isWrittenAsAny, soleUseOfCaught } from '../handler.js';
import type { TrySite } from '../site.js';
import { closureValues, type Delivery, returnsValue } from '../split.js';
import type { TryConversion } from './attempt.js';
import { patternOf } from './changes.js';

/** What runs after a success, or after a failure. */
export interface Arm {
  lines(printer: Printer): Line[];
  /** Whether it is one plain statement, which can follow an `if` without braces. */
  readonly isSimple: boolean;
  readonly exits: boolean;
  /** The names that it declares, and the block in which they were declared before. */
  readonly declares: readonly string[];
  readonly origin: ts.Node;
  readonly needsBlock?: boolean;
  readonly absorbed?: readonly ts.Node[];
}

export function failureArm(site: TrySite, result: string): Arm | undefined {
  const { handler, statement } = site;
  const { statements } = handler;
  const binding = caughtBinding(site);
  const isEmpty = !statements.length && !isOnlyComments(handler);
  if (isEmpty && !binding) return undefined;
  const rest = restOf(handler);
  const use = soleUseOfCaught(site);
  const swaps = use && staysInWidth(site, use, result) ? [errorInPlaceOf(use, result)] : [];
  const declared = swaps.length ? undefined : binding;
  return {
    lines: (printer) => [
      ...(declared ? [declareError(printer, site, declared, result)] : []),
      ...(isEmpty ? [] : [moved(printer, statements, rest, swaps, handler)]),
    ],
    isSimple: !declared && isOnePlainStatement(statements, rest),
    exits: !canComplete(handler),
    declares: [
      ...(declared ? syntax.namesIn(declared.name) : []),
      ...syntax.namesDeclaredBy(statements),
    ],
    origin: statement.catchClause,
    needsBlock: statements.some((each) => syntax.isUsing(each) || ts.isFunctionDeclaration(each)),
  };
}

export function successArm(attempt: TryConversion, result: string): Arm | undefined {
  const { site, split } = attempt;
  const { delivery, work, tail } = split;
  const { parts, forwards = [] } = deliver(attempt, `${result}.value`);
  if (!parts && !tail.length) return undefined;
  const rest = restOf(site.body, syntax.endWithComments(work.at(-1) ?? site.body));
  return {
    lines: (printer) => [
      ...(parts ? [printer.statement(...parts)] : []),
      ...(tail.length ? [moved(printer, tail, rest)] : []),
    ],
    isSimple: parts ? !tail.length : isOnePlainStatement(tail, rest),
    exits: returnsValue(delivery) || tail.some((statement) => !canComplete(statement)),
    declares: namesDeliveredBy(delivery),
    origin: site.body,
    absorbed: forwards.map(statementOfForward),
  };
}

function namesDeliveredBy(delivery: Delivery): readonly string[] {
  if (delivery.kind === 'share') return delivery.names;
  return delivery.kind === 'declare' ? [delivery.variable.name.text] : [];
}

/** The statement that takes the closure's value where it went before. */
function deliver(attempt: TryConversion, value: string): { parts?: Line; forwards?: Forward[] } {
  const { site, split } = attempt;
  const { delivery } = split;
  switch (delivery.kind) {
    case 'nothing':
    case 'maybe-return':
      return {};
    case 'return': {
      const ok = delivery.wrapper?.call.expression;
      if (closureValues(site, split).length)
        return { parts: ok ? ['return ', keep(ok), `(${value})`] : [`return ${value}`] };
      return endsFunction(site.statement) ? {} : { parts: ['return'] };
    }
    case 'boxed-return':
      return { parts: [`return ${value}.${delivery.key}`] };
    case 'share':
      return { parts: [`const ${delivery.pattern} = ${value}`] };
    case 'declare': {
      const { name, initializer, parent } = delivery.variable;
      const end = (initializer ?? name).pos;
      return { parts: [{ start: parent.getStart(), end }, ` ${value}`] };
    }
    case 'hand-out': {
      const forwards = delivery.variables.map(({ variable }) => variable);
      return { parts: [`const ${patternOf(delivery.variables)} = ${value}`], forwards };
    }
    case 'assign':
      return assign(attempt, delivery.target, value);
  }
}

function assign(
  { site, split, closure }: TryConversion,
  target: ts.Expression,
  value: string,
): { parts: Line; forwards?: Forward[] } {
  const canMerge = !split.tail.length && !canComplete(site.handler);
  const forward = canMerge ? forwardOf(site, [target]) : undefined;
  if (!forward || forward.initializer) return { parts: [keep(target), ` = ${value}`] };
  const { type } = forward;
  const isImplied = !type || closure.isAnnotated || repeats(site, type, split.value ?? target);
  const annotation = isImplied ? [] : [': ', keep(type)];
  return { parts: ['const ', keep(target), ...annotation, ` = ${value}`], forwards: [forward] };
}

/** Whether the type only repeats that of the value, and dropping it leaves no import unused. */
function repeats({ sema, file }: TrySite, type: ts.TypeNode, value: ts.Expression): boolean {
  const isStillUsed = ({ text }: ts.Identifier): boolean =>
    hasIdentifier(value, text) || !localDeclaration(file, text, type);
  return (
    sema.typeOf(type) === sema.typeOf(value) &&
    syntax.findAll(type, ts.isIdentifier).every(isStillUsed)
  );
}

function declareError(
  printer: Printer,
  site: TrySite,
  binding: ts.VariableDeclaration,
  result: string,
): Line {
  const changes = syntax
    .findAll(binding, syntax.isVariable)
    .some((each) => isReassigned(each, site.sema));
  const declared = keep(isWrittenAsAny(binding) ? binding : binding.name);
  return printer.statement(changes ? 'let ' : 'const ', declared, ` = ${result}.error`);
}

function errorInPlaceOf(use: ts.Identifier, result: string): Swap {
  const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : '';
  return { start: use.getStart(), end: use.end, parts: [`${key}${result}.error`] };
}

function staysInWidth({ file }: TrySite, use: ts.Identifier, result: string): boolean {
  const { source, style } = file;
  const { column } = syntax.locationAt(source, use.end);
  const length = column + source.getLineEndOfPosition(use.end) - use.end;
  return length - use.text.length + `${result}.error`.length <= style.width;
}

/** The user's statements with their comments, at the depth of the page. */
function moved(
  printer: Printer,
  statements: readonly ts.Statement[],
  { start, end }: Kept,
  swaps: readonly Swap[] = [],
  block?: ts.Block,
): Line {
  const first = statements[0] ?? (block && span(block, start, end));
  return printer.kept(
    start,
    end,
    first && { from: indentationOf(first), to: printer.indent },
    swaps,
  );
}

function isOnePlainStatement([first]: readonly ts.Statement[], { start, end }: Kept): boolean {
  if (first?.getStart() !== start || first.end !== end) return false;
  return (
    ts.isExpressionStatement(first) ||
    ts.isReturnStatement(first) ||
    ts.isThrowStatement(first) ||
    ts.isBreakOrContinueStatement(first)
  );
}
