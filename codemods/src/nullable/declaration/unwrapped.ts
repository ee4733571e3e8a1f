import { describeResult, ts } from '@turnout/analysis';
import type { Group } from '../../engine/codemod.js';
import { span } from '../../engine/parts.js';
import { skipBrackets } from '../../syntax/brackets.js';
import { losesComment } from '../text.js';
import { admittedBlanks, FALSY, literalEmpty, unionOf } from '../values/blanks.js';
import type { Tracer } from '../values/tracer.js';
import type { Exit } from './exits.js';

/**
 * Turns `result.unwrapOr(null)` into `result.toOption()` and `option.toNullable()` into `option`,
 * as earlier migrations leave them. False when the exit is neither.
 */
export function staysWrapped({ value, kind }: Exit, group: Group, tracer: Tracer): boolean {
  const checker = tracer.project.checkerOf(value);
  const isAwaited = ts.isAwaitExpression(value);
  const call = isAwaited ? skipBrackets(value.expression) : value;
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return false;
  if (!ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression: receiver, name } = call.expression;
  const [fallback] = call.arguments;
  const leaves =
    name.text === 'unwrapOr'
      ? fallback && literalEmpty(fallback, checker)
      : name.text === 'toNullable' || name.text === 'toUndefined';
  const method = span(call, receiver.end, call.end);
  if (!leaves || losesComment(method)) return false;

  const source = describeResult(checker.getTypeAtLocation(receiver), checker);
  if (source?.library !== 'turnout' || source.mixed) return false;
  if ((source.kind === 'async-result') !== (isAwaited || kind === 'promise')) return false;
  const typed = unionOf(source.valueTypes.map((type) => admittedBlanks(type, checker)));
  if ((typed | tracer.valueOf(receiver).holds) & ~FALSY) return false;
  if (source.kind === 'option') group.replace(method);
  else group.replace(span(call, name.getStart(), call.end), 'toOption()');
  return true;
}
