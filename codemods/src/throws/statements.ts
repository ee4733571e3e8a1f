import { syntax, ts } from '@turnout/analysis';
import type { Effects } from '@turnout/analysis/flow/effects';
import { headOf } from '@turnout/analysis/flow/operands';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Candidate } from './candidates.js';
import type { Failure } from './failures.js';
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
  effects: Effects,
): StatementPlan[] | Blocked {
  const { fn, throws, file } = candidate;
  const byStatement = new Map<ts.Statement, Failure[]>(
    [...syntax.ownReturns(fn), ...throws].map((statement) => [statement, []]),
  );
  for (const failure of failures.values()) {
    const statement = ts.findAncestor(failure.node, ts.isStatement);
    const head = statement && syntax.isInside(statement, fn.body) ? headOf(statement) : undefined;
    if (!statement || !head || !syntax.isInside(failure.node, head)) {
      return blockedBy(failure, 'in a loop head, a default value or a later declarator');
    }
    if (ts.isOptionalChain(failure.call)) return blockedBy(failure, 'in an optional chain');
    byStatement.set(statement, [...(byStatement.get(statement) ?? []), failure]);
  }

  const plans: StatementPlan[] = [];
  for (const [statement, own] of [...byStatement].sort(([a], [b]) => a.pos - b.pos)) {
    const head = headOf(statement);
    const leaves =
      ts.isReturnStatement(statement) && head
        ? syntax.leavesOf(head).map(syntax.skipParentheses)
        : [];
    const handedOn = own.filter((each) => leaves.includes(each.node) && canHandOn(each, candidate));
    const hoisted = own.filter((each) => !handedOn.includes(each));
    const steps = head ? planHoisting(head, hoisted, handedOn, effects, file.sema) : [];
    if (!Array.isArray(steps)) return blockedBy(steps.failure, steps.place);
    plans.push({ statement, steps, handedOn });
  }
  return plans;
}

/** An async function awaits what it returns, but not what an Ok holds. */
function canHandOn({ node, call, isPending }: Failure, { fn, file }: Candidate): boolean {
  return !syntax.isAsync(fn) || isPending || node !== call || isThenable(call, file.sema) === 'no';
}

function blockedBy({ node, callee }: Failure, place: string): Blocked {
  return { node, callee, reason: `it cannot pass on an Err from a call ${place}` };
}
