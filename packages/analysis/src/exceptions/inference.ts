import { memoize, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isThenableType } from '../types/promises.js';
import { returnsResult } from '../types/result-functions.js';
import { returnTypesOf } from '../types/shapes.js';
import { defineCall } from './calls.js';
import { defineCode } from './code.js';
import { isAssertion, rethrownSubjectOf, taggedErrors } from './declared.js';
import { baseExpressionOf, type ErrorTypes, UNKNOWN } from './error-types.js';
import { type Facet, type Fact, indexOf, now, type Sink, stepAt, unknownAt } from './facts.js';
import { constructorOf } from './invocations.js';
import type { MockFailures } from './mock-failures.js';
import { closeOver, fillPending, type Given } from './pending.js';
import { type Flow, Solver } from './solver.js';
import { isReference, valueOperandsOf, type ValueSources } from './sources.js';
import { Unseen } from './unseen.js';
import { defineDeclaration, defineReference } from './values.js';

/** Functions that make functions are followed this far. */
const MAX_CALLS = 3;

interface StrictOptions {
  readonly countsBugs: boolean;
  /** Whether to follow the functions that a call may run without naming them. */
  readonly followsIndirect: boolean;
  readonly mockFailures: MockFailures;
}

/**
 * The equations of exception inference. Each set of errors answers one question about one node, and
 * is defined by those of other nodes. A function's set holds a pending fact for each parameter that
 * it calls, awaits or throws, which each call replaces by the errors of its own argument.
 */
export class Inference {
  readonly solver = new Solver();
  readonly unseen: Unseen;
  readonly codebase: Codebase;
  /** Counts all that code we do not see might do. */
  readonly isStrict: boolean;

  constructor(
    readonly sources: ValueSources,
    readonly types: ErrorTypes,
    readonly strict?: StrictOptions,
  ) {
    this.codebase = sources.codebase;
    this.isStrict = sources.isStrict;
    this.unseen = new Unseen(this);
  }

  sema(node: ts.Node): Semantics {
    return this.codebase.semanticsOf(node);
  }

  /** What leaves a statement or an expression as it runs. */
  evaluating(code: ts.Node): Flow {
    return this.solver.flow(code, 'code', (add) => defineCode(code, add, this));
  }

  /** The errors in the value of an expression, a function, a class or a declaration. */
  of(node: ts.Node, facet: Facet): Flow {
    const isNamed = !ts.isExpression(node) || this.sources.isMemberKey(node);
    const merges = isNamed && facet.calls > 0 && !isInlineMethod(node);
    const define = (add: Sink): void => this.#define(node, facet, add);
    return this.solver.flow(node, indexOf(facet), define, merges);
  }

  /** Sends on the errors in a value. */
  pipe(node: ts.Node, facet: Facet, sink: Sink): void {
    if (facet.calls <= MAX_CALLS) this.solver.each(this.of(node, facet), sink);
    else if (this.isStrict) sink(unknownAt(node, 'code'));
  }

  /** Sends on what a call throws. Only one stretch of code runs it, so it needs no set of its own. */
  call(call: syntax.Invocation, sink: Sink): void {
    defineCall(call, now('thrown'), sink, this);
  }

  /** What comes of calling a function, by the site in its body. */
  running(fn: syntax.Callable, facet: Facet): Flow {
    const define = (add: Sink): void => this.#defineRun(fn, facet, add);
    return this.solver.flow(fn, -1 - indexOf(facet), define);
  }

  /** Sends on what comes of calling a value, with its parameters filled in. */
  invoke(callee: ts.Node, { calls, outcome }: Facet, given: Given, sink: Sink): void {
    this.pipe(callee, { calls: calls + 1, outcome }, (fact) => {
      if (fact.pending?.boundAt === calls + 1) fillPending(fact, fact.pending, given, sink, this);
      else sink(calls > 0 ? closeOver(fact, callee, given, this) : fact);
    });
  }

  /** Sends on what leaves the initialisers of a class's fields. */
  initialise(type: ts.ClassLikeDeclaration, sink: Sink): void {
    for (const member of type.members.filter(ts.isPropertyDeclaration)) {
      if (!member.initializer || syntax.hasModifier(member, ts.ModifierFlags.Static)) continue;
      this.solver.each(this.evaluating(member.initializer), sink);
    }
  }

  /** Takes the errors of a value to be thrown at `site`. One that was thrown before keeps its path. */
  raise(value: ts.Node, site: ts.Node, sink: Sink): void {
    this.pipe(value, now('value'), (fact) =>
      sink(fact.path ? fact : { ...fact, path: stepAt(site) }),
    );
  }

  /** Goes on without knowing the argument that a fact waits for. */
  release(fact: Fact, sink: Sink): void {
    if (fact.evidence !== 'none') sink({ ...fact, pending: undefined });
    if (this.isStrict && fact.pending) this.unseen.arguments(fact, fact.pending, sink);
  }

  /** Sends on the facts of a function or value that is declared elsewhere, as arising at `site`. */
  via(site: ts.Node, sink: Sink): Sink {
    return (fact) => {
      if (fact.evidence === 'statement') return;
      const { path, pending } = fact;
      const moved = path ? { ...fact, path: stepAt(site, path) } : fact;
      const isFree = pending && pending.boundAt === undefined;
      if (isFree && !syntax.isInside(site, pending.parameter.parent)) this.release(moved, sink);
      else sink(moved);
    };
  }

  /** The type of a value after so many calls. */
  typesAfter(node: ts.Node, calls: number): ts.Type[] {
    let types = [this.sema(node).quickTypeOf(node)];
    for (let count = 0; count < calls; count++) types = types.flatMap(returnTypesOf);
    return types;
  }

