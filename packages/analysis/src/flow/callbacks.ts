import { hostHas } from '../hosts/registry.js';
import { caughtArguments, isAsyncCall } from '../libraries/catching.js';
import { isBuiltInCall, operationOf } from '../libraries/operations.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { isExported, readsOfHolder, usesOf } from '../references/variables.js';
import { returnsResult } from '../types/result-functions.js';
import { extendsClass } from '../types/shapes.js';
import { catcherOf } from './unwinding.js';

// Where a throw or a rejection goes once it has left its own function. A callback is followed only
// into a call that is known to run it; through any other, its error is taken to go nowhere.

/** The functions that a throw at this node leaves, innermost first. */
export function* functionsLeftBy(node: ts.Node, sema: Semantics): Generator<syntax.Callable> {
  const fn = syntax.enclosingFunction(node);
  if (!fn || catcherOf(node)) return;
  yield fn;
  const call = callThatRunsAtOnce(fn, sema);
  if (call) yield* functionsLeftBy(call, sema);
}

/** The nearest of them that returns a Result. */
export function resultFunctionLeftBy(node: ts.Node, sema: Semantics): syntax.Callable | undefined {
  for (const fn of functionsLeftBy(node, sema)) if (returnsResult(fn, sema)) return fn;
  return undefined;
}

/**
 * The call that runs this function before it returns and lets its throw through: one on the spot,
 * `forEach` or its kin, or a method of a synchronous Result or an Option that does not catch.
 */
function callThatRunsAtOnce(fn: syntax.Callable, sema: Semantics): ts.CallExpression | undefined {
  if (syntax.isAsync(fn) || fn.asteriskToken) return undefined;
  const call = syntax.callTaking(fn);
  const step = call && syntax.asMethodCall(call);
  if (!step) return syntax.callOf(fn);
  const receiver = sema.describeValue(step.receiver);
  if (!receiver)
    return hostHas('iteratingCall', step.name) && isBuiltInCall(call, sema) ? call : undefined;
  const { kind, library } = receiver;
  const isSync = (kind === 'result' || kind === 'option') && !/async/i.test(step.name);
  const catches = operationNamed(step.name, library)?.catches !== undefined;
  return isSync && library !== 'custom' && !catches ? call : undefined;
}

/** Does a wrapper such as `Result.try` catch what this function throws, wherever it is used? */
export function isCaughtByWrapper(
  fn: syntax.Callable,
  thrown: readonly ts.Type[],
  sema: Semantics,
): boolean {
  const isCaught = (use: ts.Node): boolean =>
    isCaughtArgument(use, fn, thrown, sema) || isCaughtPromiseStep(use, fn, sema);
  const owner = ts.isFunctionDeclaration(fn) ? fn : fn.parent;
  if (!ts.isFunctionDeclaration(owner) && !syntax.isVariable(owner)) return isCaught(fn);
  if (!owner.name || syntax.hasModifier(owner, ts.ModifierFlags.Export)) return false;
  const uses = usesOf(owner.name, sema).filter(({ parent }) => !ts.isTypeQueryNode(parent));
  return uses.length > 0 && uses.every(isCaught);
}

/** By names alone: does the code right around this function or promise get to see its error? */
export function mayHandErrorOver(value: ts.Expression): boolean {
  const call = syntax.argumentIndexOf(value) === 0 ? syntax.callTaking(value) : undefined;
  if (call && isNamedLikeCatcher(syntax.calleeName(call))) return true;
  const isAsserted =
    call &&
    hostHas('subjectCall', syntax.calleeName(call)) &&
    hostHas('throwMatcher', syntax.memberOn(call)?.key.text);
  return isAsserted || hasRejectionHandler(value);
}

export function isNamedLikeCatcher(name: string): boolean {
  return mayBeOperation(name, 'catch', 'catchRejection') || hostHas('catchingCall', name);
}

function isCaughtArgument(
  use: ts.Node,
  fn: syntax.Callable,
  thrown: readonly ts.Type[],
  sema: Semantics,
): boolean {
  const member = ts.isMethodDeclaration(use) ? use : syntax.parentOf(use);
  const call = syntax.callTaking(ts.isObjectLiteralElement(member) ? member.parent : use);
  // true-myth's `tryOr(error)(fn)` is curried.
  const earlier = call && ts.isCallExpression(call.expression) ? call.expression : undefined;
  const operation = operationOf(earlier ?? call, sema, 'catch', 'generator', 'map', 'observe');
  if (!call || operation?.catches === undefined) return false;
  // The body of a generator may come after its `this`.
  if (operation.kind === 'generator') return !!fn.asteriskToken;
  const given = [...(earlier?.arguments ?? []), ...call.arguments];
  if (!caughtArguments(operation, given).includes(use)) return false;
  if (fn.asteriskToken || (syntax.isAsync(fn) && !isAsyncCall(call, sema))) return false;
  const [errorClass] = call.arguments;
  if (!operation.takesClass || !errorClass) return true;
  const prototype = sema.typeOf(errorClass).getProperty('prototype');
  const instance = prototype && sema.typeOfSymbol(prototype);
  return instance !== undefined && thrown.every((type) => extendsClass(type, instance));
}

/** A callback, or an async function called on the spot, whose call gives a promise that is caught. */
function isCaughtPromiseStep(use: ts.Node, fn: syntax.Callable, sema: Semantics): boolean {
  const promise = syntax.callTaking(use) ?? (syntax.isAsync(fn) ? syntax.callOf(use) : undefined);
  return promise !== undefined && isRejectionCaught(promise, sema);
}

function hasRejectionHandler(promise: ts.Node): boolean {
  const next = syntax.methodCallOn(promise);
  return next?.name === 'catch' || (next?.name === 'then' && next.arguments.length > 1);
}

function isRejectionCaught(promise: ts.Node, sema: Semantics): boolean {
  if (hasRejectionHandler(promise)) return true;
  const holder = syntax.parentOf(promise);
  if (ts.isVariableDeclaration(holder) && syntax.isVariable(holder)) {
    const reads = readsOfHolder(promise, sema);
    const isKept = syntax.isConstant(holder) && !isExported(holder, sema) && reads.length > 0;
    return isKept && reads.every((read) => isRejectionCaught(read, sema));
  }
  const next = syntax.methodCallOn(promise);
  if (next) return ['then', 'finally'].includes(next.name) && isRejectionCaught(next.call, sema);
  return (
    syntax.argumentIndexOf(promise) === 0 &&
    !!operationOf(syntax.callTaking(promise), sema, 'catchRejection')
  );
}
