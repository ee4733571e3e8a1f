import { ts } from '../typescript.js';
import { findOwn } from './walk.js';
import { skipParentheses, withParentheses } from './wrappers.js';

export function operatorOf(node: ts.Node): string | undefined {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;
}

export function isNegation(node: ts.Node): node is ts.PrefixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

export function isOperation(node: ts.Node, operator: ts.SyntaxKind): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
}

export function isComma(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

export function isAssignmentOperator({ kind }: ts.Node): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** `a = b`, `a += b` and their kin. */
export function isAssigning(
  node: ts.Node,
): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  return ts.isBinaryExpression(node) && isAssignmentOperator(node.operatorToken);
}

/** A comparison or arithmetic: any binary operation whose value is neither of its operands. */
export function isComputation(node: ts.Node): boolean {
  return (
    ts.isBinaryExpression(node) &&
    !isAssignmentOperator(node.operatorToken) &&
    !isComma(node) &&
    !isChoice(node)
  );
}

/** `!a`, `-a`, `a++`, `typeof a`, `void a` or `delete a`. */
export function hasUnaryOperator(node: ts.Node): boolean {
  return (
    isUnaryOperation(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isDeleteExpression(node)
  );
}

/** A string, a number, a regular expression, `true`, `false` or `null`. */
export function isLiteral(node: ts.Node): boolean {
  const { kind } = node;
  return (
    ts.isLiteralExpression(node) ||
    kind === ts.SyntaxKind.TrueKeyword ||
    kind === ts.SyntaxKind.FalseKeyword ||
    kind === ts.SyntaxKind.NullKeyword
  );
}

export function isUndefinedName(node: ts.Node): boolean {
  return ts.isIdentifier(node) && node.text === 'undefined';
}

/** Whether the text alone shows that the value is neither a Result nor a promise. */
export function isPlainValue(value: ts.Expression): boolean {
  const node: ts.Node = skipParentheses(value);
  return (
    isLiteral(node) ||
    hasUnaryOperator(node) ||
    isCompositeLiteral(node) ||
    ts.isTemplateExpression(node) ||
    ts.isFunctionLike(node) ||
    ts.isJsxElement(node) ||
    ts.isJsxSelfClosingElement(node) ||
    ts.isJsxFragment(node) ||
    isComputation(node)
  );
}

/** Whether the node is `a ?? b`, `a || b` or `a && b`. */
export function isChoice(node: ts.Node): node is ts.BinaryExpression {
  return /^(&&|\|\||\?\?)$/.test(operatorOf(node) ?? '');
}

/** Whether the node is a choice or one of `??=`, `||=` and `&&=`. */
export function isShortCircuit(node: ts.Node): boolean {
  return /^(&&|\|\||\?\?)=?$/.test(operatorOf(node) ?? '');
}

/** The operands that can become the value of a `?:` or a choice. */
export function branchesOf(node: ts.Expression): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  return isChoice(node) ? [node.left, node.right] : undefined;
}

/** `await`, `for await` or `await using`. */
export function isAwaiting(
  node: ts.Node,
): node is ts.AwaitExpression | ts.ForOfStatement | ts.VariableDeclarationList {
  if (ts.isForOfStatement(node)) return node.awaitModifier !== undefined;
  if (!ts.isVariableDeclarationList(node)) return ts.isAwaitExpression(node);
  return (node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing;
}

/** Whether the code holds an `await` or `yield` that a new arrow around it would cut off. */
export function suspends(code: ts.Node): boolean {
  return findOwn(code, isAwaiting).length + findOwn(code, ts.isYieldExpression).length > 0;
}

/** The `a === b`, or its kin, in which the expression is one side. */
export function equalityAround(
  operand: ts.Expression,
): { whole: ts.Expression; other: ts.Expression; operator: string } | undefined {
  const node = withParentheses(operand);
  const whole = node.parent;
  const operator = operatorOf(whole) ?? '';
  if (!ts.isBinaryExpression(whole) || !/^[!=]==?$/.test(operator)) return undefined;
  return {
    whole,
    other: skipParentheses(whole.left === node ? whole.right : whole.left),
    operator,
  };
}

export function isUnaryOperation(
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
}

export function isCompositeLiteral(
  node: ts.Node,
): node is ts.ObjectLiteralExpression | ts.ArrayLiteralExpression {
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
}

/** The innermost operands that can become the value, through every `?:` and choice. */
export function alternativesOf(expression: ts.Expression): ts.Expression[] {
  const node = skipParentheses(expression);
  return branchesOf(node)?.flatMap(alternativesOf) ?? [node];
}

/** The value that a member of an object literal gives or spreads. A method has none. */
export function valueOfProperty(property: ts.ObjectLiteralElementLike): ts.Expression[] {
  if (ts.isPropertyAssignment(property)) return [property.initializer];
  if (ts.isShorthandPropertyAssignment(property)) return [property.name];
  return ts.isSpreadAssignment(property) ? [property.expression] : [];
}

/** The operands of a chain of `?:` that can become its value. */
export function leavesOf(expression: ts.Expression): ts.Expression[] {
  const inner = skipParentheses(expression);
  return ts.isConditionalExpression(inner)
    ? [...leavesOf(inner.whenTrue), ...leavesOf(inner.whenFalse)]
    : [expression];
}

/** Whether it runs some of its parts only after a test. Loops and optional chains do not count. */
export function isBranching(
  node: ts.Node,
): node is ts.IfStatement | ts.SwitchStatement | ts.ConditionalExpression | ts.BinaryExpression {
  return (
    ts.isIfStatement(node) ||
    ts.isSwitchStatement(node) ||
    ts.isConditionalExpression(node) ||
    isChoice(node)
  );
}
