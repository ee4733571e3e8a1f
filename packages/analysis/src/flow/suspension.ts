import { syntax, ts } from '../prelude.js';
import { canComplete } from './completion.js';
import { isAlwaysEvaluated } from './operands.js';

/** Whether every path to the statement's end awaits. */
export function surelyAwaits(statement: ts.Statement): boolean {
  const stops = (branch: ts.Statement | undefined): boolean =>
    branch !== undefined && (surelyAwaits(branch) || !canComplete(branch));
  if (ts.isBlock(statement)) return statement.statements.some(surelyAwaits);
  if (ts.isTryStatement(statement)) return surelyAwaits(statement.tryBlock);
  if (ts.isIfStatement(statement)) {
    const { expression, thenStatement, elseStatement } = statement;
    return alwaysEvaluatesAwait(expression) || (stops(thenStatement) && stops(elseStatement));
  }
  if (ts.isForOfStatement(statement) || ts.isSwitchStatement(statement)) {
    return alwaysEvaluatesAwait(statement.expression) || syntax.isAwaiting(statement);
  }
  const isSimple =
    ts.isExpressionStatement(statement) ||
    ts.isVariableStatement(statement) ||
    ts.isReturnStatement(statement);
  return isSimple && alwaysEvaluatesAwait(statement);
}

/** Each `return`, `break` and `continue` that may be reached before anything has been awaited. */
export function exitsWithoutAwait(statement: ts.Statement | undefined): ts.Node[] {
  if (!statement) return [];
  if (ts.isBlock(statement)) {
    const { statements } = statement;
    const reach = statements.findIndex(surelyAwaits) + 1 || statements.length;
    return statements.slice(0, reach).flatMap(exitsWithoutAwait);
  }
  if (ts.isTryStatement(statement)) {
    const { tryBlock, catchClause, finallyBlock } = statement;
    const rest = surelyAwaits(tryBlock) ? [] : [catchClause?.block, finallyBlock];
    return [tryBlock, ...rest].flatMap(exitsWithoutAwait);
  }
  if (ts.isIfStatement(statement) && !alwaysEvaluatesAwait(statement.expression)) {
    return [statement.thenStatement, statement.elseStatement].flatMap(exitsWithoutAwait);
  }
  return surelyAwaits(statement) ? [] : syntax.findOwn(statement, isExit);
}

function isExit(node: ts.Node): node is ts.ReturnStatement | ts.BreakOrContinueStatement {
  return ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
}

/** Whether the function has awaited on every way to the statement. It may miss that it has. */
export function hasAwaitedBefore(statement: ts.Statement): boolean {
  return [statement, ...syntax.ancestorsInFunction(statement)].some(
    (node) =>
      (ts.isForOfStatement(node) && syntax.isAwaiting(node)) ||
      (ts.isStatement(node) && syntax.statementsBefore(node).some(surelyAwaits)),
  );
}

function alwaysEvaluatesAwait(root: ts.Node): boolean {
  if (!root.getFullText().includes('await')) return false;
  return syntax.findOwn(root, ts.isAwaitExpression).some((each) => isAlwaysEvaluated(each, root));
}
