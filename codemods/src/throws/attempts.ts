import { type Semantics, ts } from '@turnout/analysis';
import { type Group, indentationOf, keep, type Kept } from '@turnout/analysis/edit';
import { isEffectFree } from '@turnout/analysis/flow';
import { operationOf } from '@turnout/analysis/libraries';
import { commentsBetween, isAsync } from '@turnout/analysis/syntax';

/** The `Result.try(() => call)` around the call. */
export function attemptAround(call: ts.Node, semantics: Semantics): ts.CallExpression | undefined {
  const closure = call.parent;
  const attempt = closure.parent;
  if (!ts.isArrowFunction(closure) || closure.type || isAsync(closure)) return undefined;
  if (!ts.isCallExpression(attempt) || attempt.expression.getText() !== 'Result.try')
    return undefined;
  const [first, toError] = attempt.arguments;

  const source = call.getSourceFile();
  const gaps = [
    [attempt.getStart(), call.getStart()],
    [call.end, toError?.getStart() ?? attempt.end],
    [toError?.end ?? attempt.end, attempt.end],
  ] as const;
  const isPlain =
    first === closure &&
    !attempt.typeArguments &&
    (!toError || isEffectFree(toError, semantics)) &&
    gaps.every(([start, end]) => commentsBetween(source, start, end).length === 0);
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
