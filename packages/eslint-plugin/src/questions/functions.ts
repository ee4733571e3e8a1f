import { isReference, ts, unionMembers, type ResultDescription } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { isLibraryCall } from './callees.js';
import type { LintedFile } from './file.js';
import { asArgument, type FunctionNode } from './syntax.js';
import { GENERATOR_RUNNERS } from './vocabulary.js';

/** What calling a value of this type may give. */
export function returnTypesOf(type: ts.Type | undefined): ts.Type[] {
  return (type ? unionMembers(type) : [])
    .flatMap((member) => member.getCallSignatures())
    .map((signature) => signature.getReturnType());
}

/** A function's declared or inferred return type; for a generator, that of its `return`. */
export function ownReturnType(fn: FunctionNode, file: LintedFile): ts.Type | undefined {
  const declaration = file.tsNode(fn) as ts.SignatureDeclaration;
  if (ts.isConstructorDeclaration(declaration)) return undefined;
  const type = file.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  if (!fn.generator) return type;
  return type && isReference(type) ? file.checker.getTypeArguments(type)[1] : undefined;
}

/** What the place where a function value stands expects it to return. */
export function expectedReturnTypes(node: TSESTree.Node, file: LintedFile): ts.Type[] {
  const own = file.tsNode(node);
  const method =
    node.parent?.type === 'Property' && !ts.isExpression(own) ? node.parent : undefined;
  if (!method) return ts.isExpression(own) ? returnTypesOf(file.contextualTypeOf(node)) : [];

  // The checker has no public way to ask this of an object's method, so ask about the object.
  const name = method.key.type === 'Identifier' && !method.computed ? method.key.name : '';
  const object = file.contextualTypeOf(method.parent);
  return (object ? unionMembers(object) : [])
    .flatMap((member) => member.getProperty(name) ?? [])
    .flatMap((property) => returnTypesOf(file.checker.getTypeOfSymbol(property)));
}

/** Is this the generator of a `Result.gen`, a `Result.fn` or a `safeTry`? */
export function isResultGenerator(fn: FunctionNode, file: LintedFile): boolean {
  const call = fn.generator ? asArgument(fn)?.call : undefined;
  if (!call || !isLibraryCall(call, GENERATOR_RUNNERS, file)) return false;
  return file.describe(call)?.kind !== 'option';
}

/** Does a function's declared, inferred or contextual return type promise a Result? */
export function returnsResult(fn: FunctionNode, file: LintedFile): boolean {
  if (isResultGenerator(fn, file)) return true;
  const own = ownReturnType(fn, file);
  if (own && file.catalog.describeEventual(own)) return true;
  if (fn.generator) return false;
  const expected = [...genericReturnTypes(fn, file), ...expectedReturnTypes(fn, file)].find(
    (type) => file.catalog.describeEventual(type),
  );
  return expected !== undefined && describeExpected(expected, file) !== undefined;
}

/** A callback that may return `U | Result<U>` is not bound to return a Result. */
export function describeExpected(type: ts.Type, file: LintedFile): ResultDescription | undefined {
  const members = unionMembers(file.checker.getNonNullableType(type));
  const results = members.map((member) => file.catalog.describeEventual(member));
  return results.every(Boolean) ? file.catalog.describeEventual(type) : undefined;
}

/**
 * The return type of the parameter as it is written. A callback that only throws makes the `R` of
 * `andThen<R extends Result>` `never`, and only its constraint still says Result.
 */
function genericReturnTypes(fn: FunctionNode, file: LintedFile): ts.Type[] {
  const argument = asArgument(fn);
  if (!argument) return [];
  const call = file.tsNode(argument.call) as ts.CallExpression;
  const parameters = file.checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
  const parameter = parameters.filter((p) => p.name?.getText() !== 'this')[argument.index];
  return returnTypesOf(parameter && file.checker.getTypeAtLocation(parameter));
}
