import { syntax, ts } from '@turnout/analysis';
import { isOptionCalledForEffect } from '@turnout/analysis/components/options';
import { hostHas } from '@turnout/analysis/hosts/registry';
import {
  isBuiltInCall,
  operationOf,
  originalCalleeName,
} from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { callGiven, declaredPlacesOf } from '@turnout/analysis/types/contextual';
import { isDeclaredWithType } from '@turnout/analysis/types/declared-types';
import { expectedReturnTypes } from '@turnout/analysis/types/result-functions';
import { isCallableType, returnTypesOf } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';
import { type Obligation, obligationOf } from './obligation.js';

/** A first look that asks the checker nothing: is this an argument of `map` or one of its kin? */
export function goesToUserOfValue(fn: ts.Node): boolean {
  const call = syntax.callTaking(fn);
  const name = call && syntax.asMethodCall(call)?.name;
  return (
    mayBeOperation(
      name,
      'map',
      'mapError',
      'chain',
      'recover',
      'match',
      'catch',
      'catchRejection',
    ) || /^(flatMap|reduce|then|catch)$/.test(name ?? '')
  );
}

/** What the code that is given this function does with its return value, if it is lost there. */
export function fateOfReturnValue(fn: ts.Node, file: LintedFile): 'ignored' | 'tested' | undefined {
  const call = syntax.callTaking(fn);
  const name = (call && originalCalleeName(call, file.sema)) ?? '';
  if (hostHas('identifyingCall', name) && !syntax.isCallable(fn)) return undefined;
  if (call && hostHas('predicateCall', name) && isBuiltInCall(call, file.sema)) return 'tested';
  if (call && operationOf(call, file.sema, 'observe')) return 'ignored';
  if (call && isLifecycleCall(call, name, file)) return 'ignored';
  if (!call && (isOptionCalledForEffect(fn, file.sema) || eventHeardBy(fn, file))) return 'ignored';

  const expected = expectedReturnTypes(fn, file.sema);
  if (expected.length === 0 && !hostHas('discardingCall', name)) return undefined;
  const meaningless = hostHas('discardingCall', name)
    ? ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown
    : ts.TypeFlags.Void;
  return expected.every((type) => type.flags & meaningless) ? 'ignored' : undefined;
}

/** A team's own function of such a name is judged by its types. */
function isLifecycleCall(
  call: syntax.Call,
  name: string | undefined,
  { sema }: LintedFile,
): boolean {
  return hostHas('lifecycleCall', name) && !!sema.calleeOf(call)?.getSourceFile().isDeclarationFile;
}

/** The `onmessage` of `socket.onmessage = fn`. */
function eventHeardBy(fn: ts.Node, { sema }: LintedFile): string | undefined {
  const { parent } = syntax.withWrappers(fn);
  const key = syntax.isAssigning(parent) ? syntax.asMember(parent.left)?.key : undefined;
  const member = key && hostHas('listenerMember', key.text) && sema.declarationOf(key);
  return member && sema.isBuiltIn(member) ? key.text : undefined;
}

/** `form.onsubmit = () => check().isOk()` cancels the event with its answer. */
export function mayCancelEvent(fn: syntax.Callable, file: LintedFile): boolean {
  const event = syntax.isAsync(fn) ? undefined : eventHeardBy(fn, file);
  return !!event && !hostHas('passiveListener', event);
}

/** What is owed for calling the function that a name or a member holds, bound or not. */
export function obligationOfCalling(node: ts.Expression, file: LintedFile): Obligation | undefined {
  if (goesToUserOfValue(node) || !mayBeCallback(node, file)) return undefined;
  // The declared type is enough, and spares the checker its analysis of narrowing.
  const own = syntax.skipWrappers(syntax.asMethodCall(syntax.skipWrappers(node))?.receiver ?? node);
  const symbol = file.sema.symbolOf(own);
  return returnTypesOf(symbol && file.sema.typeOfSymbol(symbol))
    .map((type) => obligationOf(type, file.sema))
    .find(Boolean);
}

/** Most values are data, which the place they go to shows at less cost than their inferred type. */
function mayBeCallback(node: ts.Expression, file: LintedFile): boolean {
  const { sema } = file;
  const variable = file.variableOf(node);
  const written = variable && !ts.isBindingElement(variable) ? variable.type : undefined;
  if (written && (ts.isToken(written) || ts.isArrayTypeNode(written))) return false;
  if (isDeclaredWithType(node, sema) || file.isInTemplate(node)) return true;
  const call = callGiven(node);
  if (!call) {
    const isFunction = sema.agreedByForms(node, isCallableType)?.answer;
    return isFunction ?? expectedReturnTypes(node, sema).length > 0;
  }
  const name = originalCalleeName(call, sema);
  if (hostHas('discardingCall', name) || isLifecycleCall(call, name, file)) return true;
  return declaredPlacesOf(node, call, sema).some((type) => returnTypesOf(type).length > 0);
}
