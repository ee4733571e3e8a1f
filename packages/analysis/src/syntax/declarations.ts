import { ts } from '../typescript.js';
import { hasModifier } from './bindings.js';
import { type Callable, isCallable, isInlineFunction } from './functions.js';
import { isInJavaScript } from './walk.js';
import { valueOfProperty } from './operators.js';
import { skipParentheses, skipWrappers, withParentheses } from './wrappers.js';

/** The declaration that gives a function its name, if it has one. */
export function namingDeclarationOf(fn: ts.FunctionLikeDeclaration): ts.Declaration | undefined {
  return isInlineFunction(fn) ? declarationInitialisedBy(fn) : fn;
}

/** The function that the node is, or that it holds as `const f = () => …` and `f: () => …` do. */
export function functionDeclaredBy(node: ts.Node): Callable | undefined {
  if (isCallable(node)) return node;
  if (ts.isVariableStatement(node)) {
    const [first, second] = node.declarationList.declarations;
    return first && !second ? functionDeclaredBy(first) : undefined;
  }
  const holds =
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node);
  const value = holds && node.initializer && skipWrappers(node.initializer);
  return value && isCallable(value) ? value : undefined;
}

/** The declaration that `value` initialises, unless that declaration states a type of its own. */
export function declarationInitialisedBy(value: ts.Expression): ts.Declaration | undefined {
  const whole = withParentheses(value);
  const { parent } = whole;
  if (ts.isShorthandPropertyAssignment(parent)) return parent;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === whole ? parent : undefined;
  if (ts.isExportAssignment(parent)) return parent.isExportEquals ? undefined : parent;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) {
    const isPlain = parent.initializer === whole && !statesType(parent);
    return isPlain && declaredNameOf(parent) !== undefined ? parent : undefined;
  }
  const isAssigned = ts.isBinaryExpression(parent) && parent.right === whole;
  return isAssigned && isCommonJsExport(parent.left) ? parent.left : undefined;
}

export function statesType(node: ts.Node): boolean {
  if (isInJavaScript(node)) return ts.getJSDocTypeTag(node) !== undefined;
  return (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && !!node.type;
}

/** Undefined for a computed name or a pattern. */
export function declaredNameOf(declaration: ts.Declaration): string | undefined {
  if (ts.isExportAssignment(declaration)) return 'default';
  const { name } = declaration as ts.NamedDeclaration;
  if (!name) return isDefaultExport(declaration) ? 'default' : undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** The value, or the method, that an object literal has under the first name that fits. */
export function memberValueIn(
  object: ts.ObjectLiteralExpression,
  name: RegExp,
): ts.Expression | ts.MethodDeclaration | undefined {
  const member = object.properties.find((each) => name.test(declaredNameOf(each) ?? ''));
  if (!member || ts.isMethodDeclaration(member)) return member;
  return valueOfProperty(member).map(skipParentheses)[0];
}

export function isDefaultExport(declaration: ts.Declaration): boolean {
  return ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
}

/** Whether it belongs to a class or an object, and so goes wherever that goes. */
export function isMember({ parent }: ts.Node): boolean {
  return ts.isClassLike(parent) || ts.isObjectLiteralExpression(parent);
}

export function isPrivateMember(declaration: ts.Declaration): boolean {
  return (
    hasModifier(declaration, ts.ModifierFlags.Private) ||
    !!declaredNameOf(declaration)?.startsWith('#')
  );
}

/** `exports.name` or `module.exports.name`. */
export function isCommonJsExport(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && isExportsObject(node.expression);
}

export function isExportsObject(node: ts.Node): boolean {
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return isName && isInJavaScript(node) && /^(module\.)?exports$/.test(node.getText());
}

/** Whether the node only describes something that is made elsewhere. */
export function isAmbient(node: ts.Node): boolean {
  const isDeclared = (each: ts.Node): boolean =>
    hasModifier(each as ts.Declaration, ts.ModifierFlags.Ambient);
  return (
    node.getSourceFile().isDeclarationFile ||
    ts.findAncestor(node, (each) => !ts.isPropertyDeclaration(each) && isDeclared(each)) !==
      undefined
  );
}
