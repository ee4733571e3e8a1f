import { comparePaths, type Fact, keyOfFact, type Sink } from './facts.js';

/** A set of facts that grows until the solver is done, and those who depend on it. */
export interface Flow {
  /** Most sets stay empty. */
  facts: Map<string, Fact> | undefined;
  /** Undefined once the set is complete. They hold most of the memory that solving takes. */
  listeners: Sink[] | undefined;
}

/**
 * Finds the least fixed point of sets that are defined in terms of each other. It builds only the
 * sets that a question needs, and works from queues, so neither depth nor cycles use the stack.
 */
export class Solver {
  readonly #flows = new Map<string | number, Map<object, Flow>>();
  #unbuilt: (() => void)[] = [];
  #undelivered: (() => void)[] = [];
  #growing: Flow[] = [];
  #depth = 0;

  /**
   * The set that `question` asks of `subject`. `define` runs once, later. The set keeps one fact of
   * a kind for each site where it arises, or with `merges` just one.
   */
  flow(
    subject: object,
    question: string | number,
    define: (add: Sink) => void,
    merges = false,
  ): Flow {
    let flows = this.#flows.get(question);
    if (!flows) this.#flows.set(question, (flows = new Map<object, Flow>()));
    const known = flows.get(subject);
    if (known) return known;
    const flow = this.unnamed(define, merges);
    flows.set(subject, flow);
    return flow;
  }

  /** A set that nobody will ask for again. */
  unnamed(define: (add: Sink) => void, merges = false): Flow {
    const flow: Flow = { facts: undefined, listeners: [] };
    this.#growing.push(flow);
    this.#unbuilt.push(() => define((fact) => this.#add(flow, fact, merges)));
    return flow;
  }

  /** Calls back with each fact that the set has or gets. */
  each(flow: Flow, listener: Sink): void {
    flow.listeners?.push(listener);
    if (!flow.facts) return;
    const known = [...flow.facts.values()];
    this.#undelivered.push(() => known.forEach((fact) => listener(fact)));
  }

  solve(flow: Flow): Fact[] {
    this.#depth++;
    try {
      while (this.#unbuilt.length > 0 || this.#undelivered.length > 0) {
        // Building first lets facts spread breadth first, so that few are bettered later.
        const builds = this.#unbuilt.length > 0;
        const tasks = builds ? this.#unbuilt : this.#undelivered;
        if (builds) this.#unbuilt = [];
        else this.#undelivered = [];
        for (const task of tasks) task();
      }
    } catch (error) {
      // Half-built sets would give wrong answers to later questions.
      this.#flows.clear();
      [this.#unbuilt, this.#undelivered] = [[], []];
      throw error;
    } finally {
      // A later question only reads the sets of an earlier one.
      if (--this.#depth === 0)
        for (const each of this.#growing.splice(0)) each.listeners = undefined;
    }
    return flow.facts ? [...flow.facts.values()] : [];
  }

  #add(flow: Flow, fact: Fact, merges: boolean): void {
    const { listeners = [] } = flow;
    const facts = (flow.facts ??= new Map<string, Fact>());
    const key = keyOfFact(fact, !merges);
    const known = facts.get(key);
    if (known && comparePaths(known.path, fact.path) <= 0) return;
    facts.set(key, fact);
    const { length } = listeners;
    this.#undelivered.push(() => {
      if (facts.get(key) !== fact) return;
      for (let index = 0; index < length; index++) listeners[index]?.(fact);
    });
  }
}
