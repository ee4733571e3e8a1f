import { syntax, ts } from '@turnout/analysis';
import { UNKNOWN } from '@turnout/analysis/exceptions/index';
import { raceOf } from '@turnout/analysis/flow/races';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { mayHandleRoute } from '@turnout/analysis/hosts/routes';
import { isThenable } from '@turnout/analysis/types/promises';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import { widensWhenWrapped } from '@turnout/analysis/types/widening';
import { type Body, MOST_GUARDS, planConversion, planExits, type Round } from './bodies.js';
import { type Candidate, candidateOf } from './candidates.js';
import type { Carried } from './errors.js';
import { type Failure, failuresIn } from './failures.js';
import { canYield, whyNotReturn } from './obstacles.js';
import { canSplit, hasSuppression } from './splits.js';
import type { StatementPlan } from './statements.js';

/** What is worth gathering: an error in this many lines. */
const LINES_PER_ERROR = 50;

/** A longer body is split off where it can be, since a generator would indent all of it. */
const MOST_INDENTED = 30;

/**
 * Plans a boundary at which several errors meet. They go through one Result, which gets the
 * only `orThrow()`. Undefined where an `orThrow()` at each call reads better, or has to do.
 */
export function planBoundary(fn: syntax.Callable, round: Round): Body | undefined {
  const file = round.project.fileOf(fn);
  if (!file || !syntax.isAsync(fn) || fn.asteriskToken) return undefined;
  const { sema } = file;
  const arriving = failuresIn(fn, round.calleeOf, round);
  const failures = arriving.filter(({ node, isPending }) => isPending || !catcherOf(node));
  const calls = failures.filter(({ callee }) => callee);
  if (calls.length < 2) return undefined;
  const own = uncaughtThrowsOf(fn).filter(round.errors.of);
  const isEdge = own.length > 0 && (mayHandleRoute(fn, sema) || round.signatures.isPublished(fn));
  const meeting = calls.length + (isEdge ? own.length : 0);
  if (meeting <= MOST_GUARDS || linesOf(fn) > LINES_PER_ERROR * meeting) return undefined;
  // It would settle a few microtasks later.
  if (raceOf(fn, round.project) || returnsResult(fn, sema)) return undefined;
  if (widensWhenWrapped(fn, sema) || (isLong(fn) && hasSuppression(fn))) return undefined;
  const candidate = candidateOf(fn, file, true);
  if (typeof candidate === 'string') return undefined;
  const split = isLong(fn) ? planSplit(candidate, round) : undefined;
  return split ?? planGenerator(candidate, arriving, failures, round);
}

export function isLong(fn: syntax.Callable): boolean {
  return linesOf(fn) > MOST_INDENTED;
}

function linesOf({ body }: syntax.Callable): number {
  return body.getText().split('\n').length;
}

function uncaughtThrowsOf({ body }: syntax.Callable): ts.ThrowStatement[] {
  return syntax.findOwn(body, ts.isThrowStatement).filter((each) => !catcherOf(each));
}

function planSplit(candidate: Candidate, round: Round): Body | undefined {
  const { fn } = candidate;
  if (round.isDropped(fn) || !canSplit(fn, round.project)) return undefined;
  const body = planConversion(candidate, round, true);
  return 'reason' in body ? undefined : { ...body, rethrows: true };
}

function planGenerator(
  candidate: Candidate,
  arriving: readonly Failure[],
  failures: readonly Failure[],
  round: Round,
): Body | undefined {
  const { fn, file } = candidate;
  const { sema } = file;
  // The framework's own exceptions take the same way out. A bug has no place in a Result.
  const isBug = ({ declared }: Carried): boolean =>
    declared === UNKNOWN || declared.isPanic || hostHas('errorClass', declared.name);
  const isForeign = (error: Carried): boolean => !error.declared.declaration && !isBug(error);
  const leaving = uncaughtThrowsOf(fn).filter(
    (each) => !!round.errors.of(each) || round.errors.ofValue(each.expression).every(isForeign),
  );
  if (!canYield(candidate, failures, round)) return undefined;
  const awaited = failures.filter(({ isPending }) => !isPending).map(({ node }) => node);
  if (whyNotReturn([...leaving, ...awaited], arriving, candidate, round)) return undefined;

  const returnable = failures.filter(
    ({ node, call, isPending }) => isPending || node !== call || isThenable(call, sema) === 'no',
  );
  const exits = [...syntax.ownReturns(fn), ...leaving];
  const yields = (plans: StatementPlan[]): boolean =>
    plans.flatMap(({ handedOn }) => handedOn).length < failures.length;
  // Linters object to a generator with no `yield`. Only a route is worth an `ok(yield* …)` for that.
  const forced = mayHandleRoute(fn, sema) ? [returnable.filter(({ isPending }) => isPending)] : [];
  const statements = [returnable, ...forced].map((each) => planExits(exits, each)).find(yields);
  if (!statements) return undefined;
  const unhandled = { branches: [], handlers: new Map(), ownErrors: [] };
  const shape = { statements, isGenerator: true, rethrows: true };
  return { owner: fn, file, candidate, throws: leaving, failures, ...unhandled, ...shape };
}
