import { isParsedJson } from '../hosts/json.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, variableAt, writesTo } from '../references/variables.js';
import { anyOf, type Verdict } from '../verdict.js';
import { genericFormOf, isEmptyObjectType, returnTypesOf, unionMembers } from './shapes.js';

/**
 * Whether a value is a promise or another thenable. It judges by the syntax where it can, and by
 * the type behind any cast where it cannot. So `no` is wrong only where a declared type is.
 */
export function isThenable(expression: ts.Expression, sema: Semantics): Verdict {
  const node = syntax.skipWrappers(expression);
  if (ts.isAwaitExpression(node) || isPlainData(node) || isParsedJson(node, sema)) return 'no';
  const branches = syntax.branchesOf(node);
  if (branches) return anyOf(branches.map((branch) => isThenable(branch, sema)));
  const types =
    node === expression
      ? typesOfValue(node, sema)
      : [node, expression].map((each) => sema.typeOf(each));
  const byType = anyOf(types.map((type) => isThenableType(type, sema)));
  if (byType === 'no')
    return mayDefyItsType(node, sema) || mayHidePromise(node, sema, 0) ? 'maybe' : 'no';
  const origin = byType === 'maybe' ? constantValueOf(node, sema) : undefined;
  return origin ? isThenable(origin, sema) : byType;
}

/** How many functions that return another's `void` are looked through. */
const DEEPEST_VOID = 4;

/** Any function fits `() => void`, and any method overrides one, so a `void` may be a promise. */
function mayHidePromise(expression: ts.Expression, sema: Semantics, depth: number): boolean {
  const node = syntax.skipWrappers(expression);
  const isVoid = typesOfValue(node, sema)
    .flatMap(unionMembers)
    .some(({ flags }) => flags & ts.TypeFlags.Void);
  if (!isVoid || ts.isAwaitExpression(node)) return false;
  const callee = ts.isCallExpression(node) ? sema.calleeOf(node) : undefined;
  if (!callee || !ts.isCallExpression(node) || depth > DEEPEST_VOID) return true;
  // A variable or a parameter may hold any function of that type.
  const named = sema.declarationOf(node.expression);
  const holder =
    named && (ts.isVariableDeclaration(named) || ts.isParameter(named)) ? named : undefined;
  if (holder && !(syntax.isVariable(holder) && syntax.isConstant(holder) && !holder.type))
    return true;
  if (named && (ts.isPropertyDeclaration(named) || ts.isPropertyAssignment(named))) return true;
  if (callee.getSourceFile().isDeclarationFile) {
    const isDeclared =
      ts.isFunctionDeclaration(callee) ||
      ts.isMethodSignature(callee) ||
      ts.isMethodDeclaration(callee);
    return !isDeclared || callee.type?.kind !== ts.SyntaxKind.VoidKeyword;
  }
  if (!syntax.isCallable(callee)) return !syntax.hasModifier(callee, ts.ModifierFlags.Ambient);
  const declaration = syntax.namingDeclarationOf(callee);
  if (!declaration || declaration !== named) return true;
  const isSealed = ts.isMethodDeclaration(declaration) && syntax.isPrivateMember(declaration);
  if (syntax.isMember(declaration) && !isSealed) return true;
  return syntax
    .returnedExpressions(callee)
    .some(
      (each) =>
        isThenableType(sema.typeOf(each), sema) !== 'no' || mayHidePromise(each, sema, depth + 1),
    );
}

