import { groupBy, syntax, ts } from '@turnout/analysis';
import { exceptionsIn } from '@turnout/analysis/exceptions/index';
import { functionsLeftBy } from '@turnout/analysis/flow/callbacks';
import { catcherOf, cleanUpsAt, mayFailToClose } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isThenable } from '@turnout/analysis/types/promises';
import type { ProjectFile } from '../engine/codemod.js';
import { type Branch, planBranch } from './branches.js';
import type { Candidate } from './candidates.js';
import type { Analysed } from './context.js';
import type { Carried } from './errors.js';
import { type Callee, type Failure, failuresIn } from './failures.js';
import type { Leaks } from './leaks.js';
import type { Handler } from './moved-handlers.js';
import { type Blocked, planStatements, type StatementPlan, unitOf } from './statements.js';

/** From this many guards on, `yield*` reads better. */
const MOST_GUARDS = 2;

/** What changes in one function, or at the top level of one module. */
export interface Body {
  readonly owner: syntax.Callable | ts.SourceFile;
  readonly file: ProjectFile;
  /** Set when it comes to return a Result. Otherwise it only handles Errs. */
  readonly candidate: Candidate | undefined;
  /** Each `throw` that becomes a `return` or a branch. */
  readonly throws: readonly ts.ThrowStatement[];
  /** Each Err that it passes on or handles. */
  readonly failures: readonly Failure[];
  readonly branches: readonly Branch[];
  /** By the node of a failure, or a `throw`. */
  readonly handlers: ReadonlyMap<ts.Node, Handler>;
  readonly statements: readonly StatementPlan[];
  /** Whether its failures say `yield*`, in a `Result.gen`. */
  readonly isGenerator: boolean;
  /** The Errs that it makes itself, or that come out of its handlers. */
  readonly ownErrors: readonly Carried[];
}

/** What is settled so far in one attempt at a plan. */
export interface Round extends Analysed {
  readonly calleeOf: (call: ts.Node) => Callee | undefined;
  readonly isDropped: (site: ts.Node) => boolean;
  readonly leaks: Leaks;
}

export function errorsOf({ ownErrors, failures, handlers }: Body): Carried[] {
  const passed = failures.flatMap(({ node, errors }) => (handlers.has(node) ? [] : errors));
  return [...ownErrors, ...passed];
}

/** Plans a function that comes to return a Result. */
export function planConversion(candidate: Candidate, round: Round): Body | Blocked {
  const { fn, file, isAsync } = candidate;
  const { errors, effects } = round;
  const arriving = failuresIn(fn, round.calleeOf, round).filter((it) => isAsync || !it.isPending);
  const expected = syntax.findOwn(fn.body, ts.isThrowStatement).filter((each) => errors.of(each));
  const { branches, handlers, isGone } = planBranches(arriving, expected, true, round);

  const isTaken = (node: ts.Node): boolean => branches.some(({ taken }) => taken.has(node));
  const leaves = (node: ts.Node): boolean => isTaken(node) || (!catcherOf(node) && !isGone(node));
  const failures = arriving.filter(({ node, isPending }) => isPending || leaves(node));
  const throws = expected.filter(leaves);
  const ownErrors = [
    ...throws.flatMap((each) => (handlers.has(each) ? [] : (errors.of(each) ?? []))),
    ...[...handlers.values()].flatMap((handler) => handler.errors),
  ];
  const awaited = failures.filter(({ isPending }) => !isPending).map(({ node }) => node);
  const obstacle =
    whyNotReturn([...throws, ...awaited], candidate, round) ??
    strayRejection(candidate, arriving, round);
  if (obstacle) return obstacle;

  const returns = ts.isBlock(fn.body) ? syntax.ownReturns(fn) : [fn.body];
  const exits = [...returns.filter((each) => !isGone(each)), ...throws];
  // An async function awaits what it returns, but not what an Ok holds.
  const canHandOn = ({ node, call, isPending }: Failure): boolean =>
    (!handlers.has(node) || handlers.get(node)?.method === 'mapErr') &&
    (!isAsync || isPending || node !== call || isThenable(call, file.sema) === 'no');
  const body = { owner: fn, file, candidate, throws, failures, branches, handlers, ownErrors };
  const guarded = planStatements(exits, failures, canHandOn, effects, file.sema);
  const steps = 'reason' in guarded ? undefined : guarded.flatMap((each) => each.steps);
  const isDrowned = !steps || steps.filter((it) => it.failures.length > 0).length > MOST_GUARDS;
  if (!isDrowned || !canYield(candidate, failures, round)) {
    return 'reason' in guarded ? guarded : { ...body, statements: guarded, isGenerator: false };
  }
  const statements = exits.map((statement) => {
    const value = ts.isReturnStatement(statement) ? statement.expression : undefined;
    const returned = value ? syntax.leavesOf(value).map(syntax.skipParentheses) : [];
    const handedOn = failures.filter((each) => returned.includes(each.node) && canHandOn(each));
    return { statement, steps: [], handedOn };
  });
  return { ...body, statements, isGenerator: true };
}

