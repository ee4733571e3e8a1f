import { ts } from '@turnout/analysis';
import type { Part } from '../engine/codemod.js';
import type { Line, Page } from '../layout/page.js';
import { isTypeWrapper, skipBrackets, skipWrappers } from '../syntax/brackets.js';

/** Whether `call`, which wraps the statement's value, has to give it a line of its own. */
export function needsOwnLine(
  value: ts.Expression,
  call: Line,
  statement: ts.Statement,
  page: Page,
): boolean {
  const text = page.textOf(call);
  const inner = skipWrappers(value);
  const hugs =
    ts.isObjectLiteralExpression(inner) ||
    ts.isArrayLiteralExpression(inner) ||
    ts.isFunctionLike(inner);
  if (text.includes('\n')) return !hugs && !text.slice(0, text.indexOf('\n')).includes('`');
  const source = statement.getSourceFile();
  const { character } = source.getLineAndCharacterOfPosition(statement.getStart());
  const { width, semicolon } = page.style;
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

export function bracketComma(node: ts.Expression, parts: Part[]): Part[] {
  return isComma(node) ? ['(', ...parts, ')'] : parts;
}

export function isComma(node: ts.Expression): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

export function isCallee(value: ts.Node): boolean {
  const { parent } = value;
  if (isTypeWrapper(parent) || ts.isParenthesizedExpression(parent)) return isCallee(parent);
  return ts.isCallExpression(parent) && parent.expression === value;
}

export function isUnary(node: ts.Expression): boolean {
  return ts.isLeftHandSideExpression(node) || ts.isTypeAssertionExpression(node);
}

/** The `await x` of `(await x)`, or else the node itself. */
export function bareAwait(node: ts.Expression): ts.Expression {
  const inner = skipBrackets(node);
  return ts.isAwaitExpression(inner) && node.getText() === `(${inner.getText()})` ? inner : node;
}
