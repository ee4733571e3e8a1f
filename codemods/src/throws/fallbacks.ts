import { syntax, ts } from '@turnout/analysis';
import { chosenOperandsOf, isLeftIn } from '@turnout/analysis/exceptions/residue';
import { isThenable } from '@turnout/analysis/types/promises';
import type { Round } from './bodies.js';
import type { Branch } from './branches.js';
import { relayAt } from './candidates.js';
import { abortAt, type Failure } from './failures.js';
import { partsSuppression, planStatements, unitOf } from './statements.js';

// A fallback is a failure in a `catch`, as the `create(id)` of a find-or-create is.

/** Whether a copy of their `catch` can pass on the Errs of all these. */
export function canPassOn(fallbacks: readonly Failure[], round: Round): boolean {
  if (!fallbacks.every(keepsText)) return false;
  const guarded = needingGuards(fallbacks, round);
  if (!guarded[0]) return true;
  const sema = round.project.semanticsOf(guarded[0].node);
  const isReturned = (each: Failure): boolean => isReturnedAsIs(each, round);
  if (!guarded.every((each) => isStep(unitOf(each.node)) && (isReturned(each) || canGuard(each))))
    return false;
  const plans = planStatements([], guarded, isReturned, round.effects, sema);
  return !('reason' in plans) && !plans.some(partsSuppression);
}

/** Those in a statement that is more than `return create(id)`. */
export function needingGuards(fallbacks: readonly Failure[], round: Round): Failure[] {
  const used = fallbacks.filter((each) => !isReturnedAsIs(each, round));
  const units = new Set(used.map(({ node }) => unitOf(node)));
  return fallbacks.filter(({ node }) => units.has(unitOf(node)));
}

/** Whether the fallbacks can stand in the handlers that were made of their `catch`. */
export function fitsBranch(fallbacks: readonly Failure[], { stays, handlers }: Branch): boolean {
  const units = fallbacks.flatMap(({ node }) => unitOf(node) ?? []);
  const isCut = (operand: ts.Node): boolean => units.some((it) => syntax.isInside(operand, it));
  // A `catch` that stays would get what a copy of its own fallback throws.
  return (
    fallbacks.length === 0 ||
    (!stays && ![...handlers.values()].some(({ residue }) => chosenOperandsOf(residue).some(isCut)))
  );
}

/** Whether some handler has a copy of it. */
export function isCopied({ node }: Failure, branches: readonly Branch[]): boolean {
  return branches.some(({ handlers }) =>
    [...handlers.values()].some(({ residue }) => isLeftIn(residue, node)),
  );
}

/** Whether the call itself needs no change, which a copy would miss. */
function keepsText({ call, callee }: Failure): boolean {
  return (
    !!callee &&
    !callee.isSplit &&
    !callee.members[0].fn.typeParameters &&
    !relayAt(call, callee) &&
    !ts.isOptionalChain(call)
  );
}

function isReturnedAsIs({ node, call, isPending }: Failure, { project }: Round): boolean {
  return (
    ts.isReturnStatement(node.parent) &&
    (isPending || node !== call || isThenable(call, project.semanticsOf(call)) === 'no')
  );
}

function canGuard(failure: Failure): boolean {
  return !failure.isPending && (!failure.callee?.onlyFails || !!abortAt(failure));
}

/** Whether a handler prints the statement by itself, and so can put guards ahead of it. */
function isStep(unit: ts.Node | undefined): boolean {
  const isArm = ({ parent }: ts.Node): boolean =>
    ts.isCatchClause(parent) || (ts.isIfStatement(parent) && isPlaced(parent));
  const isPlaced = (node: ts.Node): boolean => isArm(ts.isBlock(node.parent) ? node.parent : node);
  return (
    !!unit &&
    (ts.isExpressionStatement(unit) ||
      ts.isVariableStatement(unit) ||
      ts.isReturnStatement(unit)) &&
    isPlaced(unit)
  );
}
