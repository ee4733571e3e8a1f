import { ts } from '@turnout/analysis';
import { withBrackets } from '../../syntax/brackets.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { findAll } from '../../syntax/walk.js';
import { isReassigned, isWritten, type Variable, variableAt } from '../../syntax/variables.js';
import { ANYTHING, type Blanks, GENERIC, NULLISH, UNDEFINED, unionOf } from './blanks.js';
import { interruptionsBetween } from './interruptions.js';
import { operatorOf } from './positions.js';
import { equalityAround, guardedBy, isGuarded, testOf } from './tests.js';

/** A test of `operand` that rules some blanks out for the code in `ranges`. */
interface Guard {
  readonly operand: ts.Expression;
  readonly blanks: Blanks;
  readonly ranges: readonly ts.ReadonlyTextRange[];
}

/** For each function, its guards by the text of what they test. */
const guardsByScope = new WeakMap<ts.Node, Map<string, Guard[]>>();

/** The blanks that earlier tests of the same variable or property have ruled out at `read`. */
export function ruledOutAt(read: ts.Expression, checker: ts.TypeChecker): Blanks {
  const scope = enclosingFunction(read);
  if (!scope) return 0;
  const all = guardsByScope.get(scope) ?? guardsIn(scope, checker);
  guardsByScope.set(scope, all);
  const guards = all.get(read.getText())?.filter(({ ranges }) => isGuarded(read, ranges)) ?? [];
  if (!guards.length || findAll(read, ts.isCallLikeExpression).length > 0) return 0;

  const variablesIn = (node: ts.Node): (Variable | undefined)[] =>
    findAll(node, ts.isIdentifier).map((name) => variableAt(name, checker));
  const variables = variablesIn(read);
  if (variables.some((variable) => variable && isReassigned(variable, checker))) return 0;
  const isOfSame = ({ operand }: Guard): boolean =>
    variablesIn(operand).every((variable, index) => variable === variables[index]);
  const isFixed = variableAt(read, checker) !== undefined;
  const stillHolds = ({ operand, ranges }: Guard): boolean =>
    isFixed || !interruptionsBetween(operand, read).some((node) => isGuarded(node, ranges));
  const inForce = guards.filter((guard) => isOfSame(guard) && stillHolds(guard));
  return unionOf(inForce.map(({ blanks }) => blanks));
}

export function isReadable(
  node: ts.Node,
): node is ts.Identifier | ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return (
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node)
  );
}

function guardsIn(scope: ts.Node, checker: ts.TypeChecker): Map<string, Guard[]> {
  const guards = new Map<string, Guard[]>();
  const operands = findAll(scope, isReadable);
  for (const operand of operands) {
    const guard = guardOn(operand, checker);
    if (!guard) continue;
    const text = operand.getText();
    guards.set(text, [...(guards.get(text) ?? []), guard]);
  }
  const assigned = operands.filter((operand) => !ts.isIdentifier(operand) && isWritten(operand));
  for (const member of assigned) guards.delete(member.getText());
  return guards;
}

function guardOn(operand: ts.Expression, checker: ts.TypeChecker): Guard | undefined {
  const test = testOf(operand, checker);
  if (test) {
    const blanks = test.blanks === ANYTHING ? ANYTHING | GENERIC : test.blanks;
    return { operand, blanks, ranges: guardedBy(test.whole, !test.blankWhen) };
  }

  const { parent } = withBrackets(operand);
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === 'instanceof') {
    const blanks = parent.left.pos === operand.pos ? ANYTHING : 0;
    return { operand, blanks, ranges: guardedBy(parent, true) };
  }
  const equality = ts.isTypeOfExpression(parent) ? equalityAround(parent) : undefined;
  if (!equality || !ts.isStringLiteralLike(equality.other)) return undefined;
  const blanks = equality.other.text === 'object' ? UNDEFINED : NULLISH;
  return { operand, blanks, ranges: guardedBy(equality.whole, equality.operator.startsWith('=')) };
}
