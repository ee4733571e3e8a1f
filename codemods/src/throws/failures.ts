import { describeResult, ts } from '@turnout/analysis';
import { skipBrackets, withBrackets } from '../syntax/brackets.js';
import { enclosingFunction, functionReturning, isAsync } from '../syntax/functions.js';
import { findOwn } from '../syntax/walk.js';
import type { Candidate } from './candidates.js';
import { isCaught } from './catching.js';

/** A place in a converted function where an Err arrives that the function has to pass on. */
export interface Failure {
  /** The call, with its `await` if it has one. */
  readonly node: ts.Expression;
  readonly call: ts.CallExpression;
  /** Undefined for an `orThrow()` that was already there. */
  readonly callee: Candidate | undefined;
  /** Set for an `orThrow()`. */
  readonly receiver?: { readonly node: ts.Expression; readonly errors: readonly ts.Type[] };
  /** The node is a promise, which can only be returned as it is. */
  readonly isPending: boolean;
}

export function awaitOf(call: ts.Expression): ts.AwaitExpression | undefined {
  const { parent } = withBrackets(call);
  return ts.isAwaitExpression(parent) ? parent : undefined;
}

/** The expression at which a call of `callee` throws, if it does so in the calling function. */
export function throwingNodeOf(
  call: ts.CallExpression,
  callee: Candidate,
): ts.Expression | undefined {
  return isAsync(callee.fn) ? awaitOf(call) : call;
}

/** The failures of a function by their nodes, given which calls will return a Result. */
export function failuresIn(
  { fn, file }: Candidate,
  calleeOf: (call: ts.CallExpression) => Candidate | undefined,
): Map<ts.Node, Failure> {
  const failures = new Map<ts.Node, Failure>();
  const calls = [...fn.parameters, fn.body].flatMap((part) => findOwn(part, ts.isCallExpression));
  for (const call of calls) {
    if (enclosingFunction(call) !== fn) continue;
    const callee = calleeOf(call);
    const receiver = callee ? undefined : receiverOfOrThrow(call, file.checker);
    if (!callee && !receiver) continue;
    const node = (callee ? isAsync(callee.fn) : receiver?.isAsync) ? awaitOf(call) : call;
    if (node ? !isCaught(node) : isAsync(fn) && isReturned(call)) {
      failures.set(node ?? call, { node: node ?? call, call, callee, receiver, isPending: !node });
    }
  }
  return failures;
}

/** The operands of a chain of `?:` that can become its value. */
export function leavesOf(expression: ts.Expression): ts.Expression[] {
  const inner = skipBrackets(expression);
  return ts.isConditionalExpression(inner)
    ? [...leavesOf(inner.whenTrue), ...leavesOf(inner.whenFalse)]
    : [expression];
}

function isReturned(value: ts.Expression): boolean {
  const whole = withBrackets(value);
  const { parent } = whole;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== whole;
  return isBranch ? isReturned(parent) : functionReturning(whole) !== undefined;
}

function receiverOfOrThrow(
  { expression }: ts.CallExpression,
  checker: ts.TypeChecker,
): (Failure['receiver'] & { isAsync: boolean }) | undefined {
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== 'orThrow') {
    return undefined;
  }
  const node = expression.expression;
  const result = describeResult(checker.getTypeAtLocation(node), checker);
  return result?.library === 'turnout'
    ? { node, errors: result.errorTypes, isAsync: result.kind === 'async-result' }
    : undefined;
}
