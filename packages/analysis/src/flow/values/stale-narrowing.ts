import { referencesTo, variableAt } from '../../references/variables.js';
import type { Semantics } from '../../semantics.js';
import { isConstant, isWritten } from '../../syntax/bindings.js';
import { hasModifier } from '../../syntax/declarations.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { isUnaryOperation } from '../../syntax/operators.js';
import { findOwn } from '../../syntax/walk.js';
import { type FalsyKinds, namedFalsy } from '../../types/falsy.js';
import { type Narrowable, narrowingOf } from '../../types/narrowing.js';
import { ts } from '../../typescript.js';
import { codeBetween } from '../conditions.js';
import { runsOtherCode } from '../operations.js';

/**
 * The falsy values that the checker has narrowed away at `read` although a call since may have put one
 * back, as in `if (this.user) { this.reset(); return this.user; }`.
 */
export function unsoundlyNarrowed(read: ts.Expression, semantics: Semantics): FalsyKinds {
  if (!ts.isIdentifier(read) && !ts.isPropertyAccessExpression(read)) return 0;
  const scope = enclosingFunction(read);
  const narrowing = scope && narrowingOf(read, semantics);
  if (!scope || !narrowing || !canChangeElsewhere(read, semantics)) return 0;

  const text = read.getText();
  const isMention = (node: ts.Node): node is ts.Node =>
    node.kind === read.kind && node.getText() === text;
  const [first = read] = findOwn(scope.body, isMention);
  const isInterrupted = interruptionsBetween(first, read).some(
    (node) => !(ts.isBinaryExpression(node) && isMention(node.left)),
  );
  return isInterrupted ? namedFalsy(narrowing.declared, semantics) : 0;
}

function canChangeElsewhere(read: Narrowable, semantics: Semantics): boolean {
  if (ts.isPropertyAccessExpression(read)) {
    // In an interface, such as the DOM's, `readonly` binds only the reader.
    const field = semantics.symbolOf(read)?.valueDeclaration;
    const isOwn = field && read.expression.kind === ts.SyntaxKind.ThisKeyword;
    return !isOwn || !hasModifier(field, ts.ModifierFlags.Readonly);
  }
  const variable = variableAt(read, semantics);
  if (!variable || isConstant(variable)) return false;
  const scope = enclosingFunction(read);
  return referencesTo(variable, semantics).some(
    (use) =>
      isWritten(use) && (enclosingFunction(use) !== scope || enclosingFunction(variable) !== scope),
  );
}

/** The operations after `test` and before `read`, in the same function, that can change a property. */
export function interruptionsBetween(test: ts.Node, read: ts.Node): ts.Node[] {
  const scope = enclosingFunction(read);
  return codeBetween(test, read).filter(
    (node) => (runsOtherCode(node) || changesProperty(node)) && enclosingFunction(node) === scope,
  );
}

function changesProperty(node: ts.Node): boolean {
  if (ts.isDeleteExpression(node)) return true;
  const isUpdate = isUnaryOperation(node);
  const target = isUpdate ? node.operand : ts.isBinaryExpression(node) && node.left;
  return !!target && !ts.isIdentifier(target) && isWritten(target);
}
