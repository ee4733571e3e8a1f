import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt, writesTo } from '../references/variables.js';
import { acceptsType } from '../types/contextual.js';
import { type Narrowable, type Narrowing, narrowingOf } from '../types/narrowing.js';

/**
 * The text of a reference whose narrowing `code` needs, and would lose inside a new closure at
 * `at`. This is about types alone, so a wrong answer costs a skip or a type error, never behaviour.
 */
export function lostNarrowing(
  code: readonly ts.Node[],
  at: ts.Node,
  sema: Semantics,
): string | undefined {
  const references = code.flatMap((node) => syntax.findOwn(node, isNarrowable));
  // What is narrowed at its first mention was narrowed outside.
  const narrowed = new Map<string, Narrowing | undefined>();
  return references
    .find((reference) => {
      const text = reference.getText();
      if (!narrowed.has(text)) {
        const isLost =
          !syntax.isWritten(reference) && isForgottenInClosure(reference, code, at, sema);
        narrowed.set(text, isLost ? narrowingOf(reference, sema) : undefined);
      }
      const narrowing = narrowed.get(text);
      if (!narrowing || syntax.isWritten(reference)) return false;
      return (
        sema.typeOf(reference) === narrowing.actual &&
        !acceptsType(reference, narrowing.declared, sema)
      );
    })
    ?.getText();
}

/** A closure keeps what is known of a constant, and of a local after its last assignment. */
function isForgottenInClosure(
  reference: Narrowable,
  code: readonly ts.Node[],
  at: ts.Node,
  sema: Semantics,
): boolean {
  let root: ts.Expression = reference;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const variable = variableAt(root, sema);
  const moves = syntax.isTryCatch(at) ? [at.catchClause, ...code] : code;
  if (variable && moves.some((node) => syntax.isInside(variable, node))) return false;
  if (root !== reference) return true;
  if (!variable || syntax.isConstant(variable)) return false;
  const isParameter = ts.isParameter(
    ts.isBindingElement(variable) ? ts.walkUpBindingElementsAndPatterns(variable) : variable,
  );
  if (!isParameter && !(ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let)) return true;
  const home = syntax.enclosingFunction(variable);
  return writesTo(variable, sema).some(
    (use) => use.pos > at.pos || syntax.enclosingFunction(use) !== home,
  );
}

/** A variable, or a path of properties from one or from `this`. */
export function isNarrowable(node: ts.Node): node is Narrowable {
  if (!ts.isPropertyAccessExpression(node)) return ts.isIdentifier(node) && syntax.isUse(node);
  return node.expression.kind === ts.SyntaxKind.ThisKeyword || isNarrowable(node.expression);
}
