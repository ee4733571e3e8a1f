import type { Semantics } from '../semantics.js';
import { isUse } from '../syntax/bindings.js';
import { isAccess } from '../syntax/calls.js';
import { statementsBefore } from '../syntax/statements.js';
import { isNever } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { canComplete } from './completion.js';

/**
 * Does this `throw` follow a statement that never completes, or use a value as `never` in it or
 * just before it? A bare `default` is no proof: it is there for values that defy their type.
 */
export function isProvedUnreachable(statement: ts.ThrowStatement, semantics: Semantics): boolean {
  const previous = statementsBefore(statement).at(-1);
  const isSimple =
    previous && (ts.isVariableStatement(previous) || ts.isExpressionStatement(previous));
  if (isSimple && !canComplete(previous, semantics)) return true;
  const assertsNever = (node: ts.Node): boolean | undefined =>
    (ts.isIdentifier(node) && isUse(node)) || isAccess(node)
      ? isNever(semantics.contextualTypeOf(node)) && isNever(semantics.quickTypeOf(node))
      : !ts.isAsExpression(node) && ts.forEachChild(node, assertsNever);
  return !!(assertsNever(statement) || (isSimple && assertsNever(previous)));
}
