import { escapedExportsIn } from '../escape/escaped-exports.js';
import { hostHas } from '../hosts/registry.js';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import { referencesToFunction } from '../references/calls.js';
import { ownerOf, valuesDefinedBy } from '../references/implementations.js';
import { isThenableType } from '../types/promises.js';
import { isAny, isPrimitiveType, isTypeArgument, unionMembers } from '../types/shapes.js';
import { isLazySequence } from '../types/values.js';
import { calleeOf, callbacksAmong, untypedCallbacksOf } from './invocations.js';
import { hasQuietOption } from './declared.js';
import { UNKNOWN } from './error-types.js';
import {
  type Facet,
  type Fact,
  guarded,
  now,
  type Pending,
  type Sink,
  stepAt,
  unknownAt,
} from './facts.js';
import { Hooks } from './hooks.js';
import { IndirectTargets, onlyHolds } from './indirect-targets.js';
import type { Inference } from './inference.js';
import type { Tested } from './narrowing.js';
import { argumentsAt } from './parameters.js';
import { holdsPromises, isOpenList } from './promise-lists.js';
import { valueOperandsOf, type ValueSources } from './sources.js';
import { siteOf } from './values.js';

/** Whose value it is: a dependency's, a caller's argument, or the project's by a way that we lost. */
type Whose = 'foreign' | 'given' | 'own';

const LATER = ['thrown', 'rejected', 'iterated'] as const;

const hooksOf = memoizeWeakly((sources: ValueSources) => new Hooks(sources.codebase, sources));
const targetsOf = memoizeWeakly((sources: ValueSources) => new IndirectTargets(sources));

/** What to assume of code that we cannot see: by the types, and in a strict answer the worst. */
export class Unseen {
  readonly #targets: IndirectTargets;

  constructor(private readonly inference: Inference) {
    this.#targets = targetsOf(inference.sources);
  }

  /** Adds the errors in a value whose origin is not known. */
  value(node: ts.Node, facet: Facet, add: Sink, whose: Whose): void {
    const { inference } = this;
    const { isStrict } = inference;
    if (facet.outcome === 'thrown' && !isStrict) return;
    const sema = inference.sema(node);
    const site = facet.calls > 0 ? siteOf(node) : node;
    const isEvident = facet.calls === (site === node ? 0 : 1) && facet.outcome !== 'value';
    if (!isStrict && (facet.outcome === 'iterated' || (isEvident && !inference.mayReject(site))))
      return;
    // The call knows its own overload and type arguments. What it throws does not depend on them.
    const callsAfter = site === node ? facet.calls : facet.calls - 1;
    const types = facet.outcome === 'thrown' ? [] : inference.typesAfter(site, callsAfter);
    if (facet.outcome === 'value') {
      const classes = types.flatMap((type) => inference.types.of(sema.awaited(type), sema));
      for (const type of types.length > 0 ? classes : [UNKNOWN]) {
        add({ type, isExact: false, evidence: 'code', path: undefined });
      }
      return;
    }
    if (!isStrict) {
      const isPlainPromise = (type: ts.Type): boolean =>
        isThenableType(type, sema) === 'yes' && !sema.describeEventual(type);
      if (types.flatMap(unionMembers).some(isPlainPromise) && !hasQuietOption(site, sema))
        add(unknownAt(site, 'promise'));
      return;
    }

    const holdsNothing = (type: ts.Type): boolean =>
      isPrimitiveType(type) ||
      (facet.calls === 0 && !!sema.describe(type)?.kind.match(/^(result|option)$/));
    const isInert = types.length > 0 && types.every(holdsNothing);
    if (isInert || whose === 'given' || ts.isLiteralExpression(node)) return;
    if (syntax.isUndefinedName(node)) return;
    if (whose === 'foreign' && hostHas('totalCallee', node.getText())) return;
    // A promise or a generator of ours may hold any error of ours.
    const isHeld = whose === 'own' && (facet.calls === 0 || facet.outcome === 'iterated');
    add(unknownAt(site, isHeld ? 'code' : 'unseen'));
    if (whose === 'foreign' || isHeld) return;
    const name = syntax.asMember(node)?.key.text;
    const exported =
      name === undefined ? undefined : escapedExportsIn(inference.codebase).get(name);
    if (exported) this.#runAny(exported, inference.via(site, add));
    const { sources } = inference;
    const declarations = name === undefined ? [] : sources.declarationsOf(node);
    if (!declarations.every((each) => sources.isForeign(each))) return;
    const isUndeclared = name !== undefined && declarations.length === 0;
    const functions = isUndeclared
      ? sources.members.named(name).flatMap(valuesDefinedBy)
      : this.#targets.loose();
    this.#runAny(functions, inference.via(site, add));
    const keyed = name === undefined ? this.#targets.unlistedBehind(node) : [];
    if (keyed.length > 0) this.#runAny(keyed, inference.via(site, add));
  }

