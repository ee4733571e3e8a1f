import { syntax, ts } from '@turnout/analysis';
import { asArgument } from '@turnout/analysis/edit/fragments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indented, type Line, type Printer, type Swap } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { isEvaluatedFirst, spreadOf } from '@turnout/analysis/flow/operands';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { isThenable, promisedType } from '@turnout/analysis/types/promises';
import type { Body } from './bodies.js';
import { arrow } from './callers.js';
import { type Candidate, relayAt } from './candidates.js';
import { asConditional, shortValueOf } from './choices.js';
import type { Failure } from './failures.js';
import { HandlerPrinter, type Subject } from './handler-printer.js';
import type { Step } from './hoisting.js';
import { goesOn, type Handler, subjectOf } from './moved-handlers.js';
import { resultNames, useToUnwrap, valueName } from './names.js';
import { bareAwait, needsOwnLine } from './shapes.js';
import { returnedBy, type StatementPlan, type Unit } from './statements.js';

/** How often a handler may say `result.error`. */
const MOST_MENTIONS = 3;

/** What the statements of one body share as they are printed, in source order. */
export interface Printing {
  readonly body: Body;
  /** Whether to spare a line where one can: a variable that is used once, or a last guard. */
  readonly isTerse: boolean;
  /** What gives a Result already, and needs no `ok`: a mention of such a variable, or a body's end. */
  readonly results: Set<ts.Node>;
}

interface Printed {
  readonly ahead: Line[];
  /** Undefined when the statement was nothing but a call that has moved ahead. */
  readonly rest: Line | undefined;
  /** The last line ahead needs a block, with the rest and all that follows. */
  readonly opensElse?: boolean;
}

/** Prints one statement, and the lines that go ahead of it. */
export class StatementPrinter {
  private swaps: Swap[] = [];
  private readonly body: Body;
  private opensElse = false;
  /** Code that moves has no use for a line break that its old column called for. */
  private isCopy = false;

  constructor(
    private readonly group: Group,
    private readonly printing: Printing,
    private readonly printer: Printer,
  ) {
    this.body = printing.body;
  }

  print({ statement, steps, handedOn }: StatementPlan): Printed {
    const final = steps.at(-1);
    if (final && this.isReturnedChoice(final, statement)) {
      const earlier = steps.slice(0, -1).flatMap((step) => this.printStep(step, statement));
      return {
        ahead: [...earlier, ...this.printResultOf(final, statement)],
        rest: this.take(statement),
      };
    }
    if (final && steps.length === 1 && this.isLastWord(final, statement)) {
      return { ahead: [], rest: ['return ', ...this.take(statement)] };
    }
    const use = final && this.useOfResult(final, statement);
    const ahead = steps.flatMap((step) =>
      step === final && use
        ? this.renameVariable(step, statement, use)
        : this.printStep(step, statement),
    );
    const { opensElse } = this;
    if (use) return { ahead, rest: undefined, opensElse };
    if (ts.isExpressionStatement(statement) && final?.node === statement.expression) {
      // Without semicolons, the one that ends this statement may be guarding the next line.
      const tail = this.printer.kept(statement.expression.end, statement.end);
      const isPlain = opensElse || this.printer.textOf(tail) === this.printer.style.semicolon;
      const last = [...(ahead.at(-1) ?? []), ...(isPlain ? [] : tail)];
      return { ahead: [...ahead.slice(0, -1), last], rest: undefined, opensElse };
    }
    const handler = this.body.handlers.get(statement);
    if (handler && ts.isThrowStatement(statement)) {
      const lines = [...ahead, ...this.printCaught(statement, handler)];
      return { ahead: lines.slice(0, -1), rest: lines.at(-1) };
    }
    this.printExit(statement, handedOn, this.body.throws);
    return { ahead, rest: this.take(statement), opensElse };
  }

  private printExit(exit: Unit, handedOn: readonly Failure[], throws: readonly ts.Node[]): void {
    if (ts.isThrowStatement(exit) && throws.includes(exit)) {
      this.swapKeyword(exit, 'throw', 'return');
      this.wrap(exit.expression, 'err', exit);
    } else if (ts.isReturnStatement(exit) || !ts.isStatement(exit)) {
      const { candidate } = this.body;
      if (candidate) this.printReturn(exit, handedOn, candidate);
      else for (const failure of handedOn) this.handOn(failure);
    } else if (ts.isExpressionStatement(exit) && handedOn.length > 0) {
      this.swap(exit.expression, ['return ', ...this.take(exit.expression)]);
      if (!syntax.statementAfter(exit)) this.printing.results.add(exit.parent);
    }
  }

