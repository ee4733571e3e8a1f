import { isBuiltInCall, variantMadeBy } from '../libraries/operations.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { constantValueOf } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { asMethodCall } from '../syntax/calls.js';
import { skipWrappers } from '../syntax/wrappers.js';
import { isNever, unionMembers } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { guardedVariant } from './result-guards.js';

// Types often say less than the code does: `errAsync(e)` takes its value type from the function
// around it, and neverthrow's `map` forgets which side it was called on. These err towards no.

/** Is this Result sure to be a success? */
export function alwaysSucceeds(expression: ts.Expression, semantics: Semantics): boolean {
  const node = skipWrappers(expression);
  const result = semantics.describeValue(node);
  if (!result) return false;
  if (!result.canFail || variantMadeBy(node, semantics) === 'success') return true;
  if (guardedVariant(node, semantics) === 'success') return true;
  const stored = constantValueOf(node, semantics);
  if (stored) return alwaysSucceeds(stored, semantics);
  const step = asMethodCall(node);
  const operation = operationNamed(step?.name);
  const keepsSide =
    operation?.kind === 'map'
      ? operation.catches === undefined
      : mayBeOperation(step?.name, 'observe', 'mapError');
  return !!step && keepsSide && alwaysSucceeds(step.receiver, semantics);
}

/** Is this sure to be an Err, a promise of one, a rejected promise or a call that throws? */
export function alwaysFails(expression: ts.Expression, semantics: Semantics): boolean {
  const node = skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return alwaysFails(node.expression, semantics);
  if ((variantMadeBy(node, semantics) ?? guardedVariant(node, semantics)) === 'failure')
    return true;
  const type = semantics.quickTypeOf(node);
  if (isNever(type)) return true;
  if (ts.isObjectLiteralExpression(node)) return isFailureLiteral(node, semantics);
  const result = semantics.describeEventual(type);
  if (result && !result.canSucceed && !result.mixed) return true;

  const step = asMethodCall(node);
  if (!step) return false;
  if (mayBeOperation(step.name, 'observe', 'map', 'mapError', 'chain', 'convert')) {
    return result !== undefined && alwaysFails(step.receiver, semantics);
  }
  if (!['resolve', 'reject'].includes(step.name) || !isBuiltInCall(step.call, semantics))
    return false;
  const [value] = step.arguments;
  return step.name === 'reject' || (value !== undefined && alwaysFails(value, semantics));
}

/** `{ ok: false, error }`, where a team's own union is expected. */
function isFailureLiteral(node: ts.ObjectLiteralExpression, semantics: Semantics): boolean {
  const expected = semantics.contextualTypeOf(node);
  const type = semantics.quickTypeOf(node);
  const fitting = (expected ? unionMembers(expected) : []).filter((each) =>
    semantics.isAssignable(type, each),
  );
  return (
    fitting.length > 0 && fitting.every((each) => semantics.describe(each)?.variant === 'failure')
  );
}
