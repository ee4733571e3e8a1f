import { type Semantics, ts } from '@turnout/analysis';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { enclosingFunction, functionReturning, isAsync } from '@turnout/analysis/syntax/functions';
import { awaitOf } from '@turnout/analysis/syntax/positions';
import { findOwn } from '@turnout/analysis/syntax/walk';
import { withParentheses } from '@turnout/analysis/syntax/wrappers';
import type { Candidate } from './candidates.js';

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
    const receiver = callee ? undefined : receiverOfOrThrow(call, file.semantics);
    if (!callee && !receiver) continue;
    const node = (callee ? isAsync(callee.fn) : receiver?.isAsync) ? awaitOf(call) : call;
    if (node ? !catcherOf(node) : isAsync(fn) && isReturned(call)) {
      failures.set(node ?? call, { node: node ?? call, call, callee, receiver, isPending: !node });
    }
  }
  return failures;
}

function isReturned(value: ts.Expression): boolean {
  const whole = withParentheses(value);
  const { parent } = whole;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== whole;
  return isBranch ? isReturned(parent) : functionReturning(whole) !== undefined;
}

function receiverOfOrThrow(
  call: ts.CallExpression,
  semantics: Semantics,
): (Failure['receiver'] & { isAsync: boolean }) | undefined {
  const { receiver: node, result } = rethrownBy(call, semantics) ?? {};
  return node && result?.library === 'turnout' && ts.isPropertyAccessExpression(call.expression)
    ? { node, errors: result.errorTypes, isAsync: result.kind === 'async-result' }
    : undefined;
}
