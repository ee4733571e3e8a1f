import {
  type Condition,
  conditionKey,
  conditionsAt,
  impliedBy,
} from '@turnout/analysis/flow/conditions';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import type { Definition } from './definitions.js';
import { NOTHING, type Pending, type StateLayout } from './state.js';

/** Enough conditions around one assignment, and a bound on the work in a long `else if` chain. */
const MAX_CONDITIONS = 24;

/**
 * Knows that a Result made under `if (enabled)`, or left unhandled only there, is not pending where
 * a later `if (enabled)` fails, as long as the condition cannot have changed in between.
 */
export class PathConditions {
  readonly #pendingOnlyWhen = new Map<string, Pending>();
  /** The entries that each call of `learn` replaced, oldest first. */
  readonly #replaced: [key: string, known: Pending][] = [];

  constructor(
    definitions: readonly Definition[],
    layout: StateLayout,
    private readonly file: LintedFile,
  ) {
    for (const definition of definitions) {
      const [producer, other] = definition.producers;
      if (!producer || other || definition.copies.length > 0) continue;
      let count = 0;
      for (const condition of conditionsAt(file.tsNode(producer), { lookBack: 0 })) {
        if (count++ === MAX_CONDITIONS) break;
        this.#record(condition, layout.bitsOf(definition).held);
      }
    }
  }

  /** Notes that these Results can be pending only when a test has come out this way. */
  learn(test: TSESTree.Node, holds: boolean, pending: Pending): void {
    if (pending === NOTHING) return;
    for (const part of impliedBy({ test: this.file.tsNode(test), holds }))
      this.#record(part, pending);
  }

  /** Walks a block, and forgets what was learnt in it: other paths may go round it. */
  within(walk: () => Pending): Pending {
    const mark = this.#replaced.length;
    const pending = walk();
    for (const [key, known] of this.#replaced.splice(mark).reverse()) {
      this.#pendingOnlyWhen.set(key, known);
    }
    return pending;
  }

  /** The Results that cannot be pending when a condition comes out this way. */
  ruledOutBy(condition: TSESTree.Node, outcome: boolean): Pending {
    const key =
      this.#replaced.length > 0
        ? conditionKey({ test: this.file.tsNode(condition), holds: !outcome }, this.file.sema)
        : undefined;
    return (key === undefined ? undefined : this.#pendingOnlyWhen.get(key)) ?? NOTHING;
  }

  #record(condition: Condition, pending: Pending): void {
    const key = conditionKey(condition, this.file.sema);
    if (key === undefined) return;
    const known = this.#pendingOnlyWhen.get(key) ?? NOTHING;
    this.#replaced.push([key, known]);
    this.#pendingOnlyWhen.set(key, known | pending);
  }
}