/** A promise that is awaited through `Promise.all` or its kin would reject past the new Result. */
function strayRejection(
  { fn, isAsync }: Candidate,
  arriving: readonly Failure[],
  round: Round,
): Blocked | undefined {
  if (!isAsync || round.travels) return undefined;
  const exceptions = exceptionsIn(round.project);
  const node = syntax.findAll(fn.body, ts.isCallExpression).find((call) => {
    if (arriving.some((each) => each.call === call)) return false;
    if (round.calleeOf(call)?.callee.isAsync && !syntax.awaitOf(call))
      return exceptions.ofFunction(fn).some(({ site }) => syntax.isInside(call, site));
    // The same call, as an earlier pass left it.
    return syntax.enclosingFunction(call) !== fn && exceptions.throwsLeaving(fn).has(call);
  });
  return node && { reason: 'a rejection would get past its Result', node };
}

/** Plans the handlers of code that keeps its signature. */
export function planHandling(owner: Body['owner'], round: Round): Body | undefined {
  const file = round.project.fileOf(owner);
  const arriving = failuresIn(owner, round.calleeOf, round);
  const expected = syntax
    .findOwn(ts.isSourceFile(owner) ? owner : owner.body, ts.isThrowStatement)
    .filter((each) => round.errors.of(each));
  const { branches, handlers } = planBranches(arriving, expected, false, round);
  if (!file || branches.length === 0) return undefined;
  const failures = arriving.filter(({ node }) => handlers.has(node));
  const throws = expected.filter((each) => handlers.has(each));
  const canHandOn = ({ node }: Failure): boolean => handlers.get(node)?.method === 'unwrapOr';
  const statements = planStatements(throws, failures, canHandOn, round.effects, file.sema);
  if ('reason' in statements) return undefined;
  const rest = { candidate: undefined, isGenerator: false, ownErrors: [] };
  return { owner, file, throws, failures, branches, handlers, statements, ...rest };
}

