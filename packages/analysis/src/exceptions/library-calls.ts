import { alwaysSucceeds } from '../flow/outcomes.js';
import { caughtArguments, caughtPromises, isAsyncCall } from '../libraries/catching.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { originalCalleeName } from '../libraries/operations.js';
import type { Operation } from '../libraries/record.js';
import { operationNamed } from '../libraries/registry.js';
import { lazy, memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import { isCallableType, isPrimitiveType } from '../types/shapes.js';
import { holdsTypeArgument } from '../types/values.js';
import { UNKNOWN } from './error-types.js';
import {
  type Facet,
  type Guard,
  guarded,
  now,
  type Outcome,
  type Sink,
  stepAt,
  unknownAt,
} from './facts.js';
import type { Inference } from './inference.js';
import { isInstance } from './narrowing.js';
import { callbacksAmong } from './invocations.js';
import { leavingResultFunction } from './values.js';

/** A call of a Result library. The arguments of a curried one are put together. */
export interface LibraryCall {
  readonly call: syntax.Call;
  readonly operation: Operation | undefined;
  readonly given: readonly ts.Expression[];
}

export function libraryCallOf(
  call: syntax.Call,
  foreign: readonly ts.Declaration[],
  inference: Inference,
): LibraryCall | undefined {
  const given = call.arguments ?? [];
  const callee = syntax.skipWrappers(call.expression);
  if (ts.isCallExpression(callee)) {
    const first = libraryCallOf(
      callee,
      inference.sources.foreignCallee(callee.expression),
      inference,
    );
    const lacksCallback = first && (first.operation?.catches ?? -1) >= first.given.length;
    // A wrapper that is given only its error waits for the callback.
    return lacksCallback ? { ...first, call, given: [...first.given, ...given] } : undefined;
  }
  const [declaration] = foreign;
  const sema = inference.sema(call);
  if (!declaration || sema.isBuiltIn(declaration) || holdsTypeArgument(declaration, sema))
    return undefined;
  const receiver = syntax.asMethodCall(call)?.receiver;
  const library = libraryOfDeclaration(declaration) ?? (receiver && sema.resultLibraryOf(receiver));
  return (
    library && { call, given, operation: operationNamed(originalCalleeName(call, sema), library) }
  );
}

/** The callbacks whose throw the call catches. */
export function caughtCallbacks(
  { operation, given }: LibraryCall,
  inference: Inference,
): ts.Node[] {
  return callbacksAmong(caughtArguments(operation, given), inference);
}

/** A library throws nothing itself, bugs aside: it passes on what its callbacks and promises do. */
export function defineLibraryCall(
  library: LibraryCall,
  facet: Facet,
  add: Sink,
  inference: Inference,
): void {
  const { call, operation, given } = library;
  const sema = inference.sema(call);
  const receiver = syntax.asMethodCall(call)?.receiver;
  const kind = receiver && sema.resultKindOf(receiver);
  const isLater = !!receiver && !!kind && kind !== 'result' && kind !== 'option';
  const { outcome } = facet;
  const isNow = facet.calls === 0;
  if (
    inference.strict?.countsBugs &&
    isNow &&
    outcome === 'thrown' &&
    operation?.kind !== 'make' &&
    operation?.kind !== 'check'
  ) {
    add(unknownAt(call, 'bug'));
  }
  if (inference.isStrict && kind && isOfContent(library, facet, isLater, inference))
    inference.unseen.value(call, facet, add, 'own');
  if (operation?.kind === 'make' && !isLater && (outcome !== 'rejected' || !isNow)) return;
  if (isNow && outcome === 'rejected' && isLater) inference.pipe(receiver, facet, add);
  const result = receiver && operation?.kind === 'rethrow' && sema.describeValue(receiver);
  if (result) {
    if (!isNow || outcome !== (isLater ? 'rejected' : 'thrown') || alwaysSucceeds(receiver, sema))
      return;
    const types = result.errorTypes.flatMap((type) => inference.types.of(type, sema));
    for (const type of types.length > 0 ? types : [UNKNOWN]) {
      for (const evidence of ['code', 'statement'] as const)
        add({ type, isExact: false, evidence, path: stepAt(call) });
    }
    return;
  }

  const callbacks = operation?.kind === 'make' ? [] : callbacksAmong(given, inference, true);
  if (isNow && outcome === 'rejected' && operation?.kind !== 'make') {
    const promises = given.slice(caughtPromises(operation, given).length);
    for (const each of promises) {
      const isData =
        callbacks.some((one) => syntax.isInside(one, each)) ||
        sema.askOfForm(each, isPrimitiveType);
      if (!isData) inference.pipe(each, facet, add);
    }
  }
  if (
    isNow &&
    outcome === 'rejected' &&
    given[0] &&
    syntax.calleeName(call) === 'fromSafePromise'
  ) {
    // Its caller vouches for a promise of which nothing is known.
    inference.pipe(given[0], facet, (fact) => {
      if (fact.evidence !== 'promise' || inference.isStrict) add(fact);
    });
  }
  const makesFunction = lazy(() => sema.askOfForm(call, isCallableType));
  if (!isNow && (!makesFunction() || facet.calls > 1 || callbacks.length === 0)) {
    return inference.unseen.value(call, facet, add, 'own');
  }
  if (callbacks.length === 0 || (outcome !== 'thrown' && outcome !== 'rejected')) return;

  const own: Outcome = operation?.kind === 'generator' ? 'iterated' : 'thrown';
  // This may take the call's inferred type, so it is asked only once a callback has an error.
  const comesOut = memoize((way: Outcome): boolean => {
    if (isNow && makesFunction()) return false;
    const isAsync = isAsyncCall(call, sema);
    if (way === 'rejected') return isAsync;
    // The `match` of a plain Result gives whatever its callback does, a promise included.
    const defers = isLater || (isAsync && (!kind || !!sema.resultKindOf(call)));
    return outcome === 'rejected' ? defers : !defers || inference.isStrict;
  });
  const caught = caughtCallbacks(library, inference);
  for (const callback of callbacks) {
    const sink = caught.includes(callback) ? uncaught(library, add, inference) : add;
    if (!sink) continue;
    const leave = leavingResultFunction(callback, sink, inference);
    for (const way of outcome === 'rejected' ? ([own, outcome] as const) : [own]) {
      inference.invoke(callback, now(way), undefined, (fact) => {
        if (comesOut(way)) leave(fact);
      });
    }
  }
}

/** Whether the question is about a function, a generator or a promise that a method takes out of its Result. */
function isOfContent(
  { call, operation }: LibraryCall,
  { calls, outcome }: Facet,
  isLater: boolean,
  inference: Inference,
): boolean {
  if (calls === 0 && outcome === 'thrown') return false;
  const isOwnPromise = isLater || (operation?.kind === 'match' && inference.mayReject(call));
  if (calls === 0 && outcome === 'rejected' && isOwnPromise) return false;
  return !inference.sema(call).resultKindOf(call);
}

/** Passes on what a wrapper that takes a class does not catch. Undefined if it catches everything. */
function uncaught(
  { operation, given }: LibraryCall,
  add: Sink,
  inference: Inference,
): Sink | undefined {
  const [errorClass] = given;
  if (!operation?.takesClass || !errorClass) return undefined;
  const guard = guardAgainst(inference)(errorClass);
  return (fact) => {
    const passed = guarded(fact, guard);
    if (passed) add(passed);
  };
}

const guardAgainst = memoizeWeakly((inference: Inference) =>
  memoize((errorClass: ts.Expression): Guard => {
    const type = inference.types.named(errorClass, inference.sema(errorClass));
    return (fact) => !type || isInstance(fact, type, inference.isStrict) !== 'yes';
  }),
);
