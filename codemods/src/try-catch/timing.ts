import { ts } from '@turnout/analysis';
import { canComplete } from '../syntax/completion.js';
import { findOwn, walk } from '../syntax/walk.js';
import { jumpsOutOf } from './obstacles.js';
import { isAwaiting, type Site } from './site.js';
import { ancestorsOf, endsFunction, hasCleanUp, statementsBefore } from './surroundings.js';

/**
 * The new code always awaits. Where the old could get through without, what follows it ran before
 * the caller went on, and the caller may rely on that.
 */
export function timingObstacle(site: Site): string | undefined {
  if (!site.awaits || hasAwaitedBefore(site)) return undefined;
  const { body } = site;
  const exits = exitsWithoutAwait(body);
  const goesOn =
    (canComplete(body) && !surelyAwaits(body)) ||
    jumpsOutOf(body).some((jump) => exits.includes(jump));
  const returns = exits.some(ts.isReturnStatement);
  const delays = hasCleanUp(site) ? goesOn || returns : goesOn && !endsFunction(site.statement);
  return delays ? 'awaits on some paths only, and what follows would run later' : undefined;
}

/** Each `return`, `break` and `continue` that may be reached before anything has been awaited. */
function exitsWithoutAwait(statement: ts.Statement | undefined): ts.Node[] {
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
  return surelyAwaits(statement) ? [] : findOwn(statement, isExit);
}

function isExit(node: ts.Node): node is ts.ReturnStatement | ts.BreakOrContinueStatement {
  return ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node);
}

function hasAwaitedBefore(site: Site): boolean {
  return [site.statement, ...ancestorsOf(site)].some(
    (node) =>
      (ts.isForOfStatement(node) && isAwaiting(node)) ||
      (ts.isStatement(node) && statementsBefore(node).some(surelyAwaits)),
  );
}

/** Whether every path to the statement's end awaits. */
function surelyAwaits(statement: ts.Statement): boolean {
  const stops = (branch: ts.Statement | undefined): boolean =>
    branch !== undefined && (surelyAwaits(branch) || !canComplete(branch));
  if (ts.isBlock(statement)) return statement.statements.some(surelyAwaits);
  if (ts.isTryStatement(statement)) return surelyAwaits(statement.tryBlock);
  if (ts.isIfStatement(statement)) {
    const { expression, thenStatement, elseStatement } = statement;
    return alwaysEvaluatesAwait(expression) || (stops(thenStatement) && stops(elseStatement));
  }
  if (ts.isForOfStatement(statement) || ts.isSwitchStatement(statement)) {
    return alwaysEvaluatesAwait(statement.expression) || isAwaiting(statement);
  }
  const isSimple =
    ts.isExpressionStatement(statement) ||
    ts.isVariableStatement(statement) ||
    ts.isReturnStatement(statement);
  return isSimple && alwaysEvaluatesAwait(statement);
}

function alwaysEvaluatesAwait(root: ts.Node): boolean {
  let found = false;
  walk(root, (node) => {
    const certain = certainPartOf(node);
    found ||= certain ? alwaysEvaluatesAwait(certain) : ts.isAwaitExpression(node);
    return !found && !certain && !ts.isFunctionLike(node) && !ts.isBindingElement(node);
  });
  return found;
}

/** Of an expression that may skip some of its operands, the one that it never skips. */
function certainPartOf(node: ts.Node): ts.Node | undefined {
  if (ts.isConditionalExpression(node)) return node.condition;
  if (ts.isOptionalChain(node)) return node.expression;
  const isLazy =
    ts.isBinaryExpression(node) && /^(&&|\|\||\?\?)=?$/.test(node.operatorToken.getText());
  return isLazy ? node.left : undefined;
}
