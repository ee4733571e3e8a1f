import { ts } from '@turnout/analysis';
import { enclosingFunction } from '../../syntax/functions.js';
import { narrowingOf, type Reference } from '../../syntax/types.js';
import { isConstant, isWritten, referencesTo, variableAt } from '../../syntax/variables.js';
import { findOwn } from '../../syntax/walk.js';
import { type Blanks, namedBlanks } from './blanks.js';
import { interruptionsBetween } from './interruptions.js';

/**
 * The blanks that the checker has narrowed away at `read` although a call since may have put one
 * back, as in `if (this.user) { this.reset(); return this.user; }`.
 */
export function unsoundlyNarrowed(read: ts.Expression, checker: ts.TypeChecker): Blanks {
  if (!ts.isIdentifier(read) && !ts.isPropertyAccessExpression(read)) return 0;
  const scope = enclosingFunction(read);
  const narrowing = scope && narrowingOf(read, checker);
  if (!scope || !narrowing || !canChangeElsewhere(read, checker)) return 0;

  const text = read.getText();
  const isMention = (node: ts.Node): node is ts.Node =>
    node.kind === read.kind && node.getText() === text;
  const [first = read] = findOwn(scope.body, isMention);
  const isInterrupted = interruptionsBetween(first, read).some(
    (node) => !(ts.isBinaryExpression(node) && isMention(node.left)),
  );
  return isInterrupted ? namedBlanks(narrowing.declared, checker) : 0;
}

function canChangeElsewhere(read: Reference, checker: ts.TypeChecker): boolean {
  if (ts.isPropertyAccessExpression(read)) {
    // In an interface, such as the DOM's, `readonly` binds only the reader.
    const field = checker.getSymbolAtLocation(read)?.valueDeclaration;
    const isOwn = field && read.expression.kind === ts.SyntaxKind.ThisKeyword;
    return !isOwn || !(ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Readonly);
  }
  const variable = variableAt(read, checker);
  if (!variable || isConstant(variable)) return false;
  const scope = enclosingFunction(read);
  return referencesTo(variable, checker).some(
    (use) =>
      isWritten(use) && (enclosingFunction(use) !== scope || enclosingFunction(variable) !== scope),
  );
}
