import { groupBy, postOrder, syntax, ts } from '@turnout/analysis';
import { exceptionsIn, strictExceptionsIn } from '@turnout/analysis/exceptions/index';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { because } from '@turnout/analysis/references/codebase';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import { type Body, errorsOf, planConversion, planHandling, type Round } from './bodies.js';
import { isLong, planBoundary } from './boundaries.js';
import { type Candidates, type Family, isInTest, enclosingCodeOf } from './candidates.js';
import type { Analysed } from './context.js';
import type { Carried } from './errors.js';
import { throwingNodeOf } from './failures.js';
import { planForwarding } from './forwarding.js';
import { withoutGain } from './gain.js';
import { Leaks } from './leaks.js';
import { routersOf } from './routes.js';
import { errorsAddedBy, fitsErrors } from './stubs.js';

/** A family with a way to pass on every Err that reaches it. */
export interface Conversion {
  readonly family: Family;
  readonly bodies: readonly Body[];
  readonly errors: readonly Carried[];
}

export interface Choice {
  readonly conversions: ReadonlyMap<Family, Conversion>;
  /** The code that keeps its signature, and handles Errs or gathers them for one `orThrow()`. */
  readonly handling: readonly Body[];
  readonly declined: ReadonlyMap<Family, string>;
  /** By evidence alone, which does for a test's assertion: a wrong one fails, and harms nothing. */
  readonly leaks: Leaks;
}

export const NO_GAIN = 'every caller would only rethrow';

/**
 * Picks the functions to convert, callees first. One that cannot propagate an Err keeps throwing,
 * and says `orThrow()` instead; that in turn spares its own callers from propagating.
 */
export function chooseConversions(
  candidates: Candidates,
  context: Analysed,
  isDropped: (site: ts.Node) => boolean,
): Choice {
  const wanted = candidates.families.filter(
    (family) => ![family.members[0].fn, ...routersOf(family)].some(isDropped),
  );
  const byFunction = new Map<ts.Node, Family>(
    wanted.flatMap((family) => family.members.map(({ fn }) => [fn, family] as const)),
  );
  const { order, hasCycle } = calleesFirst(wanted, byFunction);
  const familyOf = new Map(wanted.flatMap((each) => each.calls.map((it) => [it, each] as const)));
  const declined = new Map<Family, string>();
  const conversions = new Map<Family, Conversion>();
  const splitCalls = wanted.flatMap((each) => (each.isSplit ? each.calls : []));
  /** A caller that could not pass on the Err of a split function goes on calling the one that throws. */
  const leaveCallsOfSplits = ({ members }: Family): boolean => {
    const calls = splitCalls.filter(
      (call) => familyOf.has(call) && members.some(({ fn }) => syntax.isInside(call, fn)),
    );
    for (const call of calls) familyOf.delete(call);
    return calls.length > 0;
  };
  const calleeOf: Round['calleeOf'] = (call) => {
    const family = ts.isCallExpression(call) ? familyOf.get(call) : undefined;
    const conversion = family && conversions.get(family);
    return conversion && { callee: family, errors: conversion.errors };
  };

  // Around a cycle, errors only ever join a set. When a function leaves, all start afresh.
  for (let sweeps = 0; ; sweeps++) {
    const leaks = new Leaks(
      conversions,
      context,
      strictExceptionsIn(context.project, { bugs: false }),
    );
    const round = { ...context, calleeOf, isDropped, leaks };
    let hasChanged = false;
    let hasLost = false;
    for (const family of order.filter((each) => !declined.has(each))) {
      const before = conversions.get(family);
      let made = convert(family, before?.errors ?? [], round);
      if (typeof made === 'string' && leaveCallsOfSplits(family))
        made = convert(family, before?.errors ?? [], round);
      if (typeof made === 'string') declined.set(family, family.reluctance ?? made);
      if (typeof made === 'object') conversions.set(family, made);
      else hasLost ||= conversions.delete(family);
      hasChanged ||= typeof made === 'object' && sizeOf(made) !== (before && sizeOf(before));
    }
    if (hasLost) conversions.clear();
    if (hasLost || (hasCycle && hasChanged)) {
      if (sweeps > order.length + SPARE_SWEEPS) throw new Error('the plan does not settle');
      continue;
    }

    const handlers = planHandlers(candidates, conversions, round);
    const planned = [...handlers, ...[...conversions.values()].flatMap(({ bodies }) => bodies)];
    // Where a guard would only repeat a `catch` that stays, the function that throws does as well.
    const repeated = splitCalls.length > 0 ? planned.flatMap(repeatedCallsOfSplits) : [];
    if (repeated.length > 0) {
      for (const call of repeated) familyOf.delete(call);
      conversions.clear();
      sweeps = 0;
      continue;
    }
    const handling = [...handlers, ...planBoundaries(candidates, planned, round)];
    const needsGain = context.travels || context.project.request.worthwhile;
    const idle = needsGain ? withoutGain(candidates, conversions, handling, round) : [];
    const torn = idle.length === 0 ? tornCalls(conversions, [...planned, ...handling]) : [];
    for (const call of torn) familyOf.delete(call);
    if (idle.length + torn.length === 0) {
      const evident = new Leaks(conversions, context, exceptionsIn(context.project));
      return { conversions, handling, declined, leaks: evident };
    }
    for (const family of idle) declined.set(family, family.reluctance ?? NO_GAIN);
    // The Errs of a reluctant function may be all that stood in its callers' way.
    const around = idle
      .filter((it) => it.reluctance)
      .flatMap(({ calls }) => calls.flatMap(functionsAround));
    for (const caller of around.flatMap((fn) => byFunction.get(fn) ?? []))
      if (!caller.reluctance) declined.delete(caller);
    conversions.clear();
    sweeps = 0;
  }
}

