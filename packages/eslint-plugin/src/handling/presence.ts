import { syntax, ts } from '@turnout/analysis';
import { isErrorType, unionMembers } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';

/** A test that shows whether there is a Result at all, and nothing of its outcome. */
interface PresenceTest {
  readonly subject: ts.Expression;
  /** The outcome of the test that proves there is nothing to handle. */
  readonly absentWhen: boolean;
}

const EQUALITY = new Map([
  ['==', true],
  ['===', true],
  ['!=', false],
  ['!==', false],
]);

/** For `items.length` on the left: the outcome that means empty. */
const EMPTINESS = new Map([
  ['> 0', false],
  ['>= 1', false],
  ['< 1', true],
  ['<= 0', true],
]);

/** Reads a condition as `r`, `!r`, `r === undefined`, `typeof r === 'string'` or `rs.length > 0`. */
export function presenceTest(condition: ts.Expression): PresenceTest {
  const node = syntax.skipWrappers(condition);
  if (syntax.isNegation(node)) {
    const { subject, absentWhen } = presenceTest(node.operand);
    return { subject, absentWhen: !absentWhen };
  }
  // No Result is an Error. A test for any other class is a real look, and has handled it already.
  if (isInstanceTest(node)) return { subject: syntax.skipWrappers(node.left), absentWhen: true };
  const comparison = ts.isBinaryExpression(node) ? comparisonTest(node) : undefined;
  return comparison ?? { subject: subjectOf(node), absentWhen: false };
}

/** The same for a comparison with a constant. Any other comparison is a real look at the value. */
export function comparisonTest(node: ts.BinaryExpression): PresenceTest | undefined {
  const [left, right] = [syntax.skipParentheses(node.left), syntax.skipParentheses(node.right)];
  const isFlipped = isConstantOperand(left);
  const constant = isFlipped ? left : right;
  const operand = syntax.skipWrappers(isFlipped ? right : left);
  if (!isConstantOperand(constant)) return undefined;

  const operator = syntax.operatorOf(node) ?? '';
  const isEqual = EQUALITY.get(operator);
  if (isEqual === undefined) {
    const isBounded = !isFlipped && ts.isNumericLiteral(constant);
    const absentWhen = isBounded ? EMPTINESS.get(`${operator} ${constant.text}`) : undefined;
    return absentWhen === undefined ? undefined : { subject: subjectOf(operand), absentWhen };
  }
  if (ts.isTypeOfExpression(operand)) {
    const isObject = ts.isStringLiteralLike(constant) && constant.text === 'object';
    return { subject: subjectOf(operand.expression), absentWhen: isEqual !== isObject };
  }
  if (isLength(operand) && !isZero(constant)) return undefined;
  return { subject: subjectOf(operand), absentWhen: isEqual };
}

/** The array that `case 0` of `switch (items.length)` shows to be empty. */
export function emptyInCase(
  { expression }: ts.SwitchStatement,
  test: ts.Expression,
): ts.Expression | undefined {
  return isZero(syntax.skipParentheses(test)) && isLength(syntax.skipWrappers(expression))
    ? subjectOf(expression)
    : undefined;
}

export function isInstanceTest(node: ts.Node): node is ts.InstanceofExpression {
  return syntax.isOperation(node, ts.SyntaxKind.InstanceOfKeyword);
}

function isZero(node: ts.Node): boolean {
  return ts.isNumericLiteral(node) && node.text === '0';
}

function subjectOf(expression: ts.Expression): ts.Expression {
  const node = syntax.skipWrappers(expression);
  return syntax.isAccess(node) && isLength(node) ? syntax.skipWrappers(node.expression) : node;
}

export function isLength(node: ts.Node): boolean {
  return syntax.memberName(node) === 'length';
}

function isConstantOperand(node: ts.Node): boolean {
  return syntax.isLiteral(node) || syntax.isUndefinedName(node);
}

/** A presence test whose failure shows that its subject is nullish, or else that it has no elements. */
export function vacancyTest(
  condition: ts.Expression,
): (PresenceTest & { of: 'value' | 'elements' }) | undefined {
  const node = syntax.skipWrappers(condition);
  const isComparison = ts.isBinaryExpression(node) && syntax.isComputation(node);
  const sides = isComparison ? [node.left, node.right].map(syntax.skipWrappers) : [node];
  const test = isComparison ? comparisonTest(node) : presenceTest(node);
  if (test && isInstanceTest(syntax.withWrappers(test.subject).parent)) return undefined;
  if (test && sides.some(isLength)) return { ...test, of: 'elements' };
  const isNullish = (side: ts.Node): boolean =>
    syntax.isUndefinedName(side) || side.kind === ts.SyntaxKind.NullKeyword;
  return test && (sides.length === 1 || sides.some(isNullish))
    ? { ...test, of: 'value' }
    : undefined;
}

/** `result instanceof Error`, which is false of both sides. */
export function takesResultForError(
  { left, right }: ts.BinaryExpression,
  file: LintedFile,
): boolean {
  // Nearly all such tests are of a caught error or a parameter, and those need no type.
  const variable = file.variableOf(left);
  const root = variable && syntax.rootOf(variable);
  if (syntax.isAccess(left) || (root && (ts.isParameter(root) || ts.isCatchClause(root.parent))))
    return false;
  const result = file.describe(left);
  if (!result || result.mixed || result.library === 'custom') return false;
  const prototype = file.typeOf(right).getProperty('prototype');
  return (
    !!prototype &&
    isErrorType(file.sema.typeOfSymbol(prototype)) &&
    !unionMembers(file.typeOf(left)).some(isErrorType)
  );
}
