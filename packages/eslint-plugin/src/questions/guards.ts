import type { Variant } from '@turnout/analysis';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { factsAt, simpleFactsOf, type Fact } from './facts.js';
import type { LintedFile } from './file.js';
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

/** How many statements back to look for a guard. A limit keeps a long function linear. */
const LOOK_BACK = 50;

/**
 * The side that a condition on the way to `subject` has shown it to be. This is for the guards that
 * the checker does not narrow by: `isOkAnd`, `results[i].isOk()`, a team's own `isOk(): boolean`.
 */
export function guardedVariant(subject: TSESTree.Node, file: LintedFile): Variant | undefined {
  const parts = referenceParts(subject);
  if (!parts) return undefined;
  const text = file.source.getText(unwrapped(subject));
  const isSubject = (node: TSESTree.Node): boolean =>
    file.source.getText(unwrapped(node)) === text &&
    (referenceParts(node) ?? []).every((p, i) => isSameVariable(p, parts[i], file));

  for (const fact of factsAt(subject, LOOK_BACK)) {
    const variant = simpleFactsOf(fact)
      .map((part) => variantShownBy(part, isSubject))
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
  isSubject: (node: TSESTree.Node) => boolean,
): Variant | undefined {
  const member =
    condition.type === 'MemberExpression' ? condition : asMethodCall(condition)?.member;
  const check = member && CHECKS.get(memberName(member) ?? '');
  if (!member || !check || !isSubject(member.object)) return undefined;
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
