import { ts } from '@turnout/analysis';
import type { Group, ProjectFile } from '../engine/codemod.js';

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

/** The text that names a type of `@turnout/core` in an annotation of `fn`, or in its JSDoc. */
export function coreTypeName(group: Group, name: string, fn: ts.Node, file: ProjectFile): string {
  if (!isJavaScript(fn)) return group.importName(name, fn, { typeOnly: true });
  const { quote } = file.style;
  return `import(${quote}@turnout/core${quote}).${name}`;
}
