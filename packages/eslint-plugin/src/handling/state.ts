import { groupBy, syntax, ts } from '@turnout/analysis';
import { assignmentsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';
import type { Definition } from './definitions.js';

/** A set of unhandled Results. One integer for all of them keeps a long function cheap to walk. */
export type Pending = bigint;

export const NOTHING: Pending = 0n;

/** The states that the value of one assignment can be in, a bit for each. */
interface Bits {
  /** It has been read from another variable and is on its way to this one. */
  readonly moving: Pending;
  /** It is in its variable. */
  readonly held: Pending;
  /** Of its variable and the one it was copied from, one has been overwritten and one still has it. */
  readonly leftBehind: Pending;
}

const BITS_EACH = 3;
const MOVING: Pending = 1n;

/** The dataflow state is a bit set. This gives each definition of one function its bits, and says which bits each variable answers for. */
export class StateLayout {
  readonly #definitions: readonly Definition[];
  readonly #positions: ReadonlyMap<Definition, number>;
  /** The definitions that are copied from a variable which never changes. */
  readonly #copiesOf: ReadonlyMap<syntax.Variable, Definition[]>;
  readonly #originalOf = new Map<syntax.Variable, syntax.Variable>();
  readonly #byScope = new Map<ts.Node, Pending>();
  readonly #settled = new Map<syntax.Variable, Pending>();
  readonly #held = new Map<syntax.Variable, Pending>();
  /** The `held` bits of the constants that are copies of a variable which changes. */
  readonly #aliases = new Map<syntax.Variable, Pending>();
  readonly #constants = new Set<syntax.Variable>();
  /** The `held` bits of the definitions whose value an unchanging variable has too. */
  readonly shared: Pending = NOTHING;

  constructor(definitions: readonly Definition[], file: LintedFile) {
    this.#definitions = definitions;
    this.#positions = new Map(definitions.map((definition, position) => [definition, position]));
    const sourcesOf = new Map<Definition, syntax.Variable[]>();
    for (const definition of definitions) {
      const { variable, copies, producers, isPart } = definition;
      const { held } = this.bitsOf(definition);
      if (!this.#held.has(variable) && assignmentsOf(variable, file.sema).length === 1) {
        this.#constants.add(variable);
      }
      this.#held.set(variable, this.heldIn(variable) | held);
      this.#byScope.set(lifetimeOf(variable), this.declaredIn(lifetimeOf(variable)) | held);

      const sources = copies
        .flatMap((read) => file.variableOf(read) ?? [])
        .filter((source) => source !== variable && this.#constants.has(source));
      sourcesOf.set(definition, sources);
      const [copy, other] = copies.map((read) => file.variableOf(read));
      const isSnapshot = sources.length + producers.length === 0 && !other && !isPart;
      if (copy && isSnapshot && this.#constants.has(variable))
        this.#aliases.set(copy, this.aliasesOf(copy) | held);
      const [original] = sources;
      if (!original || producers.length > 0 || sources.length < copies.length) continue;
      this.shared |= held;
      const isAlias = !isPart && sources.length === 1 && this.#constants.has(variable);
      if (isAlias) this.#originalOf.set(variable, this.#originalOf.get(original) ?? original);
    }
    this.#copiesOf = groupBy(definitions, (definition) => sourcesOf.get(definition) ?? []);
  }

  get variables(): syntax.Variable[] {
    return [...this.#held.keys()];
  }

  bitsOf(definition: Definition): Bits {
    const moving = MOVING << BigInt((this.#positions.get(definition) ?? 0) * BITS_EACH);
    return { moving, held: moving << 1n, leftBehind: moving << 2n };
  }

  /** The definitions that are held or left behind in a set, last first. */
  definitionsIn(pending: Pending, first = 0, count = this.#definitions.length): Definition[] {
    if (pending === NOTHING) return [];
    if (count === 1) return pending === MOVING ? [] : this.#definitions.slice(first, first + 1);
    // Halving skips the long runs of empty bits.
    const half = count >> 1;
    const width = half * BITS_EACH;
    return [
      ...this.definitionsIn(pending >> BigInt(width), first + half, count - half),
      ...this.definitionsIn(BigInt.asUintN(width, pending), first, half),
    ];
  }

  heldIn(variable: syntax.Variable): Pending {
    return this.#held.get(variable) ?? NOTHING;
  }

  /** Handling the variable handles these too, until it is overwritten and they are left behind. */
  aliasesOf(variable: syntax.Variable): Pending {
    return this.#aliases.get(variable) ?? NOTHING;
  }

  declaredIn(statement: ts.Node): Pending {
    return this.#byScope.get(statement) ?? NOTHING;
  }

  /** What handling a variable settles: its own value, under every name that it has. */
  settledBy(variable: syntax.Variable): Pending {
    return this.#reachOf(this.#originalOf.get(variable) ?? variable);
  }

  #reachOf(variable: syntax.Variable): Pending {
    const known = this.#settled.get(variable);
    if (known !== undefined) return known;
    const held = this.heldIn(variable);
    let reach =
      held | this.aliasesOf(variable) | (this.#constants.has(variable) ? held << 1n : NOTHING);
    for (const copy of this.#copiesOf.get(variable) ?? []) {
      const bits = this.bitsOf(copy);
      reach |= bits.held | bits.leftBehind;
      if (this.#constants.has(copy.variable)) reach |= this.#reachOf(copy.variable);
    }
    this.#settled.set(variable, reach);
    return reach;
  }
}

/** The statement at whose end a variable's value is gone. */
function lifetimeOf(variable: syntax.Variable): ts.Node {
  const scope = syntax.scopeOf(variable);
  return ts.isForOfStatement(scope) ? scope.statement : scope;
}
