import { groupBy, lazy, syntax, ts } from '@turnout/analysis';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { isThenable } from '@turnout/analysis/types/promises';
import type { ProjectFile } from '../engine/codemod.js';
import { type Branch, goneFrom, planBranch } from './branches.js';
import type { Candidate } from './candidates.js';
import type { Analysed } from './context.js';
import type { Carried } from './errors.js';
import { abortAt, type Callee, type Failure, failuresIn } from './failures.js';
import { canPassOn, fitsBranch, isCopied, needingGuards } from './fallbacks.js';
import type { Leaks } from './leaks.js';
import type { Handler } from './moved-handlers.js';
import { canYield, whyNotReturn } from './obstacles.js';
import { planRethrows, type Rethrow } from './rethrows.js';
import {
  type Blocked,
  partsSuppression,
  planStatements,
  type StatementPlan,
  type Unit,
  unitOf,
} from './statements.js';

/** Past this many guards, `yield*` reads better. */
export const MOST_GUARDS = 2;

/** What changes in one function, or at the top level of one module. */
export interface Body {
  readonly owner: syntax.Callable | ts.SourceFile;
  readonly file: ProjectFile;
  /** Set when it, or its generator, comes to return a Result. Otherwise it only handles Errs. */
  readonly candidate: Candidate | undefined;
  /** Each `throw` that becomes a `return` or a branch. */
  readonly throws: readonly ts.ThrowStatement[];
  /** Each Err that it passes on or handles. */
  readonly failures: readonly Failure[];
  readonly branches: readonly Branch[];
  /** By the node of a failure, or a `throw`. */
  readonly handlers: ReadonlyMap<ts.Node, Handler>;
  readonly statements: readonly StatementPlan[];
  /** The statements of a `catch` that goes which need guards wherever they are copied. */
  readonly copied?: readonly StatementPlan[];
  /** Whether its failures say `yield*`, in a `Result.gen`. */
  readonly isGenerator: boolean;
  /** Set for a boundary with one `orThrow()`: on its generator, or else on a function split off it. */
  readonly rethrows?: boolean;
  /** Set for an Express handler: the function that its guards give the error to. */
  readonly forwardsTo?: string;
  readonly recaught?: readonly Rethrow[];
  /** The Errs that it makes itself, or that come out of its handlers. */
  readonly ownErrors: readonly Carried[];
}

/** What is settled so far in one attempt at a plan. */
export interface Round extends Analysed {
  readonly calleeOf: (call: ts.Node) => Callee | undefined;
  readonly isDropped: (site: ts.Node) => boolean;
  readonly leaks: Leaks;
}

export function errorsOf({
  ownErrors,
  failures,
  handlers,
}: Pick<Body, 'ownErrors' | 'failures' | 'handlers'>): Carried[] {
  const passed = failures.flatMap(({ node, errors }) => (handlers.has(node) ? [] : errors));
  return [...ownErrors, ...passed];
}

