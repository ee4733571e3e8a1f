import { syntax, ts } from '../prelude.js';
import { referencesTo } from '../references/variables.js';
import { isAny } from '../types/shapes.js';
import { type Facet, now, type Outcome, type Sink, stepAt, unknownAt } from './facts.js';
import type { Inference } from './inference.js';
import type { Given } from './pending.js';

/** The method of a promise or of `Promise` that a call uses, or `new`. */
export function promiseOperationOf(
  call: syntax.Call,
  foreign: readonly ts.Declaration[],
  inference: Inference,
): string | undefined {
  const [declaration] = foreign;
  const name = declaration ? syntax.declaredNameOf(declaration) : syntax.calleeName(call);
  const sema = inference.sema(call);
  const receiver = syntax.asMethodCall(call)?.receiver;
  if (receiver && (name === 'then' || name === 'catch' || name === 'finally')) {
    const type = sema.quickTypeOf(receiver);
    const isPromise = declaration ? type.getNonNullableType().getProperty('then') : isAny(type);
    return isPromise ? name : undefined;
  }
  if (!declaration || !sema.isBuiltIn(declaration)) return undefined;
  if (name === 'Promise') return 'new';
  const { parent } = declaration;
  return ts.isInterfaceDeclaration(parent) && parent.name.text === 'PromiseConstructor'
    ? name
    : undefined;
}

/** The callback that a `then` or a `catch` gives the rejection to. */
export function rejectionHandlerOf(
  call: syntax.Call,
  operation: string,
): ts.Expression | undefined {
  const handler =
    operation === 'catch'
      ? call.arguments?.[0]
      : operation === 'then'
        ? call.arguments?.[1]
        : undefined;
  return handler && !isAbsent(handler) ? handler : undefined;
}

function isAbsent(argument: ts.Expression): boolean {
  return /^(undefined|null)$/.test(ts.isToken(argument) ? argument.getText() : '');
}

/** Adds what the promise of such a call rejects with. None of them throws. */
export function definePromise(
  call: syntax.Call,
  operation: string,
  outcome: Outcome,
  add: Sink,
  inference: Inference,
): void {
  if (outcome !== 'rejected') return;
  const [first] = call.arguments ?? [];
  const run = (callback: ts.Expression | undefined, given?: Given): void => {
    if (!callback || isAbsent(callback)) return;
    inference.invoke(callback, now('thrown'), given, add);
    inference.invoke(callback, now('rejected'), given, add);
  };
  switch (operation) {
    case 'then':
    case 'catch':
    case 'finally': {
      const { receiver } = syntax.asMethodCall(call) as syntax.MethodCall;
      const handler = rejectionHandlerOf(call, operation);
      if (operation !== 'catch') run(first);
      if (handler) run(handler, inference.of(receiver, now('rejected')));
      else inference.pipe(receiver, now('rejected'), add);
      return;
    }
    case 'try':
      return run(first, call.arguments?.slice(1));
    case 'reject':
      return first ? inference.raise(first, call, add) : add(unknownAt(call, 'code'));
    case 'new':
      return first && addExecutor(syntax.skipWrappers(first), add, inference);
    case 'any': {
      const type = inference.types.fromTable('AggregateError', call, inference.sema(call));
      const wrap = (): void => add({ type, isExact: true, evidence: 'table', path: stepAt(call) });
      return first && inference.pipe(first, now('rejected'), wrap);
    }
    case 'resolve':
      if (first && inference.mayReject(first)) inference.pipe(first, now('rejected'), add);
      return;
    case 'allSettled':
      return;
    default:
      return first && inference.pipe(first, now('rejected'), add);
  }
}

function addExecutor(executor: ts.Expression, add: Sink, inference: Inference): void {
  // Its own parameters are the promise's, which throw nothing.
  inference.invoke(executor, now('thrown'), [], add);
  if (!syntax.isCallable(executor)) {
    if (inference.isStrict) add(unknownAt(executor, 'code'));
    return;
  }
  addSettlers(executor.parameters, executor, add, inference);
}

