import { lazy, syntax, ts } from '@turnout/analysis';
import { strayComments } from '@turnout/analysis/edit/comments';
import type { Kept } from '@turnout/analysis/edit/group';
import { keep, span } from '@turnout/analysis/edit/parts';
import { UNKNOWN } from '@turnout/analysis/exceptions/index';
import type { Tested } from '@turnout/analysis/exceptions/narrowing';
import {
  failsFor,
  onlyPasses,
  type Residue,
  residueOf,
  stepsOf,
} from '@turnout/analysis/exceptions/residue';
import { strayErrorsBeside } from '@turnout/analysis/exceptions/strays';
import { errorsOfUsersIn } from '@turnout/analysis/exceptions/users';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { isReassigned } from '@turnout/analysis/references/variables';
import { armsOf, chainFrom, disjunctsOf, isInArm, partsOfArm } from './arms.js';
import type { Round } from './bodies.js';
import { isInline } from './candidates.js';
import type { Failure } from './failures.js';
import {
  canRunInside,
  goesOn,
  type Handler,
  handlerFor,
  hasRest,
  isRethrow,
  passesOn,
  sizeOf,
  subjectOf,
} from './moved-handlers.js';
import { onlyStores, storeOf } from './retries.js';
import { planStatements, unitOf } from './statements.js';

/** How much of a `catch` that goes may stand twice, in characters. */
const MOST_COPIED = 500;

/** A `try` whose Errs are tested where they arrive. */
export interface Branch {
  readonly statement: syntax.TryCatch;
  /** Whether the `catch` is still needed, for exceptions. */
  readonly stays: boolean;
  /** The `if`s of a `catch` that stays which no exception can enter any more. */
  readonly movedArms: readonly ts.IfStatement[];
  /** The same for the alternatives of `if (a || b)`, in the `if`s that stay. */
  readonly movedTests: readonly ts.Expression[];
  /** The code of a `catch` that goes which no error could reach. */
  readonly unreached: readonly ts.Statement[];
  /** Set in a retry loop: the statement that keeps the error, and that alone stays in the `catch`. */
  readonly store?: ts.Statement;
  /** The nodes of the failures, and the `throw`s, that no longer reach the `catch`. */
  readonly taken: ReadonlySet<ts.Node>;
  /** For those of them that it did more with than to throw them on. */
  readonly handlers: ReadonlyMap<ts.Node, Handler>;
}

interface Sites {
  readonly statement: syntax.TryCatch;
  readonly failures: readonly Failure[];
  readonly throws: readonly ts.ThrowStatement[];
  /** Whether the function around the `try` comes to return a Result. */
  readonly returnsResult: boolean;
}

/** A bug, or whatever else nobody thought of. */
const ANYTHING: Tested = { type: UNKNOWN, isExact: false, evidence: 'bug' };

