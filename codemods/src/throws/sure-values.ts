import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import type { Signatures } from '../signatures/index.js';
import { isFunctionWithBody } from '../syntax/functions.js';
import { isReassigned, variableAt } from '../syntax/variables.js';

/** How many variables and calls a value is traced through. */
const LONGEST_TRACE = 4;

/** Whether the value comes from literals alone, so that its type cannot be a lie. */
export function isSurelyPrimitive(
  value: ts.Expression | undefined,
  project: Project,
  signatures: Signatures,
  depth = 0,
): boolean {
  if (!value || depth > LONGEST_TRACE) return false;
  if (ts.isLiteralExpression(value) || ts.isTemplateExpression(value)) return true;
  const isSure = (origin: ts.Expression | undefined): boolean =>
    isSurelyPrimitive(origin, project, signatures, depth + 1);
  const checker = project.checkerOf(value);
  const variable = variableAt(value, checker);
  if (!variable || ts.isBindingElement(variable) || isReassigned(variable, checker)) return false;

  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    if (!ts.isForOfStatement(loop)) return isSure(variable.initializer);
    return ts.isArrayLiteralExpression(loop.expression) && loop.expression.elements.every(isSure);
  }
  const fn = variable.parent;
  const uses = isFunctionWithBody(fn) && !variable.dotDotDotToken && signatures.usesOf(fn);
  const index = fn.parameters.indexOf(variable);
  return !!uses && 'calls' in uses && uses.calls.every((call) => isSure(call.arguments[index]));
}
