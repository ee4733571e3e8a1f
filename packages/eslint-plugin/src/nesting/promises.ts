import { syntax } from '@turnout/analysis';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import {
  argumentPlaceOf,
  asMethodCall,
  callOf,
  isReturned,
  memberAfter,
  memberName,
  methodCallAfter,
  wrapped,
} from '../estree/syntax.js';
import { readsOf } from '../estree/variables.js';

/** Is the promise inside this Result taken out and awaited, returned or caught, so that a rejection shows? */
export function promiseIsTakenOut(result: TSESTree.Node, file: LintedFile): boolean {
  // `wrap` and `fromThrowable` give a function, and that gives the Result.
  const call = callOf(result);
  if (call) return promiseIsTakenOut(call, file);
  const member = memberAfter(result);
  if (member) {
    const name = memberName(member);
    const isRead =
      name === 'value' ||
      (mayBeOperation(name, 'unwrap', 'rethrow', 'extract') &&
        operationNamed(name)?.variant !== 'failure');
    return isRead && isPassedOn(callOf(member) ?? member, file);
  }
  const reads = readsOfDeclared(result, file);
  const isTakenOut = (read: TSESTree.Node): boolean => promiseIsTakenOut(read, file);
  return reads.some(isTakenOut) && reads.filter(callOf).every(isTakenOut);
}

function isPassedOn(promise: TSESTree.Node, file: LintedFile): boolean {
  const { parent } = wrapped(promise);
  if (parent?.type === 'AwaitExpression' || isReturned(promise)) return true;
  if (parent?.type === 'ConditionalExpression') return isPassedOn(parent, file);
  const taker = argumentPlaceOf(parent?.type === 'ArrayExpression' ? parent : promise)?.call;
  if (taker && operationOf(file.tsNode(taker), file.sema, 'catchRejection')) return true;
  if (taker && syntax.isPromiseCall(file.tsNode(taker), 'resolve', 'all', 'race', 'allSettled'))
    return isPassedOn(taker, file);
  const next = methodCallAfter(promise);
  if (next?.name === 'then' || next?.name === 'finally')
    return next.call.arguments.length > 1 || isPassedOn(next.call, file);
  return (
    next?.name === 'catch' || readsOfDeclared(promise, file).some((read) => isPassedOn(read, file))
  );
}

/** The reads of the variable that this expression initialises. */
function readsOfDeclared(value: TSESTree.Node, file: LintedFile): TSESTree.Node[] {
  const { parent } = wrapped(value);
  const isNamed = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier';
  const variable = isNamed ? file.variableOf(parent.id) : undefined;
  // Only later reads, so that `var a = b, b = a` comes to an end.
  return (variable ? readsOf(variable) : []).filter(({ range }) => range[0] >= value.range[1]);
}

/** `() => save().catch(log)` deals with its own rejection. */
export function catchesItsOwnRejection(callback: TSESTree.Node): boolean {
  return ASTUtils.isFunction(callback) && asMethodCall(callback.body)?.name === 'catch';
}
