import { canComplete } from '../flow/completion.js';
import { type Condition, conditionsAt, conditionsPast, impliedBy } from '../flow/conditions.js';
import { isAlwaysEvaluated } from '../flow/operands.js';
import { statementsOnTheWay, variantShownBy } from '../flow/result-guards.js';
import { operationOf, variantMadeBy } from '../libraries/operations.js';
import { groupBy, memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { constantValueOf } from '../references/variables.js';
import { soleFrameAt, type Stack } from './frames.js';
import { Terms } from './terms.js';

/** Something that was so on every way to a node: how a test came out, or that a call returned. */
export interface Premise {
  readonly key: string;
  /** Absent for a call that returned. */
  readonly condition?: Condition;
  readonly reads: readonly ts.Node[];
  /** The test or the call that showed it, in the node's own code. */
  readonly source: ts.Node;
  /** It was shown inside the function that `source` runs. */
  readonly isIndirect: boolean;
}

/** How a call ended: at all, with a truthy or a falsy value, or with a success. */
type Ending = 'returned' | boolean | 'success';

/** Predicates and validators are followed this deep. */
const MAX_DEPTH = 3;

/** The premises at a node, by key. It may miss one, and does not say that one still holds. */
export const premisesIn = memoizeWeakly((codebase: Codebase) =>
  memoize((node: ts.Node) => groupBy(new Premises(codebase).at(node, []), ({ key }) => [key])),
);

export function keyOfReturning(call: syntax.Call, stack: Stack, terms: Terms): string | undefined {
  const key = terms.of(call, stack);
  return key && `returned ${key}`;
}

class Premises {
  /** Spares a long function with many helpers more than this many looks into one. */
  #budget = 50;

  constructor(private readonly codebase: Codebase) {}

  at(node: ts.Node, stack: Stack): Premise[] {
    const sema = this.codebase.semanticsOf(node);
    const conditions = [...conditionsAt(node, { sema, throughClosures: true })];
    return [
      ...conditions.flatMap((each) => this.#ofCondition(each, stack)),
      ...this.#ofChain(node, stack),
      ...statementsOnTheWay(node).flatMap((each) => this.#ofCalls(each, stack)),
    ];
  }

  #ofCondition(condition: Condition, stack: Stack): Premise[] {
    const { test, holds } = condition;
    const sema = this.codebase.semanticsOf(test);
    const terms = new Terms(this.codebase);
    const key = terms.ofCondition(condition, stack);
    const own = key ? [{ key, condition, ...shownBy(test, terms, stack) }] : [];
    const named = constantValueOf(test, sema);
    if (named)
      return [
        ...own,
        ...impliedBy({ test: named, holds }).flatMap((each) => this.#ofCondition(each, stack)),
      ];
    const callee = ts.isCallExpression(test) ? test.expression : test;
    const subjects = [
      syntax.asMember(callee)?.owner,
      ts.isCallExpression(test) && test.arguments[0],
    ];
    const result = subjects.find(
      (each) => each && variantShownBy(condition, (node) => node === each, sema) === 'success',
    );
    return result
      ? [...own, ...this.#ofEnding(constantValueOf(result, sema) ?? result, 'success', stack)]
      : [...own, ...this.#ofEnding(test, holds, stack)];
  }

  /** The callback of `check(n).map(…)` runs only after a success. */
  #ofChain(node: ts.Node, stack: Stack): Premise[] {
    const fn = syntax.enclosingFunction(node);
    const step = fn && syntax.asMethodCall(syntax.callTaking(fn) ?? fn);
    const isStep = step && operationOf(step.call, this.codebase.semanticsOf(node), 'map', 'chain');
    return isStep && step.arguments.length === 1
      ? this.#ofEnding(step.receiver, 'success', stack)
      : [];
  }

  /** What the calls in a statement have shown, once it has run to its end. */
  #ofCalls(code: ts.Node, stack: Stack): Premise[] {
    if (syntax.isTryCatch(code) && !canComplete(code.catchClause.block))
      return code.tryBlock.statements.flatMap((each) => this.#ofCalls(each, stack));
    const sema = this.codebase.semanticsOf(code);
    return syntax
      .findOwn(code, ts.isCallOrNewExpression)
      .filter((call) => isAlwaysEvaluated(call, code) && !ts.isOptionalChain(call))
      .flatMap((call) => {
        const terms = new Terms(this.codebase);
        const key = keyOfReturning(call, stack, terms);
        const value = ts.isAwaitExpression(call.parent) ? call.parent : call;
        const isDelegated = ts.isYieldExpression(value.parent) && !!value.parent.asteriskToken;
        const ending = isDelegated && sema.resultKindOf(value) ? 'success' : 'returned';
        return [
          ...(key ? [{ key, ...shownBy(call, terms, stack) }] : []),
          ...this.#ofEnding(value, ending, stack),
        ];
      });
  }

  /** What holds at every exit by which a function of the project's can end in this way. */
  #ofEnding(value: ts.Node, ending: Ending, stack: Stack): Premise[] {
    const node = ts.isExpression(value) ? syntax.skipWrappers(value) : value;
    const site = ts.isAwaitExpression(node) ? syntax.skipWrappers(node.expression) : node;
    const mayLook = stack.length < MAX_DEPTH && this.#budget > 0 && !ts.isOptionalChain(site);
    const frame = mayLook ? soleFrameAt(site, this.codebase) : undefined;
    if (!frame || frame.fn.asteriskToken || (syntax.isAsync(frame.fn) && site === node)) return [];
    this.#budget--;
    const inner = [...stack, frame];
    const { body } = frame.fn;
    const exits = syntax
      .returnedExpressions(frame.fn)
      .filter((each) => this.#mayEnd(each, ending))
      .map((each) => [...this.at(each, inner), ...this.#ofReturned(each, ending, inner)]);
    if (ending === 'returned' || ending === false) {
      const bare = syntax.ownReturns(frame.fn).filter(({ expression }) => !expression);
      exits.push(...bare.map((each) => this.at(each, inner)));
      if (ts.isBlock(body) && canComplete(body)) exits.push(this.#atEnd(body, inner));
    }
    const [first = [], ...others] = exits;
    const isShared = ({ key }: Premise): boolean =>
      others.every((premises) => premises.some((each) => each.key === key));
    return first.filter(isShared);
  }

  #mayEnd(returned: ts.Expression, ending: Ending): boolean {
    const node = syntax.skipWrappers(returned);
    if (ending === 'success')
      return variantMadeBy(node, this.codebase.semanticsOf(node)) !== 'failure';
    const opposite = ending ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword;
    return ending === 'returned' || node.kind !== opposite;
  }

  #ofReturned(returned: ts.Expression, ending: Ending, stack: Stack): Premise[] {
    const calls = this.#ofCalls(returned, stack);
    if (ending === 'returned') return calls;
    if (ending !== 'success') {
      const conditions = impliedBy({ test: returned, holds: ending });
      return [...calls, ...conditions.flatMap((each) => this.#ofCondition(each, stack))];
    }
    // `return n < 0 ? err(…) : ok(n)`
    const [only, other] = syntax.leavesOf(returned).filter((each) => this.#mayEnd(each, ending));
    if (!only || other) return calls;
    return [
      ...calls,
      ...(only === returned ? [] : this.at(only, stack)),
      ...this.#ofEnding(only, ending, stack),
    ];
  }

  #atEnd({ statements }: ts.Block, stack: Stack): Premise[] {
    return statements.flatMap((statement) => [
      ...conditionsPast(statement, this.codebase.semanticsOf(statement)).flatMap((each) =>
        this.#ofCondition(each, stack),
      ),
      ...this.#ofCalls(statement, stack),
    ]);
  }
}

function shownBy(node: ts.Node, { reads }: Terms, [first]: Stack): Omit<Premise, 'key'> {
  return { reads, source: first?.site ?? node, isIndirect: !!first };
}
