import { groupBy } from '../../group-by.js';
import { isReassigned, variableAt } from '../../references/variables.js';
import type { Semantics } from '../../semantics.js';
import { isWritten, type Variable } from '../../syntax/bindings.js';
import { isAccess } from '../../syntax/calls.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { equalityAround, operatorOf } from '../../syntax/operators.js';
import { findAll } from '../../syntax/walk.js';
import { withParentheses } from '../../syntax/wrappers.js';
import {
  ANY_FALSY,
  type FalsyKinds,
  GENERIC,
  NULLISH,
  UNDEFINED,
  unionOf,
} from '../../types/falsy.js';
import { ts } from '../../typescript.js';
import { type Condition, passedAt } from '../conditions.js';
import { nullishTestOf } from './nullish-tests.js';
import { interruptionsBetween } from './stale-narrowing.js';

/** A test of `operand` that rules some falsy values out where it has come out this way. */
interface Guard extends Condition {
  readonly operand: ts.Expression;
  readonly falsy: FalsyKinds;
}

/** For each function, its guards by the text of what they test. */
const guardsByScope = new WeakMap<ts.Node, Map<string, Guard[]>>();

/** The falsy values that earlier tests of the same variable or property have ruled out at `read`. */
export function ruledOutAt(read: ts.Expression, semantics: Semantics): FalsyKinds {
  const scope = enclosingFunction(read);
  if (!scope) return 0;
  const all = guardsByScope.get(scope) ?? guardsIn(scope, semantics);
  guardsByScope.set(scope, all);
  const guards = passedAt(read, all.get(read.getText()) ?? []);
  if (!guards.length || findAll(read, ts.isCallLikeExpression).length > 0) return 0;

  const variablesIn = (node: ts.Node): (Variable | undefined)[] =>
    findAll(node, ts.isIdentifier).map((name) => variableAt(name, semantics));
  const variables = variablesIn(read);
  if (variables.some((variable) => variable && isReassigned(variable, semantics))) return 0;
  const isOfSame = ({ operand }: Guard): boolean =>
    variablesIn(operand).every((variable, index) => variable === variables[index]);
  const isFixed = variableAt(read, semantics) !== undefined;
  const stillHolds = (guard: Guard): boolean =>
    isFixed ||
    interruptionsBetween(guard.operand, read).every((node) => !passedAt(node, [guard]).length);
  const inForce = guards.filter((guard) => isOfSame(guard) && stillHolds(guard));
  return unionOf(inForce.map(({ falsy }) => falsy));
}

export function isReadable(node: ts.Node): node is ts.Identifier | ts.AccessExpression {
  return ts.isIdentifier(node) || isAccess(node);
}

function guardsIn(scope: ts.Node, semantics: Semantics): Map<string, Guard[]> {
  const operands = findAll(scope, isReadable);
  const all = operands.flatMap((operand) => guardOn(operand, semantics) ?? []);
  const guards = groupBy(all, ({ operand }) => [operand.getText()]);
  for (const member of operands.filter(isAccess).filter(isWritten)) guards.delete(member.getText());
  return guards;
}

function guardOn(operand: ts.Expression, semantics: Semantics): Guard | undefined {
  const test = nullishTestOf(operand, semantics);
  if (test) {
    const falsy = test.falsy === ANY_FALSY ? ANY_FALSY | GENERIC : test.falsy;
    return { operand, falsy, test: test.whole, holds: !test.falsyWhen };
  }

  const { parent } = withParentheses(operand);
  if (ts.isBinaryExpression(parent) && operatorOf(parent) === 'instanceof') {
    const falsy = parent.left.pos === operand.pos ? ANY_FALSY : 0;
    return { operand, falsy, test: parent, holds: true };
  }
  const equality = ts.isTypeOfExpression(parent) ? equalityAround(parent) : undefined;
  if (!equality || !ts.isStringLiteralLike(equality.other)) return undefined;
  const falsy = equality.other.text === 'object' ? UNDEFINED : NULLISH;
  return { operand, falsy, test: equality.whole, holds: equality.operator.startsWith('=') };
}
