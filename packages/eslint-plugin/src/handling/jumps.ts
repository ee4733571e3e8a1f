import { syntax, ts } from '@turnout/analysis';
import { targetOfJump } from '@turnout/analysis/flow/completion';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { NOTHING, type Pending } from './state.js';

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
export function routeOf(jump: TSESTree.Node, file: LintedFile): TSESTree.Node[] {
  const own = file.tsNode<ts.BreakOrContinueStatement>(jump);
  const around = syntax.ancestorsInFunction(own);
  let last = around.indexOf(targetOfJump(own) ?? own);
  // `continue label` goes to the loop under the label.
  while (ts.isContinueStatement(own) && ts.isLabeledStatement(around[last] ?? own)) last--;
  return around.slice(0, last + 1).flatMap((node) => file.esNode(node) ?? []);
}
