import type { TSESTree } from '@typescript-eslint/utils';
import { factsAt, simpleFactsOf, type Fact } from '../questions/facts.js';
import type { LintedFile } from '../questions/file.js';
import { isNeverReassigned } from '../questions/variables.js';
import { NOTHING, type Accounts, type Pending } from './accounts.js';
import type { Holding } from './holdings.js';

/** Enough conditions around one assignment, and a bound on the work in a long `else if` chain. */
const MAX_FACTS = 8;

const OPPOSITES = new Map([
  ['!==', '==='],
  ['!=', '=='],
]);

/**
 * Knows that a Result made under `if (enabled)`, or left unhandled only there, is not pending where
 * a later `if (enabled)` fails, as long as the condition cannot have changed in between.
 */
export class Correlation {
  readonly #pendingOnlyWhen = new Map<string, Pending>();
  /** The entries that each lesson replaced, oldest first. */
  readonly #replaced: [key: string, known: Pending][] = [];

  constructor(
    holdings: readonly Holding[],
    accounts: Accounts,
    private readonly file: LintedFile,
  ) {
    for (const holding of holdings) {
      const [producer, other] = holding.producers;
      if (!producer || other || holding.copies.length > 0) continue;
      let count = 0;
      for (const fact of factsAt(producer, 0)) {
        if (count++ === MAX_FACTS) break;
        this.learn(fact, accounts.bitsOf(holding).held);
      }
    }
  }

  /** Notes that these Results can be pending only when a fact is so. */
  learn(fact: Fact, pending: Pending): void {
    if (pending === NOTHING) return;
    for (const { condition, holds } of simpleFactsOf(fact)) {
      const key = this.#keyOf(condition, holds);
      if (key === undefined) continue;
      const known = this.#pendingOnlyWhen.get(key) ?? NOTHING;
      this.#replaced.push([key, known]);
      this.#pendingOnlyWhen.set(key, known | pending);
    }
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
    const key = this.#replaced.length > 0 ? this.#keyOf(condition, !outcome) : undefined;
    return (key === undefined ? undefined : this.#pendingOnlyWhen.get(key)) ?? NOTHING;
  }

  #keyOf(condition: TSESTree.Node, holds: boolean): string | undefined {
    const isComparison = condition.type === 'BinaryExpression';
    const opposite = isComparison && OPPOSITES.get(condition.operator);
    const identity = opposite
      ? this.#identityOfComparison(condition, opposite)
      : this.#identityOf(condition);
    return identity && `${opposite ? !holds : holds} ${identity}`;
  }

  /** The same for two conditions that must come out alike, and undefined for one that may vary. */
  #identityOf(node: TSESTree.Node): string | undefined {
    if (node.type === 'Literal') return node.raw;
    if (node.type === 'ThisExpression') return 'this';
    if (node.type === 'Identifier') {
      if (node.name === 'undefined') return node.name;
      const variable = this.file.variableOf(node);
      if (!variable || !isNeverReassigned(variable)) return undefined;
      return `${node.name}@${variable.identifiers[0]?.range[0]}`;
    }
    if (node.type === 'MemberExpression' && !node.computed) {
      const object = this.#identityOf(node.object);
      return object && `${object}.${node.property.name}`;
    }
    if (node.type !== 'BinaryExpression') return undefined;
    return this.#identityOfComparison(node, node.operator);
  }

  #identityOfComparison(node: TSESTree.BinaryExpression, operator: string): string | undefined {
    const [left, right] = [this.#identityOf(node.left), this.#identityOf(node.right)];
    return left && right && `(${left} ${operator} ${right})`;
  }
}
