import { operationOf } from '../libraries/operations.js';
import type { Semantics } from '../semantics.js';
import { argumentIndexOf, callTaking } from '../syntax/calls.js';
import { declaredNameOf } from '../syntax/declarations.js';
import type { FunctionWithBody } from '../syntax/functions.js';
import { ts } from '../typescript.js';
import type { ResultDescription } from './results.js';
import { returnTypesOf, unionMembers } from './shapes.js';

/** A function's declared or inferred return type; for a generator, that of its `return`. */
export function ownReturnType(fn: FunctionWithBody, semantics: Semantics): ts.Type | undefined {
  const type = ts.isConstructorDeclaration(fn) ? undefined : semantics.returnTypeOf(fn);
  return type && fn.asteriskToken ? semantics.typeArgumentsOf(type)[1] : type;
}

/** What the place where a function value stands expects it to return. */
export function expectedReturnTypes(node: ts.Node, semantics: Semantics): ts.Type[] {
  if (ts.isExpression(node)) return returnTypesOf(semantics.contextualTypeOf(node));
  if (!ts.isMethodDeclaration(node) || !ts.isObjectLiteralExpression(node.parent)) return [];
  // The checker has no public way to ask this of an object's method, so ask about the object.
  const object = semantics.contextualTypeOf(node.parent);
  return (object ? unionMembers(object) : [])
    .flatMap((member) => member.getProperty(declaredNameOf(node) ?? '') ?? [])
    .flatMap((property) => returnTypesOf(semantics.typeOfSymbol(property)));
}

/** Is this the generator of a `Result.gen`, a `Result.fn` or a `safeTry`? */
export function isResultGenerator(fn: FunctionWithBody, semantics: Semantics): boolean {
  const call = fn.asteriskToken && callTaking(fn);
  return (
    !!call &&
    !!operationOf(call, semantics, 'generator') &&
    semantics.describeValue(call)?.kind !== 'option'
  );
}

/** Does a function's declared, inferred or contextual return type promise a Result? `any` does not. */
export function returnsResult(fn: FunctionWithBody, semantics: Semantics): boolean {
  if (isResultGenerator(fn, semantics)) return true;
  const own = ownReturnType(fn, semantics);
  if (own && semantics.describeEventual(own)) return true;
  if (fn.asteriskToken) return false;
  const expected = [
    ...genericReturnTypes(fn, semantics),
    ...expectedReturnTypes(fn, semantics),
  ].find((type) => semantics.describeEventual(type));
  return expected !== undefined && describeExpected(expected, semantics) !== undefined;
}

/** A callback that may return `U | Result<U>` is not bound to return a Result. */
export function describeExpected(
  type: ts.Type,
  semantics: Semantics,
): ResultDescription | undefined {
  const isResult = unionMembers(type.getNonNullableType()).every((each) =>
    semantics.describeEventual(each),
  );
  return isResult ? semantics.describeEventual(type) : undefined;
}

/**
 * The return type of the parameter as it is written. A callback that only throws makes the `R` of
 * `andThen<R extends Result>` `never`, and only its constraint still says Result.
 */
function genericReturnTypes(fn: FunctionWithBody, semantics: Semantics): ts.Type[] {
  const call = callTaking(fn);
  const parameters = (call && semantics.calleeOf(call)?.parameters) ?? [];
  const parameter = parameters.filter(({ name }) => name.getText() !== 'this')[
    argumentIndexOf(fn) ?? 0
  ];
  return returnTypesOf(parameter && semantics.typeOf(parameter));
}
