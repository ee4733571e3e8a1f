import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { isAny, isLazyType, isPrimitiveType, isTypeArgument, unionMembers } from './shapes.js';

/** Whether the value's type is one whose operators run no code and cannot throw. */
export function isPrimitiveValue(value: ts.Node, sema: Semantics): boolean {
  const { StringLike, NumberLike, BooleanLike, Null, Undefined } = ts.TypeFlags;
  const primitive = StringLike | NumberLike | BooleanLike | Null | Undefined;
  return unionMembers(sema.typeOf(value)).every(({ flags }) => flags & primitive);
}

/** A string that the function was given or has made, as opposed to one read from elsewhere. */
export function isLocalString(value: ts.Expression, sema: Semantics): boolean {
  const isString = unionMembers(sema.typeOf(value)).every(
    ({ flags }) => flags & ts.TypeFlags.StringLike,
  );
  const variable = variableAt(value, sema);
  if (!isString || !variable)
    return isString && (ts.isCallExpression(value) || ts.isLiteralExpression(value));
  if (syntax.enclosingFunction(variable) !== syntax.enclosingFunction(value)) return false;
  const { initializer } = variable;
  return (
    ts.isParameter(variable) ||
    (syntax.isConstant(variable) && !!initializer && isLocalString(initializer, sema))
  );
}

export function isRegExpConstant(value: ts.Expression, sema: Semantics): boolean {
  const variable = variableAt(value, sema);
  const origin = variable && syntax.isConstant(variable) ? variable.initializer : value;
  return !!origin && ts.isRegularExpressionLiteral(syntax.skipWrappers(origin));
}

/** Whether iterating over the value runs no code of the user's. A subclass may defy this. */
export function isCollection(value: ts.Node, sema: Semantics): boolean {
  const { checker } = sema;
  const isBuiltIn = (member: ts.Type): boolean =>
    checker.isArrayLikeType(member) ||
    hostHas('collectionType', checker.getApparentType(member).getSymbol()?.name);
  const { parent } = value;
  const isTakenApart =
    ts.isArrayBindingPattern(value) && ts.isVariableDeclaration(parent) && !parent.type;
  const whole = (isTakenApart && parent.initializer) || value;
  return sema.askOfForm(
    ts.isExpression(whole) ? syntax.skipWrappers(whole) : whole,
    (type) => !isAny(type) && unionMembers(type).every(isBuiltIn),
  );
}

/** Whether the value is typed as a generator or an iterable, so that reading it may run code. */
export function isLazySequence(value: ts.Node, sema: Semantics): boolean {
  return sema.askOfForm(value, (type) => unionMembers(type).some(isLazyType));
}

/** Whether the value is typed as a primitive, or goes where one is expected. */
export function passesForPrimitive(value: ts.Expression, sema: Semantics): boolean {
  const expected = sema.contextualTypeOf(value);
  return isPrimitiveValue(value, sema) || (!!expected && isPrimitiveType(expected));
}

/** Like `value: T` in a Result or in an iterator's step: it has whatever its user put there. */
export function holdsTypeArgument(member: ts.Declaration, sema: Semantics): boolean {
  const isProperty = ts.isPropertySignature(member) || ts.isPropertyDeclaration(member);
  const type = isProperty && member.type;
  return !!type && isTypeArgument(sema.typeOf(type));
}