function planBranches(
  arriving: readonly Failure[],
  throws: readonly ts.ThrowStatement[],
  returnsResult: boolean,
  round: Round,
): Pick<Body, 'branches' | 'handlers'> & { isGone: (node: ts.Node) => boolean } {
  const catchers = (node: ts.Node): ts.TryStatement[] => [catcherOf(node) ?? []].flat();
  const failuresByTry = groupBy(arriving, (each) => (each.isPending ? [] : catchers(each.node)));
  // The text of a `catch` may be copied, so no other `try` may change what is in it.
  const isInInnerCatch = (node: ts.Node, statement: ts.Node): boolean =>
    ts.findAncestor(node, (each) => each === statement || ts.isCatchClause(each)) !== statement;
  const throwsByTry = groupBy(throws, (node) =>
    catchers(node).filter((it) => syntax.isInside(node, it.tryBlock) && !isInInnerCatch(node, it)),
  );
  const changes = (clause: ts.CatchClause): boolean =>
    arriving.some(({ node }) => syntax.isInside(node, clause)) ||
    syntax.findAll(clause, ts.isCallExpression).some(round.calleeOf);
  const tries = round.travels ? new Set([...failuresByTry.keys(), ...throwsByTry.keys()]) : [];
  const branches = [...tries]
    .filter(syntax.isTryCatch)
    .filter(({ catchClause }) => !changes(catchClause))
    .filter((each) => !round.isDropped(each) && !ts.findAncestor(each, ts.isCatchClause))
    .flatMap((statement) => {
      const [failures, own] = [failuresByTry.get(statement), throwsByTry.get(statement)];
      const sites = { statement, failures: failures ?? [], throws: own ?? [], returnsResult };
      return planBranch(sites, round) ?? [];
    });
  const gone = branches.flatMap(({ stays, statement, movedArms }): readonly ts.Node[] =>
    stays ? movedArms : [statement.catchClause],
  );
  return {
    branches,
    handlers: new Map(branches.flatMap(({ handlers }) => [...handlers])),
    isGone: (node) => gone.some((each) => syntax.isInside(node, each)),
  };
}

/** Why a `return` at one of these places would not do what the exception did. */
function whyNotReturn(
  sites: readonly ts.Node[],
  candidate: Candidate,
  round: Round,
): Blocked | undefined {
  const { fn, file, isAsync, fallsOff } = candidate;
  if (isAsync && !syntax.isAsync(fn) && (sites.length > 0 || fallsOff))
    return { node: sites[0] ?? fn, reason: 'it may fail before it has a promise to return' };
  // When clean-up fails too, a `throw` and a `return` end in different errors.
  for (const node of sites) {
    const cleanUps = cleanUpsAt(node, file.sema);
    if (cleanUps.some(({ kind }) => kind === 'using'))
      return { node, reason: 'it throws while a using declaration is open' };
    if (cleanUps.some((each) => mayFailToClose(each.node, round.project)))
      return { node, reason: 'it throws in a loop over an iterator that may have clean-up' };
  }
  return throwThroughCallback(candidate, round);
}

/** A callback such as that of `forEach` cannot return an Err for the function around it. */
function throwThroughCallback(
  { fn, file: { sema } }: Candidate,
  { calleeOf, errors }: Round,
): Blocked | undefined {
  const throwsAtOnce = (node: ts.Node): node is ts.Node => {
    if (ts.isThrowStatement(node)) return errors.of(node) !== undefined;
    const converted = calleeOf(node);
    return converted ? !converted.callee.isAsync : rethrownBy(node, sema)?.result.kind === 'result';
  };
  const node = syntax
    .findAll(fn.body, throwsAtOnce)
    .find(
      (each) =>
        syntax.enclosingFunction(each) !== fn && [...functionsLeftBy(each, sema)].includes(fn),
    );
  return node && { node, reason: 'it cannot pass on an Err from a call in a callback' };
}

/** Whether the body means the same inside a generator. */
function canYield({ fn }: Candidate, failures: readonly Failure[], round: Round): boolean {
  const { body } = fn;
  if (!round.travels || !ts.isBlock(body) || round.isDropped(body)) return false;
  const isBound = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.SuperKeyword || ts.isMetaProperty(node);
  return (
    failures.every(({ node, call }) => unitOf(node) && !ts.isOptionalChain(call)) &&
    failures.every(({ isPending }) => !isPending || syntax.isAsync(fn)) &&
    // An async generator awaits what it returns, even inside a `try`.
    syntax.findOwn(body, ts.isTryStatement).length === 0 &&
    syntax.findOwn(body, (node): node is ts.Node => syntax.isUsing(node)).length === 0 &&
    syntax.findAll(body, isBound).length === 0 &&
    syntax.varsIn(body).length === 0 &&
    syntax.directivesOf(fn).length === 0 &&
    !['arguments', 'yield'].some((name) => hasIdentifier(body, name))
  );
}
