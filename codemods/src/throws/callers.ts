import { ts } from '@turnout/analysis';
import type { Group } from '../engine/codemod.js';
import { span } from '../engine/parts.js';
import { semicolonBefore, withBrackets } from '../syntax/brackets.js';
import { functionReturning, isAsync } from '../syntax/functions.js';
import { habitsOf } from '../layout/habits.js';
import type { Candidate } from './candidates.js';
import { surroundingsOf } from './catching.js';
import { awaitOf } from './failures.js';

/**
 * Makes a call throw the same error as before, or its promise reject with it. Only the first and
 * last characters are edited, since a caller that is converted may cut up what lies between.
 */
export function rethrow(
  group: Group,
  call: ts.CallExpression,
  callee: Candidate,
  converted: ReadonlySet<ts.Node>,
): void {
  const follow = ({ end }: ts.Node, text: string): void =>
    group.replace(span(call, end - 1, end), `)${text}`);
  if (!isAsync(callee.fn)) return follow(call, '.orThrow()');

  const orThrow = ts.isOptionalChain(call) ? '?.orThrow()' : '.orThrow()';
  const awaited = awaitOf(call);
  if (awaited) {
    const whole = withBrackets(awaited);
    if (whole !== awaited && !ts.isNewExpression(whole.parent)) return follow(whole, orThrow);
    const start = awaited.getStart();
    group.replace(span(call, start, start + 'await'.length), `${semicolonBefore(awaited)}(await`);
    return follow(awaited, `)${orThrow}`);
  }
  if (isPlainReturn(call, converted)) return group.wrap(call, '(await ', `)${orThrow}`);
  follow(call, `.then(${arrow('result', 'result.orThrow()', call)})`);
}

/** An arrow function with one parameter, as the file of `at` writes them. */
export function arrow(parameter: string, body: string, at: ts.Node): string {
  const { bareParameter } = habitsOf(at.getSourceFile());
  return `${bareParameter ? parameter : `(${parameter})`} => ${body}`;
}

/** Whether an async function returns the call where nothing could tell an added `await`. */
function isPlainReturn(call: ts.CallExpression, converted: ReadonlySet<ts.Node>): boolean {
  const caller = functionReturning(call);
  if (!caller || !isAsync(caller) || caller.asteriskToken || converted.has(caller)) return false;
  const isPlain = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) || ts.isIfStatement(node) || ts.isBlock(node);
  return surroundingsOf(call).every(isPlain) && !/\busing\b/.test(caller.getText());
}
