import { ts } from '../typescript.js';
import { isInJavaScript } from './walk.js';

const WRAPPERS = new Set([
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.TypeAssertionExpression,
  ts.SyntaxKind.SatisfiesExpression,
  ts.SyntaxKind.NonNullExpression,
  ts.SyntaxKind.ExpressionWithTypeArguments,
]);

/** The expression inside any parentheses. */
export function skipParentheses(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

/** The same, but it stops at those of a cast in JSDoc, which have a type of their own. */
export function skipPlainParentheses(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner) && !isJSDocCast(inner)) inner = inner.expression;
  return inner;
}

export function isJSDocCast(node: ts.Node): boolean {
  return ts.isParenthesizedExpression(node) && isInJavaScript(node) && !!ts.getJSDocTypeTag(node);
}

/** The expression together with any parentheses around it. */
export function withParentheses(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  return outer;
}

/** The node around an expression and any parentheses that it has. */
export function parentOf(expression: ts.Node): ts.Node {
  return withParentheses(expression as ts.Expression).parent;
}

/** Whether the node only tells the checker something: `x as T`, `x satisfies T`, `x!`, `f<T>`. */
export function isTypeWrapper(node: ts.Node): node is TypeWrapper {
  if (!WRAPPERS.has(node.kind)) return false;
  if (!ts.isExpressionWithTypeArguments(node)) return true;
  return !ts.isHeritageClause(node.parent) && !(node.flags & ts.NodeFlags.JSDoc);
}

/** The expression that is left at run time, without parentheses and type wrappers. */
export function skipWrappers(expression: ts.Expression): ts.Expression {
  let inner = skipParentheses(expression);
  while (isTypeWrapper(inner)) inner = skipParentheses(inner.expression);
  return inner;
}

/** The node together with the parentheses and type wrappers around it. */
export function withWrappers(node: ts.Node): ts.Node {
  let outer = node;
  while (
    (ts.isParenthesizedExpression(outer.parent) || isTypeWrapper(outer.parent)) &&
    outer.parent.expression === outer
  ) {
    outer = outer.parent;
  }
  return outer;
}

export type TypeWrapper =
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression
  | ts.ExpressionWithTypeArguments;
