import { ts } from '@turnout/analysis';
import { identifiersNamed } from '../engine/edit/names.js';
import { isTypeWrapper, skipWrappers } from './brackets.js';
import { variableOf } from './effects.js';
import { enclosingFunction } from './functions.js';
import { findAll } from './walk.js';

export type Variable = (ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement) & {
  readonly name: ts.Identifier;
};

export function isVariable(node: ts.Node): node is Variable {
  return (
    (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) &&
    ts.isIdentifier(node.name)
  );
}

/** The variable or parameter of the same file that the node reads or writes. */
export function variableAt(node: ts.Node, checker: ts.TypeChecker): Variable | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = variableOf(node, checker)?.valueDeclaration;
  if (declaration?.getSourceFile() !== node.getSourceFile()) return undefined;
  return isVariable(declaration) ? declaration : undefined;
}

/** Every mention of the variable but its declaration, in source order. */
export function referencesTo(variable: Variable, checker: ts.TypeChecker): ts.Identifier[] {
  const scope = ts.isCatchClause(variable.parent)
    ? variable.parent
    : (enclosingFunction(variable) ?? variable.getSourceFile());
  return identifiersNamed(variable.name.text, scope).filter(
    (name) => name !== variable.name && variableAt(name, checker) === variable,
  );
}

export function isConstant(variable: Variable): boolean {
  return (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Constant) !== 0;
}

export function isReassigned(variable: Variable, checker: ts.TypeChecker): boolean {
  return !isConstant(variable) && referencesTo(variable, checker).some(isWritten);
}

/** Whether the node is the target of an assignment, on its own or inside a pattern. */
export function isWritten(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    return assigns && parent.left === node;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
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
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent);
  return passesOn && isWritten(parent);
}

export type Assignment = ts.ExpressionStatement & { readonly expression: ts.BinaryExpression };

/** Whether the statement is `target = value;`. */
export function isAssignment(statement: ts.Node): statement is Assignment {
  return (
    ts.isExpressionStatement(statement) &&
    ts.isBinaryExpression(statement.expression) &&
    statement.expression.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** The variable of a statement that declares just one, and with no pattern. */
export function soleVariable(statement: ts.Node): Variable | undefined {
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [first, second] = statement.declarationList.declarations;
  return first && !second && isVariable(first) ? first : undefined;
}

export function namesIn(binding: ts.BindingName): string[] {
  if (ts.isIdentifier(binding)) return [binding.text];
  return findAll(binding, isVariable).map(({ name }) => name.text);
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

export function mentions(node: ts.Node, name: string): boolean {
  return identifiersNamed(name, node).length > 0;
}
