import { syntax, ts } from '@turnout/analysis';
import { canComplete } from '@turnout/analysis/flow/completion';
import { referencesTo, variableAt } from '@turnout/analysis/references/variables';
import { narrowingOf } from '@turnout/analysis/types/narrowing';
import { isAny } from '@turnout/analysis/types/shapes';
import type { TrySite } from './site.js';

/** Why an assignment in `code` cannot go into a closure, where the checker loses sight of it. */
export function hiddenWriteObstacle(
  site: TrySite,
  code: readonly ts.Node[],
  redeclared: readonly syntax.Variable[] = [],
): string | undefined {
  if (!site.isChecked) return undefined;
  for (const target of code.flatMap((node) => syntax.findOwn(node, isTarget))) {
    if (ts.isPropertyAccessExpression(target)) {
      if (initialisesField(site, target)) {
        return `only the constructor itself can initialise a field: ${target.getText()}`;
      }
      continue;
    }
    const variable = variableAt(target, site.sema);
    if (!variable || syntax.isInside(variable, site.statement) || redeclared.includes(variable))
      continue;
    if (isFollowedByChecker(site, variable)) {
      return `a closure would hide an assignment from the checker: ${target.text}`;
    }
  }
  return undefined;
}

function isTarget(node: ts.Node): node is ts.Identifier | ts.PropertyAccessExpression {
  return (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && syntax.isWritten(node);
}

/** Whether a later read relies on the checker having seen the assignment. */
function isFollowedByChecker(site: TrySite, variable: syntax.Variable): boolean {
  const { sema, owner, body, handler } = site;
  const repeats = syntax
    .ancestorsInFunction(site.statement)
    .some((node) => ts.isIterationStatement(node, false) && !syntax.isInside(variable, node));
  const uses = referencesTo(variable, sema).filter(
    (use) => syntax.enclosingFunction(use) === owner && !syntax.isInside(use, body),
  );
  const reads = uses.filter((use) => (repeats || use.pos >= body.end) && !isOverwritten(use));
  const declared = sema.typeOf(variable.name);
  const isLocal =
    syntax.enclosingFunction(variable) === owner && ts.isVariableDeclaration(variable);
  if (isLocal && isAny(declared)) {
    // Without a written type, the variable has the type of whatever was last assigned.
    return !variable.type && reads.some((read) => !isAny(sema.typeOf(read)));
  }
  if (!reads.length) return false;

  const isUnset = isLocal && !variable.initializer && !variable.exclamationToken;
  if (isUnset && !sema.isAssignable(sema.checker.getUndefinedType(), declared)) return true;
  if (!declared.isUnion()) return false;
  const wasNarrowed =
    (isLocal && variable.initializer !== undefined) || uses.some(syntax.isWritten);
  const isSettled = !canComplete(handler) && reads.some((read) => narrowingOf(read, sema));
  return wasNarrowed || isSettled;
}

function isOverwritten(use: ts.Identifier): boolean {
  const statement = use.parent.parent;
  return syntax.isAssignment(statement) && statement.expression.left === use;
}

function initialisesField({ owner, sema }: TrySite, target: ts.PropertyAccessExpression): boolean {
  if (!owner || !ts.isConstructorDeclaration(owner)) return false;
  if (target.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const field = sema.symbolOf(target)?.valueDeclaration;
  if (!field) return false;
  if (syntax.hasModifier(field, ts.ModifierFlags.Readonly)) return true;
  if (!ts.isPropertyDeclaration(field) || field.parent !== owner.parent) return false;
  if (field.initializer || field.exclamationToken) return false;
  const type = sema.typeOf(field);
  return !field.type || !sema.isAssignable(sema.checker.getUndefinedType(), type);
}
