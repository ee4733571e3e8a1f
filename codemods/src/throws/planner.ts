import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { Effects } from '@turnout/analysis/flow/effects';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import type { Plan, Planner, Project } from '../engine/codemod.js';
import { Signatures } from '../signatures.js';
import { rewriteAssertion } from './assertions.js';
import type { Body } from './bodies.js';
import { rewriteBody } from './body.js';
import { rethrow } from './callers.js';
import {
  type Candidates,
  type Family,
  findCandidates,
  isInline,
  isInTest,
  enclosingCodeOf,
  relayAt,
} from './candidates.js';
import type { Analysed } from './context.js';
import { type Choice, chooseConversions } from './conversions.js';
import { ErrorUnions } from './error-types.js';
import { Errors } from './errors.js';
import { throwingNodeOf } from './failures.js';
import { Handlers } from './handlers.js';
import { importCalledBy, redirect } from './redirects.js';
import { rewriteRelay } from './relays.js';
import { ReturnTypes } from './return-type.js';
import { RouteAdapters } from './routes.js';
import { splitOff } from './splits.js';
import { rewriteStub } from './stubs.js';
import { rewriteThrowsTags } from './throws-tags.js';
import { keepTypeArgument } from './type-arguments.js';
import { removeUnusedImports } from './unused-imports.js';

/** The planner of `exceptions`, whose Errs travel, and of `throws`, which stops after one function. */
export function prepare(project: Project, travels: boolean): Planner {
  const signatures = new Signatures(project);
  const base = { project, travels, signatures, errors: new Errors(project, signatures, travels) };
  const candidates = findCandidates(base);
  const callees = candidates.families
    .filter((each) => each.members.length === 1 && each.signatures.length + each.stubs.length === 0)
    .flatMap(({ members: [{ fn }], calls, relays }) =>
      calls
        .filter((call) => !relays.some((it) => it.call === call))
        .map((call) => [call, fn] as const),
    );
  const effects = new Effects(project, new Map(callees));
  const context = { ...base, effects, handlers: new Handlers(base, effects) };

  return (plan) => {
    const choice = chooseConversions(candidates, context, (site) => plan.isDropped(site));
    const reasons = reasonsOf(candidates, choice);
    for (const fn of candidates.origins) {
      const reason = reasons.get(fn);
      if (reason && stillThrows(fn, context)) plan.skip(fn, reason);
    }
    rewrite(plan, choice, reasons, context);
  };
}

/** Why each function that an Err could reach keeps its signature. */
function reasonsOf(
  { refused }: Candidates,
  { declined, conversions }: Choice,
): Map<ts.Node, string> {
  const others = [...declined].flatMap(([family, reason]) =>
    family.members.map(({ fn }) => [fn, reason] as const),
  );
  const reasons = new Map([...refused, ...others]);
  for (const { members } of conversions.keys()) reasons.delete(members[0].fn);
  return reasons;
}

function stillThrows(fn: ts.Node, { errors }: Analysed): boolean {
  const throws = syntax.isCallable(fn) ? syntax.findOwn(fn.body, ts.isThrowStatement) : [];
  return throws.some((each) => !catcherOf(each) && errors.of(each));
}