/** Undefined where the `try` stays as it is, with `orThrow()` inside it. */
export function planBranch(sites: Sites, round: Round): Branch | undefined {
  const { statement, failures, throws, returnsResult } = sites;
  const { tryBlock, catchClause } = statement;
  const sema = round.project.semanticsOf(statement);
  if ((!returnsResult && failures.length === 0) || !canCopy(statement, round)) return undefined;
  const plans = planStatements([], failures, () => false, round.effects, sema);
  // `a ? f() : g()` becomes one Result, which could not have a handler for each.
  if ('reason' in plans || plans.some(({ steps }) => steps.some((it) => it.failures.length > 1)))
    return undefined;

  const returnsErrs = returnsResult && !catcherOf(catchClause.block);
  const arrivals = [
    ...failures.map(({ node, errors }) => ({ node, errors })),
    ...throws.map((node) => ({ node, errors: round.errors.of(node) ?? [] })),
  ];
  const handlersFor = (only?: ts.Statement): { node: ts.Node; handler: Handler }[] =>
    arrivals.flatMap(({ node, errors }) => {
      const handler = handlerFor(node, errors, statement, returnsResult, round, only);
      const isIdle = handler && !returnsErrs && passesOn(handler, round);
      return handler && !isIdle ? [{ node, handler }] : [];
    });
  const store = storeOf(statement, round.project);
  const storing = store ? handlersFor(store).filter(({ handler }) => onlyStores(handler)) : [];
  // Where the `catch` could get nothing but the Err, it is better gone.
  const isSole = lazy(() => {
    const [only, another] = failures;
    return !!only && !another && round.handlers.isSoleFailure(only, statement);
  });
  const isRetry = storing.length > 0 && !isSole();
  const possible = isRetry ? storing : handlersFor();
  const subject = subjectOf(statement);
  const given = (errors: readonly Tested[]): Residue[] =>
    residueOf(catchClause.block, subject, errors, round.project);
  const leaking = (chosen: typeof possible): Tested[] => {
    const taken = new Set<ts.Node>(chosen.map(({ node }) => node));
    const found = round.leaks.from(tryBlock, {
      failures: failures.filter(({ node }) => taken.has(node)),
      throws: throws.filter((node) => taken.has(node)),
    });
    const { project } = round;
    return [
      ANYTHING,
      ...found,
      ...strayErrorsBeside(found, project),
      ...errorsOfUsersIn(tryBlock, project),
    ];
  };
  const branchOf = (chosen: typeof possible, rest: Omit<Branch, 'statement' | Taking>): Branch => {
    const active = chosen.filter(({ handler }) => !passesOn(handler, round));
    const isRepeated = ({ errors, residue }: Handler): boolean =>
      rest.stays &&
      !rest.store &&
      errors.length === 0 &&
      !rest.movedArms.some((arm) => usesArm(residue, arm));
    return {
      statement,
      ...rest,
      taken: new Set(chosen.map(({ node }) => node)),
      handlers: new Map(
        active.map(({ node, handler }) => [node, { ...handler, isRepeated: isRepeated(handler) }]),
      ),
    };
  };
  const nests = (chosen: typeof possible): boolean =>
    chosen.filter(({ node, handler }) => goesOn(handler) && hasRest(node)).length > 1;
  const sharesStatement = ({ node, handler }: (typeof possible)[number]): boolean =>
    goesOn(handler) &&
    arrivals.some((other) => other.node !== node && unitOf(other.node) === unitOf(node));
  if (possible.length === 0 || nests(possible) || possible.some(sharesStatement)) return undefined;
  if (isRetry)
    return branchOf(possible, { stays: true, movedArms: [], movedTests: [], unreached: [], store });

  // What a bug would meet is known without the inference, which is costly.
  const forBugs = given([ANYTHING]);
  const isAll = possible[0]?.node === failures[0]?.node && isSole();
  const isNeeded = !isAll && !(onlyPasses(forBugs) && onlyPasses(given(leaking(possible))));
  const residues = possible.map(({ handler }) => handler.residue);
  const leavesOrThrow =
    returnsErrs &&
    (failures.some((each) => !possible.some(({ node }) => node === each.node)) ||
      throwsInCallback(sites, round));
  const canGo = !isNeeded && !leavesOrThrow && copiedIn(residues) <= MOST_COPIED;
  if (canGo && keepsComments(catchClause.block, residues)) {
    const unreached = catchClause.block.statements.filter(
      (each) => !onlyRethrows(each) && !residues.some((residue) => uses(residue, each)),
    );
    return branchOf(possible, { stays: false, movedArms: [], movedTests: [], unreached });
  }

  const chosen = possible.filter(({ node, handler }) =>
    canRunInside(node, handler, returnsResult, round),
  );
  if (chosen.length === 0) return undefined;
  const moving = chosen.map(({ handler }) => handler.residue);
  const thrown = lazy(() => leaking(chosen));
  const still = lazy(() => given(thrown()));
  const movedArms = armsOf(
    catchClause.block,
    (arm) =>
      !usesArm(forBugs, arm) &&
      moving.some((residue) => usesArm(residue, arm)) &&
      keepsComments(arm, moving, arm.elseStatement && arm.thenStatement.end) &&
      !usesArm(still(), arm),
  );
  const fails = (test: ts.Expression, errors: readonly Tested[]): boolean =>
    !!subject && failsFor(test, subject, errors, round.project);
  const hasMoved = (test: ts.Expression): boolean =>
    fails(test, [ANYTHING]) &&
    chosen.some(({ handler }) => !fails(test, handler.arriving)) &&
    fails(test, thrown());
  const movedTests = catchClause.block.statements
    .flatMap(chainFrom)
    .filter((arm) => !movedArms.includes(arm) && moving.some((residue) => usesArm(residue, arm)))
    .map(disjunctsOf)
    .flatMap((tests) => (tests.every(hasMoved) ? [] : tests.filter(hasMoved)));
  return branchOf(chosen, { stays: true, movedArms, movedTests, unreached: [] });
}

