import { type Semantics, syntax, ts } from '../prelude.js';
import { isReassigned, variableAt } from '../references/variables.js';
import { canComplete, neverCompletes } from './completion.js';
import { conditionMatchedBy } from './matchers.js';

/** A test, and how it came out. */
export interface Condition {
  readonly test: ts.Expression;
  readonly holds: boolean;
}

interface ConditionOptions {
  /** How many statements back an early exit may stand. A limit keeps a long function linear. */
  readonly lookBack?: number;
  /** With it, a call that returns `never` counts as an exit, and an assertion as a test. */
  readonly sema?: Semantics | undefined;
  /** For what cannot change, a test also counts inside the closures that follow it. */
  readonly throughClosures?: boolean;
  /** An assertion that is known only by its name counts too, as `assert.equal(test, true)` is. */
  readonly byMatchers?: boolean;
  /** Spares the work on tests that the caller has no use for. */
  readonly isRelevant?: (test: ts.Expression) => boolean;
}

/**
 * The tests that control has passed on every way to a node, nearest first and each with its parts.
 * It may miss one. It does not say that a test would still come out the same: see `codeBetween`.
 */
export function* conditionsAt(node: ts.Node, options: ConditionOptions = {}): Generator<Condition> {
  const { lookBack = 100, sema, throughClosures = false, isRelevant = () => true } = options;
  // A function declaration is hoisted above every test.
  for (let child = node; child.parent && !ts.isFunctionDeclaration(child); child = child.parent) {
    const { parent } = child;
    if (!throughClosures && (ts.isFunctionLike(parent) || ts.isClassLike(parent))) return;
    const entered = conditionToEnter(child) ?? conditionOfFallback(child);
    if (entered && isRelevant(entered.test)) yield* impliedBy(entered);
    if (lookBack === 0 || !ts.isStatement(child)) continue;
    for (const earlier of syntax.statementsBefore(child).slice(-lookBack).reverse()) {
      const matched =
        options.byMatchers && ts.isExpressionStatement(earlier)
          ? conditionMatchedBy(earlier.expression)
          : undefined;
      const passed = matched ?? conditionToPass(earlier, isRelevant, sema);
      if (passed) yield* impliedBy(passed);
    }
  }
}

/** The tests that control has passed if it runs off the end of a statement. */
export function conditionsPast(statement: ts.Statement, sema: Semantics): Condition[] {
  const passed = conditionToPass(statement, () => true, sema);
  return passed ? impliedBy(passed) : [];
}

function conditionToPass(
  statement: ts.Statement,
  isRelevant: (test: ts.Expression) => boolean,
  sema: Semantics | undefined,
): Condition | undefined {
  if (!ts.isIfStatement(statement)) return sema && assertedBy(statement, isRelevant, sema);
  const { expression: test, thenStatement, elseStatement } = statement;
  if (!isRelevant(test)) return undefined;
  if (!canComplete(thenStatement, sema)) return { test, holds: false };
  return elseStatement && !canComplete(elseStatement, sema) ? { test, holds: true } : undefined;
}

/** The test that `assert(test);` or `test || fail();` lets control past by. */
function assertedBy(
  statement: ts.Statement,
  isRelevant: (test: ts.Expression) => boolean,
  sema: Semantics,
): Condition | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const node = statement.expression;
  if (ts.isBinaryExpression(node)) {
    const entered = conditionToEnter(node.right);
    const leaves = entered && isRelevant(entered.test) && neverCompletes(node.right, sema);
    return leaves ? { test: entered.test, holds: !entered.holds } : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const [test] = node.arguments;
  if (!test || !isRelevant(test)) return undefined;
  const signatures = sema.declaredSignaturesOf(node.expression);
  const assertsTruth = (signature: ts.Signature): boolean => {
    const { kind, parameterIndex, type } =
      sema.checker.getTypePredicateOfSignature(signature) ?? {};
    return kind === ts.TypePredicateKind.AssertsIdentifier && parameterIndex === 0 && !type;
  };
  return signatures.length > 0 && signatures.every(assertsTruth)
    ? { test, holds: true }
    : undefined;
}

/** Those of the conditions that control has passed on every way to a node, or to its closure. */
export function passedAt<T extends Condition>(
  node: ts.Node,
  conditions: readonly T[],
  sema?: Semantics,
): T[] {
  if (!conditions.length) return [];
  const isRelevant = ({ pos, end }: ts.Node): boolean =>
    conditions.some(({ test }) => pos <= test.pos && test.end <= end);
  const known = conditionsAt(node, { sema, throughClosures: true, isRelevant });
  const outcomes = new Map([...known].map(({ test, holds }) => [test, holds]));
  return conditions.filter(({ test, holds }) => outcomes.get(syntax.skipWrappers(test)) === holds);
}

/** A condition and its parts: when `a && !b` holds, `a` does and `b` does not. */
export function impliedBy({ test: whole, holds }: Condition): Condition[] {
  const test = syntax.skipWrappers(whole);
  if (syntax.isNegation(test))
    return [{ test, holds }, ...impliedBy({ test: test.operand, holds: !holds })];
  const splits = ts.isBinaryExpression(test) && syntax.operatorOf(test) === (holds ? '&&' : '||');
  const parts = splits ? [test.right, test.left] : [];
  return [{ test, holds }, ...parts.flatMap((part) => impliedBy({ test: part, holds }))];
}

