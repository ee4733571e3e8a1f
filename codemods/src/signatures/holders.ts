import { ts } from '@turnout/analysis';
import { withBrackets } from '../syntax/brackets.js';
import { isJavaScript } from '../syntax/return-type.js';

/** A declaration by which a function can be reached: its own, a variable or a property. */
export type Holder = ts.Declaration;

/** The declaration that gives a function its name, if it has one. */
export function holderOf(fn: ts.FunctionLikeDeclaration): Holder | undefined {
  return ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) ? holderOfValue(fn) : fn;
}

/** The declaration that `value` initialises, unless that declaration states a type of its own. */
export function holderOfValue(value: ts.Expression): Holder | undefined {
  const whole = withBrackets(value);
  const { parent } = whole;
  if (ts.isShorthandPropertyAssignment(parent)) return parent;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === whole ? parent : undefined;
  if (ts.isExportAssignment(parent)) return parent.isExportEquals ? undefined : parent;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) {
    const isPlain = parent.initializer === whole && !statesType(parent);
    return isPlain && nameOf(parent) !== undefined ? parent : undefined;
  }
  const isAssigned = ts.isBinaryExpression(parent) && parent.right === whole;
  return isAssigned && isCommonJsExport(parent.left) ? parent.left : undefined;
}

export function statesType(node: ts.Node): boolean {
  if (isJavaScript(node)) return ts.getJSDocTypeTag(node) !== undefined;
  return (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && !!node.type;
}

/** Undefined for a computed name or a pattern. */
export function nameOf(holder: Holder): string | undefined {
  if (ts.isExportAssignment(holder)) return 'default';
  const { name } = holder as ts.NamedDeclaration;
  if (!name) return isDefaultExport(holder) ? 'default' : undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) ? name.text : undefined;
}

export function isDefaultExport(holder: Holder): boolean {
  return ts.isExportAssignment(holder) || hasModifier(holder, ts.ModifierFlags.Default);
}

export function hasModifier(holder: Holder, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(holder) & flags) !== 0;
}

/** Whether it belongs to a class or an object, and so goes wherever that goes. */
export function isMember({ parent }: ts.Node): boolean {
  return ts.isClassLike(parent) || ts.isObjectLiteralExpression(parent);
}

export function isPrivate(holder: Holder): boolean {
  return hasModifier(holder, ts.ModifierFlags.Private) || !!nameOf(holder)?.startsWith('#');
}

/** `exports.name` or `module.exports.name`. */
export function isCommonJsExport(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && isExportsObject(node.expression);
}

export function isExportsObject(node: ts.Node): boolean {
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return isName && isJavaScript(node) && /^(module\.)?exports$/.test(node.getText());
}

/** The declarations of the value behind a symbol, seen through imports and exports. */
export function valuesOf(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): Holder[] {
  if (!symbol) return [];
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (checker.getExportSymbolOfSymbol(target).declarations ?? []).filter(
    (declaration) =>
      !ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration),
  );
}
