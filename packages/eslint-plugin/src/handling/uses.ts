import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { ancestorsOf, contains, memberAfter, memberName, unwrapped } from '../estree/syntax.js';
import { isValueRead, writesOf } from '../estree/variables.js';
import type { Definition } from './definitions.js';
import type { IdleReads } from './drops.js';
import { isShownByPresence } from './obligation.js';

/** Where a variable's value is handled. */
export interface Handling {
  /** Reaching one of these nodes handles it. */
  readonly points: readonly TSESTree.Node[];
  /** A closure can read it at any time, so no path can be said to lose it. */
  readonly isAlwaysVisible: boolean;
}

export function handlingOf(
  { variable, obligation }: Definition,
  idleReads: IdleReads,
  file: LintedFile,
): Handling {
  const home = variable.scope.variableScope;
  const writes = writesOf(variable);
  const lastWriteEnd = writes.at(-1)?.parent?.range[1] ?? 0;
  const points: TSESTree.Node[] = [];
  let isAlwaysVisible = false;
  const handles = (idle: string | undefined): boolean =>
    idle === undefined || (idle === 'tested' && isShownByPresence(obligation));

  for (const { identifier, from } of variable.references.filter(isValueRead)) {
    if (from.variableScope !== home) {
      const closure = outermostClosure(from, home);
      isAlwaysVisible ||= closure.type === 'FunctionDeclaration' || closure.range[0] < lastWriteEnd;
      points.push(closure);
    } else if (handles(idleReads.get(identifier))) {
      points.push(identifier, ...indexingLoop(identifier, writes), ...jointTest(identifier, file));
    }
  }
  return { points, isAlwaysVisible };
}

function outermostClosure(from: TSESLint.Scope.Scope, home: TSESLint.Scope.Scope): TSESTree.Node {
  const { upper, block } = from.variableScope;
  return !upper || upper.variableScope === home ? block : outermostClosure(upper, home);
}

/** A loop that reads `results[i]` handles the array, even if it turns out to be empty. */
function indexingLoop(read: TSESTree.Node, writes: readonly TSESTree.Node[]): TSESTree.Node[] {
  const member = memberAfter(read);
  if (!member || !takesElement(member)) return [];
  return [...ancestorsOf(read)].filter(
    (node) => ASTUtils.isLoop(node) && !writes.some((write) => contains(node, write)),
  );
}

function takesElement(member: TSESTree.MemberExpression): boolean {
  const name = memberName(member);
  return name === undefined || ['at', 'pop', 'shift'].includes(name);
}

/** `a.isOk() && b.isOk()` looks at both Results, although it may stop after the first. */
function jointTest(read: TSESTree.Node, file: LintedFile): TSESTree.Node[] {
  for (let node = read; node.parent && !node.type.endsWith('Statement'); node = node.parent) {
    const { parent } = node;
    if (parent.type === 'LogicalExpression' && parent.right === node) {
      return inspectsResults(parent.left, file) ? [parent, ...jointTest(parent, file)] : [];
    }
    if (parent.type === 'ConditionalExpression' || ASTUtils.isFunction(parent)) break;
  }
  return [];
}

function inspectsResults(condition: TSESTree.Node, file: LintedFile): boolean {
  const node = unwrapped(condition);
  switch (node.type) {
    case 'LogicalExpression':
      return inspectsResults(node.right, file) && inspectsResults(node.left, file);
    case 'UnaryExpression':
      return inspectsResults(node.argument, file);
    case 'BinaryExpression':
      return inspectsResults(node.left, file);
    case 'CallExpression':
      return inspectsResults(node.callee, file);
    case 'MemberExpression':
      return !['value', 'error'].includes(memberName(node) ?? '') && !!file.describe(node.object);
    default:
      return false;
  }
}
