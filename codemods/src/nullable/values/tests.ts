import { ts } from '@turnout/analysis';
import { skipBrackets, withBrackets } from '../../syntax/brackets.js';
import { canComplete } from '../../syntax/completion.js';
import { ANYTHING, type Blanks, literalEmpty, NULLISH, UNDEFINED } from './blanks.js';
import { isCondition, isNegation, operatorOf } from './positions.js';

/** A question about a value, such as `!user` or `user !== null`. */
export interface Test {
  /** The test runs from the start of `first` to the end of `whole`. */
  readonly first: ts.Expression;
  readonly whole: ts.Expression;
  /** The values that it tells from all others. */
  readonly blanks: Blanks;
  /** Its answer for one of those. */
  readonly blankWhen: boolean;
}

export function testOf(operand: ts.Expression, checker: ts.TypeChecker): Test | undefined {
  const comparison = comparisonOf(operand, checker);
  if (comparison) return joinWithNext(operand, comparison, checker) ?? comparison;
  const coercion = coercionOf(operand, checker);
  if (!coercion && !isCondition(operand)) return undefined;
  let whole = coercion ?? operand;
  let blankWhen = false;
  for (let next = withBrackets(whole).parent; isNegation(next); next = withBrackets(whole).parent) {
    whole = next;
    blankWhen = !blankWhen;
  }
  return { first: whole, whole, blanks: ANYTHING, blankWhen };
}

/**
 * The code that runs only after `condition` has given `answer`. With a checker, a call that returns
 * `never` counts as a way out.
 */
export function guardedBy(
  condition: ts.Expression,
  answer: boolean,
  checker?: ts.TypeChecker,
): ts.ReadonlyTextRange[] {
  const { parent } = condition;
  if (ts.isParenthesizedExpression(parent)) return guardedBy(parent, answer, checker);
  if (isNegation(parent)) return guardedBy(parent, !answer, checker);
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === (answer ? '&&' : '||')) {
    const later = parent.left === condition ? [parent.right] : [];
    return [...later, ...guardedBy(parent, answer, checker)];
  }
  if (ts.isConditionalExpression(parent) && parent.condition === condition) {
    return [answer ? parent.whenTrue : parent.whenFalse];
  }
  if (ts.isWhileStatement(parent)) return answer ? [parent.statement] : [];
  if (!ts.isIfStatement(parent)) return [];

  const { thenStatement, elseStatement } = parent;
  const [taken, other] = answer ? [thenStatement, elseStatement] : [elseStatement, thenStatement];
  const guardsRest = other && 'statements' in parent.parent && !canComplete(other, checker);
  return [
    ...(taken ? [taken] : []),
    ...(guardsRest ? [{ pos: parent.end, end: parent.parent.end }] : []),
  ];
}

/** Whether `node` lies in one of the ranges, and in nothing that is hoisted out of them. */
export function isGuarded(node: ts.Node, ranges: readonly ts.ReadonlyTextRange[]): boolean {
  const hoisted = ts.findAncestor(node, ts.isFunctionDeclaration);
  return ranges.some(
    ({ pos, end }) => pos <= node.pos && node.end <= end && !(hoisted && pos <= hoisted.pos),
  );
}

/** The `a === b`, or its kin, in which the expression is one side. */
export function equalityAround(
  operand: ts.Expression,
): { whole: ts.Expression; other: ts.Expression; operator: string } | undefined {
  const node = withBrackets(operand);
  const whole = node.parent;
  const operator = operatorOf(whole) ?? '';
  if (!ts.isBinaryExpression(whole) || !/^[!=]==?$/.test(operator)) return undefined;
  return { whole, other: skipBrackets(whole.left === node ? whole.right : whole.left), operator };
}

/** The `Boolean(a)` in which the expression is `a`. */
function coercionOf(operand: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const call = operand.parent;
  if (!ts.isCallExpression(call) || call.expression.getText() !== 'Boolean') return undefined;
  if (call.arguments.length !== 1 || call.arguments[0] !== operand) return undefined;
  const isGlobal =
    checker.getTypeAtLocation(call.expression).getSymbol()?.name === 'BooleanConstructor';
  return isGlobal ? call : undefined;
}

function comparisonOf(operand: ts.Expression, checker: ts.TypeChecker): Test | undefined {
  const { parent } = withBrackets(operand);
  const isTypeOf = ts.isTypeOfExpression(parent);
  const equality = equalityAround(isTypeOf ? parent : operand);
  if (!equality) return undefined;
  const { whole, other, operator } = equality;
  const test = { first: whole, whole, blankWhen: operator.startsWith('=') };
  if (isTypeOf) {
    const isUndefined = ts.isStringLiteralLike(other) && other.text === 'undefined';
    return isUndefined ? { ...test, blanks: UNDEFINED } : undefined;
  }
  const empty = literalEmpty(other, checker);
  return empty && { ...test, blanks: operator.length === 2 ? NULLISH : empty };
}

/** `x === null || x === undefined` is one test, and so is its opposite. */
function joinWithNext(
  operand: ts.Expression,
  test: Test,
  checker: ts.TypeChecker,
): Test | undefined {
  const joins = (node: ts.Node): node is ts.BinaryExpression =>
    operatorOf(node) === (test.blankWhen ? '||' : '&&');
  const { parent } = test.whole;
  if (!ts.isIdentifier(operand) || !joins(parent)) return undefined;
  const whole = parent.left === test.whole ? parent : parent.parent;
  if (!joins(whole) || whole.right.pos < operand.end || !ts.isBinaryExpression(whole.right)) {
    return undefined;
  }
  const again = [whole.right.left, whole.right.right].find(
    (side) => ts.isIdentifier(side) && side.text === operand.text,
  );
  const next = again && comparisonOf(again, checker);
  if (next?.blankWhen !== test.blankWhen) return undefined;
  return { ...test, whole, blanks: test.blanks | next.blanks };
}
