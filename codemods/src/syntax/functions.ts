import { ts } from '@turnout/analysis';
import { findOwn } from './walk.js';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function isFunctionWithBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The function whose call runs `node`; none at top level or in a class field or static block. */
export function enclosingFunction(node: ts.Node): FunctionWithBody | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (ancestor) =>
      isFunctionWithBody(ancestor) ||
      ts.isPropertyDeclaration(ancestor) ||
      ts.isClassStaticBlockDeclaration(ancestor),
  );
  return owner && isFunctionWithBody(owner) ? owner : undefined;
}

export function isAsync(fn: ts.FunctionLikeDeclaration): boolean {
  return (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
}

export function ownReturns(fn: FunctionWithBody): ts.ReturnStatement[] {
  return findOwn(fn.body, ts.isReturnStatement);
}

/** The operand of each `return` that has one, or the body of an arrow without braces. */
export function returnedExpressions(fn: FunctionWithBody): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return ownReturns(fn).flatMap(({ expression }) => expression ?? []);
}

/** The function that returns exactly `expression`, if one does. */
export function functionReturning(expression: ts.Node): FunctionWithBody | undefined {
  const { parent } = expression;
  const returned =
    ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === expression);
  return returned ? enclosingFunction(expression) : undefined;
}
