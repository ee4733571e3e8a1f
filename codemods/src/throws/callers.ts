import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { styleOf } from '@turnout/analysis/edit/style';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
import type { Family } from './candidates.js';

/**
 * Makes a call throw the same error as before, or its promise reject with it. Only the first and
 * last characters are edited, since a caller that is converted may cut up what lies between.
 */
export function rethrow(
  group: Group,
  call: ts.CallExpression,
  callee: Family,
  converted: ReadonlySet<ts.Node>,
  sema: Semantics,
): void {
  const follow = ({ end }: ts.Node, text: string): void =>
    group.replace(span(call, end - 1, end), `)${text}`);
  if (!callee.isAsync) return follow(call, '.orThrow()');

  const orThrow = ts.isOptionalChain(call) ? '?.orThrow()' : '.orThrow()';
  const awaited = syntax.awaitOf(call);
  if (awaited) {
    const whole = syntax.withParentheses(awaited);
    if (whole !== awaited && !ts.isNewExpression(whole.parent)) return follow(whole, orThrow);
    const start = awaited.getStart();
    group.replace(
      span(call, start, start + 'await'.length),
      `${syntax.semicolonBefore(awaited)}(await`,
    );
    return follow(awaited, `)${orThrow}`);
  }
  if (isPlainReturn(call, converted, sema)) return group.wrap(call, '(await ', `)${orThrow}`);
  follow(call, `.then(${arrow('result', 'result.orThrow()', call)})`);
}

/** An arrow function with one parameter, as the file of `at` writes them. */
export function arrow(parameter: string, body: string, at: ts.Node): string {
  const { bareParameter } = styleOf(at.getSourceFile());
  return `${bareParameter ? parameter : `(${parameter})`} => ${body}`;
}

/** Whether an async function returns the call where nothing could tell an added `await`. */
function isPlainReturn(
  call: ts.CallExpression,
  converted: ReadonlySet<ts.Node>,
  sema: Semantics,
): boolean {
  const caller = syntax.functionReturning(call);
  if (!caller || !syntax.isAsync(caller) || caller.asteriskToken || converted.has(caller))
    return false;
  return mayAwaitOnReturn(call, sema);
}