  /** A `throw` that the function caught itself becomes what the `catch` did with it. */
  private printCaught(statement: ts.ThrowStatement, handler: Handler): Line[] {
    const { expression } = statement;
    const [only, another] = handler.mentions;
    const error = this.take(expression);
    const [step, later] = handler.residue;
    const isSingle = only && !another && step && step.kind !== 'if' && !later;
    const isAtOnce = isSingle && isEvaluatedFirst(only, step.statement);
    if (!only || isAtOnce) return this.handlerPrinter(handler, { error }).lines(this.printer);
    const name = this.freshName(statement, 'failure', 'thrown');
    return [
      this.printer.statement(`const ${name} = `, ...asArgument(expression, error)),
      ...this.handlerPrinter(handler, { error: [name] }).lines(this.printer),
    ];
  }

  private handlerPrinter(handler: Handler, subject: Subject): HandlerPrinter {
    return new HandlerPrinter(this.group, handler, subject, (code, swaps, printer) => {
      const copier = new StatementPrinter(this.group, this.printing, printer);
      copier.swaps = [...swaps];
      copier.isCopy = true;
      const isExit = (node: ts.Node): node is ts.Statement =>
        ts.isReturnStatement(node) || ts.isThrowStatement(node);
      for (const exit of syntax.findOwn(code, isExit)) copier.printExit(exit, [], handler.throws);
      return printer.textOf(copier.take(code));
    });
  }

  /** Whether the statement is `return a ?? f()`, whose Result can be returned as it is. */
  private isReturnedChoice({ node, failures }: Step, statement: Unit): boolean {
    const { candidate, file, handlers } = this.body;
    return (
      !!candidate &&
      returnedBy(statement) === syntax.withParentheses(node) &&
      syntax.isChoice(node) &&
      !failures.some((each) => handlers.has(each.node)) &&
      (!candidate.isAsync || isThenable(node, file.sema) === 'no')
    );
  }

  /** Whether a function without a value ends by calling another, and so can return its Result. */
  private isLastWord({ node, failures: [failure] }: Step, statement: Unit): boolean {
    const { candidate, handlers } = this.body;
    const isVoid = ({ fn, valueType }: Candidate): boolean =>
      (valueType.flags & ts.TypeFlags.Void) !== 0 && syntax.returnedExpressions(fn).length === 0;
    const isLast =
      this.printing.isTerse &&
      ts.isExpressionStatement(statement) &&
      statement.expression === node &&
      statement.parent === candidate?.fn.body &&
      !syntax.statementAfter(statement);
    if (!isLast || failure?.node !== node || handlers.has(node) || !isVoid(candidate)) return false;
    const { callee, call } = failure;
    // These give a value that is not their callback's.
    const isOthers = !!callee && /^(list|catch)$/.test(relayAt(call, callee)?.kind ?? '');
    if (!callee?.members.every(isVoid) || isOthers) return false;
    this.printing.results.add(statement.parent);
    return true;
  }

  /** A name that is free around any `try` that goes, and in the handlers that move. */
  private freshName(statement: Unit, ...wanted: [string, ...string[]]): string {
    const around = this.body.branches.filter((each) => syntax.isInside(statement, each.statement));
    const [outermost] = around.map((each) => each.statement).sort((a, b) => a.pos - b.pos);
    return this.group.freshName(outermost ?? statement, ...wanted);
  }

  /** Moves a plain operand into a constant. A spread moves as a copy of its contents. */
  private hold(node: ts.Expression, statement: Unit): { name: string; line: Line } {
    const name = this.freshName(statement, valueName(node), 'value');
    const spread = spreadOf(node);
    const [open, close] = !spread ? ['', ''] : spread === node ? ['[', ']'] : ['{ ...', ' }'];
    const line = this.printer.statement(
      `const ${name} = ${open}`,
      ...asArgument(node, this.take(node)),
      close,
    );
    const { parent } = node;
    const isShorthand = ts.isPropertyAssignment(parent) && parent.name.getText() === name;
    this.swap(isShorthand && name !== '__proto__' ? parent : node, [
      spread === node ? `...${name}` : name,
    ]);
    return { name, line };
  }

