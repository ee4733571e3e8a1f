import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './file.js';
import * as syntax from './syntax.js';
import { readsOf } from './variables.js';

const VALUE_READERS = new Set([
  'value',
  'unwrap',
  'expect',
  'orThrow',
  '_unsafeUnwrap',
  'unwrapOr',
  'unwrapOrElse',
  'toNullable',
  'toUndefined',
]);

/** Is the promise inside this Result taken out and awaited or returned, so that a rejection shows? */
export function promiseIsTakenOut(result: TSESTree.Node, file: LintedFile): boolean {
  const member = syntax.memberAfter(result);
  if (member) {
    const isRead = VALUE_READERS.has(syntax.memberName(member) ?? '');
    return isRead && isPassedOn(syntax.callOf(member) ?? member, file);
  }
  return readsOfDeclared(result, file).some((read) => promiseIsTakenOut(read, file));
}

function isPassedOn(promise: TSESTree.Node, file: LintedFile): boolean {
  const { parent } = syntax.wrapped(promise);
  if (parent?.type === 'AwaitExpression' || syntax.isReturned(promise)) return true;
  if (parent?.type === 'ConditionalExpression') return isPassedOn(parent, file);
  return (
    syntax.methodCallAfter(promise)?.name === 'catch' ||
    readsOfDeclared(promise, file).some((read) => isPassedOn(read, file))
  );
}

/** The reads of the variable that this expression initialises. */
function readsOfDeclared(value: TSESTree.Node, file: LintedFile): TSESTree.Node[] {
  const { parent } = syntax.wrapped(value);
  const isNamed = parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier';
  const variable = isNamed ? file.variableOf(parent.id) : undefined;
  // Only later reads, so that `var a = b, b = a` comes to an end.
  return (variable ? readsOf(variable) : []).filter(({ range }) => range[0] >= value.range[1]);
}

/** `() => save().catch(log)` deals with its own rejection. */
export function catchesItsOwnRejection(callback: TSESTree.Node): boolean {
  return ASTUtils.isFunction(callback) && syntax.asMethodCall(callback.body)?.name === 'catch';
}
