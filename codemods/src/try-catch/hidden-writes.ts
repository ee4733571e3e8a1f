import { ts } from '@turnout/analysis';
import { canComplete } from '../syntax/completion.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isAny, narrowingOf } from '../syntax/types.js';
import {
  isAssignment,
  isWritten,
  referencesTo,
  type Variable,
  variableAt,
} from '../syntax/variables.js';
import { findOwn, isWithin } from '../syntax/walk.js';
import type { Site } from './site.js';
import { ancestorsOf } from './surroundings.js';

/** Why an assignment in `code` cannot go into a closure, where the checker loses sight of it. */
export function hiddenWriteObstacle(
  site: Site,
  code: readonly ts.Node[],
  redeclared: readonly Variable[] = [],
): string | undefined {
  if (!site.isChecked) return undefined;
  for (const target of code.flatMap((node) => findOwn(node, isTarget))) {
    if (ts.isPropertyAccessExpression(target)) {
      if (initialisesField(site, target)) {
        return `only the constructor itself can initialise a field: ${target.getText()}`;
      }
      continue;
    }
    const variable = variableAt(target, site.checker);
    if (!variable || isWithin(variable, site.statement) || redeclared.includes(variable)) continue;
    if (isFollowedByChecker(site, variable)) {
      return `a closure would hide an assignment from the checker: ${target.text}`;
    }
  }
  return undefined;
}

function isTarget(node: ts.Node): node is ts.Identifier | ts.PropertyAccessExpression {
  return (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isWritten(node);
}

/** Whether a later read relies on the checker having seen the assignment. */
function isFollowedByChecker(site: Site, variable: Variable): boolean {
  const { checker, owner, body, handler } = site;
  const repeats = ancestorsOf(site).some(
    (node) => ts.isIterationStatement(node, false) && !isWithin(variable, node),
  );
  const uses = referencesTo(variable, checker).filter(
    (use) => enclosingFunction(use) === owner && !isWithin(use, body),
  );
  const reads = uses.filter((use) => (repeats || use.pos >= body.end) && !isOverwritten(use));
  const declared = checker.getTypeAtLocation(variable.name);
  const isLocal = enclosingFunction(variable) === owner && ts.isVariableDeclaration(variable);
  if (isLocal && isAny(declared)) {
    // Without a written type, the variable has the type of whatever was last assigned.
    return !variable.type && reads.some((read) => !isAny(checker.getTypeAtLocation(read)));
  }
  if (!reads.length) return false;

  const isUnset = isLocal && !variable.initializer && !variable.exclamationToken;
  if (isUnset && !checker.isTypeAssignableTo(checker.getUndefinedType(), declared)) return true;
  if (!declared.isUnion()) return false;
  const wasNarrowed = (isLocal && variable.initializer !== undefined) || uses.some(isWritten);
  const isSettled = !canComplete(handler) && reads.some((read) => narrowingOf(read, checker));
  return wasNarrowed || isSettled;
}

function isOverwritten(use: ts.Identifier): boolean {
  const statement = use.parent.parent;
  return isAssignment(statement) && statement.expression.left === use;
}

function initialisesField({ owner, checker }: Site, target: ts.PropertyAccessExpression): boolean {
  if (!owner || !ts.isConstructorDeclaration(owner)) return false;
  if (target.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const field = checker.getSymbolAtLocation(target)?.valueDeclaration;
  if (!field) return false;
  if (ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Readonly) return true;
  if (!ts.isPropertyDeclaration(field) || field.parent !== owner.parent) return false;
  if (field.initializer || field.exclamationToken) return false;
  const type = checker.getTypeAtLocation(field);
  return !field.type || !checker.isTypeAssignableTo(checker.getUndefinedType(), type);
}
