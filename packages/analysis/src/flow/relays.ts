import { isBuiltInCall } from '../libraries/operations.js';
import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { hasIdentifier } from '../references/names.js';
import { referencesTo } from '../references/variables.js';
import { canFallOff } from './completion.js';
import { iteratesLikeMap } from './dense-arrays.js';
import { catcherOf, cleanUpsAt } from './unwinding.js';

/** A call that runs a callback, and whose own outcome is that callback's value or its error. */
export type Relay = { readonly call: ts.CallExpression; readonly callback: ts.Expression } & (
  | /** `map` or `forEach`, which stops at the first error. */
    { readonly kind: 'list'; readonly list: ts.Expression }
  | { readonly kind: 'then' }
  | { readonly kind: 'catch'; readonly promise: ts.Expression }
  /** A function of the project's that does the same after a value as after an error. */
  | { readonly kind: 'wrapper'; readonly wrapper: syntax.Callable }
);

/** The relay to which `callback`, whose value is `fn`, is an argument. It errs towards none. */
export function relayOf(
  callback: ts.Expression,
  fn: syntax.Callable,
  codebase: Codebase,
): Relay | undefined {
  const call = callback.parent;
  if (!ts.isCallExpression(call) || !call.arguments.includes(callback)) return undefined;
  if (call.typeArguments || ts.isOptionalChain(call) || fn.asteriskToken) return undefined;
  const sema = codebase.semanticsOf(call);
  const step = syntax.asMethodCall(call);
  if (step && call.arguments.length === 1 && isBuiltInCall(call, sema)) {
    if (step.name === 'then') return { kind: 'then', call, callback };
    if (step.name === 'catch') return { kind: 'catch', call, callback, promise: step.receiver };
    const isLoop =
      step.name === 'map' || (step.name === 'forEach' && ts.isExpressionStatement(call.parent));
    const isList = isLoop && ignoresList(fn) && iteratesLikeMap(step.receiver, fn, codebase);
    return isList ? { kind: 'list', call, callback, list: step.receiver } : undefined;
  }
  const wrapper = sema.calleeOf(call);
  if (!wrapper || !syntax.isCallable(wrapper) || !codebase.fileOf(wrapper)) return undefined;
  const parameter = wrapper.parameters.find((each) => syntax.argumentFor(each, call) === callback);
  return parameter && onlyRelays(wrapper, parameter, codebase)
    ? { kind: 'wrapper', call, callback, wrapper }
    : undefined;
}

/** The third argument of such a callback is the array. */
function ignoresList({ parameters, body }: syntax.Callable): boolean {
  return (
    parameters.length <= 2 &&
    !parameters.some((each) => each.dotDotDotToken) &&
    !hasIdentifier(body, 'arguments')
  );
}

/** Whether its one `return` is of the parameter's one call, with no more than a `finally` around it. */
function onlyRelays(
  wrapper: syntax.Callable,
  parameter: ts.ParameterDeclaration,
  codebase: Codebase,
): boolean {
  const sema = codebase.semanticsOf(wrapper);
  const { type } = parameter;
  const isGeneric =
    !!type && wrapper.typeParameters?.some((it) => hasIdentifier(type, it.name.text));
  if (!isGeneric || wrapper.asteriskToken || !syntax.isVariable(parameter)) return false;
  const [use, another] = referencesTo(parameter, sema);
  const call = use && !another ? syntax.callOf(use) : undefined;
  const [returned, other] = syntax.returnedExpressions(wrapper);
  return (
    !!call &&
    !other &&
    returned === (syntax.awaitOf(call) ?? call) &&
    syntax.ownReturns(wrapper).length <= 1 &&
    !canFallOff(wrapper, sema) &&
    !hasIdentifier(wrapper.body, 'arguments') &&
    !catcherOf(call) &&
    cleanUpsAt(call, sema).every(({ kind }) => kind === 'finally')
  );
}