/** The nodes that can be evaluated after `test` and before `read`, those of closures included. */
export function codeBetween(test: ts.Node, read: ts.Node): ts.Node[] {
  let region = read;
  let until = read.pos;
  for (; test.pos < region.pos || region.end < test.end; region = region.parent) {
    // In a loop that does not test again, what follows the read also comes before it.
    if (ts.isIterationStatement(region, false)) until = region.end;
  }
  const between: ts.Node[] = [];
  syntax.walk(region, (node) => {
    if (node.end <= test.end || until <= node.pos) return false;
    if (node.end <= until) between.push(node);
    return true;
  });
  return between;
}

/**
 * A key that two conditions share only if they must come out alike; undefined for one that may
 * vary. It takes a property to keep its value, so it suits only what a lint may assume.
 */
export function conditionKey(
  { test, holds }: Condition,
  sema: Semantics,
  keyOf = (operand: ts.Expression): string | undefined => operandKey(operand, sema),
): string | undefined {
  const operator = syntax.operatorOf(test) ?? '';
  const comparison = ts.isBinaryExpression(test) ? COMPARISONS[operator] : undefined;
  if (!comparison || !ts.isBinaryExpression(test)) {
    const key = keyOf(test);
    return key && `${holds} ${key}`;
  }
  const [relation, isSwapped, isNegated] = comparison;
  const sides = [keyOf(test.left), keyOf(test.right)];
  if (relation !== '<') sides.sort();
  else if (isSwapped) sides.reverse();
  const [left, right] = sides;
  if (!left || !right) return undefined;
  const outcome = holds !== isNegated;
  // However a count is compared with nought, the question is whether it is truthy.
  if (left === '0' && COUNT.test(right)) return `${outcome === (relation === '<')} ${right}`;
  if (right === '1' && relation === '<' && COUNT.test(left)) return `${!outcome} ${left}`;
  return `${outcome} (${left} ${relation} ${right})`;
}

function operandKey(expression: ts.Expression, sema: Semantics): string | undefined {
  const node = syntax.skipParentheses(expression);
  if (ts.isPropertyAccessExpression(node)) {
    const object = operandKey(node.expression, sema);
    return object && `${object}.${node.name.text}`;
  }
  if (ts.isBinaryExpression(node)) {
    if (syntax.isShortCircuit(node) || syntax.isAssignmentOperator(node.operatorToken))
      return undefined;
    const [left, right] = [operandKey(node.left, sema), operandKey(node.right, sema)];
    return left && right && `(${left} ${syntax.operatorOf(node) ?? ''} ${right})`;
  }
  if (!ts.isIdentifier(node)) return ts.isToken(node) ? node.getText() : undefined;
  const variable = variableAt(node, sema);
  return variable && isReassigned(variable, sema) ? undefined : `${node.text}@${variable?.pos}`;
}

const COUNT = /\.(length|size)$/;

/** Each comparison in terms of `<` or an equality. That is wrong for NaN, which a lint may ignore. */
const COMPARISONS: Record<string, [relation: string, isSwapped: boolean, isNegated: boolean]> = {
  '<': ['<', false, false],
  '>': ['<', true, false],
  '>=': ['<', false, true],
  '<=': ['<', true, true],
  '===': ['===', false, false],
  '!==': ['===', false, true],
  '==': ['==', false, false],
  '!=': ['==', false, true],
};

/** The left of a `??` was falsy if its right runs. Unlike with the others, the reverse does not hold. */
function conditionOfFallback(node: ts.Node): Condition | undefined {
  const { parent } = node;
  return syntax.isOperation(parent, ts.SyntaxKind.QuestionQuestionToken) && parent.right === node
    ? { test: parent.left, holds: false }
    : undefined;
}

function conditionToEnter(node: ts.Node): Condition | undefined {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) && parent.condition !== node) {
    return { test: parent.condition, holds: parent.whenTrue === node };
  }
  if ((ts.isIfStatement(parent) || ts.isWhileStatement(parent)) && parent.expression !== node) {
    return {
      test: parent.expression,
      holds: !ts.isIfStatement(parent) || parent.thenStatement === node,
    };
  }
  if (ts.isCaseClause(parent) && parent.expression !== node) {
    const { clauses, parent: ladder } = parent.parent;
    if (ladder.expression.kind !== ts.SyntaxKind.TrueKeyword) return undefined;
    const above = clauses[clauses.indexOf(parent) - 1];
    const fallsIn = above?.statements.every((each) => canComplete(each));
    return fallsIn ? undefined : { test: parent.expression, holds: true };
  }
  const operator = syntax.operatorOf(parent);
  const isLater = ts.isBinaryExpression(parent) && parent.right === node;
  return isLater && (operator === '&&' || operator === '||')
    ? { test: parent.left, holds: operator === '&&' }
    : undefined;
}
