import { isComma } from '../syntax/operators.js';
import { semicolonBefore } from '../syntax/semicolons.js';
import { ts } from '../typescript.js';
import type { Group, Part } from './group.js';
import { keep } from './parts.js';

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
    : [`${semicolonBefore(expression)}(`, keep(expression), ')'];
  group.replace(expression, ...receiver, ...member);
}

/** The expression as one argument of a call: only a comma expression needs parentheses. */
export function asArgument(expression: ts.Expression): Part[] {
  return isComma(expression) ? ['(', keep(expression), ')'] : [keep(expression)];
}

/** The expression as what follows `=>`, where a leading brace would open a block. */
export function asArrowBody(expression: ts.Expression): Part[] {
  const { text } = expression.getSourceFile();
  return text[expression.getStart()] === '{'
    ? ['(', keep(expression), ')']
    : asArgument(expression);
}
