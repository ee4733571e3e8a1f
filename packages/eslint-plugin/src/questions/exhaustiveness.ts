import { ts, unionMembers } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './file.js';

/** Do the `case` clauses name every value that the discriminant's type allows? */
export function coversEveryValue(node: TSESTree.SwitchStatement, file: LintedFile): boolean {
  if (node.discriminant.type === 'Literal') return false;
  const covered = new Set(node.cases.flatMap(({ test }) => (test ? file.typeOf(test) : [])));
  const coversUndefined = [...covered].some((type) => type.flags & ts.TypeFlags.Undefined);
  const type = file.typeOf(node.discriminant);
  return unionMembers(file.checker.getBaseConstraintOfType(type) ?? type).every((member) =>
    member.flags & ts.TypeFlags.Undefined
      ? coversUndefined
      : (member.flags & ts.TypeFlags.Unit) !== 0 && covered.has(member),
  );
}

/** Is this a closing `else if (kind === 'cash')`, where the types leave `kind` no other value? */
export function testsLastValue(
  node: TSESTree.IfStatement | TSESTree.ConditionalExpression,
  file: LintedFile,
): boolean {
  const { test, alternate, parent } = node;
  if (alternate || parent.type !== 'IfStatement' || parent.alternate !== node) return false;
  if (test.type !== 'BinaryExpression' || test.operator !== '===') return false;
  // Narrowing overflows the checker's stack in a very long function, so ask the declaration first.
  const symbol = file.checker.getSymbolAtLocation(file.tsNode(test.left));
  if (
    !symbol ||
    (!file.checker.getTypeOfSymbol(symbol).isUnion() && test.left.type === 'Identifier')
  )
    return false;
  const type = file.typeOf(test.right);
  return (type.flags & ts.TypeFlags.Unit) !== 0 && file.typeOf(test.left) === type;
}
