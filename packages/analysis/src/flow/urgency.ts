import { hostHas } from '../hosts/registry.js';
import { reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { nameLeadingTo } from '../references/leading-names.js';
import { directCallsOf } from '../references/origins.js';
import { variableAt } from '../references/variables.js';
import { isThenableType } from '../types/promises.js';
import { canComplete } from './completion.js';
import { effectsIn } from './effects.js';
import { Effect } from './operations.js';
import { hasAwaitedBefore, surelyAwaits } from './suspension.js';

// An async function runs at once up to its first `await`. So does the handler of a `try` whose
// block throws before that.

/**
 * What the handler does, or the code after it, that would be too late a microtask turn later. It
 * believes that a caller which awaits the function does not mind, and that a dependency's function
 * which gives a promise does not throw.
 */
export function urgentWorkAfterFailure(
  statement: syntax.TryCatch,
  codebase: Codebase,
): string | undefined {
  const owner = syntax.enclosingFunction(statement);
  if (!owner || hasAwaitedBefore(statement)) return undefined;
  const failure = failureAtOnce(statement.tryBlock, codebase);
  if (!failure) return undefined;
  const work = codeAfterFailure(statement);
  const named = nameLeadingTo('urgentMember', work, codebase) ?? eventHandedOn(work, codebase);
  if (named) return named;

  const waiting = waitingFor(owner, codebase);
  if (waiting === 'all' || (waiting === 'unknown' && failure === 'by-bug')) return undefined;
  const isSeen = (node: ts.Expression): boolean =>
    changesOuterState(node, owner, codebase) ||
    (waiting === 'not-all' && hasEffect(node, codebase));
  const isOperation = (node: ts.Node): node is ts.Expression => ts.isExpression(node);
  const found = work.flatMap((each) => syntax.findOwn(each, isOperation)).find(isSeen);
  return (
    found && (ts.isCallOrNewExpression(found) ? found.expression : found).getText().split('\n')[0]
  );
}

/**
 * Shared state that both the end of the block and the code after it use, and that one of them
 * changes. No other task could run between the two. It goes by the text, and does not look into calls.
 */
export function stateSharedAcrossEnd(
  statement: syntax.TryCatch,
  codebase: Codebase,
): string | undefined {
  const { tryBlock } = statement;
  const owner = syntax.enclosingFunction(statement);
  if (!owner) return undefined;
  const last = tryBlock.statements.findLast(surelyAwaits);
  const awaited = last && syntax.findOwn(last, ts.isAwaitExpression)[0];
  const expressionsIn = (code: readonly ts.Node[]): ts.Expression[] =>
    code.flatMap((each) => syntax.findOwn(each, ts.isExpression));
  const before = expressionsIn([tryBlock]).filter(({ pos }) => pos >= (awaited?.end ?? 0));
  const after = expressionsIn(codeAfter(statement, canComplete(tryBlock)));
  const conflict = (writers: ts.Expression[], readers: ts.Expression[]): string | undefined => {
    const changed = writers
      .filter((each) => changesOuterState(each, owner, codebase))
      .map((each) => (syntax.asMethodCall(each)?.receiver ?? each).getText());
    const isRead = (node: ts.Expression): boolean =>
      (syntax.isAccess(node) || (ts.isIdentifier(node) && syntax.isUse(node))) &&
      !syntax.isWritten(node) &&
      !isStoringCall(syntax.methodCallOn(node)?.name);
    return readers.find((each) => isRead(each) && changed.includes(each.getText()))?.getText();
  };
  // Whoever waited for a promise that the block settles would now go on first.
  const overtaken =
    before.some((each) => mayWakeTask(each, codebase)) &&
    after.find((each) => changesOuterState(each, owner, codebase));
  if (overtaken) return (syntax.asMethodCall(overtaken)?.receiver ?? overtaken).getText();
  // Of tasks that run side by side, those that fail would come to be listed last.
  const listsIn = (code: ts.Expression[]): string[] =>
    code
      .filter((each) => isStoringCall(syntax.asMethodCall(each)?.name))
      .filter((each) => changesOuterState(each, owner, codebase))
      .flatMap((each) => syntax.asMethodCall(each)?.receiver.getText() ?? []);
  const onFailure = listsIn(expressionsIn([statement.catchClause.block]));
  const list = listsIn(before).find((each) => onFailure.includes(each));
  return list ?? conflict(after, before) ?? conflict(before, after);
}

/** A call of what may be a promise's `resolve`: by its name, or as one of a list of callbacks. */
function mayWakeTask(node: ts.Expression, codebase: Codebase): boolean {
  if (!ts.isCallExpression(node)) return false;
  const sema = codebase.semanticsOf(node);
  const name = syntax.calleeName(node);
  const list = name === 'forEach' ? syntax.asMethodCall(node)?.receiver : undefined;
  const element = list && sema.typeOf(list).getNumberIndexType();
  return element
    ? element.getCallSignatures().length > 0
    : /^_?(resolve|reject)/.test(name) && (sema.typeOf(node).flags & ts.TypeFlags.Void) !== 0;
}

function isStoringCall(name: string | undefined): boolean {
  return hostHas('growingCall', name) || hostHas('insertingCall', name);
}

function upToAwait(statements: readonly ts.Statement[]): readonly ts.Statement[] {
  return statements.slice(0, statements.findIndex(surelyAwaits) + 1 || undefined);
}

/** How the block may throw before it awaits: by a call, or only by reading from a missing value. */
function failureAtOnce(block: ts.Block, codebase: Codebase): 'by-call' | 'by-bug' | undefined {
  const sema = codebase.semanticsOf(block);
  const mayThrow = (node: ts.Node): node is ts.Node => {
    if (!ts.isCallOrNewExpression(node)) return ts.isThrowStatement(node);
    if (isLogging(node) || hostHas('pureCallee', syntax.calleePath(node))) return false;
    if (isThenableType(sema.typeOf(node), sema) !== 'yes') return true;
    const callee = sema.calleeOf(node);
    return (
      !callee ||
      (!!codebase.fileOf(callee) && !(syntax.isCallable(callee) && syntax.isAsync(callee)))
    );
  };
  const reads = (node: ts.Node): node is ts.Node =>
    syntax.isAccess(node) && !syntax.isCallee(node) && !/^this\b/.test(node.getText());
  const has = (test: typeof reads): boolean =>
    upToAwait(block.statements).some((each) => syntax.findOwn(each, test).length > 0);
  return has(mayThrow) ? 'by-call' : has(reads) ? 'by-bug' : undefined;
}

function codeAfterFailure(statement: syntax.TryCatch): ts.Node[] {
  const handler = statement.catchClause.block;
  const work: ts.Node[] = [...upToAwait(handler.statements)];
  if (surelyAwaits(handler)) return work;
  const jumps = syntax.findOwn(handler, ts.isBreakOrContinueStatement).length > 0;
  return [...work, ...codeAfter(statement, canComplete(handler) || jumps)];
}

/** What runs at once when the statement is left: at its end, or else by a way out of the function. */
function codeAfter(statement: syntax.TryCatch, isAtEnd: boolean): ts.Node[] {
  const work: ts.Node[] = [];
  let goesOn = isAtEnd;
  for (const node of [statement, ...syntax.ancestorsInFunction(statement)]) {
    if (ts.isTryStatement(node)) {
      const outer = node === statement ? undefined : node.catchClause?.block;
      work.push(...[outer, node.finallyBlock].flatMap((each) => upToAwait(each?.statements ?? [])));
    }
    const siblings = 'statements' in node.parent ? (node.parent as ts.BlockLike).statements : [];
    const rest = goesOn ? upToAwait(siblings.filter(({ pos }) => pos >= node.end)) : [];
    work.push(...rest);
    goesOn &&= !rest.some(surelyAwaits);
  }
  return work;
}

function eventHandedOn(work: readonly ts.Node[], codebase: Codebase): string | undefined {
  const isEvent = (value: ts.Expression): boolean =>
    ts.isIdentifier(value) &&
    codebase
      .semanticsOf(value)
      .typeOf(value)
      .getProperties()
      .some(({ name }) => hostHas('urgentMember', name));
  return work
    .flatMap((each) => syntax.findOwn(each, ts.isCallExpression))
    .flatMap((call) => (isLogging(call) ? [] : call.arguments))
    .find(isEvent)
    ?.getText();
}

/** Whether every caller, and each of theirs that has not yet awaited, waits for the function. */
export function waitingFor(
  owner: syntax.Callable,
  codebase: Codebase,
): 'all' | 'not-all' | 'unknown' {
  const verdicts = new Set<'not-all' | 'unknown'>();
  reachable([owner], (fn) => {
    const calls = directCallsOf(fn, codebase);
    // A listener's caller goes on at once, and looks at what it has done.
    const taker = syntax.callTaking(fn);
    if (!calls)
      verdicts.add(taker && hostHas('timerCall', syntax.calleeName(taker)) ? 'not-all' : 'unknown');
    return (calls ?? []).flatMap((call) => {
      if (!isWaitedFor(call)) verdicts.add('not-all');
      // The next element starts before this one is awaited.
      if (ts.isArrayLiteralExpression(call.parent)) verdicts.add('unknown');
      const statement = ts.findAncestor(call, ts.isStatement);
      const caller = syntax.enclosingFunction(call);
      return caller &&
        !(statement && syntax.isInside(statement, caller) && hasAwaitedBefore(statement))
        ? [caller]
        : [];
    });
  });
  return verdicts.has('not-all') ? 'not-all' : verdicts.has('unknown') ? 'unknown' : 'all';
}

function isWaitedFor(call: ts.Node): boolean {
  const end = ts.findAncestor(
    call.parent,
    (node) =>
      ts.isAwaitExpression(node) ||
      ts.isStatement(node) ||
      ts.isFunctionLike(node) ||
      ts.isVoidExpression(node),
  );
  return (
    !!end && (ts.isAwaitExpression(end) || ts.isReturnStatement(end) || ts.isArrowFunction(end))
  );
}

function changesOuterState(node: ts.Expression, owner: ts.Node, codebase: Codebase): boolean {
  const method = syntax.asMethodCall(node);
  const isStore = method && isStoringCall(method.name);
  const isTarget = (ts.isIdentifier(node) && syntax.isUse(node)) || syntax.isAccess(node);
  let root = isStore ? method.receiver : isTarget && syntax.isWritten(node) ? node : undefined;
  if (!root) return false;
  const isWhole = root === node && ts.isIdentifier(node);
  while (syntax.isAccess(root)) root = root.expression;
  const variable = variableAt(root, codebase.semanticsOf(node));
  return (
    !variable ||
    syntax.enclosingFunction(variable) !== owner ||
    (ts.isParameter(variable) && !isWhole)
  );
}

function hasEffect(node: ts.Expression, codebase: Codebase): boolean {
  if (!ts.isCallExpression(node) || isLogging(node)) return false;
  const sema = codebase.semanticsOf(node);
  return !sema.describe(sema.typeOf(node)) && effectsIn(codebase).of(node) >= Effect.writes;
}

function isLogging(call: syntax.Call): boolean {
  return /(^console|log(ger)?)\.(trace|debug|log|info|warn|error)$/i.test(
    call.expression.getText(),
  );
}