  /** Makes the step's node give a Result. Returns what has to be declared first. */
  private printResultOf({ node, failures }: Step, statement: Unit): Line[] {
    this.printResults(syntax.isChoice(node) ? node.right : node, failures, (leaf) =>
      this.wrap(leaf, 'ok'),
    );
    if (!syntax.isChoice(node)) return [];
    const known = shortValueOf(node);
    const held = known ? undefined : this.hold(node.left, statement);
    const { middle, end } = asConditional(
      node,
      `${this.group.importName('ok', node)}(${known ?? held?.name})`,
    );
    this.swap(node.operatorToken, [middle]);
    this.swap(node.right, [...this.take(bareAwait(node.right)), end]);
    return held ? [held.line] : [];
  }

  private printStep(step: Step, statement: Unit): Line[] {
    const { printer } = this;
    const { node, failures } = step;
    if (failures.length === 0) return [this.hold(node, statement).line];
    const first = this.printResultOf(step, statement);
    const result = this.take(node);
    const text = printer.textOf(result);
    const isNamed = node.getText() === `${text}.orThrow()` && /^[\w$]+$/.test(text);
    const name = isNamed ? text : this.freshName(statement, ...resultNames(node));
    const guard = this.guard(name, step, statement);
    const declaration = isNamed ? [] : [printer.statement(`const ${name} = `, ...result)];
    return [...first, ...declaration, guard, ...this.standIn(node, `${name}.value`, statement)];
  }

  private guard(name: string, { node, failures }: Step, statement: Unit): Line {
    const { printer } = this;
    const handler = failures.map((each) => this.body.handlers.get(each.node)).find(Boolean);
    if (!handler) {
      const { forwardsTo } = this.body;
      const leave = printer.statement(
        `return ${forwardsTo ? `${forwardsTo}(${name}.error)` : name}`,
      );
      const { alwaysBraces } = styleOf(statement.getSourceFile());
      return [`if (${name}.isErr()) `, ...(alwaysBraces ? printer.block([leave]) : leave)];
    }
    const isAll = ts.isExpressionStatement(statement) && statement.expression === node;
    const hasRest = !isAll || syntax.statementAfter(statement) !== undefined;
    this.opensElse = hasRest && goesOn(handler);
    if (this.opensElse && handler.residue.length === 0) return [`if (${name}.isOk()) `];
    // Code that often mentions the error keeps its name for it, and so its text.
    const own = handler.mentions.length > MOST_MENTIONS ? handler.mentions[0]?.text : undefined;
    const isKept = own && own !== name;
    const binding = own === 'error' ? `{ error } = ${name}` : `${own} = ${name}.error`;
    const arm = this.handlerPrinter(
      handler,
      isKept
        ? { error: [own], result: name, declaration: printer.statement(`const ${binding}`) }
        : { error: [`${name}.error`], result: name },
    );
    const guard = arm.guard([`${name}.isErr()`], printer, handler.residue, this.opensElse);
    return this.opensElse ? [...guard, ' else '] : guard;
  }

  /** The one use of the variable of `const order = load(id)`, which can read the Result itself. */
  private useOfResult({ node, failures }: Step, statement: Unit): ts.Identifier | undefined {
    const variable = syntax.soleVariable(statement);
    const isCall = failures[0]?.node === node && !failures[0].receiver;
    const isWanted = this.printing.isTerse && isCall && variable?.initializer === node;
    return isWanted ? useToUnwrap(variable, this.body.file.sema) : undefined;
  }

  /** Makes the variable hold the Result, under a name that says so. */
  private renameVariable(step: Step, statement: Unit, use: ts.Identifier): Line[] {
    const { candidate, file } = this.body;
    const isReturned =
      !!candidate && ts.isReturnStatement(use.parent) && isThenable(use, file.sema) === 'no';
    if (isReturned) this.printing.results.add(use);
    const isNext = use.parent === syntax.statementAfter(statement as ts.Statement);
    if (isReturned && isNext && !this.body.handlers.has(step.node)) return [this.take(statement)];
    const name = this.freshName(statement, ...resultNames(step.node));
    const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : '';
    this.group.replace(use, isReturned ? name : `${key}${name}.value`);
    this.swap(syntax.soleVariable(statement)?.name ?? use, [name]);
    return [this.take(statement), this.guard(name, step, statement)];
  }

  /** Puts the Ok's value where the failure was. A function would get the Ok as its `this`. */
  private standIn(node: ts.Expression, value: string, statement: Unit): Line[] {
    const whole = syntax.withParentheses(node);
    const { text } = node.getSourceFile();
    const around = text.slice(whole.getStart() - 1, whole.end + 1);
    const target =
      whole.getText() === `(${node.getText()})` && /^\W[^]*\W$/.test(around) ? whole : node;
    if (!syntax.isCallee(whole)) {
      this.swap(target, [value]);
      return [];
    }
    const name = this.freshName(statement, 'fn', 'callee');
    this.swap(target, [name]);
    return [this.printer.statement(`const ${name} = ${value}`)];
  }

