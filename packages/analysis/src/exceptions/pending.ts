import { hostHas } from '../hosts/registry.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { firstValueOf, referencesTo, variableAt } from '../references/variables.js';
import { isCollection } from '../types/values.js';
import { type Fact, type Guard, guarded, type Pending, type Sink, stepAt } from './facts.js';
import type { Inference } from './inference.js';
import { argumentsAt, membersGiven, positionOf } from './parameters.js';
import type { Flow } from './solver.js';

// A call replaces each pending fact of its callee by the errors of an argument.

/**
 * What a function is given: expressions, for a handler the errors that it gets first, or for the
 * callback of `map` and its kin the elements of that call's list.
 */
export type Given = readonly ts.Expression[] | Flow | syntax.MethodCall | undefined;

/** Callbacks that are handed callbacks are followed this far. */
const MAX_DEPTH = 2;

export function fillPending(
  fact: Fact,
  pending: Pending,
  given: Given,
  sink: Sink,
  inference: Inference,
  depth = 0,
): void {
  const { parameter, member, facet, guards } = pending;
  const sema = inference.sema(parameter);
  const written = given && 'length' in given ? given : undefined;
  // `ignoring(Missing, work)` tests the errors of one argument against another.
  const tests =
    written && !inference.isStrict && parameter.parent.parameters.length > 1
      ? guards.map((guard) => withArguments(guard, parameter.parent, written))
      : guards;
  const take: Sink = (argument) => {
    if (argument.pending?.boundAt !== undefined) return fillCallback(argument, argument.pending);
    if (argument.evidence === 'statement' && (facet.outcome === 'value' || guards.length > 0))
      return;
    let passed: Fact | undefined = argument.path ? argument : { ...argument, path: fact.path };
    for (const guard of tests) passed &&= guarded(passed, guard);
    // A Result function answers for the promises that it awaits, whoever made them.
    const isAnswered =
      fact.hasLeftResultFunction && (fact.evidence !== 'none' || member !== undefined);
    if (passed) sink(isAnswered ? { ...passed, hasLeftResultFunction: true } : passed);
  };
  /** A callback waits in turn for what the callee passes it, as in `onError(error)`. */
  const fillCallback = (argument: Fact, inner: Pending): void => {
    const isFollowed =
      !inference.isStrict &&
      depth < MAX_DEPTH &&
      inner.boundAt === 1 &&
      facet.calls === 1 &&
      member === undefined;
    const calls = isFollowed ? callsOfParameter(parameter, sema) : undefined;
    const site = argument.path?.node;
    if (!calls || !site) return inference.release(argument, take);
    const back: Sink = (each) => {
      if (each.pending?.parameter.parent === parameter.parent)
        fillPending(each, each.pending, given, take, inference, depth + 1);
      else if (each.pending) inference.release(each, back);
      else take(each.path === argument.path ? each : { ...each, path: stepAt(site, each.path) });
    };
    for (const call of calls)
      fillPending(argument, inner, call.arguments, back, inference, depth + 1);
  };

  if (member !== undefined) {
    const values = written && membersGiven(written, parameter, member);
    if (!values) return inference.release(fact, sink);
    for (const value of values) inference.pipe(value, facet, take);
    return;
  }
  if (!given) return inference.release(fact, sink);
  if ('facts' in given) {
    const isError = positionOf(parameter) === 0 && facet.outcome === 'value' && facet.calls === 0;
    return isError ? inference.solver.each(given, take) : inference.release(fact, sink);
  }
  if ('receiver' in given) {
    const holder = facet.outcome === 'value' ? undefined : holderOf(parameter, given);
    if (!holder || (holder === given.receiver && !isTraced(holder, sema)))
      inference.release(fact, sink);
    if (!holder || !fact.path) return;
    // An element's error arises where the callback uses it, and not at the list's name.
    const atUse = inference.via(fact.path.node, take);
    inference.pipe(holder, facet, (each) => {
      const { path, evidence } = each;
      // What is assumed of an element still is, until a call shows the list.
      if (evidence === 'none') atUse({ ...fact, pending: each.pending, path: undefined });
      else atUse(path?.node === holder ? { ...each, path: path.next } : each);
    });
    return;
  }
  const values = argumentsAt(given, parameter);
  for (const value of values) inference.pipe(value, facet, take);
  const isUnseenList = (value: ts.Expression): boolean =>
    isCollection(value, inference.sema(value)) && !isTraced(value, inference.sema(value));
  if (!inference.isStrict && fact.evidence === 'promise' && values.some(isUnseenList))
    inference.release(fact, sink);
  const mayBeMissing =
    values.length === 0 || values.some(syntax.isUndefinedName) || inference.isStrict;
  if (parameter.initializer && mayBeMissing && fact.path) {
    inference.pipe(parameter.initializer, facet, inference.via(fact.path.node, take));
  }
}

