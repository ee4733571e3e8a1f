import { ts } from '@turnout/analysis';
import { suspends } from '../../syntax/effects.js';
import { findOwn } from '../../syntax/walk.js';
import { narrowingOf, type Reference } from '../../syntax/types.js';
import { isReassigned, isWritten, variableAt } from '../../syntax/variables.js';

/** Whether the code means the same, and checks the same, inside a new arrow that runs at once. */
export function canEnclose(code: ts.Node, checker: ts.TypeChecker): boolean {
  return (
    !suspends(code) &&
    findOwn(code, isReference).every((each) => !isWritten(each) && keepsType(each, checker))
  );
}

function isReference(node: ts.Node): node is Reference {
  if (ts.isPropertyAccessExpression(node)) return !ts.isOptionalChain(node);
  return (
    ts.isIdentifier(node) &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
  );
}

/** Of all narrowing, a closure is only sure to keep that a fixed variable is not empty. */
function keepsType(reference: Reference, checker: ts.TypeChecker): boolean {
  if (!narrowingOf(reference, checker)) return true;
  const variable = variableAt(reference, checker);
  return (
    variable !== undefined &&
    !isReassigned(variable, checker) &&
    !isNarrowedFurther(reference, checker)
  );
}

/** Whether more is known of the reference than that it is not empty. */
export function isNarrowedFurther(reference: Reference, checker: ts.TypeChecker): boolean {
  const narrowing = narrowingOf(reference, checker);
  if (!narrowing) return false;
  return !checker.isTypeAssignableTo(
    checker.getNonNullableType(narrowing.declared),
    narrowing.actual,
  );
}
