import { ts } from '@turnout/analysis';
import { skipBrackets } from './brackets.js';
import { findOwn } from './walk.js';

/**
 * Whether control can run off the end of `statement`.
 *
 * Without a checker, false is a fact about the running program. With one, false is what the
 * compiler believes: it also trusts calls that return `never` and switches over a whole union.
 */
export function canComplete(statement: ts.Statement, checker?: ts.TypeChecker): boolean {
  const completes = (inner: ts.Statement): boolean => canComplete(inner, checker);
  if (ts.isReturnStatement(statement) || ts.isThrowStatement(statement)) return false;
  if (ts.isBreakOrContinueStatement(statement)) return false;
  if (ts.isBlock(statement)) return statement.statements.every(completes);
  if (ts.isIfStatement(statement)) {
    const { thenStatement, elseStatement } = statement;
    return !elseStatement || completes(thenStatement) || completes(elseStatement);
  }
  if (ts.isTryStatement(statement)) {
    const { tryBlock, catchClause, finallyBlock } = statement;
    if (finallyBlock && !completes(finallyBlock)) return false;
    return completes(tryBlock) || (catchClause !== undefined && completes(catchClause.block));
  }
  if (ts.isLabeledStatement(statement)) {
    return completes(statement.statement) || isBrokenOutOf(statement);
  }
  if (ts.isSwitchStatement(statement)) {
    const last = statement.caseBlock.clauses.at(-1);
    if (!last || last.statements.every(completes) || isBrokenOutOf(statement)) return true;
    return !coversEveryValue(statement, checker);
  }
  if (isEndlessLoop(statement)) return isBrokenOutOf(statement);
  if (ts.isDoStatement(statement)) {
    const jumps = findOwn(statement, ts.isBreakOrContinueStatement);
    return jumps.length > 0 || completes(statement.statement);
  }
  return !(checker && callsNever(statement, checker));
}

/** The loop, switch or labelled statement that a `break` or `continue` belongs to. */
export function targetOfJump(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  return ts.findAncestor(jump, (node) =>
    jump.label
      ? ts.isLabeledStatement(node) && node.label.text === jump.label.text
      : ts.isIterationStatement(node, false) ||
        (ts.isSwitchStatement(node) && ts.isBreakStatement(jump)),
  );
}

function isBrokenOutOf(statement: ts.Statement): boolean {
  return findOwn(statement, ts.isBreakStatement).some((jump) => targetOfJump(jump) === statement);
}

function isEndlessLoop(statement: ts.Statement): boolean {
  const isTrue = (test: ts.Expression): boolean => test.kind === ts.SyntaxKind.TrueKeyword;
  if (ts.isForStatement(statement)) return !statement.condition || isTrue(statement.condition);
  return (
    (ts.isWhileStatement(statement) || ts.isDoStatement(statement)) && isTrue(statement.expression)
  );
}

function coversEveryValue(statement: ts.SwitchStatement, checker?: ts.TypeChecker): boolean {
  const { clauses } = statement.caseBlock;
  if (clauses.some(ts.isDefaultClause)) return true;
  if (!checker) return false;
  const typeOf = (node: ts.Node): ts.Type => checker.getTypeAtLocation(node);
  const cases = clauses.filter(ts.isCaseClause).map(({ expression }) => typeOf(expression));
  const subject = checker.getBaseConstraintOfType(typeOf(statement.expression));
  const members = subject?.isUnion() ? subject.types : [subject ?? typeOf(statement.expression)];
  return members.every(
    (member) =>
      (member.flags & ts.TypeFlags.Unit) !== 0 &&
      cases.some((value) => checker.isTypeAssignableTo(member, value)),
  );
}

function callsNever(statement: ts.Statement, checker: ts.TypeChecker): boolean {
  if (!ts.isExpressionStatement(statement)) return false;
  const call = skipBrackets(statement.expression);
  if (!ts.isCallExpression(call)) return false;
  return (checker.getTypeAtLocation(call).flags & ts.TypeFlags.Never) !== 0;
}
