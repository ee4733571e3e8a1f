import type { ts } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { calleeName, isBuiltInCall, isLibraryCall } from './callees.js';
import type { LintedFile } from './file.js';
import { returnsResult, returnTypesOf } from './functions.js';
import { isNever, neverCompletes } from './outcomes.js';
import * as syntax from './syntax.js';
import { isExported, readsOf } from './variables.js';
import { CATCHERS, ITERATORS } from './vocabulary.js';

/** neverthrow's tees swallow what their callback throws. */
const SWALLOWERS = new Set(['andTee', 'orTee']);
const REJECTION_CATCHERS = new Set(['fromPromise']);

/** The nearest function that returns a Result and that a throw at this node can leave. */
export function resultFunctionLeftBy(
  node: TSESTree.Node,
  file: LintedFile,
): syntax.FunctionNode | undefined {
  const fn = syntax.enclosingFunction(node);
  if (!fn || isCaughtLocally(node, fn)) return undefined;
  if (returnsResult(fn, file)) return fn;
  const call = callThatRunsAtOnce(fn, file);
  return call && resultFunctionLeftBy(call, file);
}

/** The same for the rejection of a promise, which only its own function can await or return. */
export function resultFunctionRejectedBy(
  promise: TSESTree.Node,
  file: LintedFile,
): syntax.FunctionNode | undefined {
  const fn = syntax.enclosingFunction(promise);
  return fn && rejectionEscapes(promise, fn, file) && returnsResult(fn, file) ? fn : undefined;
}

/** Does a `try` in the same function stop what is thrown at this node? */
function isCaughtLocally(node: TSESTree.Node, fn: syntax.FunctionNode): boolean {
  for (const ancestor of syntax.ancestorsOf(node)) {
    if (ancestor === fn) break;
    if (ancestor.type !== 'TryStatement') continue;
    const { block, handler, finalizer } = ancestor;
    if (handler && syntax.contains(block, node)) return true;
    const overrides = finalizer?.body.at(-1)?.type === 'ReturnStatement';
    if (overrides && !syntax.contains(finalizer, node)) return true;
  }
  return false;
}

/**
 * The call that runs this function before it returns and lets its throw through: one on the spot,
 * `forEach` or its kin, or a method of a synchronous Result or an Option that does not catch.
 */
function callThatRunsAtOnce(fn: syntax.FunctionNode, file: LintedFile): TSESTree.Node | undefined {
  if (fn.async || fn.generator) return undefined;
  const call = syntax.asArgument(fn)?.call;
  const step = call && syntax.asMethodCall(call);
  if (!step) return syntax.callOf(fn);
  if (CATCHERS.has(step.name) || SWALLOWERS.has(step.name)) return undefined;
  const receiver = file.describe(step.receiver);
  if (!receiver)
    return ITERATORS.has(step.name) && isBuiltInCall(step.call, file) ? call : undefined;
  const isSync = receiver.kind === 'result' || receiver.kind === 'option';
  return isSync && receiver.library !== 'custom' && !/async/i.test(step.name) ? call : undefined;
}

/**
 * Does this `throw` follow a statement that never completes, or use a value as `never` in it or
 * just before it? A bare `default` is no proof: it is there for values that lie about their type.
 */
export function isProvedUnreachable(node: TSESTree.ThrowStatement, file: LintedFile): boolean {
  const siblings = file.childrenOf(node.parent);
  const previous = siblings[siblings.indexOf(node) - 1];
  if (previous?.type === 'ExpressionStatement' && neverCompletes(previous.expression, file)) {
    return true;
  }
  const isSimple =
    previous?.type === 'VariableDeclaration' || previous?.type === 'ExpressionStatement';
  const assertsNever = (inner: TSESTree.Node): boolean =>
    inner.type === 'Identifier' || inner.type === 'MemberExpression'
      ? isNever(file.contextualTypeOf(inner)) && isNever(file.typeOf(inner))
      : inner.type !== 'TSAsExpression' && file.childrenOf(inner).some(assertsNever);
  return assertsNever(node) || (isSimple && assertsNever(previous));
}

