import { syntax, ts } from '@turnout/analysis';
import { targetOfJump } from '@turnout/analysis/flow/completion';
import { NOTHING, type Pending } from './state.js';

interface Jump {
  readonly kind: 'break' | 'continue' | 'return' | 'throw';
  /** The loop, switch, label or `try` where it ends; a `return` has none. */
  readonly target?: ts.Node;
  readonly from: ts.Node;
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

  add(kind: Jump['kind'], from: ts.Node, pending: Pending, target?: ts.Node): void {
    if (pending !== NOTHING) this.#open.push({ kind, target, from, pending });
  }

  /** Takes the jumps of one kind that end at `target`, and joins what they carry. */
  land(mark: number, kind: Jump['kind'], target: ts.Node): Pending {
    let pending = NOTHING;
    for (const jump of this.#open.splice(mark)) {
      if (jump.kind === kind && jump.target === target) pending |= jump.pending;
      else this.#open.push(jump);
    }
    return pending;
  }
}

/** The statements around a jump, up to and including its target. */
export function routeOf(jump: ts.BreakOrContinueStatement): ts.Node[] {
  const around = syntax.ancestorsInFunction(jump);
  let last = around.indexOf(targetOfJump(jump) ?? jump);
  // `continue label` goes to the loop under the label.
  while (ts.isContinueStatement(jump) && ts.isLabeledStatement(around[last] ?? jump)) last--;
  return around.slice(0, last + 1);
}
