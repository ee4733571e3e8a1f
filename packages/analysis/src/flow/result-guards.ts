import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { isCombination } from '../libraries/operations.js';
import type { Operation, Variant } from '../libraries/record.js';
import { flagNamed, mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import { returnTypesOf } from '../types/shapes.js';
import { canComplete } from './completion.js';
import { isAlwaysEvaluated } from './operands.js';
import { codeBetween, type Condition, conditionsAt, impliedBy } from './conditions.js';
import {
  arrayOfElement,
  bodyOfPredicate,
  type ElementTest,
  filterTest,
  findTest,
  recordListedBy,
  searchTest,
} from './elements.js';

type IsSubject = (node: ts.Expression) => boolean;

const LOOK_BACK = 50;

/**
 * The side that a condition on the way to `subject` has shown it to be. This is for the guards that
 * the checker does not narrow by: `isOkAnd`, `results[i].isOk()`, a team's own `isOk(): boolean`,
 * and a search, a loop or a `combine` over the array or the record that it comes from. Like the checker, it
 * takes a call in between to change nothing. `byMatchers` also believes `expect(r.isOk()).toBe(true)`, which is no proof for a codemod.
 */
export function guardedVariant(
  subject: ts.Expression,
  sema: Semantics,
  byMatchers = false,
): Variant | undefined {
  const own =
    shownOnTheWay(
      subject,
      sema,
      (each, is) => variantShownBy(each, is, sema) ?? variantOfAll(each, isListOf(is), sema),
      byMatchers,
    ) ?? variantPassing(findTest(subject, sema), sema);
  const array = own ? undefined : arrayOfElement(subject, sema);
  return array ? variantOfElements(array, sema, byMatchers) : own;
}

/** Whether an earlier statement is sure to have made this very call, and so would have thrown first. */
export function repeatsUnwrap(unwrap: syntax.MethodCall, sema: Semantics): boolean {
  const { receiver: subject, name, arguments: given } = unwrap;
  const parts = referenceParts(subject);
  if (!parts) return false;
  const isSubject = matcherOf(subject, parts, sema);
  const unwraps = (node: ts.Node): node is ts.CallExpression => {
    const step = syntax.methodCall(node, name);
    return step?.arguments.length === given.length && isSubject(step.receiver);
  };
  return statementsOnTheWay(subject).some((statement) =>
    syntax
      .findOwn(statement, unwraps)
      .some((call) => isAlwaysEvaluated(call, statement) && !mayChange(parts, call, subject)),
  );
}

/** Whether two paths are spelled alike, and nothing assigns to a part of them from the one to the other. */
export function isSameValue(
  earlier: ts.Expression,
  later: ts.Expression,
  sema: Semantics,
): boolean {
  const parts = referenceParts(later);
  return !!parts && matcherOf(later, parts, sema)(earlier) && !mayChange(parts, earlier, later);
}

/** The nearest of the statements that have run before a node, in its own function. */
export function statementsOnTheWay(node: ts.Node): ts.Statement[] {
  return [node, ...syntax.ancestorsInFunction(node)]
    .filter(ts.isStatement)
    .flatMap((each) => syntax.statementsBefore(each).slice(-LOOK_BACK));
}

/** Is this `r.isOk` where `r.isOk()` was meant? A method is always truthy. */
export function isUncalledCheck(node: ts.Node, sema: Semantics): boolean {
  const member = syntax.asMember(node);
  return (
    !!member &&
    mayBeOperation(member.key.text, 'check') &&
    sema.describeValue(member.owner) !== undefined &&
    returnTypesOf(sema.quickTypeOf(node)).length > 0
  );
}

/** The side that every element of an array has been shown to be. */
export function variantOfElements(
  array: ts.Expression,
  sema: Semantics,
  byMatchers = false,
): Variant | undefined {
  const read = (condition: Condition, isArray: IsSubject): Variant | undefined =>
    variantOfAll(condition, orItsValues(isArray, sema), sema);
  const shownOf = (each: ts.Expression): Variant | undefined =>
    shownOnTheWay(each, sema, read, byMatchers) ?? variantAfterLoop(each, sema);
  const own = variantPassing(filterTest(array, sema), sema) ?? shownOf(array);
  const record = own ? undefined : recordListedBy(array, 'values', sema);
  return record ? shownOf(record) : own;
}

function orItsValues(isRecord: IsSubject, sema: Semantics): IsSubject {
  return (node) => isRecord(node) || isRecord(recordListedBy(node, 'values', sema) ?? node);
}

/** The side of the elements for which a predicate came out this way. */
function variantPassing(test: ElementTest | undefined, sema: Semantics): Variant | undefined {
  if (!test) return undefined;
  const body = bodyOfPredicate(test.predicate, sema);
  return body
    ? variantOfVariable(body.element, { test: body.test, holds: test.holds }, sema)
    : sideShownBy(checkNamedBy(test.predicate, sema), test.holds);
}

function variantOfVariable(
  variable: ts.Node,
  condition: Condition,
  sema: Semantics,
): Variant | undefined {
  const isSubject: IsSubject = (node) => variableAt(syntax.skipWrappers(node), sema) === variable;
  return impliedBy(condition)
    .map((each) => variantShownBy(each, isSubject, sema))
    .find(Boolean);
}

/** What a search of an array, or a check of its combination, shows of every element. */
function variantOfAll(
  condition: Condition,
  isArray: IsSubject,
  sema: Semantics,
): Variant | undefined {
  const test = searchTest(condition, sema);
  if (test) return isArray(test.array) ? variantPassing(test, sema) : undefined;
  const combinesIt: IsSubject = (node) => {
    const call = syntax.skipWrappers(constantValueOf(node, sema) ?? node);
    const [first] = ts.isCallExpression(call) ? call.arguments : [];
    return !!first && isArray(first) && isCombination(call, sema);
  };
  return variantShownBy(condition, combinesIt, sema) === 'success' ? 'success' : undefined;
}

function isListOf(isSubject: IsSubject): IsSubject {
  return (node) => ts.isArrayLiteralExpression(node) && node.elements.some(isSubject);
}

/** What an earlier loop over the array shows by leaving the function at an element of the other side. */
function variantAfterLoop(array: ts.Expression, sema: Semantics): Variant | undefined {
  const parts = referenceParts(array);
  if (!parts) return undefined;
  const isArray = orItsValues(matcherOf(array, parts, sema), sema);
  const loops = statementsOnTheWay(array).filter(ts.isForOfStatement);
  for (const { initializer, expression, statement } of loops) {
    if (!ts.isVariableDeclarationList(initializer) || !isArray(expression)) continue;
    if (syntax.findOwn(statement, ts.isBreakOrContinueStatement).length > 0) continue;
    const [element = initializer] = initializer.declarations;
    const variant = (ts.isBlock(statement) ? [...statement.statements] : [statement])
      .filter(ts.isIfStatement)
      .filter(({ thenStatement }) => !canComplete(thenStatement, sema))
      .map((guard) => variantOfVariable(element, { test: guard.expression, holds: false }, sema))
      .find(Boolean);
    if (variant && !mayChange(parts, expression, array)) return variant;
  }
  return undefined;
}

function shownOnTheWay(
  subject: ts.Expression,
  sema: Semantics,
  read: (condition: Condition, isSubject: IsSubject) => Variant | undefined,
  byMatchers: boolean,
): Variant | undefined {
  const parts = referenceParts(subject);
  if (!parts) return undefined;
  const isSubject = matcherOf(subject, parts, sema);
  // `const isFine = r.isOkAnd(…)` makes its test where it is declared.
  const withNamed = (condition: Condition): Condition[] => {
    const test = constantValueOf(condition.test, sema);
    return test ? [condition, ...impliedBy({ test, holds: condition.holds })] : [condition];
  };
  const shows = (test: ts.Expression): boolean =>
    [true, false]
      .flatMap((holds) => impliedBy({ test, holds }))
      .flatMap(withNamed)
      .some((each) => read(each, isSubject));
  const variable = variableAt(syntax.skipWrappers(subject), sema);
  const throughClosures =
    !!variable &&
    syntax.variableScopeOf(variable) !== syntax.variableScopeOf(subject) &&
    !isReassigned(variable, sema);
  const options = { lookBack: LOOK_BACK, sema, throughClosures, byMatchers, isRelevant: shows };
  for (const passed of conditionsAt(subject, options)) {
    for (const condition of withNamed(passed)) {
      const variant = read(condition, isSubject);
      if (variant) return mayChange(parts, condition.test, subject) ? undefined : variant;
    }
  }
  return undefined;
}

function matcherOf(subject: ts.Expression, parts: readonly ts.Node[], sema: Semantics): IsSubject {
  const text = syntax.skipWrappers(subject).getText();
  const isSame = (part: ts.Node, index: number): boolean =>
    variableAt(part, sema) === variableAt(parts[index] ?? part, sema);
  return (node) =>
    syntax.skipWrappers(node).getText() === text && !!referenceParts(node)?.every(isSame);
}

/** The pieces of `a.b[i]` that an assignment could change. Undefined if it is more than a path. */
function referenceParts(expression: ts.Expression): ts.Node[] | undefined {
  const node = syntax.skipWrappers(expression);
  if (ts.isIdentifier(node)) return [node];
  if (node.kind === ts.SyntaxKind.ThisKeyword || ts.isLiteralExpression(node)) return [];
  if (!syntax.isAccess(node)) return undefined;
  const object = referenceParts(node.expression);
  const key = ts.isElementAccessExpression(node) ? referenceParts(node.argumentExpression) : [];
  return object && key && [node, ...object, ...key];
}

/** The side that a test of the subject shows it to be. */
export function variantShownBy(
  { test, holds }: Condition,
  isSubject: IsSubject,
  sema: Semantics,
): Variant | undefined {
  const compared = comparedWithBoolean({ test, holds });
  if (compared) return variantShownBy(compared, isSubject, sema);
  const isCall = ts.isCallExpression(test);
  const callee = isCall ? syntax.skipWrappers(test.expression) : test;
  const member = syntax.asMember(callee);
  if (member && isSubject(member.owner as ts.Expression)) {
    const name = member.key.text;
    const library = flagNamed(name) && !isCall && sema.describeValue(member.owner)?.library;
    const check = library
      ? { kind: 'check' as const, variant: flagNamed(name, library) }
      : operationNamed(name);
    return check?.kind === 'check' && !isUncalledCheck(test, sema)
      ? sideShownBy(check, holds)
      : undefined;
  }
  const [argument] = isCall ? test.arguments : [];
  return argument && isSubject(argument)
    ? sideShownBy(checkNamedBy(callee, sema), holds)
    : undefined;
}

/** What `check === false` says of a check, which gives a boolean. */
function comparedWithBoolean({ test, holds }: Condition): Condition | undefined {
  const operator = syntax.operatorOf(test) ?? '';
  if (!ts.isBinaryExpression(test) || !/^[!=]==?$/.test(operator)) return undefined;
  const isTrue = test.right.kind === ts.SyntaxKind.TrueKeyword;
  if (!isTrue && test.right.kind !== ts.SyntaxKind.FalseKeyword) return undefined;
  const isEqual = holds === operator.startsWith('=');
  return { test: syntax.skipWrappers(test.left), holds: isEqual === isTrue };
}

/** The check that a library's function such as `Result.isError` makes. */
function checkNamedBy(fn: ts.Expression, sema: Semantics): Operation | undefined {
  const symbol = sema.resolveAlias(sema.symbolOf(syntax.skipWrappers(fn)));
  const library = symbol?.declarations?.map(libraryOfDeclaration).find(Boolean);
  const operation = library && operationNamed(symbol?.name, library);
  return operation?.kind === 'check' ? operation : undefined;
}

function sideShownBy(check: Operation | undefined, holds: boolean): Variant | undefined {
  if (!check?.variant || holds) return check?.variant;
  if (check.isPartial) return undefined;
  return check.variant === 'success' ? 'failure' : 'success';
}

/** Is a part of the reference assigned, or given new elements, between the guard and the use? */
function mayChange(parts: readonly ts.Node[], guard: ts.Node, use: ts.Node): boolean {
  const texts = new Set(parts.map((part) => part.getText()));
  const between = new Set(codeBetween(guard, use));
  return [...between].some((node) => {
    const step = syntax.asMethodCall(node);
    if (step) return hostHas('growingCall', step.name) && texts.has(step.receiver.getText());
    // In `r = next(r.unwrap())` the write stands first but happens last.
    const isDone = between.has(node.parent) || !syntax.isInside(use, node.parent);
    if (!ts.isExpression(node) || !syntax.isWritten(node) || !isDone) return false;
    const isElement = syntax.isAccess(node) && node.expression.getText() === parts[0]?.getText();
    return isElement || texts.has(node.getText());
  });
}
