import { ts } from '../typescript.js';
import { asMember } from './calls.js';
import {
  isAssignmentOperator,
  isCompositeLiteral,
  isUnaryOperation,
  valueOfProperty,
} from './operators.js';
import { findOwn, isInJavaScript } from './walk.js';
import { isTypeWrapper, skipWrappers } from './wrappers.js';

export type Variable = (ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement) & {
  readonly name: ts.Identifier;
};

export function isVariable(node: ts.Node): node is Variable {
  return (
    (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) &&
    ts.isIdentifier(node.name)
  );
}

/** The declaration or parameter that a variable is, or in whose pattern it stands. */
export function rootOf(variable: Variable): ts.VariableDeclaration | ts.ParameterDeclaration {
  return ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable;
}

export function isConstant(variable: Variable): boolean {
  return (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Constant) !== 0;
}

/** Whether the node is the target of an assignment, on its own or inside a pattern. */
export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    return isAssignmentOperator(parent.operatorToken) && parent.left === node;
  }
  if (isUnaryOperation(parent)) {
    const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  // A `var` can be declared again, with a new value.
  if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) return parent.name === node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isWritten(parent);
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node && isWritten(parent);
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    isTypeWrapper(parent) ||
    isCompositeLiteral(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent);
  return passesOn && isWritten(parent);
}

/** The names that a declaration or an assignment sets, however deep in a pattern. */
export function targetsIn(target: ts.Node): ts.Identifier[] {
  const node = skipWrappers(target as ts.Expression) as ts.Node;
  if (ts.isIdentifier(node)) return [node];
  if (ts.isBindingElement(node)) return targetsIn(node.name);
  if (ts.isSpreadElement(node)) return targetsIn(node.expression);
  if (ts.isBinaryExpression(node)) return targetsIn(node.left);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap(valueOfProperty).flatMap(targetsIn);
  const parts = ts.isObjectBindingPattern(node) ? node.elements : elementsOfPattern(node);
  return [...(parts ?? [])].flatMap(targetsIn);
}

/** The places of `[a, , b]`, holes included, in a declaration or an assignment. */
export function elementsOfPattern(target: ts.Node): readonly ts.Node[] | undefined {
  const isList = ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target);
  return isList ? target.elements : undefined;
}

export function isObjectPattern(target: ts.Node): boolean {
  return ts.isObjectBindingPattern(target) || ts.isObjectLiteralExpression(target);
}

export function namesIn(binding: ts.BindingName): string[] {
  return targetsIn(binding).map(({ text }) => text);
}

/** The names that the statements declare in their own block. */
export function namesDeclaredBy(statements: readonly ts.Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
    }
    const { name } = statement as ts.DeclarationStatement;
    return name && ts.isIdentifier(name) ? [name.text] : [];
  });
}

/** A function or class takes its name from the variable that it is assigned to. */
export function takesName(value: ts.Expression): boolean {
  const node = skipWrappers(value);
  return ts.isFunctionLike(node) || ts.isClassExpression(node);
}

/** The names that may be in scope all through the node, however deep in it they are declared. */
export function hoistedIn(node: ts.Node): string[] {
  return [...varsIn(node), ...functionsIn(node)];
}

export function varsIn(block: ts.Node): string[] {
  return findOwn(block, ts.isVariableDeclarationList)
    .filter(({ flags }) => !(flags & ts.NodeFlags.BlockScoped))
    .flatMap(({ declarations }) => declarations.flatMap(({ name }) => namesIn(name)));
}

export function functionsIn(block: ts.Node): string[] {
  return findOwn(block, ts.isFunctionDeclaration).flatMap(({ name }) => name?.text ?? []);
}

export function hasWrittenType(variable: Variable): boolean {
  return !ts.isBindingElement(variable) && writtenTypeOf(variable) !== undefined;
}

/** The annotation of a declaration, which in JavaScript is in its JSDoc. */
export function writtenTypeOf(
  declaration: ts.Node & { type?: ts.TypeNode },
): ts.TypeNode | undefined {
  return isInJavaScript(declaration) ? ts.getJSDocType(declaration) : declaration.type;
}

/** Whether the node is the name of a declaration. A shorthand or an export only uses its name. */
export function isOwnName(node: ts.Node): boolean {
  const { parent } = node;
  const isUser =
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isExportSpecifier(parent);
  return !isUser && (parent as ts.NamedDeclaration).name === node;
}

/** Whether the identifier names a member, an export or a label, and no variable or type in scope. */
export function namesMember(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isExportSpecifier(parent)) {
    const isLocal = (parent.propertyName ?? parent.name) === identifier;
    return !isLocal || parent.parent.parent.moduleSpecifier !== undefined;
  }
  const { propertyName, qualifier, label } = parent as Partial<
    Record<'propertyName' | 'qualifier' | 'label', ts.Node>
  >;
  if ([asMember(parent)?.key, propertyName, qualifier, label].includes(identifier)) return true;
  return (
    isOwnName(identifier) &&
    (ts.isPropertyAssignment(parent) ||
      ts.isClassElement(parent) ||
      ts.isTypeElement(parent) ||
      ts.isJsxAttribute(parent))
  );
}

/** Whether the identifier refers to a variable or a type, and neither declares one nor names a member. */
export function isUse(identifier: ts.Identifier): boolean {
  return !isOwnName(identifier) && !namesMember(identifier);
}

export function hasModifier(declaration: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}
