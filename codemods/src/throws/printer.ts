import { syntax, ts } from '@turnout/analysis';
import { asArgument } from '@turnout/analysis/edit/fragments';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indented, type Line, type Printer, type Swap } from '@turnout/analysis/edit/printer';
import { styleOf } from '@turnout/analysis/edit/style';
import { spreadOf } from '@turnout/analysis/flow/operands';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
import { isThenable, promisedType } from '@turnout/analysis/types/promises';
import { arrow } from './callers.js';
import { asConditional, shortValueOf } from './choices.js';
import type { Conversion } from './conversions.js';
import type { Failure } from './failures.js';
import type { Step } from './hoisting.js';
import { resultNames, valueName } from './names.js';
import { bareAwait, needsOwnLine } from './shapes.js';
import type { StatementPlan } from './statements.js';

/** Prints one statement of a converted function, and the lines that go ahead of it. */
export class StatementPrinter {
  private swaps: Swap[] = [];

  constructor(
    private readonly group: Group,
    private readonly conversion: Conversion,
    private readonly printer: Printer,
  ) {}

  /** `rest` is undefined when the statement was nothing but a call that has moved ahead. */
  print({ statement, steps, handedOn }: StatementPlan): { ahead: Line[]; rest: Line | undefined } {
    const final = steps.at(-1);
    if (final && this.isReturnedChoice(final.node, statement)) {
      const earlier = steps.slice(0, -1).flatMap((step) => this.printStep(step, statement));
      return {
        ahead: [...earlier, ...this.printResultOf(final, statement)],
        rest: this.take(statement),
      };
    }
    const ahead = steps.flatMap((step) => this.printStep(step, statement));
    if (ts.isExpressionStatement(statement) && final?.node === statement.expression) {
      // Without semicolons, the one that ends this statement may be guarding the next line.
      const tail = this.printer.kept(statement.expression.end, statement.end);
      const isPlain = this.printer.textOf(tail) === this.printer.style.semicolon;
      const last = [...(ahead.at(-1) ?? []), ...(isPlain ? [] : tail)];
      return { ahead: [...ahead.slice(0, -1), last], rest: undefined };
    }
    if (ts.isReturnStatement(statement)) this.printReturn(statement, handedOn);
    if (ts.isThrowStatement(statement) && this.conversion.throws.includes(statement)) {
      this.swapKeyword(statement, 'throw', 'return');
      this.wrap(statement.expression, 'err', statement);
    }
    return { ahead, rest: this.take(statement) };
  }

  /** Whether the statement is `return a ?? f()`, whose Result can be returned as it is. */
  private isReturnedChoice(node: ts.Expression, statement: ts.Statement): boolean {
    const { fn, file } = this.conversion;
    const isReturned =
      ts.isReturnStatement(statement) && syntax.withParentheses(node).parent === statement;
    return (
      isReturned &&
      syntax.isChoice(node) &&
      (!syntax.isAsync(fn) || isThenable(node, file.sema) === 'no')
    );
  }

  /** Moves a plain operand into a constant. A spread moves as a copy of its contents. */
  private hold(node: ts.Expression, statement: ts.Statement): { name: string; line: Line } {
    const name = this.group.freshName(statement, valueName(node), 'value');
    const spread = spreadOf(node);
    const [open, close] = !spread ? ['', ''] : spread === node ? ['[', ']'] : ['{ ...', ' }'];
    const line = this.printer.statement(
      `const ${name} = ${open}`,
      ...asArgument(node, this.take(node)),
      close,
    );
    this.swap(node, [spread === node ? `...${name}` : name]);
    return { name, line };
  }

