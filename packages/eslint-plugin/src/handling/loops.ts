import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { unwrapped } from '../estree/syntax.js';

export type LoopNode =
  | TSESTree.DoWhileStatement
  | TSESTree.ForInStatement
  | TSESTree.ForOfStatement
  | TSESTree.ForStatement
  | TSESTree.WhileStatement;

/** `do … while`, a loop over a literal array, and one that counts between known numbers. */
export function runsAtLeastOnce(loop: LoopNode, file: LintedFile): boolean {
  if (loop.type === 'ForOfStatement') {
    const items = unwrapped(loop.right);
    return items.type === 'ArrayExpression' && items.elements.some(isSingleElement);
  }
  return loop.type === 'ForStatement' ? countsUp(loop, file) : loop.type === 'DoWhileStatement';
}

function isSingleElement(element: TSESTree.Node | null): boolean {
  return element?.type !== 'SpreadElement';
}

function countsUp({ init, test }: TSESTree.ForStatement, file: LintedFile): boolean {
  if (init?.type !== 'VariableDeclaration' || test?.type !== 'BinaryExpression') return false;
  const counter = file.variableOf(test.left);
  const from = init.declarations.find(({ id }) => counter && file.variableOf(id) === counter)?.init;
  if (from?.type !== 'Literal' || typeof from.value !== 'number') return false;
  const limit = file.typeOf(test.right);
  return test.operator.startsWith('<') && limit.isNumberLiteral() && from.value < limit.value;
}
