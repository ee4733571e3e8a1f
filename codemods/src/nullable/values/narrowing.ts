import { ts } from '@turnout/analysis';
import { enclosingFunction } from '../../syntax/functions.js';
import { narrowingOf, type Reference } from '../../syntax/types.js';
import { isConstant, isWritten, referencesTo, variableAt } from '../../syntax/variables.js';
import { findOwn } from '../../syntax/walk.js';
import { type Blanks, namedBlanks } from './blanks.js';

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
  const isInterrupted = findOwn(scope.body, runsOtherCode).some(
    ({ pos, end }) => first.pos <= pos && end <= read.pos,
  );
  return isInterrupted ? namedBlanks(narrowing.declared, checker) : 0;
}

function canChangeElsewhere(read: Reference, checker: ts.TypeChecker): boolean {
  if (ts.isPropertyAccessExpression(read)) {
    const property = checker.getSymbolAtLocation(read)?.valueDeclaration;
    return !property || !(ts.getCombinedModifierFlags(property) & ts.ModifierFlags.Readonly);
  }
  const variable = variableAt(read, checker);
  if (!variable || isConstant(variable)) return false;
  const scope = enclosingFunction(read);
  return referencesTo(variable, checker).some(
    (use) =>
      isWritten(use) && (enclosingFunction(use) !== scope || enclosingFunction(variable) !== scope),
  );
}

function runsOtherCode(node: ts.Node): node is ts.Node {
  return ts.isCallLikeExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
}
