import { isCaughtByWrapper } from '../flow/callbacks.js';
import { catcherOf } from '../flow/unwinding.js';
import { libraryOfCallee, operationOf, rethrownBy } from '../libraries/operations.js';
import { mayBeOperation } from '../libraries/registry.js';
import { lazy, type Semantics, syntax, ts } from '../prelude.js';
import { codebaseOf } from '../references/codebase.js';
import { returnsResult } from '../types/result-functions.js';
import { feasibilityIn } from './feasible-paths.js';
import { fromCallbackOfPackage, handsToResultFunction } from './handed-callbacks.js';
import { exceptionsIn, type Thrown } from './index.js';

// Code that promises not to throw: a function that returns a Result, and the callbacks of a step in
// a Result's chain. These answers suit a lint: they miss what has no evidence.

/** Whether the call is a step that gives a Result and has a callback, such as `map` or `andThen`. */
export function isChainStep(node: ts.Node, sema: Semantics): node is ts.CallExpression {
  if (!takesResult(node, sema)) return false;
  // These give a Result again, which spares working out the members of this very one.
  const step = syntax.asMethodCall(node);
  const own = step && /^(map|andThen)$/.test(step.name) && sema.resultKindOf(step.receiver);
  const kind = own && own !== 'option' ? own : sema.resultKindOf(node);
  return kind !== undefined && kind !== 'option';
}

function takesResult(node: ts.Node, sema: Semantics): boolean {
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return false;
  const receiver = syntax.asMethodCall(node)?.receiver;
  const isOnResult = !!receiver && !!sema.resultKindOf(receiver);
  const isStandalone = (): boolean =>
    mayBeOperation(syntax.calleeName(node), 'map', 'mapError', 'chain', 'recover', 'observe') &&
    !!libraryOfCallee(node, sema);
  return isOnResult || isStandalone();
}

export interface Escape extends Thrown {
  /** Whose promise it breaks: the function's that it is in, a chain's, or that of a function which runs it as a callback. */
  readonly breaks: 'function' | 'chain' | 'callee';
}

/** The errors that break the promise of a Result function or a chain's step, and are not its own `throw`s. */
export function errorsEscaping(
  code: syntax.Callable | ts.CallExpression,
  sema: Semantics,
): Escape[] {
  const breaks = promiseOf(code, sema);
  if (!breaks) return [];
  const codebase = codebaseOf(sema);
  const errors = ts.isCallExpression(code)
    ? exceptionsIn(codebase)
        .ofCall(code)
        .filter(({ site }) => isInArguments(site, code))
    : exceptionsIn(codebase).ofFunction(code);
  const withFeasiblePath = lazy(() => feasibilityIn(codebase));
  return errors.flatMap((error): Escape[] => {
    if (error.hasLeftResultFunction) {
      const handed = fromCallbackOfPackage(error, codebase, (node) => isUnderPromise(node, sema));
      return handed && !isOwnThrow(handed.site) ? [{ ...handed, breaks: 'callee' }] : [];
    }
    const feasible = escapes(error, code, sema) && withFeasiblePath()(error);
    return feasible ? [{ ...feasible, breaks }] : [];
  });
}

function promiseOf(
  code: syntax.Callable | ts.CallExpression,
  sema: Semantics,
): Escape['breaks'] | undefined {
  if (!ts.isCallExpression(code)) return returnsResult(code, sema) ? 'function' : undefined;
  // Most callbacks throw nothing, which costs less to show than the type of the step.
  const isClean = (argument: ts.Node): boolean =>
    syntax.isCallable(argument) &&
    exceptionsIn(codebaseOf(sema))
      .ofFunction(argument)
      .every((each) => each.hasLeftResultFunction);
  if (!takesResult(code, sema)) return handsToResultFunction(code, sema) ? 'callee' : undefined;
  return !code.arguments.every(isClean) && isChainStep(code, sema) ? 'chain' : undefined;
}

