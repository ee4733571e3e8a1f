import { type Semantics, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { referencesTo } from '@turnout/analysis/references/variables';
import { returnsThenable } from '@turnout/analysis/types/promises';
import { isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import { compat, core, type Target } from '../api.js';
import { oldResultAt, versionOf } from '../library.js';
import { reliesOnContext } from './context.js';
import type { Translation } from './translation.js';
import { dropTypeArguments } from './type-arguments.js';

/** Chooses between the native function and its stand-in, for a call or (with none) any use. */
export function targetOfCall(
  translation: Translation,
  usual: Target,
  callee: ts.Node,
  call: ts.CallExpression | undefined,
): Target {
  const { sema } = translation.file;
  const [first, mapper] = call?.arguments ?? [];
  const isVisible = call !== undefined && !call.arguments.some(ts.isSpreadElement);
  const keepsThis = (): boolean => isVisible && !call.typeArguments && !mayNoticeThis(call, sema);
  // Turnout awaits what the error mapper returns, and neverthrow does not.
  const mapsAtOnce = (): boolean =>
    isVisible && !(mapper && returnsThenable(mapper, sema) !== 'no');

  switch (usual.member ? `${usual.root}.${usual.member}` : usual.root) {
    case 'Result.wrap':
      return keepsThis() && !leavesUntyped(first) ? usual : compat('fromThrowable');
    case 'AsyncResult.wrap':
      return keepsThis() && mapsAtOnce() && !leavesUntyped(first)
        ? usual
        : compat('fromAsyncThrowable');
    case 'AsyncResult.fromPromise':
      return mapper && mapsAtOnce() ? usual : compat('fromPromise');
    case 'Result.gen':
      if (call && reliesOnContext(call, sema)) return compat('safeTry');
      return !call?.typeArguments || dropIfImplied(translation, call) ? usual : compat('safeTry');
    case 'combine':
    case 'combineWithAllErrors':
      return targetOfCombine(translation, usual, callee, first);
    default:
      return usual;
  }
}

/** Type arguments that only repeat the type expected of the call can go. */
function dropIfImplied(translation: Translation, call: ts.CallExpression): boolean {
  const { sema } = translation.file;
  const isImplied = sema.contextualTypeOf(call) === sema.typeOf(call);
  if (isImplied) translation.edit(({ group }) => dropTypeArguments(group, call));
  return isImplied;
}

/** neverthrow 4's `combine` picks the sync or the async form by the first item of its list. */
function targetOfCombine(
  translation: Translation,
  dispatching: Target,
  callee: ts.Node,
  list: ts.Expression | undefined,
): Target {
  const { sema } = translation.file;
  const listType = list && sema.typeOf(list);
  const itemType = listType?.getNumberIndexType();
  const item = itemType && oldResultAt(itemType, sema);
  const mayHoldArray = (type: ts.Type): boolean =>
    unionMembers(type).some(
      (each) => isUntyped(each) || each.isTypeParameter() || sema.checker.isArrayLikeType(each),
    );
  if (
    /^4\.(0\.|1\.0)/.test(versionOf(callee, sema)) &&
    (!item || item.valueTypes.some(mayHoldArray))
  ) {
    translation.block(callee, 'this version of neverthrow flattens arrays in combine');
  }
  if (!item || item.mixed || !listType || !list) return dispatching;
  const member = dispatching.root === 'combine' ? 'all' : 'validate';
  if (item.kind === 'result') return core('Result', member);
  const literal = syntax.skipWrappers(list);
  const isFilled =
    ts.isArrayLiteralExpression(literal) &&
    literal.elements.some((each) => !ts.isSpreadElement(each));
  return isFilled ? core('AsyncResult', member) : dispatching;
}

/** `fromThrowable` gives `any` to a parameter that has no type, where `wrap` gives `unknown`. */
function leavesUntyped(fn: ts.Expression | undefined): boolean {
  if (!fn || !syntax.isCallable(fn) || syntax.isInJavaScript(fn)) return false;
  return fn.parameters.some(({ type, initializer }) => !type && !initializer);
}

/** `wrap` hands its `this` on to the function, where `fromThrowable` drops it. */
function mayNoticeThis(call: ts.CallExpression, sema: Semantics): boolean {
  const [argument] = call.arguments;
  if (!argument || syntax.callOf(call)) return false;
  const fn = syntax.skipWrappers(argument);
  if (syntax.isCallable(fn)) return syntax.usesThis(fn);
  const declaration = sema.typeOf(fn).getCallSignatures()[0]?.declaration;
  if (declaration && syntax.isCallable(declaration)) return syntax.usesThis(declaration);
  return !ignoresThis(fn, declaration, sema) && !isOnlyCalledBare(call, sema);
}

/** The language's and Node's own functions, unlike a browser's, take any `this`. */
function ignoresThis(
  fn: ts.Expression,
  declaration: ts.Node | undefined,
  sema: Semantics,
): boolean {
  const home = declaration?.getSourceFile().fileName ?? '';
  if (hostHas('platformFile', home))
    return !!declaration && ts.isFunctionDeclaration(declaration) && !/globals|timers/.test(home);
  return (
    !!declaration &&
    sema.isBuiltIn(declaration) &&
    /\/lib\.es[^/]*$/.test(home) &&
    !/^Promise\./.test(fn.getText())
  );
}

function isOnlyCalledBare(wrapped: ts.CallExpression, sema: Semantics): boolean {
  const { parent } = syntax.withWrappers(wrapped);
  if (!syntax.isVariable(parent) || syntax.hasModifier(parent, ts.ModifierFlags.Export))
    return false;
  return referencesTo(parent, sema).every((use) => syntax.callOf(use));
}
