import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../questions/file.js';
import { ancestorsOf, asMethodCall } from '../questions/syntax.js';
import { NOTHING, type Pending } from './accounts.js';

interface Jump {
  readonly kind: 'break' | 'continue' | 'return' | 'throw';
  /** The loop, switch, label or `try` where it ends; a `return` has none. */
  readonly target?: TSESTree.Node;
  readonly line: number;
  pending: Pending;
}

/** The jumps that have not yet reached their target. */
export class Jumps {
  readonly #open: Jump[] = [];

  /** A position in the list: the jumps after it come from the statement walked since. */
  mark(): number {
    return this.#open.length;
  }

  since(mark: number): Jump[] {
    return this.#open.slice(mark);
  }

  add(kind: Jump['kind'], from: TSESTree.Node, pending: Pending, target?: TSESTree.Node): void {
    if (pending !== NOTHING) this.#open.push({ kind, target, line: from.loc.start.line, pending });
  }

  /** Takes the jumps of one kind that end at `target`, and joins what they carry. */
  land(mark: number, kind: Jump['kind'], target: TSESTree.Node): Pending {
    let pending = NOTHING;
    for (const jump of this.#open.splice(mark)) {
      if (jump.kind === kind && jump.target === target) pending |= jump.pending;
      else this.#open.push(jump);
    }
    return pending;
  }
}

/** The statements around a jump, up to and including its target. */
export function routeOf(
  jump: TSESTree.BreakStatement | TSESTree.ContinueStatement,
): TSESTree.Node[] {
  const route: TSESTree.Node[] = [];
  for (const node of ancestorsOf(jump)) {
    route.push(node);
    if (isTarget(node, jump)) break;
  }
  return route;
}

function isTarget(
  node: TSESTree.Node,
  { type, label }: TSESTree.BreakStatement | TSESTree.ContinueStatement,
): boolean {
  if (type === 'ContinueStatement') {
    return ASTUtils.isLoop(node) && (!label || hasLabel(node.parent, label.name));
  }
  if (label) return node.type === 'LabeledStatement' && node.label.name === label.name;
  return ASTUtils.isLoop(node) || node.type === 'SwitchStatement';
}

function hasLabel(node: TSESTree.Node, name: string): boolean {
  if (node.type !== 'LabeledStatement') return false;
  return node.label.name === name || hasLabel(node.parent, name);
}

/** Does this code call or await something? Writing to the console is taken not to throw. */
export function mayThrow(node: TSESTree.Node, file: LintedFile): boolean {
  if (ASTUtils.isFunction(node)) return false;
  const receiver = asMethodCall(node)?.receiver;
  const isLogging = ASTUtils.isIdentifier(receiver) && receiver.name === 'console';
  if (!isLogging && /^(?:Await|Call|New)Expression$/.test(node.type)) return true;
  return file.childrenOf(node).some((child) => mayThrow(child, file));
}