function escapes(
  { site, type, evidence, parameter }: Thrown,
  code: syntax.Callable | ts.CallExpression,
  sema: Semantics,
): boolean {
  // What a callback's parameter holds is up to the code that calls it back.
  const isGiven =
    parameter &&
    (evidence !== 'promise' || !syntax.namingDeclarationOf(parameter.parent as syntax.Callable));
  if (isGiven || isOwnThrow(site) || !syntax.isInside(site, code)) return false;
  if (beginsTransaction(site, sema)) return false;
  const classes = type.declaration ? [sema.typeOf(type.declaration)] : [sema.checker.getAnyType()];
  return !isStopped(code, site, classes, sema);
}

/** Whether the node's own function returns a Result, or is the callback of a chain. */
function isUnderPromise(node: ts.Node, sema: Semantics): boolean {
  const fn = syntax.enclosingFunction(node);
  const step = fn && syntax.callTaking(fn);
  return !!fn && (returnsResult(fn, sema) || (!!step && isChainStep(step, sema)));
}

/** Whether a `throw` or an `orThrow()` escapes a Result function, or a callback of an async chain. */
export function breaksPromise(site: ts.Node, sema: Semantics): boolean {
  const exceptions = exceptionsIn(codebaseOf(sema));
  for (let code = site.parent; code; code = code.parent) {
    const isAsyncStep =
      isInArguments(site, code) && isChainStep(code, sema) && sema.resultKindOf(code) !== 'result';
    const isBound = isAsyncStep || (syntax.isCallable(code) && returnsResult(code, sema));
    if (!isBound) continue;
    const bound = code as syntax.Callable | ts.CallExpression;
    // A throw with nothing between it and its function spares a look at all the function's callees.
    const isDirect =
      ts.isThrowStatement(site) && syntax.enclosingFunction(site) === bound && !catcherOf(site);
    if (isDirect ? exceptions.isError(site) : exceptions.throwsLeaving(bound).has(site))
      return !isStopped(bound, site, typesThrownAt(site, sema), sema);
  }
  return false;
}

function typesThrownAt(site: ts.Node, sema: Semantics): readonly ts.Type[] {
  return ts.isThrowStatement(site)
    ? [sema.quickTypeOf(syntax.skipParentheses(site.expression))]
    : (rethrownBy(site, sema)?.result.errorTypes ?? []);
}

function isOwnThrow(site: ts.Node): boolean {
  return ts.isThrowStatement(site) || mayBeOperation(syntax.asMethodCall(site)?.name, 'rethrow');
}

/** That callback must reject, or the transaction would neither roll back nor report a failed commit. */
function beginsTransaction(site: ts.Node, sema: Semantics): boolean {
  return !!ts.findAncestor(site, (call) => {
    const begin = ts.isCallExpression(call) && call.arguments[0];
    return !!begin && syntax.isInside(site, begin) && !!operationOf(call, sema, 'transaction');
  });
}

function isInArguments(site: ts.Node, call: ts.Node): boolean {
  return ts.isCallExpression(call) && call.arguments.pos <= site.pos && site.end <= call.end;
}

/** Whether the code that runs a callback or a step is itself ready for the error. */
function isStopped(
  code: syntax.Callable | ts.CallExpression,
  site: ts.Node,
  thrown: readonly ts.Type[],
  sema: Semantics,
): boolean {
  if (syntax.isCallable(code) && isCaughtByWrapper(code, thrown, sema)) return true;
  const exceptions = exceptionsIn(codebaseOf(sema));
  for (let around = code.parent; around; around = around.parent) {
    const node = syntax.isTryCatch(around) ? around.catchClause : around;
    const arrivals =
      exceptions.handlerAt(node)?.arrivals.filter((each) => each.site === site) ?? [];
    if (arrivals.length > 0 && arrivals.every(({ isHandled }) => isHandled !== 'no')) return true;
  }
  return false;
}
