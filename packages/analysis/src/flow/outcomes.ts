import { isBuiltInCall, variantMadeBy } from '../libraries/operations.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { isNever, unionMembers } from '../types/shapes.js';
import { guardedVariant } from './result-guards.js';

// Types often say less than the code does: `errAsync(e)` takes its value type from the function
// around it, and neverthrow's `map` forgets which side it was called on. These err towards no.

/** Is this Result sure to be a success? For `byMatchers`, see `guardedVariant`. */
export function alwaysSucceeds(
  expression: ts.Expression,
  sema: Semantics,
  byMatchers = false,
): boolean {
  const node = syntax.skipWrappers(expression);
  const result = sema.describeValue(node);
  if (!result) return false;
  if (!result.canFail || variantMadeBy(node, sema) === 'success') return true;
  if (guardedVariant(node, sema, byMatchers) === 'success') return true;
  const stored = constantValueOf(node, sema);
  if (stored) return alwaysSucceeds(stored, sema, byMatchers);
  const step = syntax.asMethodCall(node);
  const operation = operationNamed(step?.name, result.library);
  const keepsSide =
    operation?.kind === 'map'
      ? operation.catches === undefined
      : operation?.kind === 'observe' || operation?.kind === 'mapError';
  return !!step && keepsSide && alwaysSucceeds(step.receiver, sema, byMatchers);
}

/** Is this sure to be an Err, a promise of one, a rejected promise or a call that throws? */
export function alwaysFails(
  expression: ts.Expression,
  sema: Semantics,
  byMatchers = false,
): boolean {
  const node = syntax.skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return alwaysFails(node.expression, sema);
  if ((variantMadeBy(node, sema) ?? guardedVariant(node, sema, byMatchers)) === 'failure')
    return true;
  const type = sema.quickTypeOf(node);
  if (isNever(type)) return true;
  if (ts.isObjectLiteralExpression(node)) return isFailureLiteral(node, sema);
  const result = sema.describeEventual(type);
  if (result && !result.canSucceed && !result.mixed) return true;

  const step = syntax.asMethodCall(node);
  if (!step) return false;
  if (mayBeOperation(step.name, 'observe', 'map', 'mapError', 'chain', 'convert')) {
    return result !== undefined && alwaysFails(step.receiver, sema, byMatchers);
  }
  if (!['resolve', 'reject'].includes(step.name) || !isBuiltInCall(step.call, sema)) return false;
  const [value] = step.arguments;
  return step.name === 'reject' || (value !== undefined && alwaysFails(value, sema));
}

/** Is this sure to fail, or to hold a failure for the caller to find, as `[err(e)]` does? */
export function carriesFailure(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(expression);
  if (alwaysFails(node, sema)) return true;
  const carries = (part: ts.Expression): boolean => carriesFailure(part, sema);
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return carries(node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(carries);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap(syntax.valueOfProperty).some(carries);
  const step = syntax.asMethodCall(node);
  const last = step?.arguments.at(step.name === 'fill' ? 0 : -1);
  if (!step || !last || !/^(map|from|fill|resolve|all)$/.test(step.name)) return false;
  const parts = syntax.isCallable(last) ? syntax.returnedExpressions(last) : [last];
  return parts.length > 0 && isBuiltInCall(step.call, sema) && parts.every(carries);
}

/** `{ ok: false, error }`, where a team's own union is expected. */
function isFailureLiteral(node: ts.ObjectLiteralExpression, sema: Semantics): boolean {
  const expected = sema.contextualTypeOf(node);
  const type = sema.quickTypeOf(node);
  const fitting = (expected ? unionMembers(expected) : []).filter((each) =>
    sema.isAssignable(type, each),
  );
  return fitting.length > 0 && fitting.every((each) => sema.describe(each)?.variant === 'failure');
}
