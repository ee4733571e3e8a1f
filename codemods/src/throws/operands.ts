import { ts } from '@turnout/analysis';
import { isTypeWrapper, skipBrackets } from '../syntax/brackets.js';

/** A part of an expression that is always evaluated. */
export interface Operand {
  readonly node: ts.Expression;
  /** It is used on the spot (spread, turned to text, updated), so a variable cannot stand for it. */
  readonly isConsumed?: boolean;
}

/** The operands that an expression always evaluates, in order. Others may not run at all. */
export function operandsOf(node: ts.Expression): Operand[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const values = ts.isOptionalChain(node) ? [] : (node.arguments ?? []);
    return [...referenceOperands(node.expression), ...values.map(element)];
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return referenceOperands(node);
  }
  if (ts.isBinaryExpression(node)) return binaryOperands(node);
  if (ts.isConditionalExpression(node)) return [{ node: node.condition }];
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(element);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(propertyOperands);
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.map(({ expression }) => ({ node: expression, isConsumed: true }));
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return [{ node: node.operand }];
  }
  const hasOneOperand =
    ts.isParenthesizedExpression(node) ||
    isTypeWrapper(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isSpreadElement(node);
  return hasOneOperand ? [{ node: node.expression }] : [];
}

/** The `...` that copies an operand's contents, if there is one. */
export function spreadOf(node: ts.Expression): ts.SpreadElement | ts.SpreadAssignment | undefined {
  if (ts.isSpreadElement(node)) return node;
  return ts.isSpreadAssignment(node.parent) ? node.parent : undefined;
}

export function isShortCircuit({ operatorToken }: ts.BinaryExpression): boolean {
  return /^(&&|\|\||\?\?)=?$/.test(operatorToken.getText());
}

export function isAssignmentOperator({ kind }: ts.Node): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function element(node: ts.Expression): Operand {
  return { node, isConsumed: ts.isSpreadElement(node) };
}

/** A method or a target keeps its object: `a.b` is `a`, and then a look-up. */
function referenceOperands(reference: ts.Expression): Operand[] {
  const node = skipBrackets(reference);
  if (ts.isPropertyAccessExpression(node)) return [{ node: node.expression }];
  if (!ts.isElementAccessExpression(node)) return [{ node, isConsumed: isTypeWrapper(node) }];
  const key = ts.isOptionalChain(node) ? [] : [{ node: node.argumentExpression }];
  return [{ node: node.expression }, ...key];
}

function binaryOperands(node: ts.BinaryExpression): Operand[] {
  const { left, right, operatorToken } = node;
  if (isShortCircuit(node)) return [{ node: left }];
  if (!isAssignmentOperator(operatorToken)) return [{ node: left }, { node: right }];
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) {
    return [{ node: left, isConsumed: true }, { node: right }];
  }
  // A variable or a pattern is looked at only once the value is there.
  const isLate =
    ts.isIdentifier(left) ||
    ts.isObjectLiteralExpression(left) ||
    ts.isArrayLiteralExpression(left);
  return [...(isLate ? [] : referenceOperands(left)), { node: right }];
}

function propertyOperands(property: ts.ObjectLiteralElementLike): Operand[] {
  if (ts.isSpreadAssignment(property)) return [{ node: property.expression, isConsumed: true }];
  if (ts.isShorthandPropertyAssignment(property))
    return [{ node: property.name, isConsumed: true }];
  const { name } = property;
  const key = ts.isComputedPropertyName(name) ? [{ node: name.expression, isConsumed: true }] : [];
  return ts.isPropertyAssignment(property) ? [...key, { node: property.initializer }] : key;
}
