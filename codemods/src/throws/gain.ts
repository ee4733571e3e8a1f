import { syntax, ts } from '@turnout/analysis';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { mayHandleRoute } from '@turnout/analysis/hosts/routes';
import type { Body, Round } from './bodies.js';
import { type Candidates, type Family, isInTest, enclosingCodeOf } from './candidates.js';
import type { Choice, Conversion } from './conversions.js';
import { throwingNodeOf } from './failures.js';
import { loneRoutes } from './routes.js';

/**
 * The families that nobody would gain by. One that only makes an Err needs a caller that passes it
 * on or handles it, or a route, which is as far as an Err can go. One that passes an Err on needs
 * only a caller that would not throw it straight into a `catch`, unless
 * that spreads one `orThrow()` over many functions. A reluctant one needs every caller.
 */
export function withoutGain(
  { refused }: Candidates,
  conversions: Choice['conversions'],
  handling: readonly Body[],
  round: Round,
): Family[] {
  const gainsOf = ({ failures, handlers }: Body): ts.Node[] =>
    failures.filter(({ node }) => !handlers.get(node)?.isRepeated).map(({ call }) => call);
  const bodies = [...conversions.values()].flatMap((each) => each.bodies);
  const gains = new Set([...bodies, ...handling].flatMap(gainsOf));
  const tested = new Set(
    [...bodies, ...handling].flatMap(({ failures }) => failures.map(({ call }) => call)),
  );
  /** The calls in functions that are left alone, from which an Err would only get to that `catch`. */
  const wasted = new Set<ts.Node>();

  const isInRoute = (call: ts.Node): boolean => {
    const owner = enclosingCodeOf(call);
    if (!round.travels || !syntax.isCallable(owner) || !refused.has(owner)) return false;
    return mayHandleRoute(owner, round.project.semanticsOf(owner));
  };
  const returned = new Set(bodies.flatMap(returnedCallsOf));
  const lone = new Set(loneRoutes([...conversions.keys()]));
  const isIdle = ({ family, bodies: own }: Conversion): boolean => {
    const calls = family.calls.filter((call) => !isInTest(call, round));
    if (family.registrations) return lone.has(family);
    if (family.isSplit) {
      const others = calls.filter((call) => enclosingCodeOf(call) !== family.members[0].fn);
      return !others.some((call) => gains.has(call) && !wasted.has(call));
    }
    if (family.reluctance) {
      const taken = family.onlyFails ? returned : gains;
      return calls.length === 0 || !calls.every((call) => taken.has(call) && !wasted.has(call));
    }
    const passed = own.flatMap(({ failures }) => failures).length;
    const isUseful =
      round.travels &&
      ((passed > 0 && new Set(calls.map(outermostOf)).size <= passed + 1) ||
        own.some(({ branches }) => branches.some(({ stays }) => !stays)));
    const isGain = (call: ts.CallExpression): boolean => {
      if (wasted.has(call)) return false;
      if (gains.has(call) || round.handlers.siteOf(call, family, new Set())) return true;
      if (tested.has(call))
        return isUseful || (round.travels && refused.has(enclosingCodeOf(call)));
      const thrower = throwingNodeOf(call, family);
      // What a module's `main().catch(…)` gets has gone as far as it can.
      const isChained =
        syntax.methodCallOn(call)?.name === 'catch' && !ts.isSourceFile(enclosingCodeOf(call));
      // Moving an `orThrow()` up into a `then` makes nothing easier to read.
      const isDeferred =
        !thrower && own.every(({ ownErrors }) => ownErrors.length === 0) && isInCallback(call);
      return (
        !isChained &&
        !isDeferred &&
        !(thrower && catcherOf(thrower)) &&
        (isUseful || isInRoute(call))
      );
    };
    return calls.length > 0 && !calls.some(isGain);
  };

  const idle = new Set<Family>();
  const pending = new Set(conversions.values());
  for (const conversion of pending) {
    pending.delete(conversion);
    if (idle.has(conversion.family) || !isIdle(conversion)) continue;
    idle.add(conversion.family);
    const isWaste = round.travels && !conversion.family.reluctance;
    for (const { failures, handlers } of isWaste ? conversion.bodies : []) {
      for (const { call, callee } of failures.filter(({ node }) => !handlers.has(node))) {
        wasted.add(call);
        const below = callee && conversions.get(callee);
        if (below) pending.add(below);
      }
    }
  }
  // The others may have a gain again once their calls of these are left as they were.
  const splits = [...idle].filter(({ isSplit }) => isSplit);
  return splits.length > 0 ? splits : [...idle];
}

/** The calls whose Result is returned as it is, or is one side of a choice. */
function returnedCallsOf({ statements, failures, handlers, branches }: Body): ts.Node[] {
  const chosen = failures.filter(({ node }) => syntax.isChoice(node.parent));
  const fallbacks = failures.filter(({ node }) =>
    branches.some(({ statement }) => syntax.isInside(node, statement.catchClause)),
  );
  return [...statements.flatMap(({ handedOn }) => handedOn), ...chosen, ...fallbacks]
    .filter(({ node }) => !handlers.has(node))
    .map(({ call }) => call);
}

function isInCallback(call: ts.Node): boolean {
  const fn = syntax.enclosingFunction(call);
  return !!fn && !syntax.isAsync(fn) && !!syntax.callTaking(fn) && !!syntax.enclosingFunction(fn);
}

/** The function that a call is written in, callbacks aside. */
function outermostOf(node: ts.Node): ts.Node {
  const fn = syntax.enclosingFunction(node);
  return fn ? outermostOf(fn) : ts.isCallExpression(node) ? node.getSourceFile() : node;
}
