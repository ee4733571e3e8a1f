import { ts } from '../typescript.js';
import { hasModifier, rootOf, type Variable } from './bindings.js';
import { findOwn, isInJavaScript, walk } from './walk.js';
import { withWrappers } from './wrappers.js';

/** A function, method, accessor or constructor that has a body. */
export type Callable = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isCallable(node: ts.Node): node is Callable {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The function, class field, static block, namespace or file that runs `node`. It is the scope of a `var`. */
export function variableScopeOf(node: ts.Node): ts.Node {
  let scope = node.parent ?? node;
  while (scope.parent && !isVariableScope(scope)) scope = scope.parent;
  return scope;
}

function isVariableScope(node: ts.Node): boolean {
  return (
    isCallable(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isClassStaticBlockDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

/** The function whose call runs `node`; none at top level or in a class field or static block. */
export function enclosingFunction(node: ts.Node): Callable | undefined {
  const scope = variableScopeOf(node);
  return isCallable(scope) ? scope : undefined;
}

/** The block, loop, `switch` or `catch` in which a variable is visible, or else its function or file. */
export function scopeOf(variable: Variable): ts.Node {
  const root = rootOf(variable);
  const { parent } = root;
  if (!ts.isVariableDeclarationList(parent)) return parent;
  const outer = variableScopeOf(root);
  if (!(parent.flags & ts.NodeFlags.BlockScoped)) return outer;
  if (!ts.isVariableStatement(parent.parent)) return parent.parent;
  const block = parent.parent.parent;
  if (ts.isCaseClause(block) || ts.isDefaultClause(block)) return block.parent.parent;
  return block.parent === outer && !ts.isSourceFile(outer) ? outer : block;
}

export function isReturned(value: ts.Node): boolean {
  return functionReturning(withWrappers(value)) !== undefined;
}

export function isAsync(fn: ts.FunctionLikeDeclaration): boolean {
  return hasModifier(fn, ts.ModifierFlags.Async);
}

export function ownReturns(fn: Callable): ts.ReturnStatement[] {
  return findOwn(fn.body, ts.isReturnStatement);
}

/** The operand of each `return` that has one, or the body of an arrow without braces. */
export function returnedExpressions(fn: Callable): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return ownReturns(fn).flatMap(({ expression }) => expression ?? []);
}

/** The function that returns exactly `expression`, if one does. */
export function functionReturning(expression: ts.Node): Callable | undefined {
  const { parent } = expression;
  const returned =
    ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === expression);
  return returned ? enclosingFunction(expression) : undefined;
}

/** The return type as written: the annotation, or in a JavaScript file the type of `@returns`. */
export function declaredReturnType(fn: ts.SignatureDeclaration): ts.TypeNode | undefined {
  return isInJavaScript(fn) ? ts.getJSDocReturnType(fn) : fn.type;
}

/** The `T` of a type written as `Promise<T>`. */
export function promisedTypeNode(type: ts.TypeNode): ts.TypeNode | undefined {
  const isPromise =
    ts.isTypeReferenceNode(type) &&
    ts.isIdentifier(type.typeName) &&
    type.typeName.text === 'Promise';
  return isPromise ? type.typeArguments?.[0] : undefined;
}

/** The nodes around `node`, innermost first, up to and without its function or class field. */
export function ancestorsInFunction(node: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let each = node.parent; each; each = each.parent) {
    if (isCallable(each) || ts.isPropertyDeclaration(each)) break;
    ancestors.push(each);
  }
  return ancestors;
}

export function closingParenthesisOf(fn: ts.Node): ts.Node | undefined {
  return fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
}

export function usesThis(fn: ts.FunctionLikeDeclaration): boolean {
  let found = false;
  walk(fn, (node) => {
    found ||= node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
    return node === fn || ts.isArrowFunction(node) || !ts.isFunctionLike(node);
  });
  return found && !ts.isArrowFunction(fn);
}

export function isInlineFunction(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}