  /** In a strict answer, a list that other code can fill may hold any promise of ours. */
  promisesIn(list: ts.Node, facet: Facet, add: Sink): void {
    if (facet.calls > 0 || facet.outcome !== 'rejected' || !ts.isExpression(list)) return;
    const sema = this.inference.sema(list);
    if (!this.inference.mayReject(list) && isOpenList(list, sema) && holdsPromises(list, sema))
      this.value(list, facet, add, 'own');
  }

  /** In a strict answer, a parameter may hold whatever any caller passes. */
  arguments(fact: Fact, { parameter, facet, guards }: Pending, add: Sink): void {
    const { inference } = this;
    if (!fact.path || facet.outcome === 'value') return;
    const pass: Sink = (given) => {
      if (given.pending) return inference.release(given, pass);
      let passed: Fact | undefined = given;
      for (const guard of guards) passed &&= guarded(passed, guard);
      if (passed) add(passed);
    };
    const sink = inference.via(fact.path.node, pass);
    pass({ ...unknownAt(parameter, 'unseen'), path: fact.path });
    const define = (found: Sink): void => {
      const values = this.#argumentsFor(parameter, facet);
      const settle: Sink = (each) => (each.pending ? inference.release(each, found) : found(each));
      for (const value of values ?? []) inference.pipe(value, facet, settle);
      if (values) return;
      if (facet.calls > 0) this.#runAny(this.#targets.loose(), found);
      else this.#promiseIn(parameter, facet, found);
    };
    const question = `passed ${facet.outcome}${facet.calls}`;
    inference.solver.each(inference.solver.flow(parameter, question, define, true), sink);
  }

  /**
   * In a strict answer, unknown code may run each callback that it is handed: here, or earlier by
   * way of the same class or module, as `emit` runs what `on` was given.
   */
  callbacks(call: syntax.Call, foreign: readonly ts.Declaration[], facet: Facet, add: Sink): void {
    const { inference } = this;
    const callee = calleeOf(call);
    const isSeen = foreign.length === 0 && !this.#mayBeUnseen(callee);
    if (isSeen) return;
    const given = call.arguments ?? [];
    const callbacks = callbacksAmong(given, inference, true);
    for (const callback of [...callbacks, ...untypedCallbacksOf(call, inference)]) {
      for (const outcome of LATER) inference.invoke(callback, now(outcome), undefined, add);
    }
    const sema = inference.sema(call);
    const receiver = syntax.asMethodCall(call)?.receiver;
    const values = given.flatMap(valuesListedIn);
    for (const each of values.filter((value) => isLazySequence(value, sema)))
      inference.pipe(each, now('iterated'), add);
    if (facet.outcome !== 'thrown') {
      const promises = [
        ...values.filter((each) => inference.mayReject(each) || holdsPromises(each, sema)),
        ...(receiver && inference.mayReject(receiver) ? [receiver] : []),
      ];
      for (const each of promises) inference.pipe(each, now('rejected'), add);
      // `get(): T` gives back what it was given at some other time.
      const givesBack = sema
        .declaredSignaturesOf(call.expression)
        .some((signature) => isTypeArgument(signature.getReturnType()));
      if (facet.calls === 0 && foreign.length > 0 && callbacks.length === 0 && givesBack)
        this.value(call, facet, add, 'own');
    }
    for (const kept of this.#targets.keptBy(foreign)) this.#runAny(kept, inference.via(call, add));
  }

  /** In a strict answer, a call may fail by what its dependency was given earlier, or as a mock of it is told to. */
  returning(call: syntax.Call, add: Sink): void {
    const { inference } = this;
    const raise = (error: Tested): void => add({ ...error, path: stepAt(call) });
    const onward = inference.via(call, add);
    for (const { functions, errors } of hooksOf(inference.sources).heldAt(call)) {
      if (functions.length > 0)
        this.#runAny(functions, (fact) => void (fact.evidence === 'code' && onward(fact)));
      for (const each of errors)
        raise({ type: inference.types.ofDeclaration(each), isExact: false, evidence: 'code' });
    }
    for (const error of inference.strict?.mockFailures.named(syntax.calleeName(call)) ?? [])
      raise(error);
  }

  /** In a strict answer, serialising may run any `toJSON` of the project, and copying any setter. */
  implicitCalls(call: syntax.Call, add: Sink): void {
    const { inference } = this;
    if (hostHas('serialisingCall', syntax.calleeName(call)))
      this.#runAny(this.#targets.serialisers(), inference.via(call, add));
    if (syntax.calleePath(call) === 'Object.assign')
      this.#runAny(this.#targets.setters(), inference.via(call, add));
  }

  /** A server's reply may be awaited, and yet is no promise of ours. */
  #promiseIn(parameter: ts.ParameterDeclaration, facet: Facet, add: Sink): void {
    const type = this.inference.sema(parameter).typeOf(parameter);
    if (isAny(type)) return;
    const symbol = type.getSymbol();
    const home = symbol?.declarations?.[0]?.getSourceFile().fileName;
    const isReply = hostHas('thenableReplyType', symbol?.name) && hostHas('replyFile', home);
    this.value(parameter, facet, add, isReply ? 'foreign' : 'own');
  }