/** The handler that `ignoring(Missing)` makes tests its errors against the arguments of that call. */
export function closeOver(fact: Fact, callee: ts.Node, given: Given, inference: Inference): Fact {
  const { pending } = fact;
  if (!pending?.guards.length || !given || !('length' in given) || inference.isStrict) return fact;
  const maker = syntax.enclosingFunction(pending.parameter.parent);
  const named = maker && syntax.namingDeclarationOf(maker);
  if (!named || !inference.sources.declarationsOf(callee).includes(named)) return fact;
  const guards = pending.guards.map((guard) => withArguments(guard, maker, given));
  return { ...fact, pending: { ...pending, guards } };
}

/** Facts are told apart by the identity of their guards, so there is one for each call. */
const boundGuardsOf = memoizeWeakly((_: Guard) => new WeakMap<object, Guard>());
const functionsBoundIn = new WeakMap<Guard, readonly ts.Node[]>();

/** A guard knows the arguments of a wrapper and of one around that. Recursion would add more for ever. */
const MAX_BINDINGS = 2;

/** The guard as one call of `fn` has it. */
function withArguments(guard: Guard, fn: ts.Node, values: readonly ts.Expression[]): Guard {
  if (guard.readsArguments?.() === false) return guard;
  const earlier = functionsBoundIn.get(guard) ?? [];
  if (earlier.length >= MAX_BINDINGS || earlier.includes(fn)) return guard;
  const known = boundGuardsOf(guard).get(values);
  if (known) return known;
  const bound: Guard = (fact, later) =>
    guard(fact, (each) => (each.parent === fn ? argumentsAt(values, each) : later?.(each)));
  functionsBoundIn.set(bound, [...earlier, fn]);
  boundGuardsOf(guard).set(values, bound);
  return bound;
}

/** Undefined if it has any other use, by which it may be called with anything. */
function callsOfParameter(parameter: ts.Node, sema: Semantics): ts.CallExpression[] | undefined {
  const uses = syntax.isVariable(parameter) ? referencesTo(parameter, sema) : [];
  const calls = uses.flatMap((use) => syntax.callOf(use) ?? []);
  return calls.length > 0 && calls.length === uses.length ? calls : undefined;
}

/** The list whose elements a callback's parameter takes, or the value that an accumulator starts with. */
function holderOf(
  parameter: ts.ParameterDeclaration,
  { name, receiver, arguments: [, start = receiver] }: syntax.MethodCall,
): ts.Expression | undefined {
  return (name.startsWith('reduce') ? [start, receiver] : [receiver])[positionOf(parameter)];
}

/** A part of a part of a list is followed this far. */
const MAX_PARTS = 4;

/** Whether we see what a list holds. A parameter's is seen at each call. */
function isTraced(holder: ts.Expression, sema: Semantics, depth = 0): boolean {
  const value = firstValueOf(holder, sema);
  if (ts.isArrayLiteralExpression(value)) {
    const isFilledLater = value.elements.length === 0 && value !== holder;
    return !isFilledLater && !value.elements.some(ts.isSpreadElement);
  }
  const variable = variableAt(value, sema);
  const step = syntax.asMethodCall(value);
  const isPart = !!step && /^(filter|slice|toSorted|toReversed)$/.test(step.name);
  if (isPart) return depth < MAX_PARTS && isTraced(step.receiver, sema, depth + 1);
  const isMade = hostHas('producingCall', step?.name);
  return isMade || (!!variable && ts.isParameter(variable));
}
