import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { isModuleLoad } from '../references/module-uses.js';
import { firstValueOf } from '../references/variables.js';
import { isThenableType } from '../types/promises.js';
import { isAny } from '../types/shapes.js';
import { readsFromMemory } from './bodies.js';
import { addAsyncIteration, addIteration } from './code.js';
import { isListedCall, tableEntryOf } from './declared.js';
import { UNKNOWN } from './error-types.js';
import { type Facet, now, type Sink, unknownAt } from './facts.js';
import type { Inference } from './inference.js';
import { callbacksAmong, calleeOf, untypedCallbacksOf } from './invocations.js';
import { defineLibraryCall, libraryCallOf } from './library-calls.js';
import { valuesInMap } from './maps.js';
import { holdsPromises } from './promise-lists.js';
import { definePromise, promiseOperationOf } from './promises.js';

/** Adds the errors of one call: those that it throws, or that are in the value it gives. */
export function defineCall(
  call: syntax.Invocation,
  facet: Facet,
  add: Sink,
  inference: Inference,
): void {
  const callee = calleeOf(call);
  if (ts.isTaggedTemplateExpression(call)) return inference.invoke(callee, facet, undefined, add);
  const { sources, types, unseen } = inference;
  const sema = inference.sema(call);
  const given = call.arguments ?? [];
  const isNow = facet.calls === 0;

  if (ts.isNewExpression(call) && isNow && facet.outcome === 'value') {
    const [declaration] = sources.declarationsOf(callee);
    const isClass =
      !!declaration && (ts.isClassLike(declaration) || sources.isForeign(declaration));
    // `this` may be a subclass, and a variable or a field any class of the same shape.
    const isExact = isClass && !(inference.isStrict && callee.kind === ts.SyntaxKind.ThisKeyword);
    const isOpen = inference.isStrict && !isClass && !namesOneClass(declaration);
    const type = (isOpen ? undefined : types.named(callee, sema)) ?? UNKNOWN;
    return add({ type, isExact: isExact && type !== UNKNOWN, evidence: 'code', path: undefined });
  }
  if (callee.kind === ts.SyntaxKind.ImportKeyword) {
    const isFixed = !!given[0] && ts.isStringLiteralLike(given[0]) && !inference.isStrict;
    if (isNow && facet.outcome === 'rejected' && !isFixed) add(unknownAt(call, 'promise'));
    return;
  }

  const own =
    callee.kind === ts.SyntaxKind.ThisKeyword &&
    ts.isNewExpression(call) &&
    ts.findAncestor(call, ts.isClassLike);
  if (own && !inference.isStrict) return inference.invoke(own, facet, given, add);

  const isByType = facet.outcome === 'value';
  const self = isByType && isNow && !inference.isStrict ? givenBackBy(call, inference) : undefined;
  if (self) return inference.pipe(self, facet, add);
  const foreign = sources.foreignCallee(callee);
  const promising = promiseOperationOf(call, foreign, inference);
  if (promising && isNow && !isByType)
    return definePromise(call, promising, facet.outcome, add, inference);
  const library = libraryCallOf(call, foreign, inference);
  if (library && !isByType) return defineLibraryCall(library, facet, add, inference);
  if (foreign.length > 0 && isByType) return unseen.value(call, facet, add, 'foreign');
  if (inference.isStrict && !isByType) unseen.returning(call, add);
  // The module may be the project's, whoever declares its loader.
  if (inference.isStrict && !isNow && isModuleLoad(call)) unseen.value(call, facet, add, 'own');

  if (foreign.some((each) => tableEntryOf(each, sema)?.delegates)) {
    const [callback] = callbacksAmong(given, inference);
    if (callback) return inference.invoke(callback, facet, undefined, add);
  }

  if (inference.isStrict && foreign.length > 0 && isNow && facet.outcome === 'thrown')
    unseen.implicitCalls(call, add);
  const isEvidence = !inference.isStrict && isNow && foreign.length > 0;
  if (isEvidence && facet.outcome === 'rejected' && readsFromMemory(call, sema)) return;
  if (isEvidence && defineFromAsync(call, facet, add, inference)) return;
  if (isEvidence && defineAsyncStep(call, facet, add, inference)) return;
  const isBuiltIn = foreign.some((each) => sema.isBuiltIn(each));
  if (isBuiltIn && defineBuiltIn(call, facet, add, inference)) return;
  if (isNow && facet.outcome === 'thrown' && isSilentBuiltIn(foreign, sema, inference)) return;
  if (inference.isStrict && sources.declarationsOf(callee).length === 0)
    defineIndirectCall(call, facet, add, inference);
  const fromValue: Sink = (fact) => add({ ...fact, isFromValue: true });
  const isOfValue = inference.isStrict && !isOutcomeOfCall(call, facet, inference);
  inference.invoke(callee, facet, given, isOfValue ? fromValue : add);
  if (isBuiltIn || isByType) return;
  if (inference.isStrict) unseen.callbacks(call, foreign, facet, add);
  else if (isNow && facet.outcome === 'rejected') addAwaitedCallbacks(call, add, inference);
}

