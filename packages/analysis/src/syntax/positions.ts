import { ts } from '../typescript.js';
import { callOf, isAccess } from './calls.js';
import { isNegation, operatorOf } from './operators.js';
import { withParentheses, withWrappers } from './wrappers.js';

/** The `a ?? b` or `a || b` in which the expression is `a`. */
export function fallbackAfter(expression: ts.Expression): ts.BinaryExpression | undefined {
  const node = withParentheses(expression);
  const { parent } = node;
  const fallsBack = operatorOf(parent) === '??' || operatorOf(parent) === '||';
  return fallsBack && ts.isBinaryExpression(parent) && parent.left === node ? parent : undefined;
}

/** The link `a?.b` in which the expression is `a`. */
export function optionalLinkAfter(expression: ts.Expression): ts.OptionalChain | undefined {
  const node = withParentheses(expression);
  const { parent } = node;
  const isLink = ts.isOptionalChain(parent) && !ts.isNonNullExpression(parent);
  return isLink && parent.expression === node && parent.questionDotToken ? parent : undefined;
}

/** Whether nothing looks at the value. */
export function isDiscarded(expression: ts.Expression): boolean {
  const node = withParentheses(expression);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDiscarded(parent);
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent) ?? '';
    if (parent.left === node) return operator === ',';
    return [',', '&&', '||', '??'].includes(operator) && isDiscarded(parent);
  }
  return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent);
}

/** Whether all that counts is whether the value is truthy. */
export function isCondition(expression: ts.Expression): boolean {
  const node = withParentheses(expression);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = operatorOf(parent);
    if (operator !== '&&' && operator !== '||') return false;
    const next = fallbackAfter(parent);
    const isReplaced =
      operator === '&&' && parent.left === node && next && operatorOf(next) === '||';
    return isReplaced || isDiscarded(parent) || isCondition(parent);
  }
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) {
    return parent.condition === node;
  }
  return (
    isNegation(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent)
  );
}

/** Whether the expression is called, so that it matters which object it was read from. */
export function isCallee(expression: ts.Node): boolean {
  const outer = withWrappers(expression);
  const { parent } = outer;
  return ts.isTaggedTemplateExpression(parent) ? parent.tag === outer : !!callOf(expression);
}

/** Whether the expression begins what follows `new` or `@`, where a call would be misread. */
export function forbidsCall(expression: ts.Node): boolean {
  const { parent } = expression;
  if (ts.isNewExpression(parent) || ts.isDecorator(parent)) return parent.expression === expression;
  const continues = isAccess(parent) || ts.isNonNullExpression(parent);
  return continues && parent.expression === expression && forbidsCall(parent);
}

export function awaitOf(call: ts.Expression): ts.AwaitExpression | undefined {
  const { parent } = withParentheses(call);
  return ts.isAwaitExpression(parent) ? parent : undefined;
}
