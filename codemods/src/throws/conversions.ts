import { syntax, ts } from '@turnout/analysis';
import { functionsLeftBy, resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import type { Effects } from '@turnout/analysis/flow/effects';
import { cleanUpsAt, mayFailToClose } from '@turnout/analysis/flow/unwinding';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { because } from '@turnout/analysis/references/codebase';
import type { Project } from '../engine/codemod.js';
import type { Candidate } from './candidates.js';
import { type Failure, failuresIn, throwingNodeOf } from './failures.js';
import { type Blocked, planStatements, type StatementPlan } from './statements.js';

/** A candidate with a way to pass on every Err that reaches it. */
export interface Conversion extends Candidate {
  readonly failures: ReadonlyMap<ts.Node, Failure>;
  readonly statements: readonly StatementPlan[];
}

/**
 * Picks the functions to convert. One that cannot propagate an Err keeps throwing, and says
 * `orThrow()` instead; that in turn spares its own callers from propagating.
 */
export function chooseConversions(
  candidates: readonly Candidate[],
  project: Project,
  effects: Effects,
): { conversions: Conversion[]; declined: Map<ts.Node, string> } {
  const declined = new Map<ts.Node, string>();
  const callees = new Map<ts.Node, Candidate>();
  const calleeOf = (call: ts.Node): Candidate | undefined => {
    const callee = callees.get(call);
    return callee && !declined.has(callee.fn) ? callee : undefined;
  };

  const plan = (candidate: Candidate): Conversion | Blocked => {
    const failures = failuresIn(candidate, calleeOf);
    const awaited = [...failures.values()].filter(({ isPending }) => !isPending);
    // When clean-up fails too, a `throw` and a `return` end in different errors.
    for (const node of [...candidate.throws, ...awaited.map((failure) => failure.node)]) {
      const cleanUps = cleanUpsAt(node, candidate.file.sema);
      if (cleanUps.some(({ kind }) => kind === 'using'))
        return { node, reason: 'it throws while a using declaration is open' };
      if (cleanUps.some((each) => mayFailToClose(each.node, project))) {
        return { node, reason: 'it throws in a loop over an iterator that may have clean-up' };
      }
    }
    const passing = throwThroughCallback(candidate, calleeOf);
    if (passing) return passing;
    const statements = planStatements(candidate, failures, effects);
    return 'reason' in statements ? statements : { ...candidate, failures, statements };
  };

  for (const candidate of candidates) {
    const obstacle = callerObstacle(candidate, project);
    if (!obstacle) continue;
    // Its own trouble is the better reason: the caller may have got its Result from this codemod.
    const made = plan(candidate);
    declined.set(
      candidate.fn,
      'reason' in made ? because(made.reason, made.node, project) : obstacle,
    );
  }
  for (const each of candidates) for (const call of each.calls) callees.set(call, each);

  const plans = new Map<Candidate, Conversion | Blocked>();
  let stale = candidates;
  for (;;) {
    for (const each of stale) if (!declined.has(each.fn)) plans.set(each, plan(each));
    const blocked = [...plans].flatMap(([each, made]) =>
      'reason' in made ? [{ each, ...made }] : [],
    );
    if (blocked.length === 0) return { conversions: [...plans.values()] as Conversion[], declined };

    // One that is blocked by a call of another blocked function is freed when that one goes.
    const blockers = new Set(blocked.map(({ each }) => each));
    const hopeless = blocked.filter(
      ({ each, callee }) => !callee || callee === each || !blockers.has(callee),
    );
    const going = hopeless.length > 0 ? hopeless : blocked;
    for (const { each, reason, node } of going) {
      declined.set(each.fn, because(reason, node, project));
      plans.delete(each);
    }
    // A call in a callback blocks the functions around that callback too.
    const callers = new Set(going.flatMap(({ each }) => each.calls.flatMap(functionsAround)));
    stale = candidates.filter(({ fn }) => callers.has(fn));
  }
}

function functionsAround(node: ts.Node): ts.Node[] {
  const fn = syntax.enclosingFunction(node);
  return fn ? [fn, ...functionsAround(fn)] : [];
}

function callerObstacle(candidate: Candidate, project: Project): string | undefined {
  for (const call of candidate.calls) {
    if (ts.isDecorator(syntax.withParentheses(call).parent))
      return because('a decorator', call, project);
    const thrower = throwingNodeOf(call, candidate);

    // Its callers tell an Err from a throw, so it could neither return this one nor cleanly throw it.
    if (thrower && resultFunctionLeftBy(thrower, project.semanticsOf(call))) {
      return because('a caller that returns a Result lets the throw through', call, project);
    }
  }
  return undefined;
}

/** A callback such as that of `forEach` cannot return an Err for the function around it. */
function throwThroughCallback(
  { fn, file: { sema } }: Candidate,
  calleeOf: (call: ts.Node) => Candidate | undefined,
): Blocked | undefined {
  const isSyncCall = (node: ts.Node): boolean => {
    const callee = calleeOf(node);
    return callee ? !syntax.isAsync(callee.fn) : rethrownBy(node, sema)?.result.kind === 'result';
  };
  const node = syntax
    .findAll(fn.body, (each): each is ts.Node => ts.isThrowStatement(each) || isSyncCall(each))
    .find(
      (each) =>
        syntax.enclosingFunction(each) !== fn && [...functionsLeftBy(each, sema)].includes(fn),
    );
  return (
    node && {
      node,
      callee: calleeOf(node),
      reason: 'it cannot pass on an Err from a call in a callback',
    }
  );
}
