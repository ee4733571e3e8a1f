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

/** Whether the statement is in a `default` that no value of the subject's type can enter. */
export function isInSpareDefault(statement: ts.Statement, sema: Semantics): boolean {
  const clause = ts.isBlock(statement.parent) ? statement.parent.parent : statement.parent;
  if (!ts.isDefaultClause(clause)) return false;
  const { clauses, parent } = clause.parent;
  const last = clauses[clauses.indexOf(clause) - 1]?.statements.at(-1);
  // A `case` that falls through enters it too.
  const isApart = !!last && syntax.findOwn(last, isJump).length > 0;
  return isApart && isExhaustive(parent, sema);
}

function isJump(node: ts.Node): node is ts.Node {
  return (
    ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)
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
