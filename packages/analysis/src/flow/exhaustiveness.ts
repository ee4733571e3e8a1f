import type { Semantics } from '../semantics.js';
import { isOperation } from '../syntax/operators.js';
import { unionMembers } from '../types/shapes.js';
import { ts } from '../typescript.js';

// These believe the types: a value from outside its declared union gets past every case.

/** Whether the `case` clauses name every value that the type of the subject allows. */
export function isExhaustive(
  { expression, caseBlock }: ts.SwitchStatement,
  semantics: Semantics,
): boolean {
  if (ts.isLiteralExpression(expression) || expression.kind === ts.SyntaxKind.TrueKeyword)
    return false;
  const members = unionMembers(semantics.constraintOf(semantics.typeOf(expression)));
  if (!members.every(({ flags }) => flags & ts.TypeFlags.Unit)) return false;
  const cases = new Set(
    caseBlock.clauses.filter(ts.isCaseClause).map((each) => semantics.typeOf(each.expression)),
  );
  const matches = (member: ts.Type, value: ts.Type): boolean =>
    !!(value.flags & ts.TypeFlags.Unit) && semantics.isAssignable(member, value);
  return members.every(
    (member) => cases.has(member) || [...cases].some((value) => matches(member, value)),
  );
}

/** Whether this is a closing `else if (kind === 'cash')`, where the types leave `kind` no other value. */
export function testsLastValue(node: ts.Node, semantics: Semantics): boolean {
  if (!ts.isIfStatement(node) || node.elseStatement) return false;
  const { parent, expression: test } = node;
  const isLast = ts.isIfStatement(parent) && parent.elseStatement === node;
  if (!isLast || !isOperation(test, ts.SyntaxKind.EqualsEqualsEqualsToken)) return false;
  // Narrowing overflows the checker's stack in a very long function, so ask the declaration first.
  const symbol = semantics.symbolOf(test.left);
  if (!symbol || (ts.isIdentifier(test.left) && !semantics.typeOfSymbol(symbol).isUnion()))
    return false;
  const type = semantics.typeOf(test.right);
  return (type.flags & ts.TypeFlags.Unit) !== 0 && semantics.typeOf(test.left) === type;
}