/** Does a wrapper such as `Result.try` catch what this function throws, wherever it is used? */
export function isCaughtByWrapper(
  fn: syntax.FunctionNode,
  thrown: readonly ts.Type[],
  file: LintedFile,
): boolean {
  const isCaught = (use: TSESTree.Node): boolean =>
    isCaughtArgument(use, fn, thrown, file) || isCaughtPromiseStep(use, fn, file);
  const owner = fn.type === 'FunctionDeclaration' ? fn : fn.parent;
  if (owner !== fn && owner.type !== 'VariableDeclarator') return isCaught(fn);

  const [variable] = file.source.getDeclaredVariables(owner);
  const uses = variable && !isExported(variable) ? readsOf(variable) : [];
  return uses.length > 0 && uses.every(isCaught);
}

function isCaughtArgument(
  use: TSESTree.Node,
  fn: syntax.FunctionNode,
  thrown: readonly ts.Type[],
  file: LintedFile,
): boolean {
  // better-result also takes `{ try, catch }`.
  const { parent } = use;
  const isOption = parent?.type === 'Property' && file.source.getText(parent.key) === 'try';
  const argument = syntax.asArgument(isOption ? parent.parent : use);
  if (!argument) return false;
  const { call, index } = argument;
  const name = calleeName(call, file) ?? '';
  const isSwallowed = isLibraryCall(call, SWALLOWERS, file);
  if (!isSwallowed && !(isLibraryCall(call, CATCHERS, file) && CATCHERS.get(name) === index)) {
    return false;
  }
  if (fn.generator || (fn.async && !awaitsItsCallback(call, file))) return false;
  const [errorClass] = call.arguments;
  if (name !== 'tryOnly' || !errorClass) return true;
  const prototype = file.typeOf(errorClass).getProperty('prototype');
  const instance = prototype && file.checker.getTypeOfSymbol(prototype);
  return instance !== undefined && thrown.every((type) => extendsClass(type, instance));
}

/** Classes of the same shape are assignable to each other, but `instanceof` tells them apart. */
function extendsClass(type: ts.Type, instance: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((member) => extendsClass(member, instance));
  if (type.getSymbol() === instance.getSymbol()) return true;
  const bases = type.isIntersection() ? type.types : (type.getBaseTypes() ?? []);
  return bases.some((base) => extendsClass(base, instance));
}

/** Does this call of a library give, or make a function that gives, something asynchronous? */
function awaitsItsCallback(call: TSESTree.CallExpression, file: LintedFile): boolean {
  const type = file.typeOf(call);
  return [type, ...returnTypesOf(type)].some(
    (outcome) =>
      file.catalog.describe(outcome)?.kind === 'task' || file.catalog.isThenable(outcome),
  );
}

/** An async function called on the spot, or a `then` callback, whose promise is caught further on. */
function isCaughtPromiseStep(
  use: TSESTree.Node,
  fn: syntax.FunctionNode,
  file: LintedFile,
): boolean {
  const call = syntax.asArgument(use)?.call;
  const isStep = call && syntax.asMethodCall(call)?.name === 'then';
  const promise = isStep ? call : fn.async ? syntax.callOf(use) : undefined;
  return promise !== undefined && isRejectionCaught(promise, file);
}

function isRejectionCaught(promise: TSESTree.Node, file: LintedFile): boolean {
  const next = syntax.methodCallAfter(promise);
  if (next?.name === 'catch' || (next?.name === 'then' && next.call.arguments.length > 1)) {
    return true;
  }
  if (next) return ['then', 'finally'].includes(next.name) && isRejectionCaught(next.call, file);
  const argument = syntax.asArgument(promise);
  return argument?.index === 0 && isLibraryCall(argument.call, REJECTION_CATCHERS, file);
}

/** Does the rejection of this promise leave `fn`, because `fn` awaits it or returns it? */
function rejectionEscapes(
  promise: TSESTree.Node,
  fn: syntax.FunctionNode,
  file: LintedFile,
): boolean {
  if (isRejectionCaught(promise, file)) return false;
  const next = syntax.methodCallAfter(promise);
  if (next) return rejectionEscapes(next.call, fn, file);
  const { parent } = syntax.wrapped(promise);
  if (parent?.type === 'UnaryExpression' || parent?.type === 'ExpressionStatement') return false;
  // A `try` does not cover a promise that is returned without `await`.
  return syntax.isReturned(promise) || !isCaughtLocally(promise, fn);
}
