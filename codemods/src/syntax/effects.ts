import { ts } from '@turnout/analysis';
import { skipWrappers } from './brackets.js';
import { enclosingFunction } from './functions.js';
import { isWithin, walk } from './walk.js';

/**
 * Whether evaluating the expression can neither throw nor run code, so that it may be evaluated
 * needlessly or not at all. Reading a property is not, since it may have a getter.
 */
export function isEffectFree(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const free = (inner: ts.Expression): boolean => isEffectFree(inner, checker);
  const node = skipWrappers(expression);
  if (ts.isLiteralExpression(node) || isKeywordValue(node)) return true;
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return true;
  if (ts.isIdentifier(node)) return isInitialised(node, checker);
  if (ts.isVoidExpression(node)) return free(node.expression);
  if (ts.isPrefixUnaryExpression(node)) {
    if (node.operator === ts.SyntaxKind.ExclamationToken) return free(node.operand);
    return node.operator === ts.SyntaxKind.MinusToken && ts.isLiteralExpression(node.operand);
  }
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(free);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) =>
      ts.isPropertyAssignment(property)
        ? !ts.isComputedPropertyName(property.name) && free(property.initializer)
        : ts.isShorthandPropertyAssignment(property) && free(property.name),
    );
  }
  return false;
}

/** Whether the expression holds an `await` or `yield` that a new arrow around it would cut off. */
export function suspends(expression: ts.Node): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||= ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    found ||= ts.isForOfStatement(node) && node.awaitModifier !== undefined;
    return !found && !ts.isFunctionLike(node);
  });
  return found;
}

/** The variable that an identifier reads or writes, also where it is a shorthand property. */
export function variableOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    return checker.getShorthandAssignmentValueSymbol(parent);
  }
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  return checker.getSymbolAtLocation(name);
}

function isKeywordValue({ kind }: ts.Node): boolean {
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  return kind === TrueKeyword || kind === FalseKeyword || kind === NullKeyword;
}

/** Reading a variable throws before its declaration has run, or when there is none. */
function isInitialised(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  if (['undefined', 'NaN', 'Infinity'].includes(name.text)) return true;
  const declaration = variableOf(name, checker)?.valueDeclaration;
  if (declaration?.getSourceFile() !== name.getSourceFile()) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return false;
  if (ts.isFunctionDeclaration(declaration)) return true;
  if (declaration.end > name.pos) return false;
  const clause = ts.findAncestor(declaration, ts.isCaseOrDefaultClause);
  if (clause && !isWithin(name, clause)) return false;
  // A hoisted function can be called before the statements above it have run.
  const owner = enclosingFunction(declaration);
  for (let fn = enclosingFunction(name); fn && fn !== owner; fn = enclosingFunction(fn)) {
    if (ts.isFunctionDeclaration(fn)) return false;
  }
  return true;
}
