import { syntax, ts } from '@turnout/analysis';
import { asArgument } from '@turnout/analysis/edit/fragments';
import type { Group } from '@turnout/analysis/edit/group';
import { indented, type Printer, type Swap } from '@turnout/analysis/edit/printer';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { isThenable, promisedType } from '@turnout/analysis/types/promises';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Body } from './bodies.js';
import { arrow } from './callers.js';
import type { Candidate } from './candidates.js';
import type { Failure } from './failures.js';
import { HandlerPrinter, type Subject } from './handler-printer.js';
import { type Handler, subjectOf } from './moved-handlers.js';
import { bareAwait, needsOwnLine } from './shapes.js';
import { returnedBy, type StatementPlan, type Unit } from './statements.js';
import { Swaps } from './swaps.js';

/** What the statements of one body share as they are printed, in source order. */
export interface Printing {
  readonly body: Body;
  /** Whether to spare a line where one can: a variable that is used once, or a last guard. */
  readonly isTerse: boolean;
  /** What gives a Result already, and needs no `ok`: a mention of such a variable, or a body's end. */
  readonly results: Set<ts.Node>;
  /** The names given in each copied statement, which every copy of it shares. */
  readonly names: Map<ts.Node, string[]>;
  /** The lines of a statement that is copied with its guards, at its old depth. */
  readonly copy: (group: Group, plan: StatementPlan, swaps: readonly Swap[]) => string[];
}

/** Gives each `return` and `throw` its Result form, also in a handler that is copied. */
export class ExitPrinter {
  private readonly body: Body;

  constructor(
    private readonly group: Group,
    private readonly printing: Printing,
    private readonly printer: Printer,
    private readonly swaps: Swaps,
    /** Code that moves has no use for a line break that its old column called for. */
    private readonly isCopy = false,
  ) {
    this.body = printing.body;
  }

  printExit(exit: Unit, handedOn: readonly Failure[], throws: readonly ts.Node[]): void {
    if (ts.isThrowStatement(exit) && throws.includes(exit)) {
      this.swaps.swapKeyword(exit, 'throw', 'return');
      this.wrap(exit.expression, 'err', exit);
    } else if (ts.isReturnStatement(exit) || !ts.isStatement(exit)) {
      const { candidate } = this.body;
      if (candidate) this.printReturn(exit, handedOn, candidate);
      else for (const failure of handedOn) this.handOn(failure);
    } else if (ts.isExpressionStatement(exit) && handedOn.length > 0) {
      this.swaps.swap(exit.expression, ['return ', ...this.swaps.take(exit.expression)]);
      if (!syntax.statementAfter(exit)) this.printing.results.add(exit.parent);
    }
  }

  handlerPrinter(handler: Handler, subject: Subject): HandlerPrinter {
    return new HandlerPrinter(this.group, handler, subject, (code, swaps, printer) => {
      const plan = this.body.copied?.find(({ statement }) => statement === code);
      if (plan) return this.printing.copy(this.group, plan, swaps);
      const copied = new Swaps(printer, [...swaps]);
      const copier = new ExitPrinter(this.group, this.printing, printer, copied, true);
      const isExit = (node: ts.Node): node is ts.Statement =>
        ts.isReturnStatement(node) || ts.isThrowStatement(node);
      for (const exit of syntax.findOwn(code, isExit)) {
        const fallbacks = this.body.failures.filter(({ node }) => node.parent === exit);
        copier.printExit(exit, fallbacks, handler.throws);
      }
      return [printer.textOf(copied.take(code))];
    });
  }

  /** Makes a Result of `value`: each failure in it already is one, and the rest go to `succeed`. */
  printResults(
    value: ts.Expression,
    failures: readonly Failure[],
    succeed: (leaf: ts.Expression) => void,
    isHandedOn = false,
  ): void {
    for (const leaf of failures.length > 0 ? syntax.leavesOf(value) : [value]) {
      const failure = failures.find(({ node }) => node === syntax.skipParentheses(leaf));
      if (!failure) succeed(leaf);
      else if (isHandedOn) this.handOn(failure);
      else if (failure.receiver) this.dropOrThrow(failure.call, failure.receiver);
    }
  }

  /** Returns a failure's Result, or what a method makes of it in place of a handler. */
  private handOn({ node, call, receiver }: Failure): void {
    if (receiver) this.dropOrThrow(call, receiver);
    const handler = this.body.handlers.get(node);
    const exit = handler?.residue[0]?.statement as ts.ThrowStatement | undefined;
    if (!handler || !exit) return;
    const parameter = subjectOf(handler.statement)?.name.text ?? '';
    const arm = this.handlerPrinter(handler, { error: [parameter] });
    const value = this.printer.textOf(arm.text(exit.expression, this.printer));
    const mapper = handler.mentions.length > 0 ? arrow(parameter, value, node) : `() => ${value}`;
    const parts = this.swaps.take(node);
    const result = /^await\b/.test(this.printer.textOf(parts)) ? ['(', ...parts, ')'] : parts;
    this.swaps.swap(node, [
      ...result,
      `.${handler.method}(${handler.method === 'mapErr' ? mapper : value})`,
    ]);
  }

