import { hostHas } from '../hosts/registry.js';
import { isBuiltInCall } from '../libraries/operations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import type { Condition } from './conditions.js';

/** A predicate that came out the same way for every element of an array. */
export interface ElementTest {
  readonly array: ts.Expression;
  readonly predicate: ts.Expression;
  readonly holds: boolean;
}

/** The array or the record that a value comes from: by key, by `for … of`, or as a callback's parameter. */
export function arrayOfElement(value: ts.Expression, sema: Semantics): ts.Expression | undefined {
  const node = syntax.skipWrappers(value);
  if (syntax.isAccess(node)) return node.expression;
  const variable = variableAt(node, sema);
  if (!variable) return undefined;
  const array = arrayBoundTo(variable, sema);
  if (!array || !ts.isBindingElement(variable)) return array;
  const { parent: pattern } = variable;
  const isValueOfEntry =
    ts.isArrayBindingPattern(pattern) &&
    pattern.elements[1] === variable &&
    pattern.parent === syntax.rootOf(variable);
  return isValueOfEntry ? recordListedBy(array, 'entries', sema) : undefined;
}

/** The array whose elements a variable, or the pattern that it is in, takes in turn. */
function arrayBoundTo(variable: syntax.Variable, sema: Semantics): ts.Expression | undefined {
  const root = syntax.rootOf(variable);
  if (ts.isVariableDeclaration(root)) {
    const loop = root.parent.parent;
    return syntax.isConstant(variable) && ts.isForOfStatement(loop) ? loop.expression : undefined;
  }
  const call = syntax.callTaking(root.parent);
  const step = call && syntax.asMethodCall(call);
  if (!step || !hostHas('iteratingCall', step.name) || isReassigned(variable, sema))
    return undefined;
  const isElement = root.parent.parameters[step.name.startsWith('reduce') ? 1 : 0] === root;
  return isElement && isBuiltInCall(call, sema) ? step.receiver : undefined;
}

/** The `record` of `Object.values(record)` or `Object.entries(record)`, also by way of a constant. */
export function recordListedBy(
  array: ts.Expression,
  method: 'values' | 'entries',
  sema: Semantics,
): ts.Expression | undefined {
  const step = syntax.methodCall(valueBehind(array, sema), method);
  return step?.receiver.getText() === 'Object' ? step.arguments[0] : undefined;
}

/** What the `filter` that made an array says of its elements, also in a function that returns it. */
export function filterTest(array: ts.Expression, sema: Semantics): ElementTest | undefined {
  const source = valueBehind(array, sema);
  const fn = ts.isCallExpression(source) ? functionNamedBy(source.expression, sema) : undefined;
  const [only, other] = fn ? syntax.returnedExpressions(fn) : [];
  const step = syntax.asMethodCall(only && !other ? valueBehind(only, sema) : source);
  return step?.name === 'filter' ? testOf(step, true, sema) : undefined;
}

/** What a call of `find` says of the element that it gives. */
export function findTest(value: ts.Expression, sema: Semantics): ElementTest | undefined {
  const step = syntax.asMethodCall(value);
  return step && /^find(Last)?$/.test(step.name) ? testOf(step, true, sema) : undefined;
}

/** What an `every` that holds, or a search that finds nothing, says of the elements. */
export function searchTest(condition: Condition, sema: Semantics): ElementTest | undefined {
  const { subject, isFound, how } = findingOf(condition, sema);
  const step = syntax.asMethodCall(valueBehind(subject, sema));
  if (!step) return undefined;
  const searches = {
    truth: /^(some|find(Last)?)$/,
    count: /^filter$/,
    index: /^find(Last)?Index$/,
  };
  const coversAll = isFound
    ? how === 'truth' && step.name === 'every'
    : searches[how].test(step.name);
  return coversAll ? testOf(step, isFound, sema) : undefined;
}

/** The comparisons that come out true only if nothing was found; each one's opposite is listed too. */
const NOTHING_FOUND = new Map([
  ...['== 0', '== undefined', '== null', '== -1', '< 0', '< 1'].map(
    (text) => [text, true] as const,
  ),
  ...['!= 0', '!= undefined', '!= null', '!= -1', '>= 0', '> -1', '> 0', '>= 1'].map(
    (text) => [text, false] as const,
  ),
]);

function findingOf(
  { test, holds }: Condition,
  sema: Semantics,
): { subject: ts.Expression; isFound: boolean; how: 'truth' | 'count' | 'index' } {
  const node = valueBehind(test, sema);
  const comparison = ts.isBinaryExpression(node)
    ? `${syntax.operatorOf(node)?.slice(0, 2)} ${node.right.getText()}`
    : '';
  const nothingWhen = NOTHING_FOUND.get(comparison);
  const isCompared = ts.isBinaryExpression(node) && nothingWhen !== undefined;
  const operand = isCompared ? valueBehind(node.left, sema) : node;
  const isFound = isCompared ? holds !== nothingWhen : holds;
  if (/-1$|^(<|>=) 0$/.test(comparison)) return { subject: operand, isFound, how: 'index' };
  return ts.isPropertyAccessExpression(operand) && operand.name.text === 'length'
    ? { subject: operand.expression, isFound, how: 'count' }
    : { subject: operand, isFound, how: 'truth' };
}

/** The one expression that a predicate gives, and the parameter that stands for the element in it. */
export function bodyOfPredicate(
  predicate: ts.Expression,
  sema: Semantics,
): { test: ts.Expression; element: ts.Node } | undefined {
  const fn = functionNamedBy(predicate, sema);
  if (!fn || syntax.isAsync(fn)) return undefined;
  const [element] = fn.parameters;
  const [first] = ts.isBlock(fn.body) ? fn.body.statements : [];
  const test = ts.isBlock(fn.body)
    ? first && ts.isReturnStatement(first) && first.expression
    : fn.body;
  return element && test ? { test, element } : undefined;
}

function functionNamedBy(value: ts.Expression, sema: Semantics): syntax.Callable | undefined {
  const node = syntax.skipWrappers(value);
  if (syntax.isCallable(node)) return node;
  const [signature, overload] = sema.quickTypeOf(node).getCallSignatures();
  const declaration = overload ? undefined : signature?.declaration;
  return declaration && syntax.isCallable(declaration) ? declaration : undefined;
}

function valueBehind(value: ts.Expression, sema: Semantics): ts.Expression {
  const node = syntax.skipWrappers(value);
  return syntax.skipWrappers(constantValueOf(node, sema) ?? node);
}

function testOf(
  { call, receiver }: syntax.MethodCall,
  holds: boolean,
  sema: Semantics,
): ElementTest | undefined {
  const [predicate] = call.arguments;
  return predicate && isBuiltInCall(call, sema) ? { array: receiver, predicate, holds } : undefined;
}
