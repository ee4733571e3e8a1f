import { isParsedJson } from '../hosts/json.js';
import { constantValueOf, variableAt, writesTo } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { isAccess, methodCall } from '../syntax/calls.js';
import { declaredNameOf } from '../syntax/declarations.js';
import { isAsync, isFunctionWithBody, returnedExpressions } from '../syntax/functions.js';
import { branchesOf, isUnaryOperation } from '../syntax/operators.js';
import { isInJavaScript } from '../syntax/walk.js';
import { skipWrappers } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import { anyOf, type Verdict } from '../verdict.js';
import { returnTypesOf, signaturesOf, unionMembers } from './shapes.js';

/**
 * Whether a value is a promise or another thenable. It judges by the syntax where it can, and by
 * the type behind any cast where it cannot. So `no` is wrong only where a declared type is.
 */
export function isThenable(expression: ts.Expression, semantics: Semantics): Verdict {
  const node = skipWrappers(expression);
  if (ts.isAwaitExpression(node) || isPlainData(node) || isParsedJson(node, semantics)) return 'no';
  const branches = branchesOf(node);
  if (branches) return anyOf(branches.map((branch) => isThenable(branch, semantics)));
  const types =
    node === expression
      ? typesOfValue(node, semantics)
      : [node, expression].map((each) => semantics.typeOf(each));
  const byType = anyOf(types.map((type) => isThenableType(type, semantics)));
  if (byType === 'no') return mayDefyItsType(node, semantics) ? 'maybe' : 'no';
  const origin = byType === 'maybe' ? constantValueOf(node, semantics) : undefined;
  return origin ? isThenable(origin, semantics) : byType;
}

/** A type that was only inferred from a first value says nothing of those assigned later. */
function mayDefyItsType(node: ts.Expression, semantics: Semantics): boolean {
  const variable = variableAt(node, semantics);
  if (!variable) {
    const isMember = isAccess(node);
    const declaration = isMember ? semantics.symbolOf(node)?.valueDeclaration : undefined;
    return isMember && isInJavaScript(declaration ?? node);
  }
  if ('type' in variable && variable.type) return false;
  if (!ts.isVariableDeclaration(variable) && isInJavaScript(variable)) return true;
  const origin = constantValueOf(node, semantics);
  if (origin) return isThenable(origin, semantics) !== 'no';
  return writesTo(variable, semantics).some(({ parent }) => {
    if (!ts.isBinaryExpression(parent)) return !isUnaryOperation(parent);
    const value = skipWrappers(parent.right);
    const isFresh = ts.isAwaitExpression(value) || isParsedJson(value, semantics);
    return !isFresh && isThenableType(semantics.typeOf(parent), semantics) !== 'no';
  });
}

/** `yes` when some member of the type has a `then`, and `maybe` when one is too wide to tell. */
export function isThenableType(type: ts.Type, semantics: Semantics): Verdict {
  const { Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags;
  const judge = (member: ts.Type): Verdict => {
    if (member.getProperty('then')) return 'yes';
    if (member.flags & (Any | Unknown | NonPrimitive | Instantiable)) return 'maybe';
    const isGeneric =
      member.isIntersection() && member.types.some(({ flags }) => flags & Instantiable);
    return isGeneric || isEmptyObjectType(member) ? 'maybe' : 'no';
  };
  return anyOf(unionMembers(semantics.constraintOf(type)).map(judge));
}

/** The `T` of a type that is certain to be a native `Promise<T>`. */
export function promisedType(type: ts.Type, semantics: Semantics): ts.Type | undefined {
  const isPromise = unionMembers(type).every((member) => member.getSymbol()?.name === 'Promise');
  return isPromise ? semantics.awaited(type) : undefined;
}

export function isFreshPromise(value: ts.Expression, semantics: Semantics): boolean {
  if (ts.isNewExpression(value) || methodCall(value, 'then', 'catch', 'finally')) return true;
  if (!ts.isCallExpression(value) || ts.isOptionalChain(value)) return false;
  const callee = semantics.calleeOf(value);
  return callee !== undefined && isFunctionWithBody(callee) && isAsync(callee);
}

/** Whether a call of the function gives a thenable. One that it only hands back is not counted. */
export function returnsThenable(value: ts.Expression, semantics: Semantics): Verdict {
  const fn = skipWrappers(value);
  if (!isFunctionWithBody(fn)) {
    const returned = returnTypesOf(semantics.typeOf(fn));
    return returned.length
      ? anyOf(returned.map((type) => isThenableType(type, semantics)))
      : 'maybe';
  }
  const judge = (returned: ts.Expression): Verdict => {
    const verdict = isThenable(returned, semantics);
    return verdict === 'maybe' && !ts.isCallExpression(skipWrappers(returned)) ? 'no' : verdict;
  };
  return isAsync(fn) ? 'yes' : anyOf(returnedExpressions(fn).map(judge));
}

function isPlainData(node: ts.Expression): boolean {
  if (!ts.isObjectLiteralExpression(node))
    return ts.isLiteralExpression(node) || ts.isTemplateExpression(node);
  return node.properties.every((each) => (declaredNameOf(each) ?? 'then') !== 'then');
}

/** A constructor says what it makes, which spares the checker its arguments. */
function typesOfValue(node: ts.Expression, semantics: Semantics): ts.Type[] {
  const signatures = ts.isNewExpression(node)
    ? semantics.typeOf(node.expression).getConstructSignatures()
    : [];
  return signatures.length
    ? signatures.map((each) => each.getReturnType())
    : [semantics.typeOf(node)];
}

/** `{}` as a written type, which any value fits. */
function isEmptyObjectType(type: ts.Type): boolean {
  const isLiteral = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  if (!(type.flags & ts.TypeFlags.Object) || isLiteral || type.isClassOrInterface()) return false;
  return !type.getProperties().length && !signaturesOf(type).length && !type.getStringIndexType();
}
