import { type Semantics, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { neverCompletes } from '@turnout/analysis/flow/completion';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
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
  fn: syntax.Callable,
  isPromised: boolean,
  sema: Semantics,
  canBeFalsy: (value: ts.Expression) => boolean = () => true,
): Exit[] {
  const split = (node: ts.Expression, mustBePromise: boolean): Exit[] => {
    const value = syntax.skipParentheses(node);
    if (ts.isConditionalExpression(value)) {
      return [value.whenTrue, value.whenFalse].flatMap((branch) => split(branch, mustBePromise));
    }
    if (neverGivesValue(value, sema)) return [];
    const resolved = isPromised ? operandOfResolve(value, sema) : undefined;
    if (resolved) return split(resolved, false);
    if (mustBePromise || (isPromised && isThenable(value, sema) !== 'no')) {
      return [{ node, value, empty: undefined, kind: 'promise' }];
    }
    const empty = nullishLiteral(value, sema);
    if (empty) return [{ node, value, empty, kind: 'empty' }];
    if (ts.isBinaryExpression(value)) {
      const operator = syntax.operatorOf(value);
      const fallback = nullishLiteral(value.right, sema);
      const replacesOnlyEmpties =
        fallback && (operator === '??' || (operator === '||' && !canBeFalsy(value.left)));
      if (replacesOnlyEmpties && !losesComment(node, value.left)) {
        return [
          { node, value: syntax.skipParentheses(value.left), empty: fallback, kind: 'value' },
        ];
      }
    }
    return [{ node, value, empty: undefined, kind: 'value' }];
  };
  return syntax
    .returnedExpressions(fn)
    .flatMap((node) => split(node, isPromised && !syntax.isAsync(fn)));
}

/** Whether an `await` at this exit would change nothing but the count of microtask turns. */
export function canAwait({ node }: Exit, fn: syntax.Callable, sema: Semantics): boolean {
  return syntax.isAsync(fn) && mayAwaitOnReturn(node, sema);
}

function operandOfResolve(value: ts.Expression, sema: Semantics): ts.Expression | undefined {
  if (!syntax.isPromiseCall(value, 'resolve') || value.typeArguments) return undefined;
  const [operand] = value.arguments;
  const isPlain = operand && !ts.isSpreadElement(operand) && isThenable(operand, sema) === 'no';
  return isPlain ? operand : undefined;
}

/** A call typed `never` is believed, unless it is plain to see that it hands something back. */
function neverGivesValue(value: ts.Expression, sema: Semantics): boolean {
  if (syntax.isPromiseCall(value, 'reject')) return !value.typeArguments;
  if (!ts.isCallExpression(value) || !neverCompletes(value, sema)) return false;
  const callee = sema.calleeOf(value);
  return !callee || !syntax.isCallable(callee) || syntax.returnedExpressions(callee).length === 0;
}
