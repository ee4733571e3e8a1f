import { ts } from '@turnout/analysis';
import { canComplete } from '@turnout/analysis/flow/completion';
import { referencesTo, variableAt } from '@turnout/analysis/references/variables';
import { isWritten, type Variable } from '@turnout/analysis/syntax/bindings';
import { hasModifier } from '@turnout/analysis/syntax/declarations';
import { ancestorsInFunction, enclosingFunction } from '@turnout/analysis/syntax/functions';
import { isAssignment } from '@turnout/analysis/syntax/statements';
import { findOwn, isInside } from '@turnout/analysis/syntax/walk';
import { narrowingOf } from '@turnout/analysis/types/narrowing';
import { isAny } from '@turnout/analysis/types/shapes';
import type { TrySite } from './site.js';

/** Why an assignment in `code` cannot go into a closure, where the checker loses sight of it. */
export function hiddenWriteObstacle(
  site: TrySite,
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
    const variable = variableAt(target, site.semantics);
    if (!variable || isInside(variable, site.statement) || redeclared.includes(variable)) continue;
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
function isFollowedByChecker(site: TrySite, variable: Variable): boolean {
  const { semantics, owner, body, handler } = site;
  const repeats = ancestorsInFunction(site.statement).some(
    (node) => ts.isIterationStatement(node, false) && !isInside(variable, node),
  );
  const uses = referencesTo(variable, semantics).filter(
    (use) => enclosingFunction(use) === owner && !isInside(use, body),
  );
  const reads = uses.filter((use) => (repeats || use.pos >= body.end) && !isOverwritten(use));
  const declared = semantics.typeOf(variable.name);
  const isLocal = enclosingFunction(variable) === owner && ts.isVariableDeclaration(variable);
  if (isLocal && isAny(declared)) {
    // Without a written type, the variable has the type of whatever was last assigned.
    return !variable.type && reads.some((read) => !isAny(semantics.typeOf(read)));
  }
  if (!reads.length) return false;

  const isUnset = isLocal && !variable.initializer && !variable.exclamationToken;
  if (isUnset && !semantics.isAssignable(semantics.checker.getUndefinedType(), declared))
    return true;
  if (!declared.isUnion()) return false;
  const wasNarrowed = (isLocal && variable.initializer !== undefined) || uses.some(isWritten);
  const isSettled = !canComplete(handler) && reads.some((read) => narrowingOf(read, semantics));
  return wasNarrowed || isSettled;
}

function isOverwritten(use: ts.Identifier): boolean {
  const statement = use.parent.parent;
  return isAssignment(statement) && statement.expression.left === use;
}

function initialisesField(
  { owner, semantics }: TrySite,
  target: ts.PropertyAccessExpression,
): boolean {
  if (!owner || !ts.isConstructorDeclaration(owner)) return false;
  if (target.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const field = semantics.symbolOf(target)?.valueDeclaration;
  if (!field) return false;
  if (hasModifier(field, ts.ModifierFlags.Readonly)) return true;
  if (!ts.isPropertyDeclaration(field) || field.parent !== owner.parent) return false;
  if (field.initializer || field.exclamationToken) return false;
  const type = semantics.typeOf(field);
  return !field.type || !semantics.isAssignable(semantics.checker.getUndefinedType(), type);
}
