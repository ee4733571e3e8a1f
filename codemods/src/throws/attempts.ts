import { libraryOfDeclaration, ts } from '@turnout/analysis';
import type { Group, Kept } from '../engine/codemod.js';
import { indentationOf, keep } from '../engine/parts.js';
import { isEffectFree } from '../syntax/effects.js';
import { isAsync } from '../syntax/functions.js';
import { commentsBetween } from '../layout/comments.js';

/** The `Result.try(() => call)` around the call. */
export function attemptAround(
  call: ts.Node,
  checker: ts.TypeChecker,
): ts.CallExpression | undefined {
  const closure = call.parent;
  const attempt = closure.parent;
  if (!ts.isArrowFunction(closure) || closure.type || isAsync(closure)) return undefined;
  if (!ts.isCallExpression(attempt) || attempt.expression.getText() !== 'Result.try')
    return undefined;
  const [first, toError] = attempt.arguments;
  const declaration = checker.getResolvedSignature(attempt)?.declaration;
  const source = call.getSourceFile();
  const gaps = [
    [attempt.getStart(), call.getStart()],
    [call.end, toError?.getStart() ?? attempt.end],
    [toError?.end ?? attempt.end, attempt.end],
  ] as const;
  const isPlain =
    first === closure &&
    !attempt.typeArguments &&
    (!toError || isEffectFree(toError, checker)) &&
    gaps.every(([start, end]) => commentsBetween(source, start, end).length === 0);
  return isPlain && declaration && libraryOfDeclaration(declaration) === 'turnout'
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
