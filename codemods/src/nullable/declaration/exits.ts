import { type Semantics, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { neverCompletes } from '@turnout/analysis/flow/completion';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
import { isPromiseCall } from '@turnout/analysis/syntax/calls';
import {
  type FunctionWithBody,
  isAsync,
  isFunctionWithBody,
  returnedExpressions,
} from '@turnout/analysis/syntax/functions';
import { operatorOf } from '@turnout/analysis/syntax/operators';
import { skipParentheses } from '@turnout/analysis/syntax/wrappers';
import { type Nullish, nullishLiteral } from '@turnout/analysis/types/falsy';
import { isThenable } from '@turnout/analysis/types/promises';

/** One expression whose value a function returns. A `?:` has an exit for each branch. */
export interface Exit {
  /** The text to replace, with its brackets. */
  readonly node: ts.Expression;
  /** What goes into the Option: of `found ?? null`, only `found`. */
  readonly value: ts.Expression;
  /** The empty that it spells out, alone or as a fallback. */
  readonly empty: Nullish | undefined;
  /** `promise` also covers a value that may turn out to be one. */
  readonly kind: 'empty' | 'value' | 'promise';
}

export function exitsOf(
  fn: FunctionWithBody,
  isPromised: boolean,
  semantics: Semantics,
  canBeFalsy: (value: ts.Expression) => boolean = () => true,
): Exit[] {
  const split = (node: ts.Expression, mustBePromise: boolean): Exit[] => {
    const value = skipParentheses(node);
    if (ts.isConditionalExpression(value)) {
      return [value.whenTrue, value.whenFalse].flatMap((branch) => split(branch, mustBePromise));
    }
    if (neverGivesValue(value, semantics)) return [];
    const resolved = isPromised ? operandOfResolve(value, semantics) : undefined;
    if (resolved) return split(resolved, false);
    if (mustBePromise || (isPromised && isThenable(value, semantics) !== 'no')) {
      return [{ node, value, empty: undefined, kind: 'promise' }];
    }
    const empty = nullishLiteral(value, semantics);
    if (empty) return [{ node, value, empty, kind: 'empty' }];
    if (ts.isBinaryExpression(value)) {
      const operator = operatorOf(value);
      const fallback = nullishLiteral(value.right, semantics);
      const replacesOnlyEmpties =
        fallback && (operator === '??' || (operator === '||' && !canBeFalsy(value.left)));
      if (replacesOnlyEmpties && !losesComment(node, value.left)) {
        return [{ node, value: skipParentheses(value.left), empty: fallback, kind: 'value' }];
      }
    }
    return [{ node, value, empty: undefined, kind: 'value' }];
  };
  return returnedExpressions(fn).flatMap((node) => split(node, isPromised && !isAsync(fn)));
}

/** Whether an `await` at this exit would change nothing but the count of microtask turns. */
export function canAwait({ node }: Exit, fn: FunctionWithBody, semantics: Semantics): boolean {
  return isAsync(fn) && mayAwaitOnReturn(node, semantics);
}

function operandOfResolve(value: ts.Expression, semantics: Semantics): ts.Expression | undefined {
  if (!isPromiseCall(value, 'resolve') || value.typeArguments) return undefined;
  const [operand] = value.arguments;
  const isPlain =
    operand && !ts.isSpreadElement(operand) && isThenable(operand, semantics) === 'no';
  return isPlain ? operand : undefined;
}

/** A call typed `never` is believed, unless it is plain to see that it hands something back. */
function neverGivesValue(value: ts.Expression, semantics: Semantics): boolean {
  if (isPromiseCall(value, 'reject')) return !value.typeArguments;
  if (!ts.isCallExpression(value) || !neverCompletes(value, semantics)) return false;
  const callee = semantics.calleeOf(value);
  return !callee || !isFunctionWithBody(callee) || returnedExpressions(callee).length === 0;
}
