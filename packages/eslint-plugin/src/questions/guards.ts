import type { Variant } from '@turnout/analysis';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { arrayOfElement, filterTest, searchTest, type ElementTest } from './elements.js';
import { factsAt, simpleFactsOf, type Fact } from './facts.js';
import type { LintedFile } from './file.js';
import { returnTypesOf } from './functions.js';
import { ancestorsOf, asMethodCall, contains, memberName, unwrapped } from './syntax.js';

/** What each check says when it holds, and whether the opposite follows when it does not. */
const CHECKS = new Map<string, { variant: Variant; isExact: boolean }>([
  ['isOk', { variant: 'success', isExact: true }],
  ['isSome', { variant: 'success', isExact: true }],
  ['isErr', { variant: 'failure', isExact: true }],
  ['isNone', { variant: 'failure', isExact: true }],
  ['isOkAnd', { variant: 'success', isExact: false }],
  ['isSomeAnd', { variant: 'success', isExact: false }],
  ['isErrAnd', { variant: 'failure', isExact: false }],
]);

/** They put elements into an array that no earlier guard has seen. */
const GROWERS = new Set(['fill', 'push', 'splice', 'unshift']);

/** How many statements back to look for a guard. A limit keeps a long function linear. */
const LOOK_BACK = 50;

/**
 * The side that a condition on the way to `subject` has shown it to be. This is for the guards that
 * the checker does not narrow by: `isOkAnd`, `results[i].isOk()`, a team's own `isOk(): boolean`,
 * and a `some`, `every`, `find` or `filter` over the array that it comes from.
 */
export function guardedVariant(subject: TSESTree.Node, file: LintedFile): Variant | undefined {
  const own = shownOnTheWay(subject, file, (fact, is) => variantShownBy(fact, is, file));
  const array = own ? undefined : arrayOfElement(subject, file);
  return array ? variantOfElements(array, file) : own;
}

/** Is this `r.isOk` where `r.isOk()` was meant? A method is always truthy. */
export function isUncalledCheck(member: TSESTree.MemberExpression, file: LintedFile): boolean {
  return (
    CHECKS.has(memberName(member) ?? '') &&
    file.describe(member.object) !== undefined &&
    returnTypesOf(file.typeOf(member)).length > 0
  );
}

type IsSubject = (node: TSESTree.Node) => boolean;

function variantOfElements(array: TSESTree.Node, file: LintedFile): Variant | undefined {
  const shownBy = (test: ElementTest | undefined): Variant | undefined => {
    if (!test) return undefined;
    const isElement: IsSubject = (node) => file.variableOf(unwrapped(node)) === test.element;
    return simpleFactsOf(test.fact)
      .map((fact) => variantShownBy(fact, isElement, file))
      .find(Boolean);
  };
  return (
    shownBy(filterTest(array, file)) ??
    shownOnTheWay(array, file, (fact, isArray) => {
      const test = searchTest(fact, file);
      return test && isArray(test.array) ? shownBy(test) : undefined;
    })
  );
}

function shownOnTheWay(
  subject: TSESTree.Node,
  file: LintedFile,
  read: (fact: Fact, isSubject: IsSubject) => Variant | undefined,
): Variant | undefined {
  const parts = referenceParts(subject);
  if (!parts) return undefined;
  const text = file.source.getText(unwrapped(subject));
  const isSubject: IsSubject = (node) =>
    file.source.getText(unwrapped(node)) === text &&
    (referenceParts(node) ?? []).every((p, i) => isSameVariable(p, parts[i], file));

  for (const fact of factsAt(subject, LOOK_BACK)) {
    const variant = simpleFactsOf(fact)
      .map((part) => read(part, isSubject))
      .find(Boolean);
    if (variant) return mayChange(parts, fact.condition, subject, file) ? undefined : variant;
  }
  return undefined;
}

function isSameVariable(a: TSESTree.Node, b: TSESTree.Node | undefined, file: LintedFile): boolean {
  return b !== undefined && file.variableOf(a) === file.variableOf(b);
}

/** The pieces of `a.b[i]` that an assignment could change. Undefined if it is more than a path. */
function referenceParts(expression: TSESTree.Node): TSESTree.Node[] | undefined {
  const node = unwrapped(expression);
  if (node.type === 'Identifier') return [node];
  if (node.type === 'ThisExpression' || node.type === 'Literal') return [];
  if (node.type !== 'MemberExpression') return undefined;
  const object = referenceParts(node.object);
  const key = node.computed ? referenceParts(node.property) : [];
  return object && key && [node, ...object, ...key];
}

function variantShownBy(
  { condition, holds }: Fact,
  isSubject: IsSubject,
  file: LintedFile,
): Variant | undefined {
  const member =
    condition.type === 'MemberExpression' ? condition : asMethodCall(condition)?.member;
  const check = member && CHECKS.get(memberName(member) ?? '');
  if (!member || !check || !isSubject(member.object)) return undefined;
  if (member === condition && isUncalledCheck(member, file)) return undefined;
  if (holds) return check.variant;
  if (!check.isExact) return undefined;
  return check.variant === 'success' ? 'failure' : 'success';
}

/** Is a part of the reference assigned after the guard: before the use, or in a loop around it? */
function mayChange(
  parts: readonly TSESTree.Node[],
  guard: TSESTree.Node,
  use: TSESTree.Node,
  file: LintedFile,
): boolean {
  const loop = [...ancestorsOf(use)].findLast(
    (node) => ASTUtils.isLoop(node) && !contains(node, guard),
  );
  const [from, to] = [guard.range[0], loop ? loop.range[1] : use.range[0]];
  const texts = new Set(parts.map((part) => file.source.getText(part)));
  const changes = (node: TSESTree.Node): boolean => {
    if (node.range[1] <= from || node.range[0] >= to) return false;
    const isDone = node.range[0] >= from && node.range[1] <= to;
    if (isDone && file.referenceOf(node)?.isWrite() && texts.has(file.source.getText(node))) {
      return !isTargetAround(node, use) || loop !== undefined;
    }
    const step = isDone ? asMethodCall(node) : undefined;
    if (step && GROWERS.has(step.name) && texts.has(file.source.getText(step.receiver)))
      return true;
    const isStore = isDone && node.type === 'AssignmentExpression';
    if (isStore && texts.has(file.source.getText(node.left))) return true;
    return file.childrenOf(node).some(changes);
  };
  const region = [...ancestorsOf(use)].find((node) => contains(node, guard));
  return region === undefined || changes(region);
}

/** In `r = next(r.unwrap())` the write stands first but happens last. */
function isTargetAround(target: TSESTree.Node, use: TSESTree.Node): boolean {
  return target.parent?.type === 'AssignmentExpression' && contains(target.parent, use);
}
