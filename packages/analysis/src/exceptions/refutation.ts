import { type Condition, conditionsAt } from '../flow/conditions.js';
import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { soleFrameAt, type Stack } from './frames.js';
import { isQuietBefore, isQuietBetween, isRepeatable, isTimeless } from './interference.js';
import { keyOfReturning, type Premise, premisesIn } from './premises.js';
import { Terms } from './terms.js';

// Whether what a caller has shown contradicts the way to an error in its callee. It errs towards no.

const FALSY = /^(undefined|null|0|false|''|"")$/;

/** A predicate that only returns a test stands for it, this many times over. */
const MAX_PREDICATES = 2;

/** Whether a caller has settled a test on the way to the site, the other way. */
export function isGuardRefuted(site: ts.Node, stack: Stack, codebase: Codebase): boolean {
  if (stack.length === 0) return false;
  const sema = codebase.semanticsOf(site);
  return [...conditionsAt(site, { sema, throughClosures: true })].some((condition) =>
    stack.some((_, index) => isRefuted(condition, stack.slice(index), codebase, 0)),
  );
}

/** Whether this very call has returned before, here or in a caller, and must do so again. */
export function hasReturnedBefore(call: syntax.Call, stack: Stack, codebase: Codebase): boolean {
  return [...stack, undefined].some((_, index) => {
    const callees = stack.slice(index);
    const terms = new Terms(codebase);
    const key = keyOfReturning(call, callees, terms);
    return premisesFor(key, call, callees, codebase).some((premise) =>
      stillHolds(premise, terms, call, callees, codebase),
    );
  });
}

function isRefuted(condition: Condition, stack: Stack, codebase: Codebase, depth: number): boolean {
  const { holds } = condition;
  const test = syntax.skipWrappers(condition.test);
  const refutes = (part: ts.Expression, outcome = holds): boolean =>
    isRefuted({ test: part, holds: outcome }, stack, codebase, depth);
  if (syntax.isNegation(test)) return refutes(test.operand, !holds);
  const operator = syntax.operatorOf(test) ?? '';
  const sides = ts.isBinaryExpression(test) ? [test.left, test.right] : [];
  if (operator === '&&' || operator === '||') {
    const needsBoth = holds === (operator === '&&');
    return needsBoth ? sides.some((each) => refutes(each)) : sides.every((each) => refutes(each));
  }

  const isShown = (opposite: Condition): boolean => {
    const terms = new Terms(codebase);
    return premisesFor(terms.ofCondition(opposite, stack), test, stack, codebase).some(
      (premise) =>
        // NaN fails a comparison and its opposite alike.
        !(isFailedOrder({ test, holds }) && isFailedOrder(premise.condition)) &&
        stillHolds(premise, terms, test, stack, codebase),
    );
  };
  if (isShown({ test, holds: !holds })) return true;
  const isEqual = /^[!=]==?$/.test(operator) && holds === operator.startsWith('=');
  const [value, other] = sides.filter((each) => !FALSY.test(each.getText()));
  // `'0' == 0`, and `'0'` is truthy.
  const isExact =
    operator.length === 3 || sides.some((each) => /^(null|undefined)$/.test(each.getText()));
  if (isEqual && isExact && value && !other) return isShown({ test: value, holds: true });

  const frame = depth < MAX_PREDICATES && !ts.isOptionalChain(test) && soleFrameAt(test, codebase);
  if (!frame || syntax.isAsync(frame.fn) || frame.fn.asteriskToken) return false;
  const { body } = frame.fn;
  const [returned] =
    ts.isBlock(body) && body.statements.length > 1 ? [] : syntax.returnedExpressions(frame.fn);
  const isWhole = returned && (returned === body || returned.parent.parent === body);
  return !!isWhole && isRefuted({ test: returned, holds }, [...stack, frame], codebase, depth + 1);
}

function isFailedOrder(condition: Condition | undefined): boolean {
  return (
    !!condition && !condition.holds && /^[<>]=?$/.test(syntax.operatorOf(condition.test) ?? '')
  );
}

/** Those at the bottom of the stack, or at the node itself where there is none. */
function premisesFor(
  key: string | undefined,
  node: ts.Node,
  [first]: Stack,
  codebase: Codebase,
): readonly Premise[] {
  return key === undefined ? [] : (premisesIn(codebase)(first?.site ?? node).get(key) ?? []);
}

function stillHolds(
  { source, isIndirect, reads: shown }: Premise,
  terms: Terms,
  node: ts.Node,
  stack: Stack,
  codebase: Codebase,
): boolean {
  const reads = [...shown, ...terms.reads];
  if (!reads.filter(ts.isCallOrNewExpression).every((call) => isRepeatable(call, codebase)))
    return false;
  if (reads.every((read) => isTimeless(read, codebase))) return true;
  if (isIndirect && ts.isCallOrNewExpression(source) && !isRepeatable(source, codebase))
    return false;
  return (
    isQuietBetween(source, stack[0]?.site ?? node, codebase) &&
    stack.every(({ fn }, index) => isQuietBefore(stack[index + 1]?.site ?? node, fn, codebase))
  );
}
