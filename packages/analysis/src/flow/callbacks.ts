import { hostHas } from '../hosts/registry.js';
import { isBuiltInCall, operationOf } from '../libraries/operations.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { usesOf } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import {
  argumentIndexOf,
  asMethodCall,
  calleeName,
  callOf,
  callTaking,
  memberOn,
  methodCallOn,
} from '../syntax/calls.js';
import { declaredNameOf, hasModifier } from '../syntax/declarations.js';
import {
  enclosingFunction,
  functionReturning,
  type FunctionWithBody,
  isAsync,
} from '../syntax/functions.js';
import { isDiscarded } from '../syntax/positions.js';
import { withParentheses, withWrappers } from '../syntax/wrappers.js';
import { isThenableType } from '../types/promises.js';
import { returnsResult } from '../types/result-functions.js';
import { extendsClass, returnTypesOf } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { catcherOf } from './unwinding.js';

// Where a throw or a rejection goes once it has left its own function. A callback is followed only
// into a call that is known to run it; through any other, its error is taken to go nowhere.

/** The functions that a throw at this node leaves, innermost first. */
export function* functionsLeftBy(node: ts.Node, semantics: Semantics): Generator<FunctionWithBody> {
  const fn = enclosingFunction(node);
  if (!fn || catcherOf(node)) return;
  yield fn;
  const call = callThatRunsAtOnce(fn, semantics);
  if (call) yield* functionsLeftBy(call, semantics);
}

/** The nearest of them that returns a Result. */
export function resultFunctionLeftBy(
  node: ts.Node,
  semantics: Semantics,
): FunctionWithBody | undefined {
  for (const fn of functionsLeftBy(node, semantics)) if (returnsResult(fn, semantics)) return fn;
  return undefined;
}

/** The same for the rejection of a promise, which only its own function can await or return. */
export function resultFunctionRejectedBy(
  promise: ts.Node,
  semantics: Semantics,
): FunctionWithBody | undefined {
  const fn = enclosingFunction(promise);
  return fn && rejectionEscapes(promise, semantics) && returnsResult(fn, semantics)
    ? fn
    : undefined;
}

/**
 * The call that runs this function before it returns and lets its throw through: one on the spot,
 * `forEach` or its kin, or a method of a synchronous Result or an Option that does not catch.
 */
function callThatRunsAtOnce(
  fn: FunctionWithBody,
  semantics: Semantics,
): ts.CallExpression | undefined {
  if (isAsync(fn) || fn.asteriskToken) return undefined;
  const call = callTaking(fn);
  const step = call && asMethodCall(call);
  if (!step) return callOf(fn);
  const receiver = semantics.describeValue(step.receiver);
  if (!receiver)
    return hostHas('iteratingCall', step.name) && isBuiltInCall(call, semantics) ? call : undefined;
  const { kind, library } = receiver;
  const isSync = (kind === 'result' || kind === 'option') && !/async/i.test(step.name);
  return isSync && library !== 'custom' && operationNamed(step.name, library)?.catches === undefined
    ? call
    : undefined;
}

/** Does a wrapper such as `Result.try` catch what this function throws, wherever it is used? */
export function isCaughtByWrapper(
  fn: FunctionWithBody,
  thrown: readonly ts.Type[],
  semantics: Semantics,
): boolean {
  const isCaught = (use: ts.Node): boolean =>
    isCaughtArgument(use, fn, thrown, semantics) || isCaughtPromiseStep(use, fn, semantics);
  const owner = ts.isFunctionDeclaration(fn) ? fn : withParentheses(fn as ts.Expression).parent;
  if (!ts.isFunctionDeclaration(owner) && !ts.isVariableDeclaration(owner)) return isCaught(fn);
  if (!owner.name || !ts.isIdentifier(owner.name) || hasModifier(owner, ts.ModifierFlags.Export))
    return false;
  const uses = usesOf(owner.name, semantics).filter(({ parent }) => !ts.isTypeQueryNode(parent));
  return uses.length > 0 && uses.every(isCaught);
}

