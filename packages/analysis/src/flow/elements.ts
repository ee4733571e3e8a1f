import { hostHas } from '../hosts/registry.js';
import { isBuiltInCall } from '../libraries/operations.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { isConstant } from '../syntax/bindings.js';
import { asMethodCall, callTaking, type MethodCall } from '../syntax/calls.js';
import { isAsync, isFunctionWithBody } from '../syntax/functions.js';
import { skipParentheses, skipWrappers } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import type { Condition } from './conditions.js';

/** A condition that is so of every element of an array, in terms of a callback's parameter. */
export interface ElementTest {
  readonly array: ts.Expression;
  readonly element: ts.Node;
  readonly condition: Condition;
}

/** The array that a value comes from: by index, by `for … of`, or as a callback's parameter. */
export function arrayOfElement(
  value: ts.Expression,
  semantics: Semantics,
): ts.Expression | undefined {
  const node = skipWrappers(value);
  if (ts.isElementAccessExpression(node)) return node.expression;
  const variable = variableAt(node, semantics);
  if (!variable || ts.isBindingElement(variable)) return undefined;
  if (ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    return isConstant(variable) && ts.isForOfStatement(loop) ? loop.expression : undefined;
  }
  const call = callTaking(variable.parent);
  const step = call && asMethodCall(call);
  if (!step || !hostHas('iteratingCall', step.name) || isReassigned(variable, semantics))
    return undefined;
  const isElement = variable.parent.parameters[step.name.startsWith('reduce') ? 1 : 0] === variable;
  return isElement && isBuiltInCall(call, semantics) ? step.receiver : undefined;
}

/** What the `filter` that made an array says of its elements. */
export function filterTest(array: ts.Expression, semantics: Semantics): ElementTest | undefined {
  const step = stepBehind(array, semantics);
  return step?.name === 'filter' ? testOf(step, true, semantics) : undefined;
}

/** What an `every` that holds, or a `some` or a `find` that fails, says of the elements. */
export function searchTest(
  { test, holds }: Condition,
  semantics: Semantics,
): ElementTest | undefined {
  const step = stepBehind(test, semantics);
  const coversAll = holds ? step?.name === 'every' : step?.name === 'some' || step?.name === 'find';
  return step && coversAll ? testOf(step, holds, semantics) : undefined;
}

function stepBehind(value: ts.Expression, semantics: Semantics): MethodCall | undefined {
  return asMethodCall(skipWrappers(constantValueOf(value, semantics) ?? value));
}

function testOf(
  { call, receiver }: MethodCall,
  holds: boolean,
  semantics: Semantics,
): ElementTest | undefined {
  const callback = call.arguments[0] && skipParentheses(call.arguments[0]);
  if (!callback || !isFunctionWithBody(callback) || isAsync(callback)) return undefined;
  const {
    body,
    parameters: [element],
  } = callback;
  const [first] = ts.isBlock(body) ? body.statements : [];
  const test = ts.isBlock(body) ? first && ts.isReturnStatement(first) && first.expression : body;
  if (!element || !test || !isBuiltInCall(call, semantics)) return undefined;
  return { array: receiver, element, condition: { test, holds } };
}
