import { syntax, ts } from '@turnout/analysis';
import type { Line, Printer } from '@turnout/analysis/edit/printer';

/** Whether `call`, which wraps the statement's value, has to give it a line of its own. */
export function needsOwnLine(
  value: ts.Expression,
  call: Line,
  statement: ts.Node,
  printer: Printer,
): boolean {
  const text = printer.textOf(call);
  const inner = syntax.skipWrappers(value);
  const hugs = syntax.isCompositeLiteral(inner) || ts.isFunctionLike(inner);
  if (text.includes('\n')) return !hugs && !text.slice(0, text.indexOf('\n')).includes('`');
  const source = statement.getSourceFile();
  const { character } = source.getLineAndCharacterOfPosition(statement.getStart());
  const { width, semicolon } = printer.style;
  const fitted = character + statement.getWidth() <= width;
  return fitted && !hugs && character + `return ${text}${semicolon}`.length > width;
}

/** The `await x` of `(await x)`, or else the node itself. */
export function bareAwait(node: ts.Expression): ts.Expression {
  const inner = syntax.skipParentheses(node);
  return ts.isAwaitExpression(inner) && node.getText() === `(${inner.getText()})` ? inner : node;
}
