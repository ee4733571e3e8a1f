import { type Semantics, syntax, ts } from '@turnout/analysis';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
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
  return syntax.isAsync(callee.fn) ? syntax.awaitOf(call) : call;
}

/** The failures of a function by their nodes, given which calls will return a Result. */
export function failuresIn(
  { fn, file }: Candidate,
  calleeOf: (call: ts.CallExpression) => Candidate | undefined,
): Map<ts.Node, Failure> {
  const failures = new Map<ts.Node, Failure>();
  const calls = [...fn.parameters, fn.body].flatMap((part) =>
    syntax.findOwn(part, ts.isCallExpression),
  );
  const returned = new Set(
    syntax.returnedExpressions(fn).flatMap(syntax.leavesOf).map(syntax.skipParentheses),
  );
  for (const call of calls) {
    if (syntax.enclosingFunction(call) !== fn) continue;
    const callee = calleeOf(call);
    const receiver = callee ? undefined : receiverOfOrThrow(call, file.sema);
    if (!callee && !receiver) continue;
    const node = (callee ? syntax.isAsync(callee.fn) : receiver?.isAsync)
      ? syntax.awaitOf(call)
      : call;
    if (node ? !catcherOf(node) : syntax.isAsync(fn) && returned.has(call)) {
      failures.set(node ?? call, { node: node ?? call, call, callee, receiver, isPending: !node });
    }
  }
  return failures;
}

function receiverOfOrThrow(
  call: ts.CallExpression,
  sema: Semantics,
): (Failure['receiver'] & { isAsync: boolean }) | undefined {
  const { receiver: node, result } = rethrownBy(call, sema) ?? {};
  return node && result?.library === 'turnout' && ts.isPropertyAccessExpression(call.expression)
    ? { node, errors: result.errorTypes, isAsync: result.kind === 'async-result' }
    : undefined;
}
