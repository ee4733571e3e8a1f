import { syntax, ts } from '@turnout/analysis';
import {
  type Condition,
  conditionKey,
  conditionsAt,
  impliedBy,
} from '@turnout/analysis/flow/conditions';
import type { LintedFile } from '../linted-file.js';
import type { Definition } from './definitions.js';
import { vacancyTest } from './presence.js';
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
      for (const [of, test] of prerequisitesOf(producer))
        this.#record({ test, holds: true }, layout.bitsOf(definition).held, of);
      let count = 0;
      for (const condition of conditionsAt(producer, { lookBack: 0 })) {
        if (count++ === MAX_CONDITIONS) break;
        const { held } = layout.bitsOf(definition);
        this.#record(condition, held);
        // `if (link)` and `link !== null` ask the same of an object.
        const vacancy = vacancyTest(condition.test);
        if (vacancy && vacancy.absentWhen !== condition.holds)
          this.#record({ test: vacancy.subject, holds: true }, held, vacancy.of);
      }
    }
  }

  /** Notes that these Results can be pending only when a test has come out this way. */
  learn(test: ts.Expression, holds: boolean, pending: Pending): void {
    if (pending === NOTHING) return;
    for (const part of impliedBy({ test, holds })) this.#record(part, pending);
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
  ruledOutBy(condition: ts.Expression, outcome: boolean): Pending {
    if (this.#replaced.length === 0) return NOTHING;
    const pendingOnlyWhen = (test: ts.Expression, holds: boolean, about?: string): Pending =>
      this.#pendingOnlyWhen.get(this.#keyOf({ test, holds }, about) ?? '') ?? NOTHING;
    const vacancy = vacancyTest(condition);
    const missing =
      vacancy?.absentWhen === outcome
        ? pendingOnlyWhen(vacancy.subject, true, vacancy.of)
        : NOTHING;
    return pendingOnlyWhen(condition, !outcome) | missing;
  }

  #keyOf(condition: Condition, about = 'test'): string | undefined {
    const key = conditionKey(condition, this.file.sema);
    return key && `${about} ${key}`;
  }

  #record(condition: Condition, pending: Pending, about?: string): void {
    const key = this.#keyOf(condition, about);
    if (key === undefined) return;
    const known = this.#pendingOnlyWhen.get(key) ?? NOTHING;
    this.#replaced.push([key, known]);
    this.#pendingOnlyWhen.set(key, known | pending);
  }
}

/** What must be there for a Result to be made: the `link` of `link?.ping()`, the elements of `ids.map(f)`. */
function* prerequisitesOf(
  producer: ts.Expression,
): Generator<['value' | 'elements', ts.Expression]> {
  const node = syntax.skipWrappers(producer);
  if (ts.isAwaitExpression(node)) return yield* prerequisitesOf(node.expression);
  if (syntax.isPromiseCall(node, 'all', 'allSettled') && node.arguments[0])
    return yield* prerequisitesOf(node.arguments[0]);
  const step = syntax.asMethodCall(node);
  const items =
    step?.name === 'from'
      ? step.arguments[0]
      : /^(map|flatMap)$/.test(step?.name ?? '') && step?.receiver;
  if (items) yield ['elements', items];
  for (let link: ts.Node = node; ts.isOptionalChain(link); link = link.expression) {
    if (!ts.isNonNullExpression(link) && link.questionDotToken) yield ['value', link.expression];
  }
}
