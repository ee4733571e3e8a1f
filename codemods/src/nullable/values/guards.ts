import { ts } from '@turnout/analysis';
import { withBrackets } from '../../syntax/brackets.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { findAll } from '../../syntax/walk.js';
import { isReassigned, isWritten, variableAt } from '../../try-catch/variables.js';
import { ANYTHING, type Blanks, GENERIC, NULLISH, unionOf } from './blanks.js';
import { operatorOf } from './positions.js';
import { equalityAround, guardedBy, isGuarded, testOf } from './tests.js';

/** The blanks that earlier tests of the same variable or property have ruled out at `read`. */
export function ruledOutAt(read: ts.Expression, checker: ts.TypeChecker): Blanks {
  const scope = enclosingFunction(read);
  const variablesIn = (node: ts.Node) =>
    findAll(node, ts.isIdentifier).map((name) => variableAt(name, checker));
  const variables = variablesIn(read);
  if (!scope || findAll(read, ts.isCallLikeExpression).length > 0) return 0;
  if (variables.some((variable) => variable && isReassigned(variable, checker))) return 0;

  const text = read.getText();
  const twins = findAll(
    scope,
    (node): node is ts.Expression => node.kind === read.kind && node.getText() === text,
  ).filter((twin) => variablesIn(twin).every((variable, index) => variable === variables[index]));
  if (twins.some((twin) => twin !== variables[0]?.name && isWritten(twin))) return 0;
  return unionOf(twins.map((twin) => ruledOutBy(twin, read, checker)));
}

function ruledOutBy(operand: ts.Expression, read: ts.Node, checker: ts.TypeChecker): Blanks {
  const guards = (condition: ts.Expression, answer: boolean): boolean =>
    isGuarded(read, guardedBy(condition, answer));
  const test = testOf(operand, checker);
  if (test) {
    if (!guards(test.whole, !test.blankWhen)) return 0;
    return test.blanks === ANYTHING ? ANYTHING | GENERIC : test.blanks;
  }

  const { parent } = withBrackets(operand);
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === 'instanceof') {
    return parent.left.pos === operand.pos && guards(parent, true) ? ANYTHING : 0;
  }
  const equality = ts.isTypeOfExpression(parent) ? equalityAround(parent) : undefined;
  if (!equality || !ts.isStringLiteralLike(equality.other)) return 0;
  if (!guards(equality.whole, equality.operator.startsWith('='))) return 0;
  return equality.other.text === 'object' ? 0 : NULLISH;
}
