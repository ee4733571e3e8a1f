import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { Effects } from '@turnout/analysis/flow/effects';
import { EvaluationOrder } from '@turnout/analysis/flow/evaluation-order';
import { type Operand, operandsOf, spreadOf } from '@turnout/analysis/flow/operands';
import type { Failure } from './failures.js';

/** An expression that moves into a `const` ahead of its statement. */
export interface Step {
  readonly node: ts.Expression;
  /**
   * The failures that give the `const` its Result: the node, or branches of it. None for a plain
   * value, which moves only so that it is still evaluated first.
   */
  readonly failures: readonly Failure[];
}

interface Refusal {
  readonly failure: Failure;
  readonly place: string;
}

/** Takes each failure out of `head`, without changing what is evaluated or in which order. */
export function planHoisting(
  head: ts.Expression,
  hoisted: readonly Failure[],
  handedOn: readonly Failure[],
  effects: Effects,
  sema: Semantics,
): Step[] | Refusal {
  const [first] = hoisted;
  if (!first) return [];
  const inside = (node: ts.Node): Failure[] =>
    hoisted.filter((each) => syntax.isInside(each.node, node));
  const order: (Step & Operand)[] = [];

  const visit = (node: ts.Expression): Refusal | undefined => {
    const branches = branchFailures(node, hoisted, handedOn);
    const own = [...branches, ...hoisted.filter((each) => each.node === node)];
    const operands = operandsOf(node);
    const stray = inside(node).find(
      (each) =>
        !own.includes(each) && !operands.some((one) => syntax.isInside(each.node, one.node)),
    );
    if (stray) return { failure: stray, place: 'that may not be evaluated' };

    const last = operands.findLastIndex((operand) => inside(operand.node).length > 0);
    for (const [index, operand] of operands.slice(0, last + 1).entries()) {
      const refusal = inside(operand.node).length > 0 ? visit(operand.node) : undefined;
      if (refusal) return refusal;
      if (index < last) order.push({ ...operand, failures: [] });
    }
    if (own.length > 0) order.push({ node, failures: own });
    return undefined;
  };
  const refusal = visit(head);
  if (refusal) return refusal;

  // From the last to the first, since an operand that moves may disturb the ones before it.
  const taken = new Set(
    order.filter(({ failures }) => failures.length > 0).map(({ node }) => node),
  );
  const ordering = new EvaluationOrder(head, taken, effects, sema);
  const steps: Step[] = [];
  let afterWrites = false;
  const firstOperand = order.findIndex(({ failures }) => failures.length === 0);
  for (const [index, item] of [...order.entries()].toReversed()) {
    if (item.failures.length === 0) {
      if (ordering.canStay(item, afterWrites)) continue;
      if (!ordering.canMove(item))
        return { failure: first, place: 'after an operand that it could change' };
    }
    steps.unshift(item);
    if (firstOperand >= 0 && firstOperand < index)
      afterWrites ||= effects.mayWrite(spreadOf(item.node) ?? item.node);
  }
  return steps;
}

/** The failures of `a ? f() : b` or `a || f()`, which becomes one Result: `a ? f() : ok(b)`. */
function branchFailures(
  node: ts.Expression,
  hoisted: readonly Failure[],
  handedOn: readonly Failure[],
): Failure[] {
  if (syntax.isChoice(node))
    return hoisted.filter((each) => each.node === syntax.skipParentheses(node.right));
  if (!ts.isConditionalExpression(node)) return [];
  const leaves = syntax.leavesOf(node).map(syntax.skipParentheses);
  if (handedOn.some((each) => leaves.includes(each.node))) return [];
  return hoisted.filter((each) => leaves.includes(each.node));
}
