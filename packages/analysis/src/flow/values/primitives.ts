import { hostHas } from '../../hosts/registry.js';
import { type Semantics, syntax, ts } from '../../prelude.js';
import type { Codebase } from '../../references/codebase.js';
import { isReassigned, variableAt } from '../../references/variables.js';

/** How many variables and calls a value is traced through. */
const LONGEST_TRACE = 8;

/** Every call of a function, where all are known. */
export type AllCalls = (fn: ts.FunctionLikeDeclaration) => readonly ts.CallExpression[] | undefined;

/**
 * The parameters on whose word alone a value is the primitive that its type says: none for one that
 * a literal or an operator makes. Undefined for a value from anywhere else, whose type may be wrong.
 */
export function parametersVouchingFor(
  value: ts.Node | undefined,
  sema: Semantics,
  depth = 0,
): ts.ParameterDeclaration[] | undefined {
  if (!value || !ts.isExpression(value) || depth > LONGEST_TRACE) return undefined;
  const node = syntax.skipParentheses(value);
  if (makesPrimitive(node, sema)) return [];
  const behind = (origins: readonly (ts.Node | undefined)[]) => {
    const found = origins.map((origin) => parametersVouchingFor(origin, sema, depth + 1));
    return found.every((each) => each !== undefined) ? found.flat() : undefined;
  };
  const branches = syntax.branchesOf(node);
  if (branches) return behind(branches);
  const { receiver, name } = syntax.asMethodCall(node) ?? {};
  if (hostHas('stringCall', name) && name !== 'at') return behind([receiver]);
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'length') {
    return behind([node.expression]);
  }

  const variable = variableAt(node, sema);
  if (!variable || ts.isBindingElement(variable) || isReassigned(variable, sema)) return undefined;
  if (ts.isParameter(variable)) return variable.dotDotDotToken ? undefined : [variable];
  const loop = variable.parent.parent;
  if (!ts.isForOfStatement(loop)) return behind([variable.initializer]);
  return ts.isArrayLiteralExpression(loop.expression)
    ? behind(loop.expression.elements)
    : undefined;
}

/** Whether the value comes from literals and operators alone, so that its type cannot be wrong. */
export function isSurelyPrimitive(
  value: ts.Expression | undefined,
  codebase: Codebase,
  allCallsOf: AllCalls,
): boolean {
  const seen = new Set<ts.ParameterDeclaration>();
  const pending = [value];
  for (const each of pending) {
    const parameters = each && parametersVouchingFor(each, codebase.semanticsOf(each));
    if (!parameters) return false;
    for (const parameter of parameters.filter((one) => !seen.has(one))) {
      seen.add(parameter);
      const calls = syntax.isCallable(parameter.parent) && allCallsOf(parameter.parent);
      if (!calls) return false;
      pending.push(...calls.map((call) => syntax.argumentFor(parameter, call)));
    }
  }
  return true;
}

function makesPrimitive(node: ts.Expression, sema: Semantics): boolean {
  if (ts.isLiteralExpression(node)) return !ts.isRegularExpressionLiteral(node);
  if (ts.isBinaryExpression(node)) {
    return !syntax.isShortCircuit(node) && !/^[=,]$/.test(node.operatorToken.getText());
  }
  if (ts.isCallExpression(node)) {
    const callee = hostHas('pureCallee', syntax.calleePath(node)) && sema.calleeOf(node);
    return !!callee && sema.isBuiltIn(callee) && !hostHas('errorClass', syntax.calleeName(node));
  }
  const { TrueKeyword, FalseKeyword, TemplateExpression, TypeOfExpression } = ts.SyntaxKind;
  return (
    syntax.isUnaryOperation(node) ||
    [TrueKeyword, FalseKeyword, TemplateExpression, TypeOfExpression].includes(node.kind)
  );
}
