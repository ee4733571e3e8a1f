import { syntax, ts } from '../prelude.js';

/** A part of an expression that is always evaluated. */
export interface Operand {
  readonly node: ts.Expression;
  /** It is used on the spot (spread, turned to text, updated), so a variable cannot stand for it. */
  readonly isConsumed?: boolean;
}

/** The operands that an expression always evaluates, in order. Others may not run at all. */
export function operandsOf(node: ts.Expression): Operand[] {
  if (ts.isCallOrNewExpression(node)) {
    const values = node.arguments?.filter((value) => !isSkippable(value)) ?? [];
    return [...referenceOperands(node.expression), ...values.map(element)];
  }
  if (syntax.isAccess(node)) {
    return referenceOperands(node);
  }
  if (ts.isBinaryExpression(node)) return binaryOperands(node);
  if (ts.isConditionalExpression(node)) return [{ node: node.condition }];
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(element);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(propertyOperands);
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.map(({ expression }) => ({ node: expression, isConsumed: true }));
  }
  if (syntax.isUnaryOperation(node)) {
    return [{ node: node.operand }];
  }
  const hasOneOperand =
    ts.isParenthesizedExpression(node) ||
    syntax.isTypeWrapper(node) ||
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

function element(node: ts.Expression): Operand {
  return { node, isConsumed: ts.isSpreadElement(node) };
}

/** A method or a target keeps its object: `a.b` is `a`, and then a look-up. */
function referenceOperands(reference: ts.Expression): Operand[] {
  const node = syntax.skipParentheses(reference);
  if (ts.isPropertyAccessExpression(node)) return [{ node: node.expression }];
  if (!ts.isElementAccessExpression(node))
    return [{ node, isConsumed: syntax.isTypeWrapper(node) }];
  const key = isSkippable(node.argumentExpression) ? [] : [{ node: node.argumentExpression }];
  return [{ node: node.expression }, ...key];
}

function binaryOperands(node: ts.BinaryExpression): Operand[] {
  const { left, right, operatorToken } = node;
  if (isSkippable(right)) return [{ node: left }];
  if (!syntax.isAssignmentOperator(operatorToken)) return [{ node: left }, { node: right }];
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) {
    return [{ node: left, isConsumed: true }, { node: right }];
  }
  // A variable or a pattern is looked at only once the value is there.
  const isLate = ts.isIdentifier(left) || syntax.isCompositeLiteral(left);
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

/** The expression that a statement evaluates first, and exactly once. */
export function headOf(statement: ts.Statement): ts.Expression | undefined {
  const firstValue = (list: ts.VariableDeclarationList): ts.Expression | undefined =>
    list.declarations[0]?.initializer;
  if (ts.isVariableStatement(statement)) return firstValue(statement.declarationList);
  if (ts.isForStatement(statement)) {
    const { initializer } = statement;
    return initializer && ts.isVariableDeclarationList(initializer)
      ? firstValue(initializer)
      : initializer;
  }
  const evaluatesOnce =
    ts.isExpressionStatement(statement) ||
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isIfStatement(statement) ||
    ts.isSwitchStatement(statement) ||
    ts.isForOfStatement(statement) ||
    ts.isForInStatement(statement);
  return evaluatesOnce ? statement.expression : undefined;
}

/** Whether `node` is evaluated whenever `root` is, unless something before it throws. It errs towards no. */
export function isAlwaysEvaluated(node: ts.Node, root: ts.Node): boolean {
  return ts.findAncestor(node, (each) => each === root || isSkippable(each)) === root;
}

/** Whether its parent can be evaluated without it. */
function isSkippable(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent || ts.isFunctionLike(parent) || ts.isClassLike(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isOptionalChain(parent)) return parent.expression !== node;
  if (ts.isBindingElement(parent)) return parent.initializer === node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name !== node;
  // Inside a pattern, `a = b` gives a default.
  if (ts.isBinaryExpression(parent))
    return parent.right === node && (syntax.isShortCircuit(parent) || syntax.isWritten(parent));
  return ts.isStatement(parent) && !ts.isVariableStatement(parent) && headOf(parent) !== node;
}

/** Whether the statement always gets to `node`, and does nothing before but read names. It errs towards no. */
export function isEvaluatedFirst(node: ts.Node, statement: ts.Statement): boolean {
  const head = headOf(statement);
  if (!head || !syntax.isInside(node, head) || !isAlwaysEvaluated(node, head)) return false;
  const acts = (each: ts.Node): each is ts.Node =>
    each.end <= node.pos && ts.isExpression(each) && !isPlainRead(each);
  return syntax.findOwn(head, acts).length === 0;
}

function isPlainRead(node: ts.Expression): boolean {
  return (
    ts.isIdentifier(node) ||
    ts.isLiteralExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}
