import { type Semantics, ts } from '../prelude.js';

// To type any use of an import or a variable, the checker walks back through every branch before
// it in search of narrowing. That is quadratic in a long function, and past about a thousand
// branches the checker gives up. A function's type is never narrowed, so its declaration will do.

/** The type of a function that is named, or of a call to it, where declarations alone give it. */
export function declaredTypeOf(node: ts.Node, sema: Semantics): ts.Type | undefined {
  if (!ts.isCallExpression(node)) return declaredFunction(node, sema);
  const [signature, overload] = declaredFunction(node.expression, sema)?.getCallSignatures() ?? [];
  const isFixed = signature && !overload && !signature.typeParameters;
  return isFixed ? signature.getReturnType() : undefined;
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
