import { type Semantics, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Group, Kept } from '@turnout/analysis/edit/group';
import { indentationOf, keep } from '@turnout/analysis/edit/parts';
import { isEffectFree } from '@turnout/analysis/flow/operations';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { isAsync } from '@turnout/analysis/syntax/functions';

/** The `Result.try(() => call)` around the call. */
export function attemptAround(call: ts.Node, semantics: Semantics): ts.CallExpression | undefined {
  const closure = call.parent;
  const attempt = closure.parent;
  if (!ts.isArrowFunction(closure) || closure.type || isAsync(closure)) return undefined;
  if (!ts.isCallExpression(attempt) || attempt.expression.getText() !== 'Result.try')
    return undefined;
  const [first, toError] = attempt.arguments;

  const isPlain =
    first === closure &&
    !attempt.typeArguments &&
    (!toError || isEffectFree(toError, semantics)) &&
    !losesComment(attempt, call, ...(toError ? [toError] : []));
  return isPlain && operationOf(attempt, semantics, 'catch')?.library === 'turnout'
    ? attempt
    : undefined;
}

export function replaceAttempt(
  group: Group,
  attempt: ts.CallExpression,
  call: ts.CallExpression,
): void {
  const toError = attempt.arguments[1];
  const moved = (node: ts.Node): Kept =>
    keep(node, { from: indentationOf(node), to: indentationOf(attempt) });
  group.replace(attempt, moved(call), ...(toError ? ['.mapErr(', moved(toError), ')'] : []));
}
