import { ts } from '@turnout/analysis';
import type { Group, Part } from '../engine/codemod.js';
import { isTypeWrapper, skipBrackets, skipWrappers, withBrackets } from '../syntax/brackets.js';
import { isAsync } from '../syntax/functions.js';
import { habitsOf } from '../layout/habits.js';
import type { Line, Page, Swap } from '../layout/page.js';
import { isThenable } from '../syntax/thenables.js';
import { arrow } from './callers.js';
import { mayAwaitOnReturn } from './catching.js';
import { isOpenToNextLine } from './next-line.js';
import type { Conversion } from './conversions.js';
import { type Failure, leavesOf } from './failures.js';
import type { Step } from './hoisting.js';
import { resultNames, valueName } from './names.js';
import type { StatementPlan } from './statements.js';

/** Prints one statement of a converted function, and the lines that go ahead of it. */
export class StatementPrinter {
  private swaps: Swap[] = [];

  constructor(
    private readonly group: Group,
    private readonly conversion: Conversion,
    private readonly page: Page,
  ) {}

  /** `rest` is undefined when the statement was nothing but a call that has moved ahead. */
  print({ statement, steps, handedOn }: StatementPlan): { ahead: Line[]; rest: Line | undefined } {
    const ahead = steps.flatMap((step) => this.printStep(step, statement));
    if (ts.isExpressionStatement(statement) && steps.at(-1)?.node === statement.expression) {
      // Without semicolons, the one that ends this statement may be guarding the next line.
      const tail = this.page.kept(statement.expression.end, statement.end);
      const isPlain = this.page.textOf(tail) === this.page.style.semicolon;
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

  private printStep({ node, failures }: Step, statement: ts.Statement): Line[] {
    const { page, group } = this;
    if (failures.length === 0) {
      const name = group.freshName(statement, valueName(node), 'value');
      const line = page.statement(`const ${name} = `, ...this.takeOperand(node));
      this.swap(node, [name]);
      return [line];
    }
    this.printResults(node, failures, (leaf) => this.wrap(leaf, 'ok'));
    const result = this.take(node);
    const text = page.textOf(result);
    const isNamed = node.getText() === `${text}.orThrow()` && /^[\w$]+$/.test(text);
    const name = isNamed ? text : group.freshName(statement, ...resultNames(node));
    const leave = page.statement(`return ${name}`);
    const { alwaysBraces } = habitsOf(statement.getSourceFile());
    const guard = [`if (${name}.isErr()) `, ...(alwaysBraces ? page.block([leave]) : leave)];
    const declaration = isNamed ? [] : [page.statement(`const ${name} = `, ...result)];
    return [...declaration, guard, ...this.standIn(node, `${name}.value`, statement)];
  }

  /** Puts the Ok's value where the failure was. A function would get the Ok as its `this`. */
  private standIn(node: ts.Expression, value: string, statement: ts.Statement): Line[] {
    const whole = withBrackets(node);
    const { text } = node.getSourceFile();
    const around = text.slice(whole.getStart() - 1, whole.end + 1);
    const target =
      whole.getText() === `(${node.getText()})` && /^\W[^]*\W$/.test(around) ? whole : node;
    if (!isCallee(whole)) {
      this.swap(target, [value]);
      return [];
    }
    const name = this.group.freshName(statement, 'fn', 'callee');
    this.swap(target, [name]);
    return [this.page.statement(`const ${name} = ${value}`)];
  }

  /** Makes a Result of `value`: each failure in it already is one, and the rest go to `succeed`. */
  private printResults(
    value: ts.Expression,
    failures: readonly Failure[],
    succeed: (leaf: ts.Expression) => void,
  ): void {
    for (const leaf of failures.length > 0 ? leavesOf(value) : [value]) {
      const failure = failures.find(({ node }) => node === skipBrackets(leaf));
      if (!failure) succeed(leaf);
      else if (failure.receiver) this.dropOrThrow(failure.call, failure.receiver.node);
    }
  }

  private dropOrThrow(call: ts.CallExpression, receiver: ts.Expression): void {
    const { text } = call.getSourceFile();
    const comments = text.slice(receiver.end, call.end).includes('/');
    const inner = skipBrackets(receiver);
    const isBare = ts.isAwaitExpression(inner) && receiver.getText() === `(${inner.getText()})`;
    const dot = text.lastIndexOf('.', (call.expression as ts.PropertyAccessExpression).name.pos);
    const kept = comments ? this.page.kept(receiver.end, dot) : [];
    this.swap(call, [...this.take(isBare ? inner : receiver), ...kept]);
  }

  private printReturn(statement: ts.ReturnStatement, handedOn: readonly Failure[]): void {
    const { expression } = statement;
    if (!expression) {
      const success = emptyOk(this.group, this.conversion, statement);
      const end = isOpenToNextLine(statement) ? ';' : '';
      return this.swapKeyword(statement, 'return', `return ${success}${end}`);
    }
    this.swapKeyword(statement, 'return', 'return');
    this.printResults(expression, handedOn, (leaf) => this.succeed(leaf, statement));
  }

  /** An async function adopts a promise that it returns, so the Ok has to wait for it too. */
  private succeed(value: ts.Expression, statement: ts.Statement): void {
    const { fn, file } = this.conversion;
    const isWhole = value.parent === statement ? statement : undefined;
    if (!isAsync(fn) || isThenable(value, file.checker) === 'no')
      return this.wrap(value, 'ok', isWhole);

    const parts = this.take(value);
    if (mayAwaitOnReturn(statement, file.checker)) {
      this.swap(value, ['await ', ...(isUnary(value) ? parts : ['(', ...parts, ')'])]);
      return this.wrap(value, 'ok', isWhole, false);
    }
    const isPromise =
      ts.isLeftHandSideExpression(value) &&
      file.checker.getTypeAtLocation(skipWrappers(value)).getSymbol()?.name === 'Promise';
    const promise = isPromise ? parts : ['Promise.resolve(', ...bracketComma(value, parts), ')'];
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
    const { page } = this;
    const callee = this.group.importName(name, value);
    const isBracketed = ts.isParenthesizedExpression(value) && !isComma(value.expression);
    const isIntact = !this.swaps.some(
      ({ start, end }) => start === value.getStart() && end === value.end,
    );
    const parts = this.take(value);
    if (mayShare && isBracketed && isIntact) return this.swap(value, [callee, ...parts]);

    const argument = bracketComma(value, parts);
    if (!statement || !this.needsOwnLine(value, [`${callee}(`, ...argument, ')'], statement)) {
      return this.swap(value, [`${callee}(`, ...argument, ')']);
    }
    const { indent, trailingComma } = page.style;
    const inner = [page.deeper().newline, ...indented(argument, indent), trailingComma ? ',' : ''];
    this.swap(value, [`${callee}(`, ...inner, page.newline, ')']);
  }

  private needsOwnLine(value: ts.Expression, call: Line, statement: ts.Statement): boolean {
    const text = this.page.textOf(call);
    const inner = skipWrappers(value);
    const hugs =
      ts.isObjectLiteralExpression(inner) ||
      ts.isArrayLiteralExpression(inner) ||
      ts.isFunctionLike(inner);
    if (text.includes('\n')) return !hugs && !text.slice(0, text.indexOf('\n')).includes('`');
    const source = statement.getSourceFile();
    const { character } = source.getLineAndCharacterOfPosition(statement.getStart());
    const { width, semicolon } = this.page.style;
    const fitted = character + statement.getWidth() <= width;
    return fitted && !hugs && character + `return ${text}${semicolon}`.length > width;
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
    return this.page.kept(node.getStart(), node.end, undefined, inside);
  }

  private takeOperand(node: ts.Expression): Part[] {
    return bracketComma(node, this.take(node));
  }
}

/** The success of a function that returns nothing here. */
export function emptyOk(group: Group, { valueType }: Conversion, at: ts.Node): string {
  const isVoid = valueType.flags & (ts.TypeFlags.Void | ts.TypeFlags.Any);
  return `${group.importName('ok', at)}(${isVoid ? '' : 'undefined'})`;
}

/** Moves every line but the first one level in. */
export function indented(line: Line, indent: string): Part[] {
  return line.map((part) =>
    typeof part === 'string'
      ? part.replaceAll('\n', `\n${indent}`)
      : { ...part, reindent: { from: '', to: indent + (part.reindent?.to ?? '') } },
  );
}

function bracketComma(node: ts.Expression, parts: Part[]): Part[] {
  return isComma(node) ? ['(', ...parts, ')'] : parts;
}

function isComma(node: ts.Expression): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

function isCallee(value: ts.Node): boolean {
  const { parent } = value;
  if (isTypeWrapper(parent) || ts.isParenthesizedExpression(parent)) return isCallee(parent);
  return ts.isCallExpression(parent) && parent.expression === value;
}

function isUnary(node: ts.Expression): boolean {
  return ts.isLeftHandSideExpression(node) || ts.isTypeAssertionExpression(node);
}
