import { syntax, ts } from '@turnout/analysis';
import { UNKNOWN } from '@turnout/analysis/exceptions/index';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { mayHandleRoute } from '@turnout/analysis/hosts/routes';
import { isThenable } from '@turnout/analysis/types/promises';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import { type Body, MOST_GUARDS, planExits, type Round } from './bodies.js';
import { candidateOf } from './candidates.js';
import type { Carried } from './errors.js';
import { failuresIn } from './failures.js';
import { canYield, whyNotReturn } from './obstacles.js';
import type { StatementPlan } from './statements.js';

/** What is worth a new level of indentation: this many lines for each error. */
const LINES_PER_ERROR = 50;

/**
 * Plans a boundary at which several errors meet. They go through one `Result.gen`, which ends in the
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
  const uncaught = syntax.findOwn(fn.body, ts.isThrowStatement).filter((each) => !catcherOf(each));
  const own = uncaught.filter(round.errors.of);
  const isEdge = own.length > 0 && (mayHandleRoute(fn, sema) || round.signatures.isPublished(fn));
  const meeting = calls.length + (isEdge ? own.length : 0);
  const lines = fn.body.getText().split('\n').length;
  if (meeting <= MOST_GUARDS || lines > LINES_PER_ERROR * meeting) return undefined;

  // The framework's own exceptions take the same way out. A bug has no place in a Result.
  const isBug = ({ declared }: Carried): boolean =>
    declared === UNKNOWN || declared.isPanic || hostHas('errorClass', declared.name);
  const isForeign = (error: Carried): boolean => !error.declared.declaration && !isBug(error);
  const leaving = uncaught.filter(
    (each) => own.includes(each) || round.errors.ofValue(each.expression).every(isForeign),
  );
  if (returnsResult(fn, sema)) return undefined;
  const candidate = candidateOf(fn, file, true);
  if (typeof candidate === 'string' || !canYield(candidate, failures, round)) return undefined;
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
