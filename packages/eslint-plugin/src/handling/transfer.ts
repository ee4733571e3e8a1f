import { syntax, type ts } from '@turnout/analysis';
import { constantValueOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';
import type { Definition } from './definitions.js';
import type { PathConditions } from './path-conditions.js';
import { presenceTest } from './presence.js';
import { NOTHING, type Pending, type StateLayout } from './state.js';

/** Where the first path that loses a Result does so. */
export interface Loss {
  readonly how: 'overwritten' | 'left';
  readonly position: number;
}

type Moment = 'before' | 'after' | 'iteration';
type Event = (pending: Pending) => Pending;

/** The transfer function: applies what each node does to the pending Results, and records losses. */
export class Transfer {
  readonly losses = new Map<Definition, Loss>();

  readonly #events: Record<Moment, Map<ts.Node, Event[]>> = {
    before: new Map(),
    after: new Map(),
    iteration: new Map(),
  };
  readonly #withEvents = new Set<ts.Node>();
  readonly #aboveEvents = new Set<ts.Node>();
  /** A Result whose block has ended is lost only if that path goes on to end well. */
  readonly #scopeExits = new Map<Definition, number>();
  #lost = NOTHING;
  #outOfScope = NOTHING;

  constructor(
    private readonly layout: StateLayout,
    readonly conditions: PathConditions,
    private readonly file: LintedFile,
  ) {}

  /** Has `event` happen whenever a path reaches `node`. */
  on(moment: Moment, node: ts.Node, event: Event): void {
    this.#events[moment].set(node, [...(this.#events[moment].get(node) ?? []), event]);
    this.#withEvents.add(node);
    for (let above = node.parent; above && !this.#aboveEvents.has(above); above = above.parent)
      this.#aboveEvents.add(above);
  }

  hasEventsInside(node: ts.Node): boolean {
    return this.#aboveEvents.has(node);
  }

  concerns(node: ts.Node): boolean {
    return this.#withEvents.has(node) || this.#aboveEvents.has(node);
  }

  apply(moment: Moment, node: ts.Node, pending: Pending): Pending {
    const events = this.#events[moment].get(node);
    return events ? events.reduce((current, event) => event(current), pending) : pending;
  }

  /** What is pending on each side of a condition, which may show that there is no Result. */
  split(condition: ts.Expression, pending: Pending): [whenTrue: Pending, whenFalse: Pending] {
    if (pending === NOTHING) return [pending, pending];
    const named = constantValueOf(condition, this.file.sema);
    const test = named && syntax.skipWrappers(named);
    const isNamedTest = test && (syntax.isComputation(test) || syntax.hasUnaryOperator(test));
    const { subject, absentWhen } = presenceTest(isNamedTest ? test : condition);
    const name = syntax.isAssigning(subject) ? subject.left : subject;
    const absent = this.without(name, pending);
    return [
      (absentWhen ? absent : pending) & ~this.conditions.ruledOutBy(condition, true),
      (absentWhen ? pending : absent) & ~this.conditions.ruledOutBy(condition, false),
    ];
  }

  /** What is left once the variable of this name is known to hold no Result. */
  without(name: ts.Node, pending: Pending): Pending {
    const variable = this.file.variableOf(name);
    return variable ? pending & ~this.layout.settledBy(variable) : pending;
  }

  /** Notes where the variables declared in a statement go out of scope. */
  leaveScope(statement: ts.Node, pending: Pending, position: number): void {
    const declared = this.layout.declaredIn(statement);
    if (declared === NOTHING) return;
    const leaving = pending & declared & ~this.#outOfScope;
    this.#outOfScope |= leaving;
    for (const definition of this.layout.definitionsIn(leaving))
      this.#scopeExits.set(definition, position);
  }

  lose(pending: Pending, loss: Loss): void {
    const newlyLost = pending & ~this.#lost;
    this.#lost |= newlyLost;
    for (const definition of this.layout.definitionsIn(newlyLost)) {
      const position = this.#scopeExits.get(definition);
      if (this.losses.has(definition)) continue;
      this.losses.set(definition, position === undefined ? loss : { how: 'left', position });
    }
  }
}
