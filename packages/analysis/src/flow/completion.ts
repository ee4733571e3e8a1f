import { variantMadeBy } from '../libraries/operations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { hasNullChecks, isNever, unionMembers } from '../types/shapes.js';
import { isExhaustive } from './exhaustiveness.js';

/**
 * Whether control can run off the end of `statement`.
 *
 * Without `sema`, false is a fact about the running program. With it, false is what the types
 * say: it also trusts calls that return `never` and switches over a whole union.
 */
export function canComplete(statement: ts.Statement, sema?: Semantics): boolean {
  const completes = (inner: ts.Statement): boolean => canComplete(inner, sema);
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
    return !hasDefault(statement) && !(sema && isExhaustive(statement, sema));
  }
  if (isEndlessLoop(statement)) return isBrokenOutOf(statement);
  if (ts.isDoStatement(statement)) {
    const jumps = syntax.findOwn(statement, ts.isBreakOrContinueStatement);
    return jumps.length > 0 || completes(statement.statement);
  }
  return !(
    sema &&
    ts.isExpressionStatement(statement) &&
    neverCompletes(statement.expression, sema)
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
  return syntax
    .findOwn(statement, ts.isBreakStatement)
    .some((jump) => targetOfJump(jump) === statement);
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
  return syntax.findOwn(block, ts.isBreakOrContinueStatement).filter((jump) => {
    const target = targetOfJump(jump);
    return !target || !syntax.isInside(target, block);
  });
}

/** Whether running off the end of the statement is the same as `return;`. */
export function endsFunction(node: ts.Node): boolean {
  const { parent } = node;
  if (syntax.isCallable(parent)) return true;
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
export function neverCompletes(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipParentheses(expression);
  const isDelegation = ts.isYieldExpression(node) && node.asteriskToken;
  if (!isDelegation && !ts.isCallExpression(node) && !ts.isAwaitExpression(node)) return false;
  // A library may type a failure with any value: neverthrow's `errAsync` takes it from the context.
  const delegate = isDelegation && node.expression && syntax.skipWrappers(node.expression);
  const makesFailure = delegate && variantMadeBy(delegate, sema) === 'failure';
  const result = delegate && sema.describeValue(delegate);
  return (
    makesFailure ||
    (!!result && !result.canSucceed && !result.mixed) ||
    isNever(sema.quickTypeOf(node))
  );
}

/** How control may reach the closing brace of a function: outright, or only if a type is wrong. */
export function endOf(
  { body }: syntax.Callable,
  sema: Semantics,
): 'unreachable' | 'past-never-call' | 'past-switch' | 'reachable' {
  if (!ts.isBlock(body) || !canComplete(body)) return 'unreachable';
  if (canComplete(body, sema)) return 'reachable';
  const trustsSwitch = syntax
    .findOwn(body, ts.isSwitchStatement)
    .some((statement) => !hasDefault(statement) && !canComplete(statement, sema));
  return trustsSwitch ? 'past-switch' : 'past-never-call';
}

/** A call that returns `never` is believed. A switch is not: a value outside its type falls through. */
export function canFallOff(fn: syntax.Callable, sema: Semantics): boolean {
  return ['reachable', 'past-switch'].includes(endOf(fn, sema));
}

/** Whether it can give undefined without saying so. */
export function endsBare(fn: syntax.Callable, sema: Semantics): boolean {
  return canFallOff(fn, sema) || syntax.ownReturns(fn).some(({ expression }) => !expression);
}

function hasDefault({ caseBlock }: ts.SwitchStatement): boolean {
  return caseBlock.clauses.some(ts.isDefaultClause);
}

/**
 * Does this `throw` follow a statement that never completes, or use a value as `never` in it or
 * just before it, or guard a look-up that cannot miss? A bare `default` is no proof: it is there for values that defy their type.
 */
export function isProvedUnreachable(statement: ts.ThrowStatement, sema: Semantics): boolean {
  const previous = syntax.statementsBefore(statement).at(-1);
  const isSimple =
    previous && (ts.isVariableStatement(previous) || ts.isExpressionStatement(previous));
  if (isSimple && !canComplete(previous, sema)) return true;
  const assertsNever = (node: ts.Node): boolean | undefined =>
    (ts.isIdentifier(node) && syntax.isUse(node)) || syntax.isAccess(node)
      ? mayBeAskedForNever(node, sema) &&
        isNever(sema.quickTypeOf(node)) &&
        isNever(sema.contextualTypeOf(node))
      : !ts.isAsExpression(node) && ts.forEachChild(node, assertsNever);
  return !!(
    assertsNever(statement) ||
    (isSimple && assertsNever(previous)) ||
    guardsTotalLookUp(statement, sema)
  );
}

/** By declarations alone, which spares narrowing each name in an error's message. */
function mayBeAskedForNever(value: ts.Expression, sema: Semantics): boolean {
  const user = syntax.parentOf(value);
  if (ts.isCallOrNewExpression(user))
    return user.expression !== value && sema.declaredParametersOf(user.expression).some(isNever);
  return (
    ts.isVariableDeclaration(user) || ts.isSatisfiesExpression(user) || syntax.isAssigning(user)
  );
}

/** `if (!found) throw …`, where `found` is `table[key]` and the table has a truthy value for every key. */
function guardsTotalLookUp(statement: ts.Statement, sema: Semantics): boolean {
  const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
  const guard = branch.parent;
  const test = ts.isIfStatement(guard) && guard.thenStatement === branch && guard.expression;
  const lookUp = test && syntax.isNegation(test) && constantValueOf(test.operand, sema);
  if (!lookUp || !ts.isElementAccessExpression(lookUp) || !hasNullChecks(sema)) return false;
  const table = sema.typeOf(lookUp.expression);
  // Under a cast, the key may be any other.
  return unionMembers(sema.typeOf(syntax.skipWrappers(lookUp.argumentExpression))).every((key) => {
    const entry = key.isStringLiteral() && table.getProperty(key.value);
    const type = entry ? sema.typeOfSymbol(entry) : undefined;
    return type?.isStringLiteral() ? type.value !== '' : type && type.flags & ts.TypeFlags.Object;
  });
}