const SPARE_SWEEPS = 50;

function repeatedCallsOfSplits({ failures, handlers }: Body): ts.CallExpression[] {
  return failures
    .filter(({ node, callee }) => callee?.isSplit && handlers.get(node)?.isRepeated)
    .map(({ call }) => call);
}

/** The calls that would go to a new function, while the test that mocks it needs the old one for others. */
function tornCalls(
  conversions: Choice['conversions'],
  bodies: readonly Body[],
): ts.CallExpression[] {
  const taken = new Set<ts.Node>(
    bodies.flatMap(({ failures }) => failures.map(({ call }) => call)),
  );
  return [...conversions.keys()]
    .flatMap(({ mocks = [] }) => mocks)
    .filter(({ uses }) => !uses.every((use) => taken.has(use)))
    .flatMap(({ uses }) => uses.filter(ts.isCallExpression).filter((use) => taken.has(use)));
}

function sizeOf({ errors, bodies }: Conversion): string {
  const sites = bodies.map(({ throws, failures }) => throws.length + failures.length);
  return [errors.length, ...sites].join();
}

/** Undefined for a family that no Err would leave. */
function convert(
  family: Family,
  known: readonly Carried[],
  round: Round,
): Conversion | string | undefined {
  const bodies: Body[] = [];
  for (const member of family.members) {
    const body = planConversion(member, round, family.isSplit && isLong(member.fn));
    if ('reason' in body) return because(body.reason, body.node, round.project);
    bodies.push(body);
  }
  const errors = [...new Set([...known, ...bodies.flatMap(errorsOf)])];
  if (round.travels && errors.length === 0) return undefined;
  const stray = family.stubs.find((stub) => !fitsErrors(stub, errors, round));
  if (stray)
    return because('a test makes it fail in a way that it cannot', stray.call, round.project);
  const mocked = family.stubs.flatMap((stub) => errorsAddedBy(stub, errors, round));
  const all = [...new Set([...errors, ...mocked])];
  // Its own trouble is the better reason: the caller may have got its Result from this codemod.
  return callerObstacle(family, round) ?? { family, bodies, errors: all };
}

function callerObstacle(family: Family, { project, calleeOf }: Round): string | undefined {
  // No guard can be taken out of the list of a `map`, and a `catch` is there to see exceptions.
  const fails = (call: ts.CallExpression): boolean =>
    !!calleeOf(call) || family.calls.includes(call) || syntax.calleeName(call) === 'orThrow';
  const tangled = family.relays.find(({ kind, call }) => {
    const calls = syntax.findAll(call.expression, ts.isCallExpression);
    return (kind === 'list' || kind === 'catch') && calls.some(fails);
  });
  if (tangled) return because('used as a callback', tangled.call, project);
  for (const call of family.calls) {
    if (ts.isDecorator(syntax.withParentheses(call).parent))
      return because('a decorator', call, project);
    const thrower = throwingNodeOf(call, family);

    // Its callers tell an Err from a throw, so it could neither return this one nor cleanly throw it.
    if (thrower && resultFunctionLeftBy(thrower, project.semanticsOf(call))) {
      return because('a caller that returns a Result lets the throw through', call, project);
    }
  }
  return undefined;
}

function planHandlers(
  { origins }: Candidates,
  conversions: Choice['conversions'],
  round: Round,
): Body[] {
  if (!round.travels) return [];
  const families = [...conversions.keys()];
  const converted = new Set(families.flatMap(({ members }) => members.map(({ fn }) => fn)));
  const caught = families.flatMap(({ calls }) => calls).filter((call) => catcherOf(call));
  const owners = new Set([...caught.map(enclosingCodeOf), ...(origins as Body['owner'][])]);
  const keepsSignature = (owner: Body['owner']): boolean =>
    ts.isSourceFile(owner) ||
    (!converted.has(owner) && !returnsResult(owner, round.project.semanticsOf(owner)));
  return [...owners]
    .filter((owner) => !isInTest(owner, round) && keepsSignature(owner))
    .flatMap((owner) => planHandling(owner, round) ?? []);
}

function planBoundaries({ refused }: Candidates, planned: readonly Body[], round: Round): Body[] {
  const owners = new Set<ts.Node>(planned.map(({ owner }) => owner));
  return [...(round.travels ? refused.keys() : [])]
    .filter(syntax.isCallable)
    .filter((fn) => !owners.has(fn))
    .flatMap((fn) => planForwarding(fn, round) ?? planBoundary(fn, round) ?? []);
}

/** A call in a callback counts for the functions around that callback too. */
function calleesFirst(
  families: readonly Family[],
  byFunction: ReadonlyMap<ts.Node, Family>,
): { order: Family[]; hasCycle: boolean } {
  const callersOf = ({ calls }: Family): Family[] => [
    ...new Set(calls.flatMap(functionsAround).flatMap((fn) => byFunction.get(fn) ?? [])),
  ];
  const callees = groupBy(families, callersOf);
  return postOrder(families, (family) => callees.get(family)?.toReversed() ?? []);
}

function functionsAround(node: ts.Node): ts.Node[] {
  const fn = syntax.enclosingFunction(node);
  return fn ? [fn, ...functionsAround(fn)] : [];
}
