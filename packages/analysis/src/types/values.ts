import { hostHas } from '../hosts/registry.js';
import { variableAt } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { isConstant } from '../syntax/bindings.js';
import { enclosingFunction } from '../syntax/functions.js';
import { skipWrappers } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import { isAny, unionMembers } from './shapes.js';

/** Whether the value's type is one whose operators run no code and cannot throw. */
export function isPrimitiveValue(value: ts.Node, semantics: Semantics): boolean {
  const { StringLike, NumberLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  const primitive = StringLike | NumberLike | BooleanLike | Null | Undefined;
  return unionMembers(semantics.typeOf(value)).every(({ flags }) => flags & primitive);
}

/** A string that the function was given or has made, as opposed to one read from elsewhere. */
export function isLocalString(value: ts.Expression, semantics: Semantics): boolean {
  const isString = unionMembers(semantics.typeOf(value)).every(
    ({ flags }) => flags & ts.TypeFlags.StringLike,
  );
  const variable = variableAt(value, semantics);
  if (!isString || !variable)
    return isString && (ts.isCallExpression(value) || ts.isLiteralExpression(value));
  if (enclosingFunction(variable) !== enclosingFunction(value)) return false;
  const { initializer } = variable;
  return (
    ts.isParameter(variable) ||
    (isConstant(variable) && !!initializer && isLocalString(initializer, semantics))
  );
}

export function isRegExpConstant(value: ts.Expression, semantics: Semantics): boolean {
  const variable = variableAt(value, semantics);
  const origin = variable && isConstant(variable) ? variable.initializer : value;
  return !!origin && ts.isRegularExpressionLiteral(skipWrappers(origin));
}

/** Whether iterating over the value runs no code of the user's. A subclass may defy this. */
export function isCollection(value: ts.Node, semantics: Semantics): boolean {
  const { checker } = semantics;
  const type = semantics.typeOf(ts.isExpression(value) ? skipWrappers(value) : value);
  const isBuiltIn = (member: ts.Type): boolean =>
    checker.isArrayLikeType(member) ||
    hostHas('collectionType', checker.getApparentType(member).getSymbol()?.name);
  return !isAny(type) && unionMembers(type).every(isBuiltIn);
}