  /** Makes the step's node give a Result. Returns what has to be declared first. */
  private printResultOf({ node, failures }: Step, statement: ts.Statement): Line[] {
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

  private printStep(step: Step, statement: ts.Statement): Line[] {
    const { printer, group } = this;
    const { node, failures } = step;
    if (failures.length === 0) return [this.hold(node, statement).line];
    const first = this.printResultOf(step, statement);
    const result = this.take(node);
    const text = printer.textOf(result);
    const isNamed = node.getText() === `${text}.orThrow()` && /^[\w$]+$/.test(text);
    const name = isNamed ? text : group.freshName(statement, ...resultNames(node));
    const leave = printer.statement(`return ${name}`);
    const { alwaysBraces } = styleOf(statement.getSourceFile());
    const guard = [`if (${name}.isErr()) `, ...(alwaysBraces ? printer.block([leave]) : leave)];
    const declaration = isNamed ? [] : [printer.statement(`const ${name} = `, ...result)];
    return [...first, ...declaration, guard, ...this.standIn(node, `${name}.value`, statement)];
  }

  /** Puts the Ok's value where the failure was. A function would get the Ok as its `this`. */
  private standIn(node: ts.Expression, value: string, statement: ts.Statement): Line[] {
    const whole = syntax.withParentheses(node);
    const { text } = node.getSourceFile();
    const around = text.slice(whole.getStart() - 1, whole.end + 1);
    const target =
      whole.getText() === `(${node.getText()})` && /^\W[^]*\W$/.test(around) ? whole : node;
    if (!syntax.isCallee(whole)) {
      this.swap(target, [value]);
      return [];
    }
    const name = this.group.freshName(statement, 'fn', 'callee');
    this.swap(target, [name]);
    return [this.printer.statement(`const ${name} = ${value}`)];
  }

  /** Makes a Result of `value`: each failure in it already is one, and the rest go to `succeed`. */
  private printResults(
    value: ts.Expression,
    failures: readonly Failure[],
    succeed: (leaf: ts.Expression) => void,
  ): void {
    for (const leaf of failures.length > 0 ? syntax.leavesOf(value) : [value]) {
      const failure = failures.find(({ node }) => node === syntax.skipParentheses(leaf));
      if (!failure) succeed(leaf);
      else if (failure.receiver) this.dropOrThrow(failure.call, failure.receiver.node);
    }
  }

  private dropOrThrow(call: ts.CallExpression, receiver: ts.Expression): void {
    const { text } = call.getSourceFile();
    const comments = text.slice(receiver.end, call.end).includes('/');
    const dot = text.lastIndexOf('.', (call.expression as ts.PropertyAccessExpression).name.pos);
    const kept = comments ? this.printer.kept(receiver.end, dot) : [];
    this.swap(call, [...this.take(bareAwait(receiver)), ...kept]);
  }

  private printReturn(statement: ts.ReturnStatement, handedOn: readonly Failure[]): void {
    const { expression } = statement;
    if (!expression) {
      const success = emptyOk(this.group, this.conversion, statement);
      const end = syntax.isOpenToNextLine(statement) ? ';' : '';
      return this.swapKeyword(statement, 'return', `return ${success}${end}`);
    }
    this.swapKeyword(statement, 'return', 'return');
    this.printResults(expression, handedOn, (leaf) => this.succeed(leaf, statement));
  }

  /** An async function adopts a promise that it returns, so the Ok has to wait for it too. */
  private succeed(value: ts.Expression, statement: ts.Statement): void {
    const { fn, file } = this.conversion;
    const isWhole = value.parent === statement ? statement : undefined;
    if (!syntax.isAsync(fn) || isThenable(value, file.sema) === 'no')
      return this.wrap(value, 'ok', isWhole);

    const parts = this.take(value);
    if (mayAwaitOnReturn(statement, file.sema)) {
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

  /** Calls `ok` or `err` on the value. Given its statement, breaks a line that grows too long. */
  private wrap(
    value: ts.Expression,
    name: string,
    statement?: ts.Statement,
    mayShare = true,
  ): void {
    const { printer } = this;
    const callee = this.group.importName(name, value);
    const isParenthesised =
      ts.isParenthesizedExpression(value) && !syntax.isComma(value.expression);
    const isIntact = !this.swaps.some(
      ({ start, end }) => start === value.getStart() && end === value.end,
    );
    const parts = this.take(value);
    if (mayShare && isParenthesised && isIntact) return this.swap(value, [callee, ...parts]);

    const argument = asArgument(value, parts);
    if (!statement || !needsOwnLine(value, [`${callee}(`, ...argument, ')'], statement, printer)) {
      return this.swap(value, [`${callee}(`, ...argument, ')']);
    }
    const lines = printer.argumentLines(indented(argument, printer.style.indent));
    this.swap(value, [`${callee}(`, ...lines, ')']);
  }

  private swapKeyword(statement: ts.Statement, keyword: string, text: string): void {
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
export function emptyOk(group: Group, { valueType }: Conversion, at: ts.Node): string {
  const isVoid = valueType.flags & (ts.TypeFlags.Void | ts.TypeFlags.Any);
  return `${group.importName('ok', at)}(${isVoid ? '' : 'undefined'})`;
}