/** The code of the `catch` that is no longer where it was. */
export function goneFrom({ stays, statement, movedArms, movedTests }: Branch): ts.Node[] {
  return stays ? [...movedArms.flatMap(partsOfArm), ...movedTests] : [statement.catchClause];
}

/** Whether a callback in the block will say `orThrow()`, since no Err can come out of it. */
function throwsInCallback({ statement, failures }: Sites, { calleeOf }: Round): boolean {
  const relayed = failures.flatMap(({ callee }) =>
    callee && isInline(callee) ? callee.members[0].fn : [],
  );
  return syntax
    .findAll(statement.tryBlock, syntax.isInlineFunction)
    .filter((fn) => syntax.callTaking(fn) && !relayed.some((each) => syntax.isInside(fn, each)))
    .flatMap((fn) => syntax.findAll(fn, ts.isCallExpression))
    .some((call) => calleeOf(call)?.callee.isAsync === false);
}

/** `throw error`, or `if (!(error instanceof Missing)) throw error`. */
function onlyRethrows(statement: ts.Statement): boolean {
  if (ts.isBlock(statement)) return statement.statements.every(onlyRethrows);
  if (!ts.isIfStatement(statement)) return isRethrow(statement);
  return !statement.elseStatement && onlyRethrows(statement.thenStatement);
}

type Taking = 'taken' | 'handlers';

/** Whether the text of the `catch` means the same in another place. */
function canCopy(statement: syntax.TryCatch, { project }: Round): boolean {
  const { tryBlock, catchClause } = statement;
  const subject = subjectOf(statement);
  const source = statement.getSourceFile();
  const isFixed = (node: ts.Node): node is ts.Node =>
    ts.isFunctionDeclaration(node) ||
    ts.isLabeledStatement(node) ||
    ts.isTryStatement(node) ||
    syntax.isUsing(node) ||
    ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && /\n/.test(node.getText()));
  return (
    (subject ? !isReassigned(subject, project.semanticsOf(subject)) : true) &&
    subject === catchClause.variableDeclaration &&
    syntax.findAll(catchClause.block, isFixed).length === 0 &&
    syntax.varsIn(catchClause).length === 0 &&
    syntax.commentsBetween(source, statement.getStart(), tryBlock.getStart()).length === 0 &&
    syntax.commentsBetween(source, tryBlock.end, catchClause.block.getStart()).length === 0
  );
}

/** Whether some of the statement's code is in the residue. */
function uses(residue: readonly Residue[], statement: ts.Node): boolean {
  return stepsOf(residue).some((step) => syntax.isInside(step.statement, statement));
}

function usesArm(residue: readonly Residue[], arm: ts.IfStatement): boolean {
  return stepsOf(residue).some((step) => isInArm(step.statement, arm));
}

/** Whether each comment in the code, `until` there, is printed with some handler or is on a rethrow that goes. */
function keepsComments(
  code: ts.Statement,
  residues: readonly (readonly Residue[])[],
  until?: number,
): boolean {
  const whole = (node: ts.Statement): Kept => ({
    start: node.pos,
    end: syntax.endWithComments(node),
  });
  const printed = residues
    .flatMap((each) => stepsOf(each))
    .flatMap((step) => [
      ...step.sources.map((each) => ({ start: each.pos, end: each.getStart() })),
      step.kind === 'if' ? keep(step.test) : whole(step.statement),
    ]);
  const rethrows = syntax.findOwn(code, ts.isThrowStatement).filter(isRethrow).map(whole);
  const kept = [...printed, ...rethrows];
  const range = ts.isBlock(code) ? keep(code) : whole(code);
  const [start, end] = [range.start, until ?? range.end];
  const inside = kept.filter((each) => start <= each.start && each.end <= end);
  return strayComments(span(code, start, end), inside).every((comment) =>
    kept.some((each) => each.start <= comment.start && comment.end <= each.end),
  );
}

/** How much stands more than once. */
function copiedIn(residues: readonly (readonly Residue[])[]): number {
  const steps = residues.flatMap((each) => stepsOf(each)).filter(({ kind }) => kind !== 'pass');
  return sizeOf(steps) - sizeOf([...new Map(steps.map((it) => [it.statement, it])).values()]);
}