function rewrite(
  plan: Plan,
  choice: Choice,
  reasons: ReadonlyMap<ts.Node, string>,
  context: Analysed,
): void {
  const { project, travels, handlers } = context;
  const { conversions, handling } = choice;
  const converting = [...conversions.values()].flatMap(({ bodies }) => bodies);
  const gathering = handling.filter(({ rethrows }) => rethrows);
  const converted = new Set([...converting, ...gathering].map(({ owner }) => owner));
  const dealtWith = new Set<ts.Node>();
  for (const body of [...converting, ...handling]) {
    for (const { node, call, receiver } of body.failures) {
      dealtWith.add(call);
      const site = receiver ? callIn(receiver) : call;
      if (!isInTest(call, context))
        plan.caller(site, body.handlers.has(node) ? 'handle' : 'propagate');
    }
  }

  const noteBoundary = (owner: ts.Node, reason = ''): void =>
    plan.caller(
      owner.getLastToken() ?? owner,
      'orThrow',
      boundaryAt(owner, reason.split(':')[0] ?? ''),
    );
  for (const { owner } of gathering) noteBoundary(owner, reasons.get(owner));

  const returnTypes = new ReturnTypes(conversions, new ErrorUnions(conversions, context), context);
  const flipped = new Set<ts.Node>();
  const flipTranslators = (group: Group, bodies: readonly Body[]): void => {
    for (const statement of bodies.flatMap((body) => translatorThrows(body, context))) {
      const start = statement.getStart();
      if (!flipped.has(statement))
        group.replace(span(statement, start, start + 'throw'.length), 'return');
      flipped.add(statement);
    }
  };
  const redirected: ts.CallExpression[] = [];
  const adapters = new RouteAdapters(plan);
  for (const conversion of conversions.values()) {
    const { family, bodies } = conversion;
    const group = plan.group(family.members[0].fn);
    if (!group) continue;
    group.converted = bodies.length;
    if (family.isSplit && bodies[0]) {
      const calls = family.calls.filter((call) => dealtWith.has(call));
      rewriteBody(plan, group, bodies[0], travels);
      const name = splitOff(group, bodies[0], calls, returnTypes, project);
      for (const call of calls) redirect(group, call.expression, name, project);
      for (const { uses, script } of family.mocks ?? []) {
        if (!script || !uses.every((use) => dealtWith.has(use))) continue;
        for (const mention of script.names) redirect(group, mention, name, project);
        for (const stub of script.stubs) rewriteStub(group, stub, family, context);
      }
      redirected.push(...calls);
      flipTranslators(group, bodies);
      noteBoundary(bodies[0].owner, family.reluctance);
      continue;
    }
    returnTypes.rewrite(group, family);
    if (travels) rewriteThrowsTags(group, conversion, choice.leaks);
    for (const body of bodies) rewriteBody(plan, group, body, travels);
    flipTranslators(group, bodies);
    adapters.rewrite(group, family);
    for (const { fn, isAsync } of isInline(family) ? [] : family.members)
      if (isAsync !== family.isAsync) group.wrap(fn, 'async ', '');
    for (const relay of family.relays) rewriteRelay(group, relay);
    for (const stub of family.stubs) rewriteStub(group, stub, family, context);
    for (const call of family.calls) {
      const relay = relayAt(call, family);
      if (!relay) keepTypeArgument(group, call, family.members[0], project);
      if (dealtWith.has(call)) continue;
      const isTest = isInTest(call, context);
      if (relay) {
        group.wrap(call, '', '.orThrow()');
        if (!isTest) plan.caller(call, 'orThrow', boundaryOf(call, family, reasons, plan, travels));
        continue;
      }
      if (isTest && travels && rewriteAssertion(plan, call, conversion, choice, context)) continue;
      const isHandled = handlers.handle(plan, call, family, converted);
      if (!isHandled) rethrow(group, call, family, converted, project.semanticsOf(call));
      if (isTest) continue;
      if (isHandled) plan.caller(call, 'handle');
      else plan.caller(call, 'orThrow', boundaryOf(call, family, reasons, plan, travels));
    }
  }
  for (const body of handling) {
    const group = body.rethrows && !body.isGenerator ? plan.group(body.owner) : undefined;
    rewriteBody(plan, group, body, travels);
    if (!group) continue;
    splitOff(group, body, [], returnTypes, project);
    flipTranslators(group, [body]);
  }
  const extended = new Set(redirected.flatMap((call) => importCalledBy(call, project) ?? []));
  removeUnusedImports(plan, [...converting, ...handling], returnTypes.mentions, extended, project);
}

function callIn(receiver: ts.Expression): ts.Node {
  const value = syntax.skipParentheses(receiver);
  return ts.isAwaitExpression(value) ? value.expression : value;
}

/** The `throw`s of the functions that make this body's Errs, which have to return them now. */
function translatorThrows({ throws, handlers }: Body, { errors }: Analysed): ts.ThrowStatement[] {
  return [...throws, ...[...handlers.values()].flatMap((each) => each.throws)].flatMap(
    ({ expression }) => errors.translatorCalledBy(expression)?.throws ?? [],
  );
}

/** Why the Err of a call is thrown again, and after a colon in which function. */
function boundaryOf(
  call: ts.CallExpression,
  callee: Family,
  reasons: ReadonlyMap<ts.Node, string>,
  plan: Plan,
  travels: boolean,
): string {
  const owner = enclosingCodeOf(call);
  if (ts.isSourceFile(owner)) return 'code outside any function';
  const thrower = throwingNodeOf(call, callee);
  const fixed = plan.isDropped(owner) ? 'a Result would add a type error' : reasons.get(owner);
  const unfixed = travels
    ? 'the promise is not awaited where it is made'
    : 'it has no throw of its own';
  const reason =
    thrower && catcherOf(thrower) ? 'a catch that has to stay' : (fixed?.split(':')[0] ?? unfixed);
  return boundaryAt(owner, reason);
}

function boundaryAt(owner: ts.Node, reason: string): string {
  const named = ts.findAncestor(owner, (node) => nameOf(node) !== undefined);
  const path = named
    ? [ts.isClassLike(named.parent) ? nameOf(named.parent) : [], nameOf(named)]
    : [];
  return named ? `${reason}: ${path.flat().join('.')}` : reason;
}

function nameOf(node: ts.Node): string | undefined {
  const isNamed = syntax.isCallable(node) || ts.isClassLike(node) || ts.isVariableDeclaration(node);
  return isNamed ? syntax.declaredNameOf(node) : undefined;
}
