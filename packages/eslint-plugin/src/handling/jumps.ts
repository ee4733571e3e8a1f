import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf } from '../questions/syntax.js';
import { NOTHING, type Pending } from './accounts.js';

type JumpStatement =
  TSESTree.BreakStatement | TSESTree.ContinueStatement | TSESTree.ReturnStatement;

interface Jump {
  readonly node: JumpStatement;
  readonly target: TSESTree.Node | undefined;
  pending: Pending;
}

/** The `break`, `continue` and `return` statements that have not yet reached their target. */
export class Jumps {
  readonly #open: Jump[] = [];

  /** A position in the list: the jumps after it come from the statement walked since. */
  mark(): number {
    return this.#open.length;
  }

  since(mark: number): Jump[] {
    return this.#open.slice(mark);
  }

  /** Records a jump, and gives the statements that a `break` or a `continue` leaves. */
  add(node: JumpStatement, pending: Pending): TSESTree.Node[] {
    if (pending === NOTHING) return [];
    const route = node.type === 'ReturnStatement' ? [] : routeOf(node);
    this.#open.push({ node, target: route.at(-1), pending });
    return node.type === 'ContinueStatement' ? route.slice(0, -1) : route;
  }

  /** Takes the jumps of one kind that end at `target`, and joins what they carry. */
  land(mark: number, kind: 'BreakStatement' | 'ContinueStatement', target: TSESTree.Node): Pending {
    let pending = NOTHING;
    for (const jump of this.#open.splice(mark)) {
      if (jump.node.type === kind && jump.target === target) pending |= jump.pending;
      else this.#open.push(jump);
    }
    return pending;
  }
}

/** The statements around a jump, up to and including its target. */
function routeOf(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement): TSESTree.Node[] {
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
