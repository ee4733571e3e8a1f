import { ts } from '@turnout/analysis';
import type { Group, Part } from '../engine/codemod.js';
import { keep } from '../engine/parts.js';

/** The expression inside any round brackets. */
export function skipBrackets(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

/** The expression together with any round brackets around it. */
export function withBrackets(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  return outer;
}

/** Whether the node only tells the checker something: `x as T`, `<T>x`, `x satisfies T`, `x!`. */
export function isTypeWrapper(
  node: ts.Node,
): node is ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)
  );
}

/** The expression that is left at run time, without brackets and type wrappers. */
export function skipWrappers(expression: ts.Expression): ts.Expression {
  let inner = skipBrackets(expression);
  while (isTypeWrapper(inner)) inner = skipBrackets(inner.expression);
  return inner;
}

/** Whether `.name` can follow the expression as it is written. It would join an optional chain. */
export function canTakeMember(expression: ts.Expression): boolean {
  if (ts.isNewExpression(expression)) return expression.arguments !== undefined;
  return (
    ts.isLeftHandSideExpression(expression) &&
    !ts.isNumericLiteral(expression) &&
    !ts.isExpressionWithTypeArguments(expression)
  );
}

/** Puts `member`, such as `.orThrow()`, after the expression, with brackets where they are due. */
export function appendMember(group: Group, expression: ts.Expression, ...member: Part[]): void {
  const receiver = canTakeMember(expression)
    ? [keep(expression)]
    : [`${semicolonBefore(expression)}(`, keep(expression), ')'];
  group.replace(expression, ...receiver, ...member);
}

/** The expression as one argument of a call: only a comma expression needs brackets. */
export function asArgument(expression: ts.Expression): Part[] {
  return isCommaExpression(expression) ? ['(', keep(expression), ')'] : [keep(expression)];
}

/** The expression as what follows `=>`, where a leading brace would open a block. */
export function asArrowBody(expression: ts.Expression): Part[] {
  const { text } = expression.getSourceFile();
  return text[expression.getStart()] === '{'
    ? ['(', keep(expression), ')']
    : asArgument(expression);
}

/**
 * The `;` that must precede new text which begins with a bracket and takes the place of `node`, in
 * code without semicolons; otherwise ''.
 */
export function semicolonBefore(node: ts.Node): ';' | '' {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement || statement.getStart() !== node.getStart()) return '';
  if (!('statements' in statement.parent)) return '';
  const siblings = (statement.parent as ts.BlockLike).statements;
  const previous = siblings[siblings.indexOf(statement) - 1];
  return previous && isOpenEnded(previous) ? ';' : '';
}

/** Whether a bracket on the next line would continue the statement. */
export function isOpenEnded(statement: ts.Statement): boolean {
  const last = statement.getLastToken();
  if (!last || last.kind === ts.SyntaxKind.SemicolonToken) return false;
  if (last.kind !== ts.SyntaxKind.CloseBraceToken) return true;
  const closed = ts.findAncestor(
    last.parent,
    (node) => node === statement || ts.isExpression(node) || ts.isTypeNode(node),
  );
  return closed !== statement;
}

function isCommaExpression(expression: ts.Expression): boolean {
  return (
    ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.CommaToken
  );
}
