import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, variableAt } from '../references/variables.js';
import { returnTypesOf } from './shapes.js';

// To type any use of an import or a variable, the checker walks back through every branch before
// it in search of narrowing. That is quadratic in a long function, and past about a thousand
// branches the checker gives up. A function's type is never narrowed, so its declaration will do.

/** The type of a function that is named, or of its call, awaited or not, or a `new` of it, where declarations alone give it. */
export function declaredTypeOf(node: ts.Node, sema: Semantics): ts.Type | undefined {
  if (ts.isAwaitExpression(node)) {
    const type = ts.isCallExpression(node.expression) && declaredTypeOf(node.expression, sema);
    return type ? sema.awaited(type) : undefined;
  }
  if (!ts.isCallOrNewExpression(node)) return declaredFunction(node, sema);
  if (ts.isCallExpression(node)) {
    const [signature, overload] =
      declaredFunction(node.expression, sema)?.getCallSignatures() ?? [];
    return overload ? undefined : fixedReturnType(signature);
  }
  // The constructors of Error, and so of its subclasses, are overloads that make one type.
  const signatures = declaredObject(node.expression, sema)?.getConstructSignatures() ?? [];
  const [made, other] = new Set(signatures.map(fixedReturnType));
  return other || !signatures.every(fixedReturnType) ? undefined : made;
}

/**
 * What an argument returns when it is called: nothing if that is plainly neither a Result nor a
 * promise, and undefined when only inferring the call around it can tell.
 */
export function evidentReturnTypes(
  argument: ts.Expression | ts.MethodDeclaration,
  sema: Semantics,
): ts.Type[] | undefined {
  const node = ts.isMethodDeclaration(argument) ? argument : syntax.skipWrappers(argument);
  if (isDeclaredWithType(node, sema)) return returnTypesOf(sema.quickTypeOf(node));
  if (!syntax.isCallable(node))
    return ts.isExpression(node) && syntax.isPlainValue(node) ? [] : undefined;
  if (syntax.isAsync(node) || node.asteriskToken || node.type) return undefined;
  if (syntax.returnedExpressions(node).every(syntax.isPlainValue)) return [];
  // A block may also fall off its end, which only the checker knows.
  const value = ts.isBlock(node.body) ? undefined : syntax.skipPlainParentheses(node.body);
  const isFixed = value && ts.isCallExpression(value) && isDeclaredWithType(value.expression, sema);
  const type = isFixed ? declaredTypeOf(value, sema) : undefined;
  return type && [type];
}

/** Is this a name whose type does not depend on the code around it? */
export function isDeclaredWithType(node: ts.Node, sema: Semantics): boolean {
  if (!ts.isIdentifier(node)) return false;
  const variable = variableAt(node, sema);
  if (!variable || syntax.hasWrittenType(variable)) return true;
  const value = constantValueOf(node, sema);
  return !!value && syntax.isInlineFunction(syntax.skipParentheses(value));
}

/** The arrow of `const name = () => …`. It has the constant's type, which then needs no check of the arrow. */
export function arrowBehind(symbol: ts.Symbol, sema: Semantics): ts.Symbol | undefined {
  const { Alias, BlockScopedVariable } = ts.SymbolFlags;
  const target = symbol.flags === Alias ? sema.resolveAlias(symbol) : symbol;
  const constant = target?.flags === BlockScopedVariable ? target.valueDeclaration : undefined;
  if (!constant || !ts.isVariableDeclaration(constant) || constant.type) return undefined;
  const { initializer } = constant;
  return initializer && ts.isArrowFunction(initializer) && !syntax.isInJavaScript(constant)
    ? sema.checker.getSymbolAtLocation(initializer.equalsGreaterThanToken)
    : undefined;
}

function fixedReturnType(signature: ts.Signature | undefined): ts.Type | undefined {
  return signature?.typeParameters ? undefined : signature?.getReturnType();
}

function declaredFunction(node: ts.Node, sema: Semantics): ts.Type | undefined {
  const type = declaredObject(node, sema);
  return type?.getCallSignatures().length ? type : undefined;
}

function declaredObject(node: ts.Node, sema: Semantics): ts.Type | undefined {
  const symbol = symbolOf(node, sema);
  const type = symbol && sema.typeOfSymbol(symbol);
  return type && type.flags & ts.TypeFlags.Object ? type : undefined;
}

function symbolOf(node: ts.Node, sema: Semantics): ts.Symbol | undefined {
  if (ts.isIdentifier(node)) {
    // In `{ charge }` the name's own symbol is the property.
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    return isShorthand ? undefined : sema.symbolOf(node);
  }
  if (!ts.isPropertyAccessExpression(node) || ts.isOptionalChain(node)) return undefined;
  return declaredObject(node.expression, sema)?.getProperty(node.name.text);
}
