import { hostHas } from '../hosts/registry.js';
import type { Variant } from '../libraries/record.js';
import { mayBeOperation, operationNamed } from '../libraries/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { returnTypesOf } from '../types/shapes.js';
import { codeBetween, type Condition, conditionsAt, impliedBy } from './conditions.js';
import { arrayOfElement, type ElementTest, filterTest, searchTest } from './elements.js';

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

function variantOfElements(array: ts.Expression, sema: Semantics): Variant | undefined {
  const shownBy = (test: ElementTest | undefined): Variant | undefined => {
    if (!test) return undefined;
    const isElement: IsSubject = (node) =>
      variableAt(syntax.skipWrappers(node), sema) === test.element;
    return impliedBy(test.condition)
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
  const member = syntax.asMember(
    ts.isCallExpression(test) ? syntax.skipWrappers(test.expression) : test,
  );
  const check = operationNamed(member?.key.text);
  if (!member || check?.kind !== 'check' || !isSubject(member.owner as ts.Expression))
    return undefined;
  if (isUncalledCheck(test, sema)) return undefined;
  if (holds) return check.variant;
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
