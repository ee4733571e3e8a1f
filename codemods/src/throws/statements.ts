import { groupBy, type Semantics, syntax, ts } from '@turnout/analysis';
import { isAboutNextLine } from '@turnout/analysis/edit/comments';
import type { Effects } from '@turnout/analysis/flow/effects';
import { headOf } from '@turnout/analysis/flow/operands';
import { abortAt, type Failure } from './failures.js';
import { planHoisting, type Step } from './hoisting.js';

/** A statement, or the body of an arrow without braces, which stands for a `return`. */
export type Unit = ts.Statement | ts.Expression;

/** What has to change in one statement. */
export interface StatementPlan {
  readonly statement: Unit;
  /** What to evaluate ahead of it, in order. */
  readonly steps: readonly Step[];
  /** The failures whose Result a `return` hands on without a look. */
  readonly handedOn: readonly Failure[];
}

export interface Blocked {
  readonly node: ts.Node;
  readonly reason: string;
}

/** Undefined for a node that is in no statement of its function, such as a default value. */
export function unitOf(node: ts.Node): Unit | undefined {
  const fn = syntax.enclosingFunction(node);
  if (fn && !syntax.isInside(node, fn.body)) return undefined;
  return fn && !ts.isBlock(fn.body) ? fn.body : ts.findAncestor(node, ts.isStatement);
}

/** What the unit returns, if it does. */
export function returnedBy(unit: Unit): ts.Expression | undefined {
  if (!ts.isStatement(unit)) return unit;
  return ts.isReturnStatement(unit) ? unit.expression : undefined;
}

/** Plans the `exits`, and each statement that has a failure. */
export function planStatements(
  exits: readonly Unit[],
  failures: readonly Failure[],
  canHandOn: (failure: Failure) => boolean,
  effects: Effects,
  sema: Semantics,
): StatementPlan[] | Blocked {
  const headIn = (unit: Unit): ts.Expression | undefined =>
    ts.isStatement(unit) ? headOf(unit) : unit;
  for (const failure of failures) {
    const statement = unitOf(failure.node);
    const head = statement && headIn(statement);
    if (!head || !syntax.isInside(failure.node, head)) {
      return blockedBy(failure, 'in a loop head, a default value or a later declarator');
    }
    if (ts.isOptionalChain(failure.call)) return blockedBy(failure, 'in an optional chain');
  }

  const byStatement = groupBy(failures, ({ node }) => [unitOf(node) ?? []].flat());
  const statements = [...new Set([...exits, ...byStatement.keys()])].sort((a, b) => a.pos - b.pos);
  const plans: StatementPlan[] = [];
  for (const statement of statements) {
    const own = byStatement.get(statement) ?? [];
    const head = headIn(statement);
    const returned = returnedBy(statement);
    const leaves = returned ? syntax.leavesOf(returned).map(syntax.skipParentheses) : [];
    const handedOn = own.filter(
      (each) => (leaves.includes(each.node) || abortAt(each)) && canHandOn(each),
    );
    const hoisted = own.filter((each) => !handedOn.includes(each));
    const steps = head ? planHoisting(head, hoisted, handedOn, effects, sema) : [];
    if (!Array.isArray(steps)) return blockedBy(steps.failure, steps.place);
    plans.push({ statement, steps, handedOn });
  }
  return plans;
}

function blockedBy({ node }: Failure, place: string): Blocked {
  return { node, reason: `it cannot pass on an Err from a call ${place}` };
}

/** Whether a guard would come between a comment that turns a check off and some of its code. */
export function partsSuppression({ statement, steps }: StatementPlan): boolean {
  return (
    ts.isStatement(statement) &&
    steps.some(({ node }) => node !== headOf(statement)) &&
    isAboutNextLine(statement.getSourceFile().text.slice(statement.pos, statement.getStart()))
  );
}