  private dropOrThrow(call: ts.CallExpression, receiver: ts.Expression): void {
    const { text } = call.getSourceFile();
    const comments = text.slice(receiver.end, call.end).includes('/');
    const dot = text.lastIndexOf('.', (call.expression as ts.PropertyAccessExpression).name.pos);
    const kept = comments ? this.printer.kept(receiver.end, dot) : [];
    this.swaps.swap(call, [...this.swaps.take(bareAwait(receiver)), ...kept]);
  }

  private printReturn(statement: Unit, handedOn: readonly Failure[], candidate: Candidate): void {
    const expression = returnedBy(statement);
    if (!expression) {
      const success = emptyOk(this.group, candidate, statement);
      const end = syntax.isOpenToNextLine(statement as ts.Statement) ? ';' : '';
      return this.swaps.swapKeyword(statement, 'return', `return ${success}${end}`);
    }
    if (this.printing.results.has(expression)) return;
    if (expression !== statement) this.swaps.swapKeyword(statement, 'return', 'return');
    const succeed = (leaf: ts.Expression): void => this.succeed(leaf, statement, candidate);
    this.printResults(expression, handedOn, succeed, true);
  }

  /** Whether `return promise` and `return await promise` do the same, once the `try`s have gone. */
  private mayAwait(statement: Unit, { fn, file }: Candidate): boolean {
    const isGone = (each: ts.Node): boolean =>
      this.body.branches.some((branch) => branch.statement === each && !branch.stays);
    let catcher = catcherOf(statement);
    while (catcher && isGone(catcher)) catcher = catcherOf(catcher);
    return syntax.isAsync(fn) && !catcher && cleanUpsAt(statement, file.sema).length === 0;
  }

  /** An async function adopts a promise that it returns, so the Ok has to wait for it too. */
  private succeed(value: ts.Expression, statement: Unit, candidate: Candidate): void {
    const { file, isAsync } = candidate;
    const isWhole = value.parent === statement ? statement : undefined;
    if (!isAsync || (syntax.isAsync(candidate.fn) && isThenable(value, file.sema) === 'no'))
      return this.wrap(value, 'ok', isWhole);

    const leaves = syntax.leavesOf(value).map(syntax.skipParentheses);
    const isSettled = (leaf: ts.Node): leaf is ts.CallExpression =>
      syntax.isPromiseCall(leaf, 'reject') ||
      (syntax.isPromiseCall(leaf, 'resolve') &&
        !leaf.typeArguments &&
        leaf.arguments.every((each) => isThenable(each, file.sema) === 'no'));
    // A copy may have lost all but one of them.
    const isIntact = !this.isCopy || leaves.length === 1;
    if (this.printing.isTerse && isIntact && leaves.every(isSettled)) {
      for (const leaf of leaves.filter((each) => syntax.calleeName(each) === 'resolve')) {
        const { pos } = leaf.arguments;
        const [given] = leaf.arguments;
        if (given) this.wrap(given, 'ok');
        else
          this.swaps.add({ start: pos, end: pos, parts: [emptyOk(this.group, candidate, leaf)] });
      }
      return;
    }

    const parts = this.swaps.take(value);
    if (this.mayAwait(statement, candidate)) {
      this.swaps.swap(value, [
        'await ',
        ...(ts.isLeftHandSideExpression(value) ? parts : ['(', ...parts, ')']),
      ]);
      return this.wrap(value, 'ok', isWhole, false);
    }
    const isPromise =
      ts.isLeftHandSideExpression(value) &&
      promisedType(file.sema.typeOf(syntax.skipWrappers(value)), file.sema);
    const promise = isPromise ? parts : ['Promise.resolve(', ...asArgument(value, parts), ')'];
    const ok = this.group.importName('ok', value);
    this.swaps.swap(value, [...promise, `.then(${arrow('value', `${ok}(value)`, value)})`]);
  }

  /** Calls `ok` or `err` on the value, or the `next` of a handler. Given its statement, breaks a line that grows too long. */
  wrap(value: ts.Expression, name: string, statement?: Unit, mayShare = true): void {
    const { printer } = this;
    const callee = (name === 'err' && this.body.forwardsTo) || this.group.importName(name, value);
    const isParenthesised =
      ts.isParenthesizedExpression(value) && !syntax.isComma(value.expression);
    const isIntact = !this.swaps.isSwapped(value);
    const parts = this.swaps.take(value);
    if (mayShare && isParenthesised && isIntact) return this.swaps.swap(value, [callee, ...parts]);

    const argument = asArgument(value, parts);
    if (
      !statement ||
      this.isCopy ||
      !needsOwnLine(value, [`${callee}(`, ...argument, ')'], statement, printer)
    ) {
      return this.swaps.swap(value, [`${callee}(`, ...argument, ')']);
    }
    const lines = printer.argumentLines(indented(argument, printer.style.indent));
    this.swaps.swap(value, [`${callee}(`, ...lines, ')']);
  }
}

/** The success of a function that returns nothing here. */
export function emptyOk(group: Group, { valueType }: Candidate, at: ts.Node): string {
  const isVoid = unionMembers(valueType).some(
    ({ flags }) => flags & (ts.TypeFlags.Void | ts.TypeFlags.Any),
  );
  return `${group.importName('ok', at)}(${isVoid ? '' : 'undefined'})`;
}
