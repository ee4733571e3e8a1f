import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../prelude.js';
import { isBuiltInCall } from '../libraries/operations.js';
import type { Codebase } from '../references/codebase.js';
import { directCallsOf, originsOf } from '../references/origins.js';
import { variableAt } from '../references/variables.js';
import { isUntyped, unionMembers } from '../types/shapes.js';
import { effectsIn } from './effects.js';

/**
 * Whether a `for…of` over the value would give `visitor` what `map` does: it is an array with no holes,
 * whose length stays as it is meanwhile. It errs towards no, except that it takes the arrays
 * which a dependency makes to have no holes.
 */
export function iteratesLikeMap(
  list: ts.Expression,
  visitor: syntax.Callable,
  codebase: Codebase,
): boolean {
  const sema = codebase.semanticsOf(list);
  const type = sema.typeOf(list);
  if (!sema.checker.isArrayType(type)) return false;
  if (isFresh(syntax.skipParentheses(list), sema)) return true;
  const element = type.getNumberIndexType();
  const fitsString = !!element && sema.isAssignable(sema.checker.getStringType(), element);
  if (fitsString && !isMadeInSight(list, codebase)) return false;
  return (
    !effectsIn(codebase).mayWrite(visitor) &&
    !mayHaveHoles(list, codebase) &&
    !isUnchecked(list, codebase)
  );
}

function isFresh(value: ts.Expression, sema: Semantics): boolean {
  return (
    ts.isCallExpression(value) &&
    hostHas('denseCall', syntax.calleeName(value)) &&
    isBuiltInCall(value, sema)
  );
}

/** One string in place of a list of them would pass as its characters, so a type will not do there. */
function isMadeInSight(list: ts.Expression, codebase: Codebase): boolean {
  const isOpaque = (value: ts.Expression): boolean => {
    const variable = variableAt(value, codebase.semanticsOf(value));
    if (!variable) return syntax.isAccess(value) || ts.isCallExpression(value);
    if (!ts.isParameter(variable)) return ts.isForOfStatement(variable.parent.parent);
    // A method may also be called through an interface or a base class.
    const fn = syntax.isCallable(variable.parent) && syntax.namingDeclarationOf(variable.parent);
    return !fn || syntax.isMember(fn);
  };
  return originsOf(list, codebase, 0, isOpaque).every((each) => {
    const sema = codebase.semanticsOf(each);
    const isMapped =
      ts.isCallExpression(each) && syntax.calleeName(each) === 'map' && isBuiltInCall(each, sema);
    return ts.isArrayLiteralExpression(each) || isFresh(each, sema) || isMapped;
  });
}

/** Holes are told by the array's type, and `map` passes them on to another. */
function mayHaveHoles(list: ts.Expression, codebase: Codebase): boolean {
  if (sparseTypesIn(codebase)(codebase.semanticsOf(list)).length === 0) return false;
  const mapped = (value: ts.Expression): ts.Expression[] =>
    originsOf(value, codebase).flatMap(
      (each) =>
        syntax.methodCall(each, 'map', 'slice', 'sort', 'reverse', 'concat')?.receiver ?? [],
    );
  return reachable([list], mapped).some((each) => {
    const sema = codebase.semanticsOf(each);
    const type = sema.typeOf(each);
    return (
      isGenericList(type) ||
      sparseTypesIn(codebase)(sema).some(
        (other) => sema.isAssignable(other, type) || sema.isAssignable(type, other),
      )
    );
  });
}

/** A `T[]` may be any array. */
function isGenericList(type: ts.Type): boolean {
  const element = type.getNonNullableType().getNumberIndexType();
  return !!element && unionMembers(element).some((each) => each.isTypeParameter());
}

/**
 * Whether it is traced to an `any`, a cast, a request's data or a caller that is out of sight. A string
 * there has no `map`, and yet can be iterated.
 */
