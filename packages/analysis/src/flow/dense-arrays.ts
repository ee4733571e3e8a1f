import { memoize, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../prelude.js';
import { isBuiltInCall } from '../libraries/operations.js';
import type { Codebase } from '../references/codebase.js';
import { directCallsOf, originsOf } from '../references/origins.js';
import { variableAt } from '../references/variables.js';
import { isUntyped } from '../types/shapes.js';
import { effectsIn } from './effects.js';

/** The built-ins that give a new array with no holes. */
const MAKES_DENSE = /^(split|filter|flat|flatMap|keys|values|entries|from|toSorted|toReversed)$/;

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
  const made = syntax.skipParentheses(list);
  const isFresh =
    ts.isCallExpression(made) &&
    MAKES_DENSE.test(syntax.calleeName(made)) &&
    isBuiltInCall(made, sema);
  if (isFresh) return true;
  const isAlike = (other: ts.Type): boolean =>
    sema.isAssignable(other, type) || sema.isAssignable(type, other);
  return (
    !effectsIn(codebase).mayWrite(visitor) &&
    !sparseTypesIn(codebase)(sema).some(isAlike) &&
    !isUnchecked(list, codebase)
  );
}

/** Whether it is traced to an `any` or to a request's data. A string there has no `map`, and yet can be iterated. */
function isUnchecked(list: ts.Expression, codebase: Codebase): boolean {
  const wholesOf = (value: ts.Expression): ts.Expression[] => {
    if (syntax.isAccess(value)) return [value.expression];
    const part = variableAt(value, codebase.semanticsOf(value));
    const whole = part && ts.isBindingElement(part) && ts.walkUpBindingElementsAndPatterns(part);
    if (!whole) return [];
    if (!ts.isParameter(whole)) return [whole.initializer ?? []].flat();
    const calls = directCallsOf(whole.parent, codebase) ?? [];
    return calls.flatMap((call) => syntax.argumentFor(whole, call) ?? []);
  };
  return reachable([list], (each) => [...originsOf(each, codebase), ...wholesOf(each)]).some(
    (each) =>
      /^(body|query)$/.test(syntax.asMember(each)?.key.text ?? '') ||
      codebase.semanticsOf(each).askOfForm(each, isUntyped),
  );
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
      return own === sema ? type : sema.checker.getAnyType();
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