  /** Makes a Result of `value`: each failure in it already is one, and the rest go to `succeed`. */
  private printResults(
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
    const parts = this.take(node);
    const result = /^await\b/.test(this.printer.textOf(parts)) ? ['(', ...parts, ')'] : parts;
    this.swap(node, [
      ...result,
      `.${handler.method}(${handler.method === 'mapErr' ? mapper : value})`,
    ]);
  }

  private dropOrThrow(call: ts.CallExpression, receiver: ts.Expression): void {
    const { text } = call.getSourceFile();
    const comments = text.slice(receiver.end, call.end).includes('/');
    const dot = text.lastIndexOf('.', (call.expression as ts.PropertyAccessExpression).name.pos);
    const kept = comments ? this.printer.kept(receiver.end, dot) : [];
    this.swap(call, [...this.take(bareAwait(receiver)), ...kept]);
  }

  private printReturn(statement: Unit, handedOn: readonly Failure[], candidate: Candidate): void {
    const expression = returnedBy(statement);
    if (!expression) {
      const success = emptyOk(this.group, candidate, statement);
      const end = syntax.isOpenToNextLine(statement as ts.Statement) ? ';' : '';
      return this.swapKeyword(statement, 'return', `return ${success}${end}`);
    }
    if (this.printing.results.has(expression)) return;
    if (expression !== statement) this.swapKeyword(statement, 'return', 'return');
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
          this.swaps.push({ start: pos, end: pos, parts: [emptyOk(this.group, candidate, leaf)] });
      }
      return;
    }

    const parts = this.take(value);
    if (this.mayAwait(statement, candidate)) {
      this.swap(value, [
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
    this.swap(value, [...promise, `.then(${arrow('value', `${ok}(value)`, value)})`]);
  }

  /** Calls `ok` or `err` on the value, or the `next` of a handler. Given its statement, breaks a line that grows too long. */
  private wrap(value: ts.Expression, name: string, statement?: Unit, mayShare = true): void {
    const { printer } = this;
    const callee = (name === 'err' && this.body.forwardsTo) || this.group.importName(name, value);
    const isParenthesised =
      ts.isParenthesizedExpression(value) && !syntax.isComma(value.expression);
    const isIntact = !this.swaps.some(
      ({ start, end }) => start === value.getStart() && end === value.end,
    );
    const parts = this.take(value);
    if (mayShare && isParenthesised && isIntact) return this.swap(value, [callee, ...parts]);

    const argument = asArgument(value, parts);
    if (
      !statement ||
      this.isCopy ||
      !needsOwnLine(value, [`${callee}(`, ...argument, ')'], statement, printer)
    ) {
      return this.swap(value, [`${callee}(`, ...argument, ')']);
    }
    const lines = printer.argumentLines(indented(argument, printer.style.indent));
    this.swap(value, [`${callee}(`, ...lines, ')']);
  }

  private swapKeyword(statement: Unit, keyword: string, text: string): void {
    const start = statement.getStart();
    const end = start + keyword.length;
    const isJoined = /[^\s;}]/.test(
      statement.getSourceFile().text.slice(end, statement.end)[0] ?? '',
    );
    this.swaps.push({ start, end, parts: [isJoined ? `${text} ` : text] });
  }

  private swap(node: ts.Node, parts: Line): void {
    this.swaps.push({ start: node.getStart(), end: node.end, parts });
  }

  /** The node's text with the swaps inside it, which are then spent. */
  private take(node: ts.Node): Part[] {
    const isInside = ({ start, end }: Swap): boolean => node.getStart() <= start && end <= node.end;
    const inside = this.swaps.filter(isInside).sort((a, b) => a.start - b.start);
    this.swaps = this.swaps.filter((swap) => !isInside(swap));
    return this.printer.kept(node.getStart(), node.end, undefined, inside);
  }
}

/** The success of a function that returns nothing here. */
export function emptyOk(group: Group, { valueType }: Candidate, at: ts.Node): string {
  const isVoid = valueType.flags & (ts.TypeFlags.Void | ts.TypeFlags.Any);
  return `${group.importName('ok', at)}(${isVoid ? '' : 'undefined'})`;
}
