import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import {
  asMethodCall,
  callOf,
  isReturned,
  memberAfter,
  memberName,
  methodCallAfter,
  wrapped,
} from '../estree/syntax.js';
import { readsOf } from '../estree/variables.js';

/** Is the promise inside this Result taken out and awaited or returned, so that a rejection shows? */
export function promiseIsTakenOut(result: TSESTree.Node, file: LintedFile): boolean {
  const member = memberAfter(result);
  if (member) {
    const name = memberName(member);
    const isRead =
      name === 'value' ||
      (mayBeOperation(name, 'unwrap', 'rethrow', 'extract') &&
        operationNamed(name)?.variant !== 'failure');
    return isRead && isPassedOn(callOf(member) ?? member, file);
  }
  return readsOfDeclared(result, file).some((read) => promiseIsTakenOut(read, file));
}

function isPassedOn(promise: TSESTree.Node, file: LintedFile): boolean {
  const { parent } = wrapped(promise);
  if (parent?.type === 'AwaitExpression' || isReturned(promise)) return true;
  if (parent?.type === 'ConditionalExpression') return isPassedOn(parent, file);
  return (
    methodCallAfter(promise)?.name === 'catch' ||
    readsOfDeclared(promise, file).some((read) => isPassedOn(read, file))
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
