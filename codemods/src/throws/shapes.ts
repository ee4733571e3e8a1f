import { ts } from '@turnout/analysis';
import type { Line, Part, Printer } from '@turnout/analysis/edit';
import { isComma, skipParentheses, skipWrappers } from '@turnout/analysis/syntax';

/** Whether `call`, which wraps the statement's value, has to give it a line of its own. */
export function needsOwnLine(
  value: ts.Expression,
  call: Line,
  statement: ts.Statement,
  printer: Printer,
): boolean {
  const text = printer.textOf(call);
  const inner = skipWrappers(value);
  const hugs =
    ts.isObjectLiteralExpression(inner) ||
    ts.isArrayLiteralExpression(inner) ||
    ts.isFunctionLike(inner);
  if (text.includes('\n')) return !hugs && !text.slice(0, text.indexOf('\n')).includes('`');
  const source = statement.getSourceFile();
  const { character } = source.getLineAndCharacterOfPosition(statement.getStart());
  const { width, semicolon } = printer.style;
  const fitted = character + statement.getWidth() <= width;
  return fitted && !hugs && character + `return ${text}${semicolon}`.length > width;
}

/** Moves every line but the first one level in. */
export function indented(line: Line, indent: string): Part[] {
  return line.map((part) =>
    typeof part === 'string'
      ? part.replaceAll('\n', `\n${indent}`)
      : { ...part, reindent: { from: '', to: indent + (part.reindent?.to ?? '') } },
  );
}

export function parenthesiseComma(node: ts.Expression, parts: Part[]): Part[] {
  return isComma(node) ? ['(', ...parts, ')'] : parts;
}

export function isUnary(node: ts.Expression): boolean {
  return ts.isLeftHandSideExpression(node) || ts.isTypeAssertionExpression(node);
}

/** The `await x` of `(await x)`, or else the node itself. */
export function bareAwait(node: ts.Expression): ts.Expression {
  const inner = skipParentheses(node);
  return ts.isAwaitExpression(inner) && node.getText() === `(${inner.getText()})` ? inner : node;
}
