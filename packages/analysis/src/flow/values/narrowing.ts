import { groupBy, type Semantics, syntax, ts } from '../../prelude.js';
import { isReassigned, referencesTo, variableAt } from '../../references/variables.js';
import {
  ANY_FALSY,
  type FalsyKinds,
  GENERIC,
  namedFalsy,
  NULLISH,
  UNDEFINED,
  unionOf,
} from '../../types/falsy.js';
import { type Narrowable, narrowingOf } from '../../types/narrowing.js';
import { codeBetween, type Condition, passedAt } from '../conditions.js';
import { runsOtherCode } from '../operations.js';
import { nullishTestOf } from './nullish-tests.js';

/**
 * The falsy values that the checker has narrowed away at `read` although a call since may have put one
 * back, as in `if (this.user) { this.reset(); return this.user; }`.
 */
export function unsoundlyNarrowed(read: ts.Expression, sema: Semantics): FalsyKinds {
  if (!ts.isIdentifier(read) && !ts.isPropertyAccessExpression(read)) return 0;
  const scope = syntax.enclosingFunction(read);
  const narrowing = scope && narrowingOf(read, sema);
  if (!scope || !narrowing || !canChangeElsewhere(read, sema)) return 0;

  const text = read.getText();
  const isMention = (node: ts.Node): node is ts.Node =>
    node.kind === read.kind && node.getText() === text;
  const [first = read] = syntax.findOwn(scope.body, isMention);
  const isInterrupted = interruptionsBetween(first, read).some(
    (node) => !(ts.isBinaryExpression(node) && isMention(node.left)),
  );
  return isInterrupted ? namedFalsy(narrowing.declared, sema) : 0;
}

function canChangeElsewhere(read: Narrowable, sema: Semantics): boolean {
  if (ts.isPropertyAccessExpression(read)) {
    // In an interface, such as the DOM's, `readonly` binds only the reader.
    const field = sema.symbolOf(read)?.valueDeclaration;
    const isOwn = field && read.expression.kind === ts.SyntaxKind.ThisKeyword;
    return !isOwn || !syntax.hasModifier(field, ts.ModifierFlags.Readonly);
  }
  const variable = variableAt(read, sema);
  if (!variable || syntax.isConstant(variable)) return false;
  const scope = syntax.enclosingFunction(read);
  return referencesTo(variable, sema).some(
    (use) =>
      syntax.isWritten(use) &&
      (syntax.enclosingFunction(use) !== scope || syntax.enclosingFunction(variable) !== scope),
  );
}

/** The operations after `test` and before `read`, in the same function, that can change a property. */
function interruptionsBetween(test: ts.Node, read: ts.Node): ts.Node[] {
  const scope = syntax.enclosingFunction(read);
  return codeBetween(test, read).filter(
    (node) =>
      (runsOtherCode(node) || changesProperty(node)) && syntax.enclosingFunction(node) === scope,
  );
}

function changesProperty(node: ts.Node): boolean {
  if (ts.isDeleteExpression(node)) return true;
  const isUpdate = syntax.isUnaryOperation(node);
  const target = isUpdate ? node.operand : ts.isBinaryExpression(node) && node.left;
  return !!target && !ts.isIdentifier(target) && syntax.isWritten(target);
}

/** A test of `operand` that rules some falsy values out where it has come out this way. */
interface Guard extends Condition {
  readonly operand: ts.Expression;
  readonly falsy: FalsyKinds;
}

/** For each function, its guards by the text of what they test. */
const guardsByScope = new WeakMap<ts.Node, Map<string, Guard[]>>();

/** The falsy values that earlier tests of the same variable or property have ruled out at `read`. */
export function ruledOutAt(read: ts.Expression, sema: Semantics): FalsyKinds {
  const scope = syntax.enclosingFunction(read);
  if (!scope) return 0;
  const all = guardsByScope.get(scope) ?? guardsIn(scope, sema);
  guardsByScope.set(scope, all);
  const guards = passedAt(read, all.get(read.getText()) ?? []);
  if (!guards.length || syntax.findAll(read, ts.isCallLikeExpression).length > 0) return 0;

  const variablesIn = (node: ts.Node): (syntax.Variable | undefined)[] =>
    syntax.findAll(node, ts.isIdentifier).map((name) => variableAt(name, sema));
  const variables = variablesIn(read);
  if (variables.some((variable) => variable && isReassigned(variable, sema))) return 0;
  const isOfSame = ({ operand }: Guard): boolean =>
    variablesIn(operand).every((variable, index) => variable === variables[index]);
  const isFixed = variableAt(read, sema) !== undefined;
  const stillHolds = (guard: Guard): boolean =>
    isFixed ||
    interruptionsBetween(guard.operand, read).every((node) => !passedAt(node, [guard]).length);
  const inForce = guards.filter((guard) => isOfSame(guard) && stillHolds(guard));
  return unionOf(inForce.map(({ falsy }) => falsy));
}

export function isReadable(node: ts.Node): node is ts.Identifier | ts.AccessExpression {
  return ts.isIdentifier(node) || syntax.isAccess(node);
}

function guardsIn(scope: ts.Node, sema: Semantics): Map<string, Guard[]> {
  const operands = syntax.findAll(scope, isReadable);
  const all = operands.flatMap((operand) => guardOn(operand, sema) ?? []);
  const guards = groupBy(all, ({ operand }) => [operand.getText()]);
  for (const member of operands.filter(syntax.isAccess).filter(syntax.isWritten))
    guards.delete(member.getText());
  return guards;
}

function guardOn(operand: ts.Expression, sema: Semantics): Guard | undefined {
  const test = nullishTestOf(operand, sema);
  if (test) {
    const falsy = test.falsy === ANY_FALSY ? ANY_FALSY | GENERIC : test.falsy;
    return { operand, falsy, test: test.whole, holds: !test.falsyWhen };
  }

  const { parent } = syntax.withParentheses(operand);
  if (ts.isBinaryExpression(parent) && syntax.operatorOf(parent) === 'instanceof') {
    const falsy = parent.left.pos === operand.pos ? ANY_FALSY : 0;
    return { operand, falsy, test: parent, holds: true };
  }
  const equality = ts.isTypeOfExpression(parent) ? syntax.equalityAround(parent) : undefined;
  if (!equality || !ts.isStringLiteralLike(equality.other)) return undefined;
  const falsy = equality.other.text === 'object' ? UNDEFINED : NULLISH;
  return { operand, falsy, test: equality.whole, holds: equality.operator.startsWith('=') };
}
