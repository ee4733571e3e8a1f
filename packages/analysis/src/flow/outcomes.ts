import { isBuiltInCall, variantMadeBy } from '../libraries/operations.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { isNever, unionMembers } from '../types/shapes.js';
import { guardedVariant } from './result-guards.js';

// Types often say less than the code does: `errAsync(e)` takes its value type from the function
// around it, and neverthrow's `map` forgets which side it was called on. These err towards no.

/** Is this Result sure to be a success? */
export function alwaysSucceeds(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(expression);
  const result = sema.describeValue(node);
  if (!result) return false;
  if (!result.canFail || variantMadeBy(node, sema) === 'success') return true;
  if (guardedVariant(node, sema) === 'success') return true;
  const stored = constantValueOf(node, sema);
  if (stored) return alwaysSucceeds(stored, sema);
  const step = syntax.asMethodCall(node);
  const operation = operationNamed(step?.name);
  const keepsSide =
    operation?.kind === 'map'
      ? operation.catches === undefined
      : mayBeOperation(step?.name, 'observe', 'mapError');
  return !!step && keepsSide && alwaysSucceeds(step.receiver, sema);
}

/** Is this sure to be an Err, a promise of one, a rejected promise or a call that throws? */
export function alwaysFails(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return alwaysFails(node.expression, sema);
  if ((variantMadeBy(node, sema) ?? guardedVariant(node, sema)) === 'failure') return true;
  const type = sema.quickTypeOf(node);
  if (isNever(type)) return true;
  if (ts.isObjectLiteralExpression(node)) return isFailureLiteral(node, sema);
  const result = sema.describeEventual(type);
  if (result && !result.canSucceed && !result.mixed) return true;

  const step = syntax.asMethodCall(node);
  if (!step) return false;
  if (mayBeOperation(step.name, 'observe', 'map', 'mapError', 'chain', 'convert')) {
    return result !== undefined && alwaysFails(step.receiver, sema);
  }
  if (!['resolve', 'reject'].includes(step.name) || !isBuiltInCall(step.call, sema)) return false;
  const [value] = step.arguments;
  return step.name === 'reject' || (value !== undefined && alwaysFails(value, sema));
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
