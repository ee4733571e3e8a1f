import { syntax, ts } from '@turnout/analysis';
import { exceptionsIn } from '@turnout/analysis/exceptions/index';
import { mindsPauseAfter } from '@turnout/analysis/exceptions/pauses';
import { functionsLeftBy } from '@turnout/analysis/flow/callbacks';
import { jumpsOutOf } from '@turnout/analysis/flow/completion';
import { cleanUpsAt, mayAwaitOnReturn, mayFailToClose } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Round } from './bodies.js';
import { type Candidate, isInline } from './candidates.js';
import { type Failure, receiverOfOrThrow } from './failures.js';
import { type Blocked, unitOf } from './statements.js';

const IN_CALLBACK = 'it cannot pass on an Err from a call in a callback';

/** Why a `return` at one of these places would not do what the exception did, or not all of it. */
export function whyNotReturn(
  sites: readonly ts.Node[],
  arriving: readonly Failure[],
  candidate: Candidate,
  round: Round,
): Blocked | undefined {
  const { fn, file, isAsync, fallsOff } = candidate;
  if (isAsync && !syntax.isAsync(fn) && (sites.length > 0 || fallsOff))
    return { node: sites[0] ?? fn, reason: 'it may fail before it has a promise to return' };
  // When clean-up fails too, a `throw` and a `return` end in different errors.
  for (const node of sites) {
    // Linters object to a `return` there, since it hides that the pending outcome is dropped.
    if (round.travels && !ts.isThrowStatement(node) && isInFinally(node))
      return { node, reason: 'it cannot pass on an Err from a call in a finally' };
    const cleanUps = cleanUpsAt(node, file.sema);
    if (cleanUps.some(({ kind }) => kind === 'using'))
      return { node, reason: 'it throws while a using declaration is open' };
    if (cleanUps.some((each) => mayFailToClose(each.node, round.project)))
      return { node, reason: 'it throws in a loop over an iterator that may have clean-up' };
  }
  return errorPastResult(candidate, arriving, round);
}

/**
 * An error that would be a value, and yet leave the function as an exception: it comes out of a
 * callback such as that of `forEach` or a transaction, or of a promise that is awaited through `Promise.all` or its kin.
 */
function errorPastResult(
  { fn, isAsync, file: { sema } }: Candidate,
  arriving: readonly Failure[],
  { calleeOf, errors, project, travels }: Round,
): Blocked | undefined {
  const fails = (node: ts.Node): node is ts.ThrowStatement | ts.CallExpression =>
    ts.isThrowStatement(node)
      ? !!errors.of(node)
      : ts.isCallExpression(node) && !!(calleeOf(node) ?? rethrownBy(node, sema));
  const relayed = arriving.flatMap(({ callee }) =>
    callee && isInline(callee) ? callee.members[0].fn : [],
  );
  const strays = syntax
    .findAll(fn.body, fails)
    .filter((node) => !relayed.some((callback) => syntax.isInside(node, callback)))
    .filter((node) =>
      syntax.enclosingFunction(node) === fn
        ? !!calleeOf(node) && !arriving.some(({ call }) => call === node)
        : true,
    );
  const isAtOnce = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    (calleeOf(node)?.callee.isAsync ?? rethrownBy(node, sema)?.result.kind !== 'result') === false;
  const thrown = strays.find(
    (each) => isAtOnce(each) && [...functionsLeftBy(each, sema)].includes(fn),
  );
  if (thrown) return { node: thrown, reason: IN_CALLBACK };

  const exceptions = exceptionsIn(project);
  const leaves = (node: ts.Node): boolean =>
    exceptions.ofFunction(fn).some(({ site }) => site === node);
  const past = strays.find((node) => {
    if (!ts.isCallExpression(node)) return travels && leaves(node);
    if (!isAsync && !travels) return false;
    if (calleeOf(node)) return leaves(node);
    // The same call, as an earlier pass left it.
    const isExpected = !!receiverOfOrThrow(node, sema, errors);
    return isExpected && (leaves(node) || exceptions.throwsLeaving(fn).has(node));
  });
  const reason = isAsync ? 'a rejection would get past its Result' : IN_CALLBACK;
  return past && { node: past, reason };
}

function isInFinally(node: ts.Node): boolean {
  return syntax
    .ancestorsInFunction(node)
    .some((each) => ts.isTryStatement(each.parent) && each.parent.finallyBlock === each);
}

/** Whether the body means the same inside a generator. */
export function canYield(
  { fn, file: { sema } }: Candidate,
  failures: readonly Failure[],
  round: Round,
): boolean {
  const { body } = fn;
  if (!round.travels || !ts.isBlock(body) || round.isDropped(body)) return false;
  const isBound = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.SuperKeyword || ts.isMetaProperty(node);
  // An async generator awaits what it returns, even inside a `try`.
  const isAwaitedEarly = ({ expression }: ts.ReturnStatement): boolean =>
    !!expression && !mayAwaitOnReturn(expression, sema) && isThenable(expression, sema) !== 'no';
  // A jump out of a `finally` drops an exception, but not the Err that closes a generator.
  const dropsError = ({ finallyBlock }: ts.TryStatement): boolean =>
    !!finallyBlock && jumpsOutOf(finallyBlock).length > 0;
  // In an async generator, `yield*` lets other tasks run even where nothing was awaited.
  const pauses = ({ node, call, isPending }: Failure): boolean =>
    node === call && !isPending && mindsPauseAfter(call, round.project);
  const exits = [...syntax.ownReturns(fn), ...syntax.findOwn(body, ts.isThrowStatement)];
  return (
    failures.every(({ node, call }) => unitOf(node) && !ts.isOptionalChain(call)) &&
    failures.every(({ isPending }) => !isPending || syntax.isAsync(fn)) &&
    // While a generator is being closed, a second Err would be lost.
    ![...failures.map(({ node }) => node), ...exits].some(isInFinally) &&
    !syntax.ownReturns(fn).some(isAwaitedEarly) &&
    syntax.findOwn(body, (node): node is ts.Node => syntax.isUsing(node)).length === 0 &&
    syntax.findAll(body, isBound).length === 0 &&
    syntax.varsIn(body).length === 0 &&
    syntax.directivesOf(fn).length === 0 &&
    !syntax.findOwn(body, ts.isTryStatement).some(dropsError) &&
    !['arguments', 'yield'].some((name) => hasIdentifier(body, name)) &&
    !(syntax.isAsync(fn) && failures.some(pauses))
  );
}
