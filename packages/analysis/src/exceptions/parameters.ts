import { type Semantics, syntax, ts } from '../prelude.js';
import { valuesDefinedBy } from '../references/implementations.js';
import { unionMembers } from '../types/shapes.js';

// Which of a call's arguments a parameter gets.

export function positionOf(parameter: ts.ParameterDeclaration): number {
  const { parameters } = parameter.parent;
  const [first] = parameters;
  const hasThis = !!first && ts.isIdentifier(first.name) && first.name.text === 'this';
  return parameters.indexOf(parameter) - Number(hasThis);
}

/** The arguments that may give the parameter its value. */
export function argumentsAt(
  given: readonly ts.Expression[],
  parameter: ts.ParameterDeclaration,
): ts.Expression[] {
  const position = positionOf(parameter);
  const spread = given.findIndex(ts.isSpreadElement);
  if (spread >= 0 && spread <= position) return given.slice(spread);
  return given.slice(position, parameter.dotDotDotToken ? undefined : position + 1);
}

/** Whether the types say that an argument is not undefined, and so takes the place of a default. */
export function isDefined(value: ts.Node, sema: Semantics): boolean {
  const { Undefined, Void, Any, Unknown } = ts.TypeFlags;
  return (
    !ts.isSpreadElement(value) &&
    unionMembers(sema.constraintOf(sema.typeOf(value))).every(
      ({ flags }) => !(flags & (Undefined | Void | Any | Unknown)),
    )
  );
}

/** The values of one member of an argument, where the call spells the object out or omits it. */
export function membersGiven(
  given: readonly ts.Expression[],
  parameter: ts.ParameterDeclaration,
  name: string,
): ts.Node[] | undefined {
  const [argument = parameter.initializer, other] = argumentsAt(given, parameter);
  if (!argument) return [];
  const object = syntax.skipWrappers(argument);
  if (other || !ts.isObjectLiteralExpression(object)) return undefined;
  const names = object.properties.map(syntax.declaredNameOf);
  const isDefault = argument === parameter.initializer;
  if (names.includes(undefined) || (isDefault && names.includes(name))) return undefined;
  return object.properties.filter((_, index) => names[index] === name).flatMap(valuesDefinedBy);
}