  #mayBeUnseen(callee: ts.Expression): boolean {
    const declarations = this.inference.sources.declarationsOf(callee);
    const isDirect = (each: ts.Declaration): boolean => {
      const { initializer } = each as ts.VariableDeclaration;
      const isFixed = !ts.isParameter(each) && !!initializer && syntax.isCallable(initializer);
      return isFixed || syntax.isCallable(each) || ts.isClassLike(each);
    };
    return !syntax.isCallable(callee) && !declarations.some(isDirect);
  }

  #runAny(functions: readonly ts.Node[], sink: Sink): void {
    const { inference } = this;
    if (!inference.strict?.followsIndirect) return;
    const define = (add: Sink): void => {
      const settle: Sink = (fact) => (fact.pending ? inference.release(fact, add) : add(fact));
      for (const fn of functions) {
        for (const outcome of LATER) inference.invoke(fn, now(outcome), undefined, settle);
      }
    };
    inference.solver.each(inference.solver.flow(functions, 'any', define, true), sink);
  }

  /** Undefined where the function has callers that we cannot list. */
  #argumentsFor(parameter: ts.ParameterDeclaration, facet: Facet): ts.Expression[] | undefined {
    const { codebase, sources } = this.inference;
    const fn = parameter.parent;
    if (
      !syntax.isCallable(fn) ||
      !syntax.namingDeclarationOf(fn) ||
      ts.isConstructorDeclaration(fn)
    ) {
      const call = syntax.callTaking(fn) ?? syntax.withWrappers(fn).parent;
      // A function that a dependency passes to its callback is its own, like `next` and `resolve`.
      const callee = ts.isCallOrNewExpression(call) ? sources.foreignCallee(calleeOf(call)) : [];
      const isOurs =
        ts.isCallExpression(call) &&
        (hostHas('iteratingCall', syntax.calleeName(call)) ||
          onlyHolds(callee, codebase.semanticsOf(call)));
      return callee.length > 0 && !isOurs && facet.calls > 0 ? [] : undefined;
    }
    const { calls, otherUses } = referencesToFunction(fn, codebase);
    const isOverride =
      syntax.isMember(fn) &&
      sources.members.contractsOf(fn).some((each) => ownerOf(each) !== fn.parent);
    if (otherUses.length > 0 || isOverride) return undefined;
    return [
      ...calls.flatMap((call) => argumentsAt(call.arguments, parameter)),
      parameter.initializer ?? [],
    ].flat();
  }
}

/** A value, or those in it if it is written as a list or an object. */
function valuesListedIn(value: ts.Node): readonly ts.Node[] {
  const node = ts.isExpression(value) ? syntax.skipWrappers(value) : value;
  if (syntax.isCallable(node) || ts.isLiteralExpression(node)) return [];
  const parts =
    syntax.isCompositeLiteral(node) || ts.isSpreadElement(node) ? valueOperandsOf(node) : undefined;
  return parts?.flatMap(valuesListedIn) ?? [node];
}