function isUnchecked(list: ts.Expression, codebase: Codebase): boolean {
  const isClaimed = (value: ts.Expression): boolean => {
    const sema = codebase.semanticsOf(value);
    const { type } = (variableAt(value, sema) ?? {}) as Partial<ts.VariableDeclaration>;
    if (type?.kind === ts.SyntaxKind.UnknownKeyword) return true;
    const cast = syntax.withWrappers(value);
    if (cast === syntax.withParentheses(value)) return false;
    return !sema.isAssignable(sema.typeOf(value).getNonNullableType(), sema.typeOf(cast));
  };
  const earlier = (value: ts.Expression): ts.Expression[] => [
    ...originsOf(value, codebase, 0, isClaimed),
    ...(wholesOf(value, codebase) ?? []),
  ];
  return reachable([list], earlier).some(
    (each) =>
      isClaimed(each) ||
      !wholesOf(each, codebase) ||
      hostHas('inputMember', syntax.asMember(each)?.key.text) ||
      codebase.semanticsOf(each).askOfForm(each, isUntyped),
  );
}

/** The values that it is taken from. Undefined where code that is out of sight may give it. */
function wholesOf(value: ts.Expression, codebase: Codebase): ts.Expression[] | undefined {
  if (syntax.isAccess(value)) return [value.expression];
  if (ts.isObjectLiteralExpression(value))
    return value.properties.filter(ts.isSpreadAssignment).map((each) => each.expression);
  if (ts.isCallExpression(value)) {
    const sema = codebase.semanticsOf(value);
    const callee = sema.calleeOf(value);
    if (callee && codebase.fileOf(callee)) return syntax.isCallable(callee) ? [] : undefined;
    const step = isBuiltInCall(value, sema) ? syntax.asMethodCall(value) : undefined;
    return step && step.name !== 'split' ? [step.receiver, ...step.arguments] : [];
  }
  const part = variableAt(value, codebase.semanticsOf(value));
  if (!part) return [];
  const whole = syntax.rootOf(part);
  if (!ts.isParameter(whole)) {
    const loop = whole.parent.parent;
    return ts.isForOfStatement(loop) ? [loop.expression] : [whole.initializer ?? []].flat();
  }
  if (ts.getDecorators(whole)) return undefined;
  const taker = syntax.callTaking(whole.parent);
  const step = taker && syntax.asMethodCall(taker);
  if (step && isBuiltInCall(step.call, codebase.semanticsOf(value))) return [step.receiver];
  const calls = directCallsOf(whole.parent, codebase);
  return calls?.flatMap((call) => syntax.argumentFor(whole, call) ?? []);
}

/** The types of the arrays that the project may leave holes in, as one checker knows them. */
const sparseTypesIn = memoizeWeakly((codebase: Codebase) => {
  const lists = codebase.files
    .filter(({ source }) => !source.isDeclarationFile)
    .flatMap(({ source }) => syntax.nodesOf(source).flatMap((node) => leftSparseBy(node) ?? []));
  return memoize((sema: Semantics): ts.Type[] =>
    lists.flatMap((list) => {
      const own = codebase.semanticsOf(list);
      const type =
        (ts.isCallOrNewExpression(list) && own.contextualTypeOf(list)) || own.typeOf(list);
      if (!own.checker.isArrayLikeType(type.getNonNullableType())) return [];
      return own === sema && !isGenericList(type) ? type : sema.checker.getAnyType();
    }),
  );
});

/** The array of `[1, , 3]`, `new Array(3)`, `delete list[i]`, `list[i] = x` or `list.length = n`. */
function leftSparseBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some(ts.isOmittedExpression) && !syntax.isWritten(node) ? node : undefined;
  if (ts.isCallOrNewExpression(node)) {
    const isSized = syntax.calleeName(node) === 'Array' && node.arguments?.length === 1;
    const fill = isSized ? syntax.methodCallOn(node) : undefined;
    return isSized && !(fill?.name === 'fill' && fill.arguments.length === 1) ? node : undefined;
  }
  const isLength = ts.isPropertyAccessExpression(node) && node.name.text === 'length';
  if (!isLength && !ts.isElementAccessExpression(node)) return undefined;
  const isChanged = syntax.isWritten(node) || ts.isDeleteExpression(node.parent);
  const isEmptied = isLength && /\.length = 0$/.test(isChanged ? node.parent.getText() : '');
  return isChanged && !isEmptied ? node.expression : undefined;
}
