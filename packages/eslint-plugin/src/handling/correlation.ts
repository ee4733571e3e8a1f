import type { TSESTree } from '@typescript-eslint/utils';
import { factsAt, simpleFactsOf } from '../questions/facts.js';
import type { LintedFile } from '../questions/file.js';
import { isNeverReassigned } from '../questions/variables.js';
import { NOTHING, type Accounts, type Pending } from './accounts.js';
import type { Holding } from './holdings.js';

/** Enough conditions around one assignment, and a bound on the work in a long `else if` chain. */
const MAX_FACTS = 8;

/**
 * Knows that a Result made under `if (enabled)` does not exist where a later `if (enabled)` fails,
 * as long as the condition cannot have changed in between.
 */
export class Correlation {
  readonly #madeWhen = new Map<string, Pending>();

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
        for (const { condition, holds } of simpleFactsOf(fact)) {
          const key = this.#keyOf(condition, holds);
          if (key === undefined) continue;
          const known = this.#madeWhen.get(key) ?? NOTHING;
          this.#madeWhen.set(key, known | accounts.bitsOf(holding).held);
        }
      }
    }
  }

  /** The Results that cannot exist when a condition comes out this way. */
  ruledOutBy(condition: TSESTree.Node, outcome: boolean): Pending {
    const key = this.#madeWhen.size > 0 ? this.#keyOf(condition, !outcome) : undefined;
    return (key === undefined ? undefined : this.#madeWhen.get(key)) ?? NOTHING;
  }

  #keyOf(condition: TSESTree.Node, holds: boolean): string | undefined {
    const identity = this.#identityOf(condition);
    return identity && `${holds} ${identity}`;
  }

  /** The same for two conditions that must come out alike, and undefined for one that may vary. */
  #identityOf(node: TSESTree.Node): string | undefined {
    if (node.type === 'Literal') return node.raw;
    if (node.type === 'Identifier') {
      const variable = this.file.variableOf(node);
      if (!variable || !isNeverReassigned(variable)) return undefined;
      return `${node.name}@${variable.identifiers[0]?.range[0]}`;
    }
    if (node.type === 'MemberExpression' && !node.computed) {
      const object = this.#identityOf(node.object);
      return object && `${object}.${node.property.name}`;
    }
    if (node.type !== 'BinaryExpression') return undefined;
    const [left, right] = [this.#identityOf(node.left), this.#identityOf(node.right)];
    return left && right && `(${left} ${node.operator} ${right})`;
  }
}
