import { syntax, ts } from '../../prelude.js';
import type { Codebase } from '../../references/codebase.js';
import { isReassigned, variableAt } from '../../references/variables.js';

/** How many variables and calls a value is traced through. */
const LONGEST_TRACE = 4;

/** Whether the value comes from literals alone, so that its type cannot be wrong. */
export function isSurelyPrimitive(
  value: ts.Expression | undefined,
  codebase: Codebase,
  /** Every call of a function, where all are known. */
  allCallsOf: (fn: ts.FunctionLikeDeclaration) => readonly ts.CallExpression[] | undefined,
  depth = 0,
): boolean {
  if (!value || depth > LONGEST_TRACE) return false;
  if (ts.isLiteralExpression(value) || ts.isTemplateExpression(value)) return true;
  const isSure = (origin: ts.Expression | undefined): boolean =>
    isSurelyPrimitive(origin, codebase, allCallsOf, depth + 1);
  const sema = codebase.semanticsOf(value);
  const variable = variableAt(value, sema);
  if (!variable || ts.isBindingElement(variable) || isReassigned(variable, sema)) return false;

  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    if (!ts.isForOfStatement(loop)) return isSure(variable.initializer);
    return ts.isArrayLiteralExpression(loop.expression) && loop.expression.elements.every(isSure);
  }
  const fn = variable.parent;
  const calls = syntax.isCallable(fn) && !variable.dotDotDotToken && allCallsOf(fn);
  const index = fn.parameters.indexOf(variable);
  return !!calls && calls.every((call) => isSure(call.arguments[index]));
}
