import type { TSESTree } from '@typescript-eslint/utils';
import { memberName, unwrapped } from '../estree/syntax.js';

/** A test that shows whether there is a Result at all, and nothing of its outcome. */
interface PresenceTest {
  readonly subject: TSESTree.Node;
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
export function presenceTest(condition: TSESTree.Node): PresenceTest {
  const node = unwrapped(condition);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const { subject, absentWhen } = presenceTest(node.argument);
    return { subject, absentWhen: !absentWhen };
  }
  const comparison = node.type === 'BinaryExpression' ? comparisonTest(node) : undefined;
  return comparison ?? { subject: subjectOf(node), absentWhen: false };
}

/** The same for a comparison with a constant. Any other comparison is a real look at the value. */
export function comparisonTest(node: TSESTree.BinaryExpression): PresenceTest | undefined {
  const isFlipped = isConstantOperand(node.left);
  const constant = isFlipped ? node.left : node.right;
  const operand = unwrapped(isFlipped ? node.right : node.left);
  if (!isConstantOperand(constant)) return undefined;
  const value = constant.type === 'Literal' ? constant.value : undefined;

  const isEqual = EQUALITY.get(node.operator);
  if (isEqual === undefined) {
    const absentWhen = isFlipped ? undefined : EMPTINESS.get(`${node.operator} ${String(value)}`);
    return absentWhen === undefined ? undefined : { subject: subjectOf(operand), absentWhen };
  }
  if (operand.type === 'UnaryExpression' && operand.operator === 'typeof') {
    return { subject: subjectOf(operand.argument), absentWhen: isEqual !== (value === 'object') };
  }
  if (isLength(operand) && value !== 0) return undefined;
  return { subject: subjectOf(operand), absentWhen: isEqual };
}

/** The array that `case 0` of `switch (items.length)` shows to be empty. */
export function emptyInCase(
  { discriminant }: TSESTree.SwitchStatement,
  test: TSESTree.Node,
): TSESTree.Node | undefined {
  const isZero = test.type === 'Literal' && test.value === 0;
  return isZero && isLength(unwrapped(discriminant)) ? subjectOf(discriminant) : undefined;
}

function subjectOf(expression: TSESTree.Node): TSESTree.Node {
  const node = unwrapped(expression);
  return isLength(node) ? unwrapped(node.object) : node;
}

export function isLength(node: TSESTree.Node): node is TSESTree.MemberExpression {
  return node.type === 'MemberExpression' && memberName(node) === 'length';
}

function isConstantOperand(node: TSESTree.Node): boolean {
  return node.type === 'Literal' || (node.type === 'Identifier' && node.name === 'undefined');
}

/** A presence test whose failure shows that its subject is nullish, or else that it has no elements. */
export function vacancyTest(
  condition: TSESTree.Node,
): (PresenceTest & { of: 'value' | 'elements' }) | undefined {
  const node = unwrapped(condition);
  const sides = node.type === 'BinaryExpression' ? [node.left, node.right].map(unwrapped) : [node];
  const test = node.type === 'BinaryExpression' ? comparisonTest(node) : presenceTest(node);
  if (test && sides.some(isLength)) return { ...test, of: 'elements' };
  const isNullish = (side: TSESTree.Node): boolean =>
    isConstantOperand(side) && (side.type !== 'Literal' || side.raw === 'null');
  return test && (sides.length === 1 || sides.some(isNullish))
    ? { ...test, of: 'value' }
    : undefined;
}
