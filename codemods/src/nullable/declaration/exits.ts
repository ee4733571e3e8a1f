import { ts, unionMembers } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
import {
  type FunctionWithBody,
  isAsync,
  isFunctionWithBody,
  returnedExpressions,
} from '../../syntax/functions.js';
import { findOwn } from '../../syntax/walk.js';
import { isThenable } from '../../syntax/thenables.js';
import { losesComment } from '../text.js';
import { type Empty, literalEmpty } from '../values/blanks.js';
import { methodCall } from '../values/known-calls.js';
import { operatorOf } from '../values/positions.js';

/** One expression whose value a function returns. A `?:` has an exit for each branch. */
export interface Exit {
  /** The text to replace, with its brackets. */
  readonly node: ts.Expression;
  /** What goes into the Option: of `found ?? null`, only `found`. */
  readonly value: ts.Expression;
  /** The empty that it spells out, alone or as a fallback. */
  readonly empty: Empty | undefined;
  /** `promise` also covers a value that may turn out to be one. */
  readonly kind: 'empty' | 'value' | 'promise';
}

export function exitsOf(
  fn: FunctionWithBody,
  isPromised: boolean,
  checker: ts.TypeChecker,
  canBeFalsy: (value: ts.Expression) => boolean = () => true,
): Exit[] {
  const split = (node: ts.Expression, mustBePromise: boolean): Exit[] => {
    const value = skipBrackets(node);
    if (ts.isConditionalExpression(value)) {
      return [value.whenTrue, value.whenFalse].flatMap((branch) => split(branch, mustBePromise));
    }
    if (neverGivesValue(value, checker)) return [];
    const resolved = isPromised ? operandOfResolve(value, checker) : undefined;
    if (resolved) return split(resolved, false);
    if (mustBePromise || (isPromised && isThenable(value, checker) !== 'no')) {
      return [{ node, value, empty: undefined, kind: 'promise' }];
    }
    const empty = literalEmpty(value, checker);
    if (empty) return [{ node, value, empty, kind: 'empty' }];
    if (ts.isBinaryExpression(value)) {
      const operator = operatorOf(value);
      const fallback = literalEmpty(value.right, checker);
      const replacesOnlyEmpties =
        fallback && (operator === '??' || (operator === '||' && !canBeFalsy(value.left)));
      if (replacesOnlyEmpties && !losesComment(node, value.left)) {
        return [{ node, value: skipBrackets(value.left), empty: fallback, kind: 'value' }];
      }
    }
    return [{ node, value, empty: undefined, kind: 'value' }];
  };
  return returnedExpressions(fn).flatMap((node) => split(node, isPromised && !isAsync(fn)));
}

/** Whether an `await` at this exit would change nothing but the count of microtask turns. */
export function canAwait({ node }: Exit, fn: FunctionWithBody): boolean {
  const cleanUp = ts.findAncestor(node, (inner) => {
    if (inner === fn) return 'quit';
    const { parent } = inner;
    if (!ts.isTryStatement(parent)) return ts.isForOfStatement(parent);
    return parent.finallyBlock !== undefined || parent.tryBlock === inner;
  });
  const disposes = findOwn(fn.body, ts.isVariableDeclarationList).some(
    ({ flags }) => flags & ts.NodeFlags.Using,
  );
  return isAsync(fn) && !cleanUp && !disposes;
}

/** The `T` of a type that is certain to be a native `Promise<T>`. */
export function promisedType(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  const isPromise = unionMembers(type).every((member) => member.getSymbol()?.name === 'Promise');
  return isPromise ? checker.getAwaitedType(type) : undefined;
}

function operandOfResolve(
  value: ts.Expression,
  checker: ts.TypeChecker,
): ts.Expression | undefined {
  if (!isPromiseCall(value, 'resolve') || value.typeArguments) return undefined;
  const [operand] = value.arguments;
  const isPlain = operand && !ts.isSpreadElement(operand) && isThenable(operand, checker) === 'no';
  return isPlain ? operand : undefined;
}

export function isPromiseCall(node: ts.Node, ...names: string[]): node is ts.CallExpression {
  return methodCall(node, ...names)?.receiver.getText() === 'Promise';
}

/** A call typed `never` is believed, unless it is plain to see that it hands something back. */
function neverGivesValue(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (isPromiseCall(value, 'reject')) return !value.typeArguments;
  if (!ts.isCallExpression(value)) return false;
  if (!(checker.getTypeAtLocation(value).flags & ts.TypeFlags.Never)) return false;
  const callee = checker.getResolvedSignature(value)?.declaration;
  return !callee || !isFunctionWithBody(callee) || returnedExpressions(callee).length === 0;
}
