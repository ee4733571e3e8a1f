import { isProvedUnreachable } from '../flow/completion.js';
import { caughtPromises, isAsyncCall } from '../libraries/catching.js';
import { memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import type { Verdict } from '../verdict.js';
import { type Callees, calleesOf } from './callees.js';
import { typesThrownBy } from './code.js';
import { calleeOf } from './invocations.js';
import { type ErrorType, ErrorTypes } from './error-types.js';
import {
  compareNodes,
  comparePaths,
  type Evidence,
  type Fact,
  now,
  onCall,
  type Sink,
  type Step,
} from './facts.js';
import { Inference, mayHoldRejection } from './inference.js';
import { caughtCallbacks, libraryCallOf } from './library-calls.js';
import { MockFailures } from './mock-failures.js';
import { isInstance, Narrowing } from './narrowing.js';
import { promiseOperationOf, rejectionHandlerOf } from './promises.js';
import { ValueSources } from './sources.js';

export { type ErrorType, isPlainError, isSubclass, UNKNOWN } from './error-types.js';
export type { Callees, Evidence, Step };

/** One way for an error to come out of some code. */
export interface Thrown {
  readonly type: ErrorType;
  /** False when it may be an instance of a subclass. */
  readonly isExact: boolean;
  /** At once, by a promise, or when a generator is run. */
  readonly when: 'thrown' | 'rejected' | 'iterated';
  readonly evidence: Evidence;
  /**
   * Where it arises in the code that was asked about, the callbacks written there included: a
   * `throw`, a call, a `new`, a getter, a promise, or a function that is passed by name. A rethrow
   * keeps the site from which the error was caught.
   */
  readonly site: ts.Node;
  /** A shortest path, from `site` to where the error starts. See `nodesOnPath`. */
  readonly path: Step;
  /** On its way here it came out of a function that returns a Result. */
  readonly hasLeftResultFunction: boolean;
  /** Only in a strict answer: it came of calling, iterating or awaiting what a call gave, and not of that call. */
  readonly isFromValue: boolean;
  /** It is only assumed, by the type of this parameter: each caller's argument decides. */
  readonly parameter: ts.ParameterDeclaration | undefined;
}

/** A `catch` clause, a promise's `catch`, `allSettled`, or a wrapper such as `Result.try`. */
export interface Handler {
  readonly node: ts.CatchClause | ts.CallExpression;
  /** The user's code that gets the error, and the name that it has there. */
  readonly body: ts.Node | undefined;
  readonly variable: syntax.Variable | undefined;
  /** Each error that arrives. `isHandled` is `no` when it is always thrown again as it is. */
  readonly arrivals: readonly (Thrown & { readonly isHandled: Verdict })[];
}

/**
 * What code can throw. `exceptionsIn` gives evidence: it leaves out bugs, and takes a synchronous
 * call with no body and no entry to be clean. `strictExceptionsIn` gives what a codemod needs.
 */
export class Exceptions {
  readonly #inference: Inference;
  readonly types: ErrorTypes;

  constructor(inference: Inference) {
    this.#inference = inference;
    this.types = inference.types;
  }

  /** What can leave a function, by each site in it. */
  ofFunction(fn: syntax.Callable): Thrown[] {
    return this.#outcomesOf(fn).flatMap((when) =>
      this.#answer(when, (add) =>
        this.#inference.solver.each(this.#inference.running(fn, onCall(when)), add),
      ),
    );
  }

  /** What one call throws, or its promise rejects with, apart from evaluating its arguments. */
  ofCall(call: syntax.Invocation): Thrown[] {
    const ways = this.#inference.mayReject(call)
      ? (['thrown', 'rejected'] as const)
      : (['thrown'] as const);
    return ways.flatMap((when) =>
      this.#answer(when, (add) => this.#inference.pipe(call, now(when), add)),
    );
  }

  /** What comes of calling a function value, such as a callback that is passed by name. */
  ofCallback(value: ts.Expression): Thrown[] {
    return (['thrown', 'rejected'] as const).flatMap((when) =>
      this.#answer(when, (add) => this.#inference.invoke(value, now(when), undefined, add)),
    );
  }

  /** What a value would be as an error, if it were thrown. */
  ofValue(value: ts.Expression): Thrown[] {
    return this.#answer('thrown', (add) => this.#inference.raise(value, value, add));
  }

  /** What leaves a statement, an expression or a file as it runs, awaited rejections included. */
  ofCode(code: ts.Node): Thrown[] {
    return this.#answer('thrown', (add) =>
      this.#inference.solver.each(this.#inference.evaluating(code), add),
    );
  }

  /** Each `throw` and `orThrow()` written in a function or a call that leaves it and meets no `catch`. */
  throwsLeaving(code: syntax.Callable | syntax.Invocation): Set<ts.Node> {
    const inference = this.#inference;
    const flows = syntax.isCallable(code)
      ? this.#outcomesOf(code).map((when) => inference.running(code, onCall(when)))
      : [inference.of(code, now('thrown')), inference.of(code, now('rejected'))];
    const facts = flows.flatMap((flow) => inference.solver.solve(flow));
    const own = facts.filter(({ evidence, type }) => evidence === 'statement' && !type.isPanic);
    return new Set(own.flatMap(({ path }) => path?.node ?? []));
  }

  /** Whether a `throw` stands for an error, and not for a bug. */
  isError(statement: ts.ThrowStatement): boolean {
    return (
      typesThrownBy(statement, this.#inference).some(({ isPanic }) => !isPanic) &&
      !isProvedUnreachable(statement, this.#inference.sema(statement))
    );
  }

  /** The project's functions that a call may run. Only a strict answer has test doubles. */
  calleesOf(call: syntax.Invocation): Callees {
    return calleesOf(call, this.#inference.sources);
  }

  /** Undefined for a node that stops no error. */
  handlerAt(node: ts.Node): Handler | undefined {
    if (ts.isCatchClause(node)) {
      const { block, variableDeclaration } = node;
      return this.#handler(
        node,
        this.ofCode(node.parent.tryBlock),
        this.ofCode(block),
        block,
        variableDeclaration,
      );
    }
    if (!ts.isCallExpression(node) || node.arguments.length === 0) return undefined;
    const inference = this.#inference;
    const rejectionsOf = (value: ts.Node | undefined): Thrown[] =>
      value ? this.#answer('rejected', (add) => inference.pipe(value, now('rejected'), add)) : [];
    const foreign = inference.sources.foreignCallee(calleeOf(node));
    const operation = promiseOperationOf(node, foreign, inference);
    const callback = operation && rejectionHandlerOf(node, operation);
    if (callback) {
      const fn = syntax.skipWrappers(callback);
      const arriving = rejectionsOf(syntax.asMethodCall(node)?.receiver);
      const inline = syntax.isCallable(fn) ? fn : undefined;
      return this.#handler(node, arriving, this.ofCall(node), inline?.body, inline?.parameters[0]);
    }
    if (operation === 'allSettled') return this.#handler(node, rejectionsOf(node.arguments[0]), []);
    const library = libraryCallOf(node, foreign, inference);
    if (!library) return undefined;
    const caught = caughtCallbacks(library, inference);
    const promises = caughtPromises(library.operation, library.given).filter(
      // Where a callback may stand too, only a value that can reject is the promise.
      (each) => !library.operation?.takesPromise || inference.mayReject(each),
    );
    if (caught.length === 0 && promises.length === 0) return undefined;
    const arriving = caught
      .flatMap((each) => this.ofCallback(each as ts.Expression))
      .filter(({ when }) => when === 'thrown' || isAsyncCall(node, inference.sema(node)));
    return this.#handler(node, [...arriving, ...promises.flatMap(rejectionsOf)], this.ofCall(node));
  }

  /** Whether the error is an instance of the class. */
  isInstance(error: Pick<Thrown, 'type' | 'isExact' | 'evidence'>, type: ErrorType): Verdict {
    return isInstance(error, type, this.#inference.isStrict);
  }

  /** Whether control can get to a node while the variable holds this error. It errs towards yes. */
  canReach(
    node: ts.Node,
    variable: syntax.Variable,
    error: Pick<Thrown, 'type' | 'isExact' | 'evidence'>,
  ): boolean {
    return new Narrowing(variable, error, this.#inference).canReach(node);
  }

  #handler(
    node: Handler['node'],
    arriving: readonly Thrown[],
    leaving: readonly Thrown[],
    body?: ts.Node,
    declaration?: ts.Node,
  ): Handler {
    const variable = declaration && syntax.isVariable(declaration) ? declaration : undefined;
    const verdictOn = (error: Thrown): Verdict => {
      if (!leaving.some(({ site, type }) => site === error.site && type === error.type))
        return 'yes';
      if (!variable || !body || !ts.isBlock(body)) return error.isExact ? 'no' : 'maybe';
      const narrowing = new Narrowing(variable, error, this.#inference);
      const isRethrow = (exit: ts.Node): boolean =>
        ts.isThrowStatement(exit) &&
        syntax.skipWrappers(exit.expression).getText() === variable.name.text;
      const otherExits = syntax
        .findOwn(
          body,
          (each): each is ts.Node =>
            ts.isReturnStatement(each) ||
            ts.isThrowStatement(each) ||
            ts.isBreakOrContinueStatement(each),
        )
        .filter((exit) => !isRethrow(exit));
      const mayStay =
        narrowing.canComplete(body) || otherExits.some((exit) => narrowing.canReach(exit));
      return mayStay ? 'maybe' : 'no';
    };
    const arrivals = arriving.map((error) => ({ ...error, isHandled: verdictOn(error) }));
    return { node, body, variable, arrivals };
  }

  #outcomesOf(fn: syntax.Callable): Thrown['when'][] {
    if (fn.asteriskToken) return ['thrown', 'iterated'];
    if (syntax.isAsync(fn)) return ['rejected'];
    if (ts.isConstructorDeclaration(fn)) return ['thrown'];
    const sema = this.#inference.sema(fn);
    const written = fn.type || syntax.isInJavaScript(fn) ? sema.returnTypeOf(fn) : undefined;
    const mayReject = written
      ? mayHoldRejection(written, sema)
      : syntax.returnedExpressions(fn).some((each) => this.#inference.mayReject(each));
    return mayReject ? ['thrown', 'rejected'] : ['thrown'];
  }

  #answer(when: Thrown['when'], define: (add: Sink) => void): Thrown[] {
    const inference = this.#inference;
    const { solver } = inference;
    // A strict answer has what any caller's callback or promise may throw, but not each thrown argument.
    const isFilled = ({ pending }: Fact): boolean =>
      inference.isStrict && !!pending && pending.facet.outcome !== 'value';
    const flow = solver.unnamed((add) =>
      define((fact) => (isFilled(fact) ? inference.release(fact, add) : add(fact))),
    );
    const counts = (fact: Fact): fact is Fact & { path: Step; evidence: Evidence } =>
      !!fact.path &&
      fact.evidence !== 'statement' &&
      fact.evidence !== 'none' &&
      (this.#inference.isStrict || !fact.type.isPanic);
    const facts = solver.solve(flow).filter(counts);
    return facts
      .sort(
        (a, b) =>
          compareNodes(a.path.node, b.path.node) ||
          comparePaths(a.path, b.path) ||
          compareFacts(a, b),
      )
      .map((fact) => ({
        type: fact.type,
        isExact: fact.isExact,
        when,
        evidence: fact.evidence,
        site: fact.path.node,
        path: fact.path,
        hasLeftResultFunction: !!fact.hasLeftResultFunction,
        isFromValue: !!fact.isFromValue,
        parameter: fact.pending?.member === undefined ? fact.pending?.parameter : undefined,
      }));
  }
}

function compareFacts(a: Fact, b: Fact): number {
  const [left, right] = [a, b].map(
    (each) => `${each.type.name} ${each.evidence} ${each.isExact}`,
  ) as [string, string];
  return left < right ? -1 : Number(left > right);
}

/** The nodes of a path, from its site to where the error starts. */
export function nodesOnPath(path: Step): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let step: Step | undefined = path; step; step = step.next) nodes.push(step.node);
  return nodes;
}

/** The first error of each type, which has the first site. */
export function oneOfEachType<T extends Thrown>(errors: readonly T[]): T[] {
  const seen = new Set<ErrorType>();
  return errors.filter(({ type }) => !seen.has(type) && seen.add(type));
}

const typesIn = memoizeWeakly((codebase: Codebase) => new ErrorTypes(codebase));

export const exceptionsIn = memoizeWeakly((codebase: Codebase) => {
  const sources = new ValueSources(codebase, false);
  return new Exceptions(new Inference(sources, typesIn(codebase)));
});

const strictMakerIn = memoizeWeakly((codebase: Codebase) => {
  const sources = new ValueSources(codebase, true);
  const mockFailures = new MockFailures(codebase, exceptionsIn(codebase));
  const types = typesIn(codebase);
  return memoize((countsBugs: boolean) =>
    memoize(
      (followsIndirect: boolean) =>
        new Exceptions(
          new Inference(sources, types, { countsBugs, followsIndirect, mockFailures }),
        ),
    ),
  );
});

/**
 * Also counts bugs and panics, test doubles, whatever any caller passes for a parameter, and as
 * `unknown` each call that we cannot see into, with the errors of the code that its dependency was
 * given. It may miss a proxy, and code that a dependency finds by itself. A caller that takes a bug
 * to be possible anywhere can leave them out, which costs far less. Without the functions that a call
 * may run `indirect`ly, the answer is cheap and lacks errors: it can only show that code may fail.
 */
export function strictExceptionsIn(
  codebase: Codebase,
  { bugs = true, indirect = true } = {},
): Exceptions {
  return strictMakerIn(codebase)(bugs)(indirect);
}
