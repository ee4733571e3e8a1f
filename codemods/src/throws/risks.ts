import { libraryOfDeclaration, ts, unionMembers } from '@turnout/analysis';
import { skipWrappers } from '../syntax/brackets.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isConstant, isWritten, variableAt } from '../syntax/variables.js';
import { isShortCircuit } from './operands.js';

/** The worst that running some code can do. Each level includes those before it. */
export const Risk = {
  none: 0,
  /** It throws only if a parameter that is typed as a string is really none. */
  mistypedString: 1,
  throws: 2,
  writes: 3,
} as const;
export type Risk = number;

/** Whether the value's type is one whose operators run no code and cannot throw. */
export function isPrimitiveValue(value: ts.Node, checker: ts.TypeChecker): boolean {
  const { StringLike, NumberLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  const primitive = StringLike | NumberLike | BooleanLike | Null | Undefined;
  return unionMembers(checker.getTypeAtLocation(value)).every(({ flags }) => flags & primitive);
}

export function riskOfName(
  name: ts.Identifier,
  owner: ts.Node | undefined,
  checker: ts.TypeChecker,
): Risk {
  const { parent } = name;
  const isLabel =
    (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
  if (isLabel || ts.isBreakOrContinueStatement(parent) || ts.isLabeledStatement(parent))
    return Risk.none;
  if (isWritten(name)) {
    const variable = variableAt(name, checker);
    return owner && variable && enclosingFunction(variable) === owner ? Risk.none : Risk.writes;
  }
  // A global of the host, such as `window`, may not be there.
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const isDefined =
    name.text === 'undefined' ||
    (declaration &&
      (/\/lib\.es[^/]*$/.test(declaration.getSourceFile().fileName) ||
        (!declaration.getSourceFile().isDeclarationFile &&
          !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient))));
  return isDefined ? Risk.none : Risk.throws;
}

/** The operands that the node turns into primitives, or searches. */
export function coercedBy(node: ts.Node): ts.Node[] {
  if (ts.isTemplateSpan(node) || ts.isComputedPropertyName(node)) return [node.expression];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === ts.SyntaxKind.ExclamationToken ? [] : [node.operand];
  }
  if (!ts.isBinaryExpression(node) || isShortCircuit(node)) return [];
  return /^(=|===|!==|,|instanceof)$/.test(node.operatorToken.getText())
    ? []
    : [node.left, node.right];
}

export function isOpaque(node: ts.Node): boolean {
  const isPattern = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
  return (
    (isPattern && isWritten(node)) ||
    (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isJsxOpeningLikeElement(node) ||
    ts.isClassLike(node)
  );
}

/** A string that the function was given or has made, as opposed to one read from elsewhere. */
export function isLocalString(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const isString = unionMembers(checker.getTypeAtLocation(value)).every(
    ({ flags }) => flags & ts.TypeFlags.StringLike,
  );
  const variable = variableAt(value, checker);
  if (!isString || !variable)
    return isString && (ts.isCallExpression(value) || ts.isLiteralExpression(value));
  if (enclosingFunction(variable) !== enclosingFunction(value)) return false;
  const { initializer } = variable;
  return (
    ts.isParameter(variable) ||
    (isConstant(variable) && !!initializer && isLocalString(initializer, checker))
  );
}

export function isRegExpConstant(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const variable = variableAt(value, checker);
  const origin = variable && isConstant(variable) ? variable.initializer : value;
  return !!origin && ts.isRegularExpressionLiteral(skipWrappers(origin));
}

export function isTaggedError(base: ts.Expression, checker: ts.TypeChecker): boolean {
  const declaration = ts.isCallExpression(base) && checker.getResolvedSignature(base)?.declaration;
  return !!declaration && libraryOfDeclaration(declaration) === 'turnout';
}