/** By names alone: does the code right around this function or promise get to see its error? */
export function mayHandErrorOver(value: ts.Expression): boolean {
  const call = argumentIndexOf(value) === 0 ? callTaking(value) : undefined;
  if (call && isNamedLikeCatcher(calleeName(call))) return true;
  const isAsserted =
    call &&
    hostHas('subjectCall', calleeName(call)) &&
    hostHas('throwMatcher', memberOn(call)?.key.text);
  return isAsserted || hasRejectionHandler(value);
}

export function isNamedLikeCatcher(name: string): boolean {
  return mayBeOperation(name, 'catch', 'catchRejection') || hostHas('catchingCall', name);
}

function isCaughtArgument(
  use: ts.Node,
  fn: FunctionWithBody,
  thrown: readonly ts.Type[],
  semantics: Semantics,
): boolean {
  // better-result also takes `{ try, catch }`.
  const property = ts.isMethodDeclaration(use) ? use : use.parent;
  const isOption = ts.isObjectLiteralElement(property) && declaredNameOf(property) === 'try';
  const argument = isOption ? property.parent : use;
  const call = callTaking(argument);
  const operation = operationOf(call, semantics, 'catch', 'map', 'observe');
  if (!call || operation?.catches === undefined || operation.catches !== argumentIndexOf(argument))
    return false;
  if (fn.asteriskToken || (isAsync(fn) && !awaitsItsCallback(call, semantics))) return false;
  const [errorClass] = call.arguments;
  if (!operation.takesClass || !errorClass) return true;
  const prototype = semantics.typeOf(errorClass).getProperty('prototype');
  const instance = prototype && semantics.typeOfSymbol(prototype);
  return instance !== undefined && thrown.every((type) => extendsClass(type, instance));
}

/** Does this call of a library give, or make a function that gives, something asynchronous? */
function awaitsItsCallback(call: ts.CallExpression, semantics: Semantics): boolean {
  const type = semantics.quickTypeOf(call);
  return [type, ...returnTypesOf(type)].some(
    (outcome) =>
      semantics.describe(outcome)?.kind === 'task' || isThenableType(outcome, semantics) === 'yes',
  );
}

/** An async function called on the spot, or a `then` callback, whose promise is caught further on. */
function isCaughtPromiseStep(use: ts.Node, fn: FunctionWithBody, semantics: Semantics): boolean {
  const call = callTaking(use);
  const isStep = call && asMethodCall(call)?.name === 'then';
  const promise = isStep ? call : isAsync(fn) ? callOf(use) : undefined;
  return promise !== undefined && isRejectionCaught(promise, semantics);
}

function hasRejectionHandler(promise: ts.Node): boolean {
  const next = methodCallOn(promise);
  return next?.name === 'catch' || (next?.name === 'then' && next.arguments.length > 1);
}

function isRejectionCaught(promise: ts.Node, semantics: Semantics): boolean {
  if (hasRejectionHandler(promise)) return true;
  const next = methodCallOn(promise);
  if (next)
    return ['then', 'finally'].includes(next.name) && isRejectionCaught(next.call, semantics);
  return (
    argumentIndexOf(promise) === 0 &&
    !!operationOf(callTaking(promise), semantics, 'catchRejection')
  );
}

/** Does the rejection of this promise leave its function, which awaits it or returns it? */
function rejectionEscapes(promise: ts.Node, semantics: Semantics): boolean {
  if (isRejectionCaught(promise, semantics)) return false;
  const next = methodCallOn(promise);
  if (next) return rejectionEscapes(next.call, semantics);
  const whole = withWrappers(promise) as ts.Expression;
  // A `try` does not cover a promise that is returned without `await`.
  return !isDiscarded(whole) && (functionReturning(whole) !== undefined || !catcherOf(promise));
}
