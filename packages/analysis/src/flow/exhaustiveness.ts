import { type Semantics, syntax, ts } from '../prelude.js';
import { unionMembers } from '../types/shapes.js';

// These believe the types: a value from outside its declared union gets past every case.

/** Whether the `case` clauses name every value that the type of the subject allows. */
export function isExhaustive(
  { expression, caseBlock }: ts.SwitchStatement,
  sema: Semantics,
): boolean {
  if (ts.isLiteralExpression(expression) || expression.kind === ts.SyntaxKind.TrueKeyword)
    return false;
  const members = unionMembers(sema.constraintOf(sema.typeOf(expression)));
  if (!members.every(({ flags }) => flags & ts.TypeFlags.Unit)) return false;
  const cases = new Set(
    caseBlock.clauses.filter(ts.isCaseClause).map((each) => sema.typeOf(each.expression)),
  );
  const matches = (member: ts.Type, value: ts.Type): boolean =>
    !!(value.flags & ts.TypeFlags.Unit) && sema.isAssignable(member, value);
  return members.every(
    (member) => cases.has(member) || [...cases].some((value) => matches(member, value)),
  );
}

/** Whether this is a closing `else if (kind === 'cash')`, where the types leave `kind` no other value. */
export function testsLastValue(node: ts.Node, sema: Semantics): boolean {
  if (!ts.isIfStatement(node) || node.elseStatement) return false;
  const { parent, expression: test } = node;
  const isLast = ts.isIfStatement(parent) && parent.elseStatement === node;
  if (!isLast || !syntax.isOperation(test, ts.SyntaxKind.EqualsEqualsEqualsToken)) return false;
  // Narrowing overflows the checker's stack in a very long function, so ask the declaration first.
  const symbol = sema.symbolOf(test.left);
  if (!symbol || (ts.isIdentifier(test.left) && !sema.typeOfSymbol(symbol).isUnion())) return false;
  const type = sema.typeOf(test.right);
  return (type.flags & ts.TypeFlags.Unit) !== 0 && sema.typeOf(test.left) === type;
}
