import { type Semantics, syntax, ts } from '@turnout/analysis';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Family } from './candidates.js';
import type { Context } from './context.js';
import type { Carried, Errors } from './errors.js';

/** A place where an Err arrives that has to be passed on or handled. */
export interface Failure {
  /** The call, with its `await` if it has one. */
  readonly node: ts.Expression;
  readonly call: ts.CallExpression;
  readonly errors: readonly Carried[];
  /** Undefined for an `orThrow()` that was already there. */
  readonly callee: Family | undefined;
  /** Set for an `orThrow()`. */
  readonly receiver: ts.Expression | undefined;
  /** The node is a promise, which can only be returned as it is. */
  readonly isPending: boolean;
  /** It goes with a part of a `catch` that no error could reach. */
  readonly isUnreached?: boolean;
}

/** A family that returns a Result, and what it may hold. */
export type Callee = Pick<Failure, 'errors'> & { readonly callee: Family };

/** The expression at which a call of `callee` throws, if it does so in the calling function. */
export function throwingNodeOf(
  call: ts.CallExpression,
  callee: Pick<Family, 'isAsync'>,
): ts.Expression | undefined {
  return callee.isAsync ? syntax.awaitOf(call) : call;
}

/** The statement `fail(message);`, which becomes a `return`. */
export function abortAt({ node, callee }: Failure): ts.ExpressionStatement | undefined {
  return callee?.onlyFails && ts.isExpressionStatement(node.parent) ? node.parent : undefined;
}

/** The failures of a function or a module, given which calls will return a Result. */
export function failuresIn(
  owner: syntax.Callable | ts.SourceFile,
  calleeOf: (call: ts.Node) => Callee | undefined,
  { project, errors }: Context,
): Failure[] {
  const fn = ts.isSourceFile(owner) ? undefined : owner;
  const sema = project.semanticsOf(owner);
  const returned = new Set(
    (fn ? syntax.returnedExpressions(fn) : []).flatMap(syntax.leavesOf).map(syntax.skipParentheses),
  );
  return (fn ? [...fn.parameters, fn.body] : [owner])
    .flatMap((part) => syntax.findOwn(part, ts.isCallExpression))
    .filter((call) => syntax.enclosingFunction(call) === fn)
    .flatMap((call) => {
      const converted = calleeOf(call);
      const unwrapped = converted ? undefined : receiverOfOrThrow(call, sema, errors);
      const source = converted ? { ...converted, isAsync: converted.callee.isAsync } : unwrapped;
      const idle = converted && !converted.callee.isAsync ? idleAwaitOf(call, sema) : undefined;
      const node = idle ?? (source && throwingNodeOf(call, source));
      if (!source || (!node && !returned.has(call))) return [];
      return {
        node: node ?? call,
        call,
        errors: source.errors,
        callee: converted?.callee,
        receiver: unwrapped?.receiver,
        isPending: !node,
      };
    });
}

/**
 * The `await` of `await check(id)`, where `check` gives no promise. It may wait for the Result in
 * place of the value, if no code of the function's is left to run a tick later for that.
 */
function idleAwaitOf(call: ts.CallExpression, sema: Semantics): ts.Expression | undefined {
  const awaited = syntax.awaitOf(call);
  const isIdle = awaited && isThenable(call, sema) === 'no';
  return isIdle && !catcherOf(call) && cleanUpsAt(call, sema).length === 0 ? awaited : undefined;
}

export function receiverOfOrThrow(
  call: ts.CallExpression,
  sema: Semantics,
  expected: Errors,
): { receiver: ts.Expression; errors: readonly Carried[]; isAsync: boolean } | undefined {
  const { receiver, result } = rethrownBy(call, sema) ?? {};
  if (!receiver || result?.library !== 'turnout' || !ts.isPropertyAccessExpression(call.expression))
    return undefined;
  const errors = expected.ofTypes(result.errorTypes, sema);
  return errors && { receiver, errors, isAsync: result.kind === 'async-result' };
}