  /** Whether awaiting the value can do anything. An array of promises is not awaited. */
  mayReject(value: ts.Node): boolean {
    const sema = this.sema(value);
    const mayHold = (type: ts.Type): boolean => mayHoldRejection(type, sema);
    return this.isStrict ? sema.mayHaveForm(value, mayHold) : sema.askOfForm(value, mayHold);
  }

  readonly returnsResult = memoize((fn: syntax.Callable) => returnsResult(fn, this.sema(fn)));

  #define(node: ts.Node, facet: Facet, add: Sink): void {
    const isPlainValue = facet.outcome === 'value' && facet.calls === 0;
    if (this.sources.isMemberKey(node)) return defineDeclaration(node, facet, add, this);
    if (syntax.isCallable(node)) {
      if (ts.isGetAccessor(node))
        this.solver.each(this.running(node, { ...facet, calls: facet.calls + 1 }), add);
      else if (facet.calls > 0) this.solver.each(this.running(node, facet), add);
      return;
    }
    if (ts.isClassLike(node)) return this.#defineConstruction(node, facet, add);
    if (syntax.isInvocation(node)) return defineCall(node, facet, add, this);
    if (this.isStrict) this.unseen.promisesIn(node, facet, add);
    if (ts.isAwaitExpression(node)) {
      if (facet.outcome !== 'rejected' || facet.calls > 0) this.pipe(node.expression, facet, add);
      return;
    }
    if (!ts.isExpression(node)) return defineDeclaration(node, facet, add, this);
    if (isReference(node)) return defineReference(node, facet, add, this);
    const operands =
      isPlainValue && syntax.isCompositeLiteral(node) ? undefined : valueOperandsOf(node);
    if (!operands) return this.unseen.value(node, facet, add, 'own');
    for (const operand of operands) this.pipe(operand, facet, add);
  }

  #defineRun(fn: syntax.Callable, { calls, outcome }: Facet, add: Sink): void {
    const isBug = !this.isStrict && isAssertion(fn);
    const rethrown = isBug ? rethrownSubjectOf(fn) : undefined;
    if (isBug && !rethrown) return;
    const leave: Sink = (fact) => {
      const { pending } = fact;
      if (isBug && pending?.parameter !== rethrown) return;
      if (pending?.parameter.parent !== fn || pending.boundAt !== undefined) return add(fact);
      add({ ...fact, pending: { ...pending, boundAt: calls } });
    };
    const isAsync = syntax.isAsync(fn);
    const way = fn.asteriskToken ? 'iterated' : isAsync ? 'rejected' : 'thrown';
    if (calls === 1 && outcome === way) this.solver.each(this.evaluating(fn.body), leave);
    if (calls === 1 && outcome === (way === 'rejected' ? way : 'thrown')) {
      for (const parameter of fn.parameters) {
        if (parameter.initializer || !ts.isIdentifier(parameter.name)) {
          this.solver.each(this.evaluating(parameter), leave);
        }
      }
    }
    if (calls === 1 && outcome !== 'value' && !isBug) this.#addTags(fn, outcome, add);
    // A generator of promises holds their rejections, as a list does.
    if (fn.asteriskToken && this.isStrict && calls === 1 && outcome === 'rejected') {
      for (const { expression } of syntax.findOwn(fn.body, ts.isYieldExpression))
        if (expression && this.mayReject(expression)) this.pipe(expression, now(outcome), leave);
    }
    if (fn.asteriskToken || (calls === 1 && outcome === 'thrown')) return;
    for (const returned of syntax.returnedExpressions(fn)) {
      if (isAsync && calls === 1 && outcome === 'rejected' && !this.mayReject(returned)) continue;
      this.pipe(returned, { calls: calls - 1, outcome }, leave);
    }
  }

  #addTags(fn: syntax.Callable, outcome: Facet['outcome'], add: Sink): void {
    const sema = this.sema(fn);
    const tagged = taggedErrors(syntax.namingDeclarationOf(fn) ?? fn, this, sema);
    if (tagged.length === 0) return;
    const returned = sema.returnTypeOf(fn);
    const isLater = !!returned && isThenableType(returned, sema) === 'yes';
    if (outcome !== (fn.asteriskToken ? 'iterated' : isLater ? 'rejected' : 'thrown')) return;
    // The body says more than a tag without a type does, and shows where.
    const own = syntax.findOwn(fn.body, ts.isThrowStatement);
    const thrown = own.flatMap(({ expression }) => this.types.of(sema.typeOf(expression), sema));
    for (const type of tagged) {
      if (thrown.includes(type) || (type === UNKNOWN && own.length > 0)) continue;
      add({ type, isExact: false, evidence: 'tag', path: stepAt(fn.name ?? fn) });
    }
  }

  #defineConstruction(type: ts.ClassLikeDeclaration, facet: Facet, add: Sink): void {
    if (facet.calls !== 1 || facet.outcome !== 'thrown') return;
    const own = constructorOf(type);
    const base = baseExpressionOf(type);
    if (own) this.solver.each(this.running(own, facet), add);
    else if (base) this.pipe(base, facet, add);
    this.initialise(type, add);
  }
}

export function mayHoldRejection(type: ts.Type, sema: Semantics): boolean {
  return isThenableType(type, sema) !== 'no' || sema.describe(type)?.kind === 'task';
}

/** A method of an object that is written as an argument, like those of `match({ ok, err })`. */
function isInlineMethod(node: ts.Node): boolean {
  return ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent);
}
