import { variantMadeBy } from '../libraries/operations.js';
import type { Semantics } from '../semantics.js';
import { type FunctionWithBody, isFunctionWithBody, ownReturns } from '../syntax/functions.js';
import { findOwn, isInside } from '../syntax/walk.js';
import { skipParentheses, skipWrappers } from '../syntax/wrappers.js';
import { isNever } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { isExhaustive } from './exhaustiveness.js';

/**
 * Whether control can run off the end of `statement`.
 *
 * Without `semantics`, false is a fact about the running program. With it, false is what the types
 * say: it also trusts calls that return `never` and switches over a whole union.
 */
export function canComplete(statement: ts.Statement, semantics?: Semantics): boolean {
  const completes = (inner: ts.Statement): boolean => canComplete(inner, semantics);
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
    return !hasDefault(statement) && !(semantics && isExhaustive(statement, semantics));
  }
  if (isEndlessLoop(statement)) return isBrokenOutOf(statement);
  if (ts.isDoStatement(statement)) {
    const jumps = findOwn(statement, ts.isBreakOrContinueStatement);
    return jumps.length > 0 || completes(statement.statement);
  }
  return !(
    semantics &&
    ts.isExpressionStatement(statement) &&
    neverCompletes(statement.expression, semantics)
  );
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

/** Each `break` and `continue` that leaves the block. */
export function jumpsOutOf(block: ts.Block): ts.BreakOrContinueStatement[] {
  return findOwn(block, ts.isBreakOrContinueStatement).filter((jump) => {
    const target = targetOfJump(jump);
    return !target || !isInside(target, block);
  });
}

/** Whether running off the end of the statement is the same as `return;`. */
export function endsFunction(node: ts.Node): boolean {
  const { parent } = node;
  if (isFunctionWithBody(parent)) return true;
  if (ts.isBlock(parent)) return parent.statements.at(-1) === node && endsFunction(parent);
  if (ts.isTryStatement(parent)) return parent.finallyBlock !== node && endsFunction(parent);
  return (ts.isIfStatement(parent) || ts.isCatchClause(parent)) && endsFunction(parent);
}

/** The loop for which running off the end of the statement is the same as `continue`. */
export function loopEndedBy(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isIterationStatement(parent, false)) return parent;
  const isLast = ts.isBlock(parent) ? parent.statements.at(-1) === node : ts.isIfStatement(parent);
  return isLast ? loopEndedBy(parent) : undefined;
}

/** Whether the types say that it never gives a value, as of `process.exit()` and `yield* err(e)`. */
export function neverCompletes(expression: ts.Expression, semantics: Semantics): boolean {
  const node = skipParentheses(expression);
  const isDelegation = ts.isYieldExpression(node) && node.asteriskToken;
  if (!isDelegation && !ts.isCallExpression(node) && !ts.isAwaitExpression(node)) return false;
  // A library may type a failure with any value: neverthrow's `errAsync` takes it from the context.
  const delegate = isDelegation && node.expression && skipWrappers(node.expression);
  const makesFailure = delegate && variantMadeBy(delegate, semantics) === 'failure';
  const result = delegate && semantics.describeValue(delegate);
  return (
    makesFailure ||
    (!!result && !result.canSucceed && !result.mixed) ||
    isNever(semantics.quickTypeOf(node))
  );
}

/** How control may reach the closing brace of a function: outright, or only if a type is wrong. */
export function endOf(
  { body }: FunctionWithBody,
  semantics: Semantics,
): 'unreachable' | 'past-never-call' | 'past-switch' | 'reachable' {
  if (!ts.isBlock(body) || !canComplete(body)) return 'unreachable';
  if (canComplete(body, semantics)) return 'reachable';
  const trustsSwitch = findOwn(body, ts.isSwitchStatement).some(
    (statement) => !hasDefault(statement) && !canComplete(statement, semantics),
  );
  return trustsSwitch ? 'past-switch' : 'past-never-call';
}

/** A call that returns `never` is believed. A switch is not: a value outside its type falls through. */
export function canFallOff(fn: FunctionWithBody, semantics: Semantics): boolean {
  return ['reachable', 'past-switch'].includes(endOf(fn, semantics));
}

/** Whether it can give undefined without saying so. */
export function endsBare(fn: FunctionWithBody, semantics: Semantics): boolean {
  return canFallOff(fn, semantics) || ownReturns(fn).some(({ expression }) => !expression);
}

function hasDefault({ caseBlock }: ts.SwitchStatement): boolean {
  return caseBlock.clauses.some(ts.isDefaultClause);
}