/** Adds the rejections of the `promise` in `const { promise, reject } = Promise.withResolvers()`. False for any other node. */
export function defineDeferred(
  node: ts.Node,
  { calls, outcome }: Facet,
  add: Sink,
  inference: Inference,
): boolean {
  if (calls > 0 || outcome !== 'rejected' || !ts.isBindingElement(node)) return false;
  const { elements, parent: holder } = node.parent;
  const made = holder.initializer && syntax.skipWrappers(holder.initializer);
  if (!made || !syntax.isPromiseCall(made, 'withResolvers')) return false;
  const parts = [...elements].filter(ts.isBindingElement);
  const [promise, ...settlers] = ['promise', 'resolve', 'reject'].map((name) =>
    parts.find((each) => (each.propertyName ?? each.name).getText() === name),
  );
  if (node !== promise || parts.some((each) => each.dotDotDotToken)) return false;
  addSettlers(
    settlers,
    syntax.enclosingFunction(holder)?.body ?? holder.getSourceFile(),
    add,
    inference,
  );
  return true;
}

/** Adds what a promise's `resolve` and `reject` are given. */
function addSettlers(
  settlers: readonly (ts.Node | undefined)[],
  scope: ts.Node,
  add: Sink,
  inference: Inference,
): void {
  const [resolves = [], rejects = []] = settlers.map((each) =>
    each && syntax.isVariable(each) ? referencesTo(each, inference.sema(scope)) : [],
  );
  for (const use of resolves) {
    const value = syntax.callOf(use)?.arguments[0];
    if (value && inference.mayReject(value)) inference.pipe(value, now('rejected'), add);
  }
  const settle: Sink = (fact) => {
    // A callback inside the scope has its arguments from whoever calls it back.
    const owner = fact.pending?.parameter.parent;
    if (!owner || !syntax.isInside(owner, scope)) return add(fact);
    const step = syntax.asMethodCall(syntax.callTaking(owner) ?? owner);
    const isHandler =
      step && rejectionHandlerOf(step.call, step.name) === syntax.withWrappers(owner);
    if (isHandler) inference.pipe(step.receiver, now('rejected'), add);
    else inference.release(fact, add);
  };
  for (const use of rejects) {
    const call = syntax.callOf(use);
    const step = syntax.asMethodCall(syntax.callTaking(use) ?? use);
    if (call?.arguments[0]) inference.raise(call.arguments[0], call, settle);
    else if (step && rejectionHandlerOf(step.call, step.name) === use) {
      inference.pipe(step.receiver, now('rejected'), add);
    } else if (inference.isStrict || !addStoredReject(use, add, inference)) {
      add(unknownAt(call ?? use, step && !inference.isStrict ? 'promise' : 'code'));
    }
  }
}

/** Follows `{ resolve, reject }` to the calls of that member. False where it has other uses. */
function addStoredReject(use: ts.Identifier, add: Sink, inference: Inference): boolean {
  const { sources } = inference;
  const property = use.parent;
  const isStored = ts.isShorthandPropertyAssignment(property) || ts.isPropertyAssignment(property);
  const name = isStored ? syntax.declaredNameOf(property) : undefined;
  if (!isStored || name === undefined) return false;
  const members = sources.members.contractsOf(property);
  if (members.length < 2 || members.some((each) => sources.isForeign(each))) return false;
  const calls = members
    .flatMap((member) => sources.members.usesOf(member, name))
    .filter(({ parent }) => syntax.isAccess(parent) || ts.isBindingElement(parent))
    .map(({ parent }) => syntax.callOf(parent));
  if (!calls.every((call) => call?.arguments[0])) return false;
  for (const call of calls as ts.CallExpression[]) {
    inference.raise(call.arguments[0] as ts.Expression, call, inference.via(use, add));
  }
  return true;
}
