import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { ancestorsOf, unwrapped } from '../estree/syntax.js';
import type { Definition } from './definitions.js';
import type { PathConditions } from './path-conditions.js';
import { presenceTest } from './presence.js';
import { NOTHING, type Pending, type StateLayout } from './state.js';

/** Where the first path that loses a Result does so. */
export interface Loss {
  readonly how: 'overwritten' | 'left';
  readonly line: number;
}

type Moment = 'before' | 'after' | 'iteration';
type Event = (pending: Pending) => Pending;

/** The transfer function: applies what each node does to the pending Results, and records losses. */
export class Transfer {
  readonly losses = new Map<Definition, Loss>();

  readonly #events: Record<Moment, Map<TSESTree.Node, Event[]>> = {
    before: new Map(),
    after: new Map(),
    iteration: new Map(),
  };
  readonly #withEvents = new Set<TSESTree.Node>();
  readonly #aboveEvents = new Set<TSESTree.Node>();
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
  on(moment: Moment, node: TSESTree.Node, event: Event): void {
    this.#events[moment].set(node, [...(this.#events[moment].get(node) ?? []), event]);
    this.#withEvents.add(node);
    for (const ancestor of ancestorsOf(node)) {
      if (this.#aboveEvents.has(ancestor)) break;
      this.#aboveEvents.add(ancestor);
    }
  }

  hasEventsInside(node: TSESTree.Node): boolean {
    return this.#aboveEvents.has(node);
  }

  concerns(node: TSESTree.Node): boolean {
    return this.#withEvents.has(node) || this.#aboveEvents.has(node);
  }

  apply(moment: Moment, node: TSESTree.Node, pending: Pending): Pending {
    const events = this.#events[moment].get(node);
    return events ? events.reduce((current, event) => event(current), pending) : pending;
  }

  /** What is pending on each side of a condition, which may show that there is no Result. */
  split(condition: TSESTree.Node, pending: Pending): [whenTrue: Pending, whenFalse: Pending] {
    if (pending === NOTHING) return [pending, pending];
    const named = this.file.constantValueOf(condition);
    const isNamedTest = named && /^(?:Binary|Unary)Expression$/.test(unwrapped(named).type);
    const { subject, absentWhen } = presenceTest(isNamedTest ? named : condition);
    const name = subject.type === 'AssignmentExpression' ? subject.left : subject;
    const absent = this.without(name, pending);
    return [
      (absentWhen ? absent : pending) & ~this.conditions.ruledOutBy(condition, true),
      (absentWhen ? pending : absent) & ~this.conditions.ruledOutBy(condition, false),
    ];
  }

  /** What is left once the variable of this name is known to hold no Result. */
  without(name: TSESTree.Node, pending: Pending): Pending {
    const variable = this.file.variableOf(name);
    return variable ? pending & ~this.layout.settledBy(variable) : pending;
  }

  /** Notes where the variables declared in a statement go out of scope. */
  leaveScope(statement: TSESTree.Node, pending: Pending, line: number): void {
    const declared = this.layout.declaredIn(statement);
    if (declared === NOTHING) return;
    const leaving = pending & declared & ~this.#outOfScope;
    this.#outOfScope |= leaving;
    for (const definition of this.layout.definitionsIn(leaving))
      this.#scopeExits.set(definition, line);
  }

  lose(pending: Pending, loss: Loss): void {
    const newlyLost = pending & ~this.#lost;
    this.#lost |= newlyLost;
    for (const definition of this.layout.definitionsIn(newlyLost)) {
      const line = this.#scopeExits.get(definition);
      if (this.losses.has(definition)) continue;
      this.losses.set(definition, line === undefined ? loss : { how: 'left', line });
    }
  }
}
