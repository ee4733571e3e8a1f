import { syntax, ts } from '../prelude.js';
import type { Group, Part } from './group.js';
import { indentationOf, keep, span } from './parts.js';
import type { FileStyle } from './style.js';

/** Whether `.name` can follow the expression as it is written. It would join an optional chain. */
export function canTakeMember(expression: ts.Expression): boolean {
  if (ts.isNewExpression(expression)) return expression.arguments !== undefined;
  return (
    ts.isLeftHandSideExpression(expression) &&
    !ts.isNumericLiteral(expression) &&
    !ts.isExpressionWithTypeArguments(expression)
  );
}

/** Puts `member`, such as `.orThrow()`, after the expression, with parentheses where they are due. */
export function appendMember(group: Group, expression: ts.Expression, ...member: Part[]): void {
  const receiver = canTakeMember(expression)
    ? [keep(expression)]
    : [`${syntax.semicolonBefore(expression)}(`, keep(expression), ')'];
  group.replace(expression, ...receiver, ...member);
}

/** The expression as what follows `=>`, where a leading brace would open a block. */
export function asArrowBody(expression: ts.Expression): Part[] {
  const { text } = expression.getSourceFile();
  return text[expression.getStart()] === '{'
    ? ['(', keep(expression), ')']
    : asArgument(expression);
}

/** Writes a return type on a function that has none. A bare parameter gains its parentheses. */
export function addReturnType(group: Group, fn: ts.SignatureDeclaration, type: string): void {
  const close = syntax.closingParenthesisOf(fn);
  const [bare] = fn.parameters;
  if (close) group.replace(close, `): ${type}`);
  else if (bare) group.wrap(bare, '(', `): ${type}`);
}

/** The expression as what a member or an `await` applies to. */
export function asOperand(expression: ts.Expression): Part[] {
  return canTakeMember(expression) ? [keep(expression)] : ['(', keep(expression), ')'];
}

/** The expression, or `parts` in its place, as one argument: only a comma expression needs parentheses. */
export function asArgument(expression: ts.Expression, parts: Part[] = [keep(expression)]): Part[] {
  return syntax.isComma(expression) ? ['(', ...parts, ')'] : parts;
}

/** Adds `statement`, given without its semicolon, at the end of a block and below any comment. */
export function appendStatement(
  group: Group,
  block: ts.Block,
  statement: string,
  style: FileStyle,
): void {
  const { text } = block.getSourceFile();
  const close = block.end - 1;
  const start = block.getStart();
  const contentEnd = start + text.slice(start, close).trimEnd().length;
  const last = block.statements.at(-1);
  const line = statement + style.semicolon;
  if (text.slice(contentEnd, close).includes('\n')) {
    const beginsLine = last && text.slice(last.pos, last.getStart()).includes('\n');
    const indent = beginsLine ? indentationOf(last) : indentationOf(block) + style.indent;
    const lineEnd = contentEnd + text.slice(contentEnd, close).search(/\r?\n/);
    group.replace(span(block, lineEnd), `\n${indent}${line}`);
  } else {
    const separator = last && syntax.isOpenEnded(last) ? ';' : '';
    group.replace(
      span(block, contentEnd),
      `${separator} ${line}${contentEnd === close ? ' ' : ''}`,
    );
  }
}
