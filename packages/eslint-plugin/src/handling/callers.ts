import { ts, unionMembers } from '@turnout/analysis';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { isDeclaredWithType } from '../questions/callbacks.js';
import { calleeName, isBuiltInCall, isLibraryCall } from '../questions/callees.js';
import type { LintedFile } from '../questions/file.js';
import { expectedReturnTypes, returnTypesOf } from '../questions/functions.js';
import { asArgument, asMethodCall, unwrapped } from '../questions/syntax.js';
import { CATCHERS, ERROR_MAPPERS, OBSERVERS, VALUE_MAPPERS } from '../questions/vocabulary.js';
import { obligationOf, type Obligation } from './obligation.js';

/** Their typings accept any return value, but they throw it away. */
const DISCARDERS = new Set([
  'addEventListener',
  'forEach',
  'nextTick',
  'setImmediate',
  'setInterval',
  'setTimeout',
]);

const PREDICATE_TAKERS = new Set([
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
]);

/** Whatever declares a method of such a name, it does something with its callback's value. */
const USERS = new Set([
  ...[...VALUE_MAPPERS, ...ERROR_MAPPERS, ...CATCHERS.keys()],
  ...['andThen', 'orElse', 'match', 'fromPromise', 'flatMap', 'reduce', 'then', 'catch'],
]);

/** A first look that asks the checker nothing: is this an argument of `map` or one of its kin? */
export function goesToUserOfValue(fn: TSESTree.Node): boolean {
  const call = asArgument(fn)?.call;
  return call !== undefined && USERS.has(asMethodCall(call)?.name ?? '');
}

/** What the code that is given this function does with its return value, if it is lost there. */
export function fateOfReturnValue(
  fn: TSESTree.Node,
  file: LintedFile,
): 'ignored' | 'tested' | undefined {
  const call = asArgument(fn)?.call;
  const name = (call && calleeName(call, file)) ?? '';
  if (call && PREDICATE_TAKERS.has(name) && isBuiltInCall(call, file)) return 'tested';
  if (call && isLibraryCall(call, OBSERVERS, file)) return 'ignored';

  const expected = expectedReturnTypes(fn, file);
  if (expected.length === 0 && !DISCARDERS.has(name)) return undefined;
  const meaningless = DISCARDERS.has(name)
    ? ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown
    : ts.TypeFlags.Void;
  return expected.every((type) => type.flags & meaningless) ? 'ignored' : undefined;
}

/** What is owed for calling the function that a name or a member holds, bound or not. */
export function obligationOfCalling(node: TSESTree.Node, file: LintedFile): Obligation | undefined {
  if (goesToUserOfValue(node) || !mayBeCallback(node, file)) return undefined;
  // The declared type is enough, and spares the checker its analysis of narrowing.
  const own = file.tsNode(unwrapped(asMethodCall(node)?.receiver ?? node));
  const symbol = ts.isShorthandPropertyAssignment(own.parent)
    ? file.checker.getShorthandAssignmentValueSymbol(own.parent)
    : file.checker.getSymbolAtLocation(own);
  return returnTypesOf(symbol && file.checker.getTypeOfSymbol(symbol))
    .map((type) => obligationOf(type, file.catalog))
    .find(Boolean);
}

/** Most values are data, which the place they go to shows at less cost than their inferred type. */
function mayBeCallback(node: TSESTree.Node, file: LintedFile): boolean {
  if (isDeclaredWithType(node, file)) return true;
  const property = node.parent?.type === 'Property' ? node.parent : undefined;
  const call = asArgument(property?.parent ?? node)?.call;
  if (!call) return expectedReturnTypes(node, file).length > 0;
  if (DISCARDERS.has(calleeName(call, file) ?? '')) return true;

  const { checker } = file;
  const parameters = unionMembers(file.typeOf(call.callee))
    .flatMap((callee) => callee.getCallSignatures())
    .flatMap((signature) => signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol)))
    .flatMap((type) => (checker.isArrayType(type) ? (type.getNumberIndexType() ?? []) : type));
  const key = property && (ASTUtils.getPropertyName(property) ?? '');
  const places =
    key === undefined
      ? parameters
      : parameters
          .flatMap(unionMembers)
          .flatMap((type) => type.getProperty(key) ?? [])
          .map((symbol) => checker.getTypeOfSymbol(symbol));
  return places.some((type) => returnTypesOf(type).length > 0);
}
