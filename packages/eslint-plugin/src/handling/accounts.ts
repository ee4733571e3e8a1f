import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, Variable } from '../questions/file.js';
import { writesOf } from '../questions/variables.js';
import { groupBy } from './group-by.js';
import type { Holding } from './holdings.js';

/** A set of unhandled Results. One integer for all of them keeps a long function cheap to walk. */
export type Pending = bigint;

export const NOTHING: Pending = 0n;

/** The states that the value of one assignment can be in, a bit for each. */
interface Bits {
  /** It has been read from another variable and is on its way to this one. */
  readonly moving: Pending;
  /** It is in its variable. */
  readonly held: Pending;
  /** Its variable has been overwritten, but the one it was copied from still has it. */
  readonly leftBehind: Pending;
}

const BITS_EACH = 3;

/** Gives each holding of one function its bits, and says which bits each variable answers for. */
export class Accounts {
  readonly #holdings: readonly Holding[];
  readonly #positions: ReadonlyMap<Holding, number>;
  /** The holdings that are copied from a variable which never changes. */
  readonly #copiesOf: ReadonlyMap<Variable, Holding[]>;
  readonly #originalOf = new Map<Variable, Variable>();
  readonly #byScope = new Map<TSESTree.Node, Pending>();
  readonly #settled = new Map<Variable, Pending>();
  readonly #held = new Map<Variable, Pending>();
  readonly #constants = new Set<Variable>();
  /** The `held` bits of the holdings whose value an unchanging variable has too. */
  readonly shared: Pending = NOTHING;

  constructor(holdings: readonly Holding[], file: LintedFile) {
    this.#holdings = holdings;
    this.#positions = new Map(holdings.map((holding, position) => [holding, position]));
    const sourcesOf = new Map<Holding, Variable[]>();
    for (const holding of holdings) {
      const { variable, copies, producers, isPart } = holding;
      const { held } = this.bitsOf(holding);
      if (!this.#held.has(variable) && writesOf(variable).length === 1) {
        this.#constants.add(variable);
      }
      this.#held.set(variable, this.heldIn(variable) | held);
      this.#byScope.set(scopeOf(variable), this.declaredIn(scopeOf(variable)) | held);

      const sources = copies
        .flatMap((read) => file.variableOf(read) ?? [])
        .filter((source) => source !== variable && this.#constants.has(source));
      sourcesOf.set(holding, sources);
      const [original] = sources;
      if (!original || producers.length > 0 || sources.length < copies.length) continue;
      this.shared |= held;
      const isAlias = !isPart && sources.length === 1 && this.#constants.has(variable);
      if (isAlias) this.#originalOf.set(variable, this.#originalOf.get(original) ?? original);
    }
    this.#copiesOf = groupBy(holdings, (holding) => sourcesOf.get(holding) ?? []);
  }

  get variables(): Variable[] {
    return [...this.#held.keys()];
  }

  bitsOf(holding: Holding): Bits {
    const moving = 1n << BigInt((this.#positions.get(holding) ?? 0) * BITS_EACH);
    return { moving, held: moving << 1n, leftBehind: moving << 2n };
  }

  /** The holdings that are held or left behind in a set. */
  holdingsIn(pending: Pending): Holding[] {
    if (pending === NOTHING) return [];
    // An octal digit is three bits, so each digit is one holding.
    const digits = pending.toString(2 ** BITS_EACH);
    return [...digits.matchAll(/[2-7]/g)].flatMap(
      ({ index }) => this.#holdings[digits.length - 1 - index] ?? [],
    );
  }

  heldIn(variable: Variable): Pending {
    return this.#held.get(variable) ?? NOTHING;
  }

  declaredIn(statement: TSESTree.Node): Pending {
    return this.#byScope.get(statement) ?? NOTHING;
  }

  /** What handling a variable settles: its own value, under every name that it has. */
  settledBy(variable: Variable): Pending {
    return this.#reachOf(this.#originalOf.get(variable) ?? variable);
  }

  #reachOf(variable: Variable): Pending {
    const known = this.#settled.get(variable);
    if (known !== undefined) return known;
    let reach = this.heldIn(variable);
    for (const copy of this.#copiesOf.get(variable) ?? []) {
      const { held, leftBehind } = this.bitsOf(copy);
      reach |= held | leftBehind;
      if (this.#constants.has(copy.variable)) reach |= this.#reachOf(copy.variable);
    }
    this.#settled.set(variable, reach);
    return reach;
  }
}

/** The statement at whose end a variable's value is gone. */
function scopeOf({ scope: { block } }: Variable): TSESTree.Node {
  return block.type === 'ForOfStatement' ? block.body : block;
}