/** Plans a function that comes to return a Result. */
export function planConversion(
  candidate: Candidate,
  round: Round,
  onlyGuards = false,
): Body | Blocked {
  const { fn, file, isAsync } = candidate;
  const { errors, effects } = round;
  const arriving = failuresIn(fn, round.calleeOf, round).filter((it) => isAsync || !it.isPending);
  const expected = syntax.findOwn(fn.body, ts.isThrowStatement).filter((each) => errors.of(each));
  const { branches, handlers, isGone } = planBranches(arriving, expected, true, round);

  const isTaken = (node: ts.Node): boolean => branches.some(({ taken }) => taken.has(node));
  const leaves = (node: ts.Node): boolean => isTaken(node) || (!catcherOf(node) && !isGone(node));
  // A failure in the part of a `catch` that goes is returned by the copies of that part.
  const failures = arriving
    .filter(({ node, isPending }) => isPending || leaves(node) || isGone(node))
    .map((each) =>
      isGone(each.node) && !isCopied(each, branches)
        ? { ...each, errors: [], isUnreached: true }
        : each,
    );
  const throws = expected.filter(leaves);
  const made = [
    ...throws.flatMap((each) => (handlers.has(each) ? [] : (errors.of(each) ?? []))),
    ...[...handlers.values()].flatMap((handler) => handler.errors),
  ];
  const recaught = planRethrows(
    candidate,
    errorsOf({ ownErrors: made, failures, handlers }),
    branches,
    round,
  );
  const ownErrors = [...made, ...recaught.flatMap((each) => each.errors)];
  const awaited = failures.filter(({ isPending }) => !isPending).map(({ node }) => node);
  const obstacle = whyNotReturn([...throws, ...awaited], arriving, candidate, round);
  if (obstacle) return obstacle;

  const returns = ts.isBlock(fn.body) ? syntax.ownReturns(fn) : [fn.body];
  const aborts = failures.flatMap((each) => abortAt(each) ?? []);
  const exits = [...returns, ...throws, ...aborts].filter((each) => !isGone(each));
  // An async function awaits what it returns, but not what an Ok holds.
  const canHandOn = ({ node, call, isPending }: Failure): boolean =>
    (!handlers.has(node) || handlers.get(node)?.method === 'mapErr') &&
    (!isAsync || isPending || node !== call || isThenable(call, file.sema) === 'no');
  const body = {
    owner: fn,
    file,
    candidate,
    throws,
    failures,
    branches,
    handlers,
    ownErrors,
    recaught,
  };
  const mayYield = lazy(
    () => !onlyGuards && branches.length === 0 && canYield(candidate, failures, round),
  );
  const asGenerator = (): Body => {
    const statements = planExits(exits, failures.filter(canHandOn));
    return { ...body, statements, isGenerator: true };
  };
  // Each of these statements needs a guard, so there is no need to work out what may move.
  const guarding = new Set(failures.map(({ node }) => unitOf(node)));
  for (const exit of exits) guarding.delete(exit);
  if (guarding.size > MOST_GUARDS && mayYield()) return asGenerator();

  const inPlace = failures.filter(({ node }) => !isGone(node));
  const guarded = planStatements(exits, inPlace, canHandOn, effects, file.sema);
  const steps = 'reason' in guarded ? undefined : guarded.flatMap((each) => each.steps);
  // A step with no failure is an operand that would have to leave its place.
  const isDrowned = !steps || steps.length > MOST_GUARDS || steps.some((it) => !it.failures[0]);
  const isParted = !('reason' in guarded) && guarded.some(partsSuppression);
  if ((isDrowned || isParted) && mayYield()) return asGenerator();
  if ('reason' in guarded) return guarded;
  const fallbacks = failures.filter(({ node }) => isGone(node));
  const copied = planStatements([], needingGuards(fallbacks, round), canHandOn, effects, file.sema);
  return 'reason' in copied ? copied : { ...body, statements: guarded, copied, isGenerator: false };
}

/** In a generator nothing moves, so only its exits change. */
export function planExits(exits: readonly Unit[], returnable: readonly Failure[]): StatementPlan[] {
  return exits.map((statement) => {
    const value = ts.isReturnStatement(statement) ? statement.expression : undefined;
    const returned = value ? syntax.leavesOf(value).map(syntax.skipParentheses) : [];
    const handedOn = returnable.filter(
      (each) => returned.includes(each.node) || abortAt(each) === statement,
    );
    return { statement, steps: [], handedOn };
  });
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
  const fallbacksIn = (clause: ts.CatchClause): Failure[] =>
    arriving.filter(({ node }) => syntax.isInside(node, clause));
  const changes = (clause: ts.CatchClause): boolean => {
    const fallbacks = fallbacksIn(clause);
    const mayReturn = (): boolean =>
      returnsResult && !catcherOf(clause.block) && canPassOn(fallbacks, round);
    const isOther = (call: ts.Node): boolean =>
      !!round.calleeOf(call) && !fallbacks.some((each) => each.call === call);
    return (
      (fallbacks.length > 0 && !mayReturn()) ||
      syntax.findAll(clause, ts.isCallExpression).some(isOther)
    );
  };
  const tries = round.travels ? new Set([...failuresByTry.keys(), ...throwsByTry.keys()]) : [];
  const branches = [...tries]
    .filter(syntax.isTryCatch)
    .filter(({ catchClause }) => !changes(catchClause))
    .filter((each) => !round.isDropped(each) && !ts.findAncestor(each, ts.isCatchClause))
    .flatMap((statement) => {
      const [failures, own] = [failuresByTry.get(statement), throwsByTry.get(statement)];
      const sites = { statement, failures: failures ?? [], throws: own ?? [], returnsResult };
      const branch = planBranch(sites, round);
      return branch && fitsBranch(fallbacksIn(statement.catchClause), branch) ? branch : [];
    });
  const gone = branches.flatMap(goneFrom);
  return {
    branches,
    handlers: new Map(branches.flatMap(({ handlers }) => [...handlers])),
    isGone: (node) => gone.some((each) => syntax.isInside(node, each)),
  };
}
