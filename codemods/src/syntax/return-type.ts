import { ts } from '@turnout/analysis';

export function isJavaScript(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The return type as written: the annotation, or in a JavaScript file the type of `@returns`. */
export function declaredReturnType(fn: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return isJavaScript(fn) ? ts.getJSDocReturnType(fn) : fn.type;
}

/** The `T` of a type written as `Promise<T>`. */
export function promisedTypeNode(type: ts.TypeNode): ts.TypeNode | undefined {
  const isPromise =
    ts.isTypeReferenceNode(type) &&
    ts.isIdentifier(type.typeName) &&
    type.typeName.text === 'Promise';
  return isPromise ? type.typeArguments?.[0] : undefined;
}
