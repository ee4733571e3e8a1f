import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import type { Operation, Variant } from '../libraries/record.js';
import { flagNamed, mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { returnTypesOf } from '../types/shapes.js';
import { codeBetween, type Condition, conditionsAt, impliedBy } from './conditions.js';
import {
  arrayOfElement,
  bodyOfPredicate,
  type ElementTest,
  filterTest,
  searchTest,
} from './elements.js';

type IsSubject = (node: ts.Expression) => boolean;

/**
 * The side that a condition on the way to `subject` has shown it to be. This is for the guards that
 * the checker does not narrow by: `isOkAnd`, `results[i].isOk()`, a team's own `isOk(): boolean`,
 * and a `some`, `every`, `find` or `filter` over the array that it comes from. Like the checker, it
 * takes a call in between to change nothing.
 */
export function guardedVariant(subject: ts.Expression, sema: Semantics): Variant | undefined {
  const own = shownOnTheWay(subject, sema, (each, is) => variantShownBy(each, is, sema));
  const array = own ? undefined : arrayOfElement(subject, sema);
  return array ? variantOfElements(array, sema) : own;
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
export function variantOfElements(array: ts.Expression, sema: Semantics): Variant | undefined {
  const shownBy = (test: ElementTest | undefined): Variant | undefined => {
    if (!test) return undefined;
    const body = bodyOfPredicate(test.predicate, sema);
    if (!body) return sideShownBy(checkNamedBy(test.predicate, sema), test.holds);
    const isElement: IsSubject = (node) =>
      variableAt(syntax.skipWrappers(node), sema) === body.element;
    return impliedBy({ test: body.test, holds: test.holds })
      .map((each) => variantShownBy(each, isElement, sema))
      .find(Boolean);
  };
  return (
    shownBy(filterTest(array, sema)) ??
    shownOnTheWay(array, sema, (condition, isArray) => {
      const test = searchTest(condition, sema);
      return test && isArray(test.array) ? shownBy(test) : undefined;
    })
  );
}

function shownOnTheWay(
  subject: ts.Expression,
  sema: Semantics,
  read: (condition: Condition, isSubject: IsSubject) => Variant | undefined,
): Variant | undefined {
  const parts = referenceParts(subject);
  if (!parts) return undefined;
  const text = syntax.skipWrappers(subject).getText();
  const isSame = (part: ts.Node, index: number): boolean =>
    variableAt(part, sema) === variableAt(parts[index] ?? part, sema);
  const isSubject: IsSubject = (node) =>
    syntax.skipWrappers(node).getText() === text && !!referenceParts(node)?.every(isSame);
  const shows = (test: ts.Expression): boolean =>
    [true, false]
      .flatMap((holds) => impliedBy({ test, holds }))
      .some((each) => read(each, isSubject));
  for (const condition of conditionsAt(subject, { lookBack: 50, sema, isRelevant: shows })) {
    const variant = read(condition, isSubject);
    if (variant) return mayChange(parts, condition.test, subject) ? undefined : variant;
  }
  return undefined;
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

function variantShownBy(
  { test, holds }: Condition,
  isSubject: IsSubject,
  sema: Semantics,
): Variant | undefined {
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
    return ts.isExpression(node) && syntax.isWritten(node) && isDone && texts.has(node.getText());
  });
}
