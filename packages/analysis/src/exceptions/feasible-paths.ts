import { memoize, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isReassigned, variableAt } from '../references/variables.js';
import { tableEntryOf } from './declared.js';
import { stepAt } from './facts.js';
import { type Frame, framesAt, type Stack } from './frames.js';
import { filterByArguments } from './guarded-sites.js';
import { exceptionsIn, type Thrown } from './index.js';
import { hasReturnedBefore, isGuardRefuted } from './refutation.js';
import { literalOf, succeeds } from './texts.js';

// The inference sums a function up once for all its callers. This follows one error down from one
// call, with what is known there. That costs more, so it is for an error that is about to be reported.

const MAX_FRAMES = 8;
const MAX_STEPS = 200;
/** A call with this many errors that can happen has its others taken on trust. */
export const ENOUGH_ERRORS = 3;

/** The frames from one call down. The errors of a call share most of their way, and so these. */
class Way<Last extends Frame | undefined = Frame | undefined> {
  readonly #verdicts = memoize((_: ts.Node) => new Map<string, boolean>());
  readonly from = memoize((site: ts.Node): Way<Frame>[] =>
    framesAt(site, this.codebase).map((it) => new Way(this.codebase, it, [...this.stack, it])),
  );

  constructor(
    readonly codebase: Codebase,
    readonly frame: Last,
    readonly stack: Stack = [],
  ) {}

  rulesOut(error: Thrown): boolean {
    const verdicts = this.#verdicts(error.path.node);
    const kind = `${error.evidence} ${!error.path.next} ${!error.type.declaration}`;
    const verdict = verdicts.get(kind) ?? isRuledOut(error, this.stack, this.codebase);
    verdicts.set(kind, verdict);
    return verdict;
  }
}

/** Gives each error by a path that control may take, or undefined if it can take none. It errs towards keeping it. */
export function feasibilityIn(codebase: Codebase): (error: Thrown) => Thrown | undefined {
  const start = new Way(codebase, undefined);
  const found = new Map<ts.Node, number>();
  return (error) => {
    const count = found.get(error.site) ?? 0;
    const feasible = count < ENOUGH_ERRORS ? withFeasiblePath(error, start) : error;
    if (feasible) found.set(error.site, count + 1);
    return feasible;
  };
}

function withFeasiblePath(error: Thrown, start: Way): Thrown | undefined {
  const exceptions = exceptionsIn(start.codebase);
  // What is thrown by way of a parameter takes its type from the argument.
  const isAlike = (other: Thrown): boolean =>
    !other.hasLeftResultFunction &&
    (other.type === error.type || (!!other.parameter && other.evidence === 'code'));
  let steps = 0;

  const follow = (current: Thrown, way: Way): Thrown | undefined => {
    const { node: site, next } = current.path;
    if (steps++ > MAX_STEPS || way.stack.length > MAX_FRAMES) return current;
    if (way.rulesOut(current)) return undefined;
    if (!next) return current;
    const ways = way.from(site);
    const known = ways.find(({ frame }) => syntax.isInside(next.node, frame.fn));
    if (!known) return current;
    const by = ({ evidence, path }: Thrown): Thrown => ({
      ...current,
      evidence,
      path: stepAt(site, path),
    });
    const same = follow({ ...current, path: next }, known);
    if (same) return by(same);
    // The inference keeps one path of each kind, so the others have to be asked for.
    if (!exceptions.ofFunction(known.frame.fn).some((each) => each.site === next.node))
      return current;
    for (const inner of ways) {
      const early = fieldsSetBy(inner.frame)
        .flatMap((each) => exceptions.ofCode(each))
        .find(isAlike);
      if (early) return by(early);
      for (const other of exceptions.ofFunction(inner.frame.fn).filter(isAlike)) {
        const found = other.site !== next.node && follow(other, inner);
        if (found) return by(found);
      }
    }
    return undefined;
  };
  return follow(error, start);
}

function fieldsSetBy({ fn }: Frame): ts.Expression[] {
  const members = ts.isConstructorDeclaration(fn)
    ? fn.parent.members.filter(ts.isPropertyDeclaration)
    : [];
  return members.flatMap(({ initializer }) => initializer ?? []);
}

function isRuledOut(error: Thrown, stack: Stack, codebase: Codebase): boolean {
  const site = error.path.node;
  const frame = stack.at(-1);
  if (frame && !syntax.isAccess(frame.site)) {
    const canArise = filterByArguments(frame.fn, frame.site, codebase, stack.slice(0, -1));
    if (canArise && !canArise(error)) return true;
  }
  if (isGuardRefuted(site, stack, codebase)) return true;
  if (!ts.isCallOrNewExpression(site) || error.evidence === 'promise') return false;
  // A call that has returned may have given a promise, or a function, that fails.
  const sema = codebase.semanticsOf(site);
  const failsAtOnce = (): boolean =>
    exceptionsIn(codebase)
      .ofCall(site)
      .every(({ when }) => when === 'thrown') && sema.typeOf(site).getCallSignatures().length === 0;
  if (!error.path.next && isGivenValidLiterals(site, stack, codebase)) return true;
  const isAwaited = ts.isAwaitExpression(syntax.parentOf(site));
  return !isAwaited && hasReturnedBefore(site, stack, codebase) && failsAtOnce();
}

/** `new URL(path, BASE)` in a helper that is given a literal path. */
function isGivenValidLiterals(call: syntax.Call, stack: Stack, codebase: Codebase): boolean {
  const sema = codebase.semanticsOf(call);
  const declaration = stack.length > 0 ? sema.declarationOf(call.expression) : undefined;
  const { accepts, dataArguments } = (declaration && tableEntryOf(declaration, sema)) ?? {};
  if (!accepts) return false;
  const literals = (call.arguments ?? [])
    .slice(0, dataArguments)
    .map((each) => literalBehind(each, stack, codebase));
  return !literals.includes(undefined) && succeeds(accepts, literals);
}

function literalBehind(
  value: ts.Expression,
  stack: Stack,
  codebase: Codebase,
): string | number | undefined {
  const sema = codebase.semanticsOf(value);
  const { fn, site } = stack.at(-1) ?? {};
  const variable = variableAt(syntax.skipWrappers(value), sema);
  const isGiven =
    variable && ts.isParameter(variable) && variable.parent === fn && !isReassigned(variable, sema);
  const given = isGiven && site && !syntax.isAccess(site) && syntax.argumentFor(variable, site);
  return given ? literalBehind(given, stack.slice(0, -1), codebase) : literalOf(value, sema);
}
