import { hostHas } from '../hosts/registry.js';
import { isBuiltInCall } from '../libraries/operations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import type { Condition } from './conditions.js';

/** A condition that is so of every element of an array, in terms of a callback's parameter. */
export interface ElementTest {
  readonly array: ts.Expression;
  readonly element: ts.Node;
  readonly condition: Condition;
}

/** The array that a value comes from: by index, by `for … of`, or as a callback's parameter. */
export function arrayOfElement(value: ts.Expression, sema: Semantics): ts.Expression | undefined {
  const node = syntax.skipWrappers(value);
  if (ts.isElementAccessExpression(node)) return node.expression;
  const variable = variableAt(node, sema);
  if (!variable || ts.isBindingElement(variable)) return undefined;
  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    return syntax.isConstant(variable) && ts.isForOfStatement(loop) ? loop.expression : undefined;
  }
  const call = syntax.callTaking(variable.parent);
  const step = call && syntax.asMethodCall(call);
  if (!step || !hostHas('iteratingCall', step.name) || isReassigned(variable, sema))
    return undefined;
  const isElement = variable.parent.parameters[step.name.startsWith('reduce') ? 1 : 0] === variable;
  return isElement && isBuiltInCall(call, sema) ? step.receiver : undefined;
}

/** What the `filter` that made an array says of its elements. */
export function filterTest(array: ts.Expression, sema: Semantics): ElementTest | undefined {
  const step = stepBehind(array, sema);
  return step?.name === 'filter' ? testOf(step, true, sema) : undefined;
}

/** What an `every` that holds, or a `some` or a `find` that fails, says of the elements. */
export function searchTest({ test, holds }: Condition, sema: Semantics): ElementTest | undefined {
  const step = stepBehind(test, sema);
  const coversAll = holds ? step?.name === 'every' : step?.name === 'some' || step?.name === 'find';
  return step && coversAll ? testOf(step, holds, sema) : undefined;
}

function stepBehind(value: ts.Expression, sema: Semantics): syntax.MethodCall | undefined {
  return syntax.asMethodCall(syntax.skipWrappers(constantValueOf(value, sema) ?? value));
}

function testOf(
  { call, receiver }: syntax.MethodCall,
  holds: boolean,
  sema: Semantics,
): ElementTest | undefined {
  const callback = call.arguments[0] && syntax.skipParentheses(call.arguments[0]);
  if (!callback || !syntax.isCallable(callback) || syntax.isAsync(callback)) return undefined;
  const {
    body,
    parameters: [element],
  } = callback;
  const [first] = ts.isBlock(body) ? body.statements : [];
  const test = ts.isBlock(body) ? first && ts.isReturnStatement(first) && first.expression : body;
  if (!element || !test || !isBuiltInCall(call, sema)) return undefined;
  return { array: receiver, element, condition: { test, holds } };
}
