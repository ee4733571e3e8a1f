import { variableAt, writesTo } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { isConstant, isUse, isWritten } from '../syntax/bindings.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isTryCatch } from '../syntax/statements.js';
import { findOwn, isInside } from '../syntax/walk.js';
import { acceptsType } from '../types/accepting.js';
import { type Narrowable, type Narrowing, narrowingOf } from '../types/narrowing.js';
import { ts } from '../typescript.js';

/**
 * The text of a reference whose narrowing `code` needs, and would lose inside a new closure at
 * `at`. This is about types alone, so a wrong answer costs a skip or a type error, never behaviour.
 */
export function lostNarrowing(
  code: readonly ts.Node[],
  at: ts.Node,
  semantics: Semantics,
): string | undefined {
  const references = code.flatMap((node) => findOwn(node, isNarrowable));
  // What is narrowed at its first mention was narrowed outside.
  const narrowed = new Map<string, Narrowing | undefined>();
  return references
    .find((reference) => {
      const text = reference.getText();
      if (!narrowed.has(text)) {
        const isLost =
          !isWritten(reference) && isForgottenInClosure(reference, code, at, semantics);
        narrowed.set(text, isLost ? narrowingOf(reference, semantics) : undefined);
      }
      const narrowing = narrowed.get(text);
      if (!narrowing || isWritten(reference)) return false;
      return (
        semantics.typeOf(reference) === narrowing.actual &&
        !acceptsType(reference, narrowing.declared, semantics)
      );
    })
    ?.getText();
}

/** A closure keeps what is known of a constant, and of a local after its last assignment. */
function isForgottenInClosure(
  reference: Narrowable,
  code: readonly ts.Node[],
  at: ts.Node,
  semantics: Semantics,
): boolean {
  let root: ts.Expression = reference;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const variable = variableAt(root, semantics);
  const moves = isTryCatch(at) ? [at.catchClause, ...code] : code;
  if (variable && moves.some((node) => isInside(variable, node))) return false;
  if (root !== reference) return true;
  if (!variable || isConstant(variable)) return false;
  const isParameter = ts.isParameter(
    ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable,
  );
  if (!isParameter && !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let)) return true;
  const home = enclosingFunction(variable);
  return writesTo(variable, semantics).some(
    (use) => use.pos > at.pos || enclosingFunction(use) !== home,
  );
}

/** A variable, or a path of properties from one or from `this`. */
export function isNarrowable(node: ts.Node): node is Narrowable {
  if (!ts.isPropertyAccessExpression(node)) return ts.isIdentifier(node) && isUse(node);
  return node.expression.kind === ts.SyntaxKind.ThisKeyword || isNarrowable(node.expression);
}