/** A type that was only inferred from a first value says nothing of those assigned later. */
function mayDefyItsType(node: ts.Expression, sema: Semantics): boolean {
  const variable = variableAt(node, sema);
  if (!variable) {
    const isMember = syntax.isAccess(node);
    const declaration = isMember ? sema.symbolOf(node)?.valueDeclaration : undefined;
    return isMember && syntax.isInJavaScript(declaration ?? node);
  }
  if ('type' in variable && variable.type) return false;
  if (!ts.isVariableDeclaration(variable) && syntax.isInJavaScript(variable)) return true;
  const origin = constantValueOf(node, sema);
  if (origin) return isThenable(origin, sema) !== 'no';
  return writesTo(variable, sema).some(({ parent }) => {
    if (!ts.isBinaryExpression(parent)) return !syntax.isUnaryOperation(parent);
    if (!syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && !syntax.isShortCircuit(parent))
      return false;
    const value = syntax.skipWrappers(parent.right);
    const isFresh = ts.isAwaitExpression(value) || isParsedJson(value, sema);
    return !isFresh && isThenableType(sema.typeOf(parent), sema) !== 'no';
  });
}

/** `yes` when some member of the type has a `then`, and `maybe` when one is too wide to tell. */
export function isThenableType(type: ts.Type, sema: Semantics): Verdict {
  const { Any, Unknown, NonPrimitive, Instantiable } = ts.TypeFlags;
  const judge = (instance: ts.Type): Verdict => {
    const member = genericFormOf(instance);
    if (member.getProperty('then')) return 'yes';
    if (member.flags & (Any | Unknown | NonPrimitive | Instantiable)) return 'maybe';
    const isGeneric =
      member.isIntersection() && member.types.some(({ flags }) => flags & Instantiable);
    return isGeneric || isEmptyObjectType(member) ? 'maybe' : 'no';
  };
  return anyOf(unionMembers(sema.constraintOf(type)).map(judge));
}

/** The `T` of a type that is certain to be a native `Promise<T>`. */
export function promisedType(type: ts.Type, sema: Semantics): ts.Type | undefined {
  const isPromise = unionMembers(type).every((member) => member.getSymbol()?.name === 'Promise');
  return isPromise ? sema.awaited(type) : undefined;
}

export function isFreshPromise(value: ts.Expression, sema: Semantics): boolean {
  if (ts.isNewExpression(value) || syntax.methodCall(value, 'then', 'catch', 'finally'))
    return true;
  if (!ts.isCallExpression(value) || ts.isOptionalChain(value)) return false;
  const callee = sema.calleeOf(value);
  return callee !== undefined && syntax.isCallable(callee) && syntax.isAsync(callee);
}

/** Whether a call of the function gives a thenable. One that it only hands back is not counted. */
export function returnsThenable(value: ts.Expression, sema: Semantics): Verdict {
  const fn = syntax.skipWrappers(value);
  if (!syntax.isCallable(fn)) {
    const returned = returnTypesOf(sema.typeOf(fn));
    const declaration = sema.typeOf(fn).getCallSignatures()[0]?.declaration;
    const isOnlyTyped = !!declaration && ts.isFunctionTypeNode(declaration);
    const judge = (type: ts.Type): Verdict =>
      isOnlyTyped && type.flags & ts.TypeFlags.Void ? 'maybe' : isThenableType(type, sema);
    return returned.length ? anyOf(returned.map(judge)) : 'maybe';
  }
  const judge = (returned: ts.Expression): Verdict => {
    const verdict = isThenable(returned, sema);
    return verdict === 'maybe' && !ts.isCallExpression(syntax.skipWrappers(returned))
      ? 'no'
      : verdict;
  };
  return syntax.isAsync(fn) ? 'yes' : anyOf(syntax.returnedExpressions(fn).map(judge));
}

function isPlainData(node: ts.Expression): boolean {
  if (!ts.isObjectLiteralExpression(node))
    return syntax.isLiteral(node) || ts.isTemplateExpression(node) || syntax.isComputation(node);
  return node.properties.every((each) => (syntax.declaredNameOf(each) ?? 'then') !== 'then');
}

/** A constructor or a named function says what it gives, which spares the checker its arguments. */
function typesOfValue(node: ts.Expression, sema: Semantics): ts.Type[] {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression))
    return [sema.quickTypeOf(node)];
  const signatures = ts.isNewExpression(node)
    ? sema.typeOf(node.expression).getConstructSignatures()
    : [];
  return signatures.length ? signatures.map((each) => each.getReturnType()) : [sema.typeOf(node)];
}
