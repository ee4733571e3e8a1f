import { ts } from '@turnout/analysis';
import { skipBrackets } from '../syntax/brackets.js';
import { isAsync, ownReturns } from '../syntax/functions.js';
import { isWithin } from '../syntax/walk.js';
import { isThenable } from '../syntax/thenables.js';
import type { Candidate } from './candidates.js';
import type { Conduct } from './conduct.js';
import { type Failure, leavesOf } from './failures.js';
import { planHoisting, type Step } from './hoisting.js';

/** What has to change in one statement of a converted function. */
export interface StatementPlan {
  readonly statement: ts.Statement;
  /** What to evaluate ahead of it, in order. */
  readonly steps: readonly Step[];
  /** The failures whose Result a `return` hands on as it is. */
  readonly handedOn: readonly Failure[];
}

export interface Blocked {
  readonly node: ts.Node;
  readonly reason: string;
  /** The function whose Err is in the way. */
  readonly callee?: Candidate;
}

export function planStatements(
  candidate: Candidate,
  failures: ReadonlyMap<ts.Node, Failure>,
  conduct: Conduct,
): StatementPlan[] | Blocked {
  const { fn, throws, file } = candidate;
  const byStatement = new Map<ts.Statement, Failure[]>(
    [...ownReturns(fn), ...throws].map((statement) => [statement, []]),
  );
  for (const failure of failures.values()) {
    const statement = ts.findAncestor(failure.node, ts.isStatement);
    const head = statement && isWithin(statement, fn.body) ? headOf(statement) : undefined;
    if (!statement || !head || !isWithin(failure.node, head)) {
      return blockedBy(failure, 'in a loop head, a default value or a later declarator');
    }
    if (ts.isOptionalChain(failure.call)) return blockedBy(failure, 'in an optional chain');
    byStatement.set(statement, [...(byStatement.get(statement) ?? []), failure]);
  }

  const plans: StatementPlan[] = [];
  for (const [statement, own] of [...byStatement].sort(([a], [b]) => a.pos - b.pos)) {
    const head = headOf(statement);
    const leaves = ts.isReturnStatement(statement) && head ? leavesOf(head).map(skipBrackets) : [];
    const handedOn = own.filter((each) => leaves.includes(each.node) && canHandOn(each, candidate));
    const hoisted = own.filter((each) => !handedOn.includes(each));
    const steps = head ? planHoisting(head, hoisted, handedOn, conduct, file.checker) : [];
    if (!Array.isArray(steps)) return blockedBy(steps.failure, steps.place);
    plans.push({ statement, steps, handedOn });
  }
  return plans;
}

/** The expression that a statement evaluates first, and exactly once. */
function headOf(statement: ts.Statement): ts.Expression | undefined {
  const firstValue = (list: ts.VariableDeclarationList): ts.Expression | undefined =>
    list.declarations[0]?.initializer;
  if (ts.isVariableStatement(statement)) return firstValue(statement.declarationList);
  if (ts.isForStatement(statement)) {
    const { initializer } = statement;
    return initializer && ts.isVariableDeclarationList(initializer)
      ? firstValue(initializer)
      : initializer;
  }
  const evaluatesOnce =
    ts.isExpressionStatement(statement) ||
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isIfStatement(statement) ||
    ts.isSwitchStatement(statement) ||
    ts.isForOfStatement(statement) ||
    ts.isForInStatement(statement);
  return evaluatesOnce ? statement.expression : undefined;
}

/** An async function awaits what it returns, but not what an Ok holds. */
function canHandOn({ node, call, isPending }: Failure, { fn, file }: Candidate): boolean {
  return !isAsync(fn) || isPending || node !== call || isThenable(call, file.checker) === 'no';
}

function blockedBy({ node, callee }: Failure, place: string): Blocked {
  return { node, callee, reason: `it cannot pass on an Err from a call ${place}` };
}
