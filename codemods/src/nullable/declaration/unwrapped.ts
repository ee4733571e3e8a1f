import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import type { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import { admittedFalsy, FALSY, nullishLiteral, unionOf } from '@turnout/analysis/types/falsy';
import type { Exit } from './exits.js';

/**
 * Turns `result.unwrapOr(null)` into `result.toOption()` and `option.toNullable()` into `option`,
 * as earlier migrations leave them. False when the exit is neither.
 */
export function staysWrapped({ value, kind }: Exit, group: Group, flow: ValueFlow): boolean {
  const sema = flow.codebase.semanticsOf(value);
  const isAwaited = ts.isAwaitExpression(value);
  const call = isAwaited ? syntax.skipParentheses(value.expression) : value;
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return false;
  if (!ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression: receiver, name } = call.expression;
  const [fallback] = call.arguments;
  const leaves =
    name.text === 'unwrapOr'
      ? fallback && nullishLiteral(fallback, sema)
      : name.text === 'toNullable' || name.text === 'toUndefined';
  const method = span(call, receiver.end, call.end);
  if (!leaves || losesComment(method)) return false;

  const source = sema.describe(sema.typeOf(receiver));
  if (source?.library !== 'turnout' || source.mixed) return false;
  if ((source.kind === 'async-result') !== (isAwaited || kind === 'promise')) return false;
  const typed = unionOf(source.valueTypes.map((type) => admittedFalsy(type, sema)));
  if ((typed | flow.valueOf(receiver).holds) & ~FALSY) return false;
  if (source.kind === 'option') group.replace(method);
  else group.replace(span(call, name.getStart(), call.end), 'toOption()');
  return true;
}