/** The receiver of a method that only returns `this`, as in `new Missing().withContext(…)`. */
function givenBackBy(call: syntax.Call, { sources }: Inference): ts.Expression | undefined {
  const receiver = syntax.asMethodCall(call)?.receiver;
  const [method] = receiver ? sources.declarationsOf(calleeOf(call)) : [];
  const returned = method && syntax.isCallable(method) ? syntax.returnedExpressions(method) : [];
  const isFluent =
    returned.length > 0 && returned.every(({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
  return isFluent ? receiver : undefined;
}

/** `Array.fromAsync` is a `for await`, and gives every error as a rejection. False for any other call. */
function defineFromAsync(
  call: syntax.Call,
  { outcome }: Facet,
  add: Sink,
  inference: Inference,
): boolean {
  const [source, mapper] = call.arguments ?? [];
  if (!source || syntax.calleePath(call) !== 'Array.fromAsync') return false;
  if (outcome !== 'rejected') return outcome === 'thrown';
  addAsyncIteration(source, add, inference);
  const type = inference.sema(call).typeOf(source).getNonNullableType();
  if (isAny(type) || type.getSymbol()?.name === 'ReadableStream') add(unknownAt(call, 'promise'));
  if (mapper)
    for (const each of ['thrown', 'rejected'] as const)
      inference.invoke(mapper, now(each), undefined, add);
  return true;
}

/** The `next` of the project's async generator rejects with that generator's errors. False for any other call. */
function defineAsyncStep(
  call: syntax.Call,
  { outcome }: Facet,
  add: Sink,
  inference: Inference,
): boolean {
  const receiver = syntax.methodCall(call, 'next', 'return')?.receiver;
  const made = receiver && firstValueOf(receiver, inference.sema(call));
  const fn = made && ts.isCallExpression(made) ? inference.sema(made).calleeOf(made) : undefined;
  if (!receiver || !fn || !syntax.isCallable(fn) || !fn.asteriskToken || !syntax.isAsync(fn))
    return false;
  if (outcome === 'rejected' && syntax.calleeName(call) === 'next')
    addIteration(receiver, add, inference);
  return true;
}

/** As opposed to the outcome of a function, a generator or a list of promises that it gives. */
function isOutcomeOfCall(
  call: syntax.Call,
  { calls, outcome }: Facet,
  inference: Inference,
): boolean {
  return (
    calls === 0 && (outcome === 'thrown' || (outcome === 'rejected' && inference.mayReject(call)))
  );
}

/** Most calls are of a built-in that no table or setting knows, and need no sets of their own. */
function isSilentBuiltIn(
  foreign: readonly ts.Declaration[],
  sema: Semantics,
  { isStrict }: Inference,
): boolean {
  return (
    !isStrict &&
    foreign.length > 0 &&
    foreign.every((each) => sema.isBuiltIn(each) && !tableEntryOf(each, sema)) &&
    !isListedCall('throwingCalls', foreign, sema)
  );
}

/** A function's `call`, `apply` or `bind`, or `Reflect.apply`. False for any other call. */
function defineIndirectCall(
  call: syntax.Call,
  facet: Facet,
  add: Sink,
  inference: Inference,
): boolean {
  const { name = '', receiver } = syntax.asMethodCall(call) ?? {};
  const given = call.arguments ?? [];
  if (!receiver || !/^(call|apply|bind)$/.test(name)) return false;
  const fn = (receiver.getText() === 'Reflect' && given[0]) || receiver;
  // `forEach.call(list, callback)` runs its callback as any built-in does.
  const isFunction = inference.isStrict
    ? !inference.sources.foreignCallee(fn).some((each) => inference.sema(call).isBuiltIn(each))
    : callbacksAmong([fn], inference).length > 0;
  if (!isFunction) return false;
  if (name !== 'bind')
    inference.invoke(fn, facet, name === 'call' ? given.slice(1) : undefined, add);
  else if (facet.calls > 0 && given.length <= 1) inference.pipe(fn, facet, add);
  else if (facet.calls > 0)
    inference.invoke(fn, { ...facet, calls: facet.calls - 1 }, undefined, add);
  return true;
}

/** The callbacks, promises and iterables of a built-in. True if there is no more to say. */
function defineBuiltIn(call: syntax.Call, facet: Facet, add: Sink, inference: Inference): boolean {
  const name = syntax.calleeName(call);
  const step = syntax.asMethodCall(call);
  const receiver = step?.receiver;
  const given = call.arguments ?? [];
  const { isStrict, sources } = inference;
  const sema = inference.sema(call);
  if (defineIndirectCall(call, facet, add, inference)) return true;

  const runsCallbacks = isStrict
    ? !hostHas('storingCall', name) && !hostHas('identifyingCall', name)
    : hostHas('iteratingCall', name) || hostHas('callingBackCall', name);
  const callbacks = runsCallbacks
    ? [...callbacksAmong(given, inference), ...untypedCallbacksOf(call, inference)]
    : [];
  const elements = !isStrict && hostHas('iteratingCall', name) ? step : undefined;
  if (facet.calls === 0 && facet.outcome === 'thrown') {
    if (name === 'construct' && given[0]) inference.invoke(given[0], facet, undefined, add);
    for (const callback of callbacks) inference.invoke(callback, facet, elements, add);
    const consumed =
      hostHas('consumingCall', name) && (/^(from|group|[A-Z])/.test(name) ? given[0] : receiver);
    if (consumed) addIteration(consumed, add, inference);
    return false;
  }
  if (facet.outcome === 'value') return false;

  const held = isStrict ? undefined : valuesInMap(call, sema);
  if (held) {
    for (const value of held) inference.pipe(value, facet, inference.via(call, add));
    return true;
  }

  // A list stands for its elements, so a list of promises holds their rejections.
  const produces = hostHas('producingCall', name) || name === 'from';
  const keeps = hostHas('rearrangingCall', name) || /^(filter|find|values|from|freeze)$/.test(name);
  if (produces) for (const callback of callbacks) inference.invoke(callback, facet, elements, add);
  const holders = [receiver ?? [], given.filter((each) => !callbacks.includes(each))].flat();
  if (keeps || (produces && facet.outcome === 'iterated')) {
    for (const holder of holders) {
      const isGlobal = sources.foreignCallee(holder).length > 0;
      if (!isGlobal && !ts.isLiteralExpression(holder)) inference.pipe(holder, facet, add);
    }
  }
  const isTraced = keeps || (produces && callbacks.length > 0);
  if (!isStrict) return isTraced;
  // What comes out of a Map is whatever the project put in.
  const isOnOurs = receiver && sources.foreignCallee(receiver).length === 0;
  const isElement = hostHas('readingCall', name) || !sema.formsOf(call);
  // `Object.assign(promise, { abort })` gives back what it was given.
  const isReflective = hostHas('reflectiveCallee', syntax.calleePath(call));
  const isOurs = (): boolean =>
    facet.calls > 0 ||
    ((isOnOurs || isReflective) && isElement) ||
    (facet.outcome === 'rejected' && holdsPromises(call, sema));
  if (!isTraced && isOurs()) inference.unseen.value(call, facet, add, 'own');
  return false;
}

/**
 * `transaction<T>(work: () => Promise<T>): Promise<T>` has no way to get its value but to run the
 * callback and wait, so it is taken to pass the callback's errors on.
 */
function addAwaitedCallbacks(call: syntax.Call, add: Sink, inference: Inference): void {
  const given = call.arguments ?? [];
  const callbacks = callbacksAmong(given, inference);
  if (callbacks.length === 0) return;
  const sema = inference.sema(call);
  const mayFit = ({ typeParameters, declaration }: ts.Signature): boolean =>
    !!typeParameters && !!declaration && !syntax.isCallable(declaration);
  // Resolving the call is costly, so its declarations are looked at first.
  if (!sema.declaredSignaturesOf(call.expression).some(mayFit)) return;
  const signature = sema.calleeOf(call);
  const promised = signature?.type && syntax.promisedTypeNode(signature.type)?.getText();
  if (!signature?.typeParameters?.some(({ name }) => name.text === promised)) return;
  const hasBody = inference.sources
    .ofReference(calleeOf(call))
    .nodes.some((each) => !ts.isVariableDeclaration(each));
  if (hasBody || syntax.isCallable(signature) || isThenableType(sema.typeOf(call), sema) !== 'yes')
    return;
  for (const callback of callbacks) {
    const position = given.findIndex((each) => syntax.skipWrappers(each) === callback);
    const wanted = signature.parameters[position]?.type;
    const returned = wanted && ts.isFunctionTypeNode(wanted) ? wanted.type : wanted;
    if (
      !returned ||
      !syntax.findAll(returned, ts.isIdentifier).some(({ text }) => text === promised)
    )
      continue;
    inference.invoke(callback, now('thrown'), undefined, add);
    inference.invoke(callback, now('rejected'), undefined, add);
  }
}

/** `const Missing = class …`, or a module's `const Missing = defineError(…)`. */
function namesOneClass(declaration: ts.Node | undefined): boolean {
  if (!declaration || !syntax.isVariable(declaration) || !syntax.isConstant(declaration))
    return false;
  const { initializer } = declaration;
  if (!initializer || !ts.isVariableDeclaration(declaration)) return false;
  return (
    ts.isClassExpression(initializer) ||
    (ts.isCallExpression(initializer) && !syntax.enclosingFunction(declaration))
  );
}
