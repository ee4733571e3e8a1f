import { type Semantics, syntax, ts } from '../../prelude.js';
import {
  ANY_FALSY,
  type FalsyKinds,
  NULLISH,
  nullishLiteral,
  UNDEFINED,
} from '../../types/falsy.js';

/** A question about a value, such as `!user` or `user !== null`. */
export interface NullishTest {
  /** The test runs from the start of `first` to the end of `whole`. */
  readonly first: ts.Expression;
  readonly whole: ts.Expression;
  /** The values that it tells from all others. */
  readonly falsy: FalsyKinds;
  /** Its answer for one of those. */
  readonly falsyWhen: boolean;
}

export function nullishTestOf(operand: ts.Expression, sema: Semantics): NullishTest | undefined {
  const comparison = comparisonOf(operand, sema);
  if (comparison) return joinWithNext(operand, comparison, sema) ?? comparison;
  const coercion = coercionOf(operand, sema);
  if (!coercion && !syntax.isCondition(operand)) return undefined;
  let whole = coercion ?? operand;
  let falsyWhen = false;
  for (
    let next = syntax.withParentheses(whole).parent;
    syntax.isNegation(next);
    next = syntax.withParentheses(whole).parent
  ) {
    whole = next;
    falsyWhen = !falsyWhen;
  }
  return { first: whole, whole, falsy: ANY_FALSY, falsyWhen };
}

/** The `Boolean(a)` in which the expression is `a`. */
function coercionOf(operand: ts.Expression, sema: Semantics): ts.Expression | undefined {
  const call = operand.parent;
  if (!ts.isCallExpression(call) || call.expression.getText() !== 'Boolean') return undefined;
  if (call.arguments.length !== 1 || call.arguments[0] !== operand) return undefined;
  const isGlobal = sema.typeOf(call.expression).getSymbol()?.name === 'BooleanConstructor';
  return isGlobal ? call : undefined;
}

function comparisonOf(operand: ts.Expression, sema: Semantics): NullishTest | undefined {
  const { parent } = syntax.withParentheses(operand);
  const isTypeOf = ts.isTypeOfExpression(parent);
  const equality = syntax.equalityAround(isTypeOf ? parent : operand);
  if (!equality) return undefined;
  const { whole, other, operator } = equality;
  const test = { first: whole, whole, falsyWhen: operator.startsWith('=') };
  if (isTypeOf) {
    const isUndefined = ts.isStringLiteralLike(other) && other.text === 'undefined';
    return isUndefined ? { ...test, falsy: UNDEFINED } : undefined;
  }
  const empty = nullishLiteral(other, sema);
  return empty && { ...test, falsy: operator.length === 2 ? NULLISH : empty };
}

/** `x === null || x === undefined` is one test, and so is its opposite. */
function joinWithNext(
  operand: ts.Expression,
  test: NullishTest,
  sema: Semantics,
): NullishTest | undefined {
  const joins = (node: ts.Node): node is ts.BinaryExpression =>
    syntax.operatorOf(node) === (test.falsyWhen ? '||' : '&&');
  const { parent } = test.whole;
  if (!ts.isIdentifier(operand) || !joins(parent)) return undefined;
  const whole = parent.left === test.whole ? parent : parent.parent;
  if (!joins(whole) || whole.right.pos < operand.end || !ts.isBinaryExpression(whole.right)) {
    return undefined;
  }
  const again = [whole.right.left, whole.right.right].find(
    (side) => ts.isIdentifier(side) && side.text === operand.text,
  );
  const next = again && comparisonOf(again, sema);
  if (next?.falsyWhen !== test.falsyWhen) return undefined;
  return { ...test, whole, falsy: test.falsy | next.falsy };
}
