import { ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { expectedReturnTypes } from '@turnout/analysis/types/result-functions';
import { returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { argumentPlaceOf, asMethodCall, unwrapped } from '../estree/syntax.js';
import { isDeclaredWithType } from '../nesting/callbacks.js';
import { type Obligation, obligationOf } from './obligation.js';

/** A first look that asks the checker nothing: is this an argument of `map` or one of its kin? */
export function goesToUserOfValue(fn: TSESTree.Node): boolean {
  const call = argumentPlaceOf(fn)?.call;
  const name = call && asMethodCall(call)?.name;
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
export function fateOfReturnValue(
  fn: TSESTree.Node,
  file: LintedFile,
): 'ignored' | 'tested' | undefined {
  const call = argumentPlaceOf(fn)?.call;
  const name = (call && file.calleeName(call)) ?? '';
  if (hostHas('identifyingCall', name) && !ASTUtils.isFunction(fn)) return undefined;
  if (call && hostHas('predicateCall', name) && file.isBuiltInCall(call)) return 'tested';
  if (call && operationOf(file.tsNode(call), file.sema, 'observe')) return 'ignored';

  const expected = expectedReturnTypes(file.tsNode(fn), file.sema);
  if (expected.length === 0 && !hostHas('discardingCall', name)) return undefined;
  const meaningless = hostHas('discardingCall', name)
    ? ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown
    : ts.TypeFlags.Void;
  return expected.every((type) => type.flags & meaningless) ? 'ignored' : undefined;
}

/** What is owed for calling the function that a name or a member holds, bound or not. */
export function obligationOfCalling(node: TSESTree.Node, file: LintedFile): Obligation | undefined {
  if (goesToUserOfValue(node) || !mayBeCallback(node, file)) return undefined;
  // The declared type is enough, and spares the checker its analysis of narrowing.
  const own = file.tsNode(unwrapped(asMethodCall(node)?.receiver ?? node));
  const symbol = file.sema.symbolOf(own);
  return returnTypesOf(symbol && file.sema.typeOfSymbol(symbol))
    .map((type) => obligationOf(type, file.sema))
    .find(Boolean);
}

/** Most values are data, which the place they go to shows at less cost than their inferred type. */
function mayBeCallback(node: TSESTree.Node, file: LintedFile): boolean {
  const written = file.variableOf(node)?.identifiers[0]?.typeAnnotation?.typeAnnotation;
  if (written && /^TS(\w+Keyword|ArrayType)$/.test(written.type)) return false;
  if (isDeclaredWithType(node, file)) return true;
  const property = node.parent?.type === 'Property' ? node.parent : undefined;
  const call = argumentPlaceOf(property?.parent ?? node)?.call;
  if (!call) return expectedReturnTypes(file.tsNode(node), file.sema).length > 0;
  if (hostHas('discardingCall', file.calleeName(call) ?? '')) return true;

  const { sema } = file;
  const parameters = (sema.formsOf(file.tsNode(call.callee)) ?? [file.typeOf(call.callee)])
    .flatMap(unionMembers)
    .flatMap((callee) => callee.getCallSignatures())
    .flatMap((signature) => signature.parameters.map((symbol) => sema.typeOfSymbol(symbol)))
    .flatMap((type) => (sema.checker.isArrayType(type) ? (type.getNumberIndexType() ?? []) : type));
  const key = property && (ASTUtils.getPropertyName(property) ?? '');
  const places =
    key === undefined
      ? parameters
      : parameters
          .flatMap(unionMembers)
          .flatMap((type) => type.getProperty(key) ?? [])
          .map((symbol) => sema.typeOfSymbol(symbol));
  return places.some((type) => returnTypesOf(type).length > 0);
}
