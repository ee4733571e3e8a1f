import { ts } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { calleeName, isBuiltInCall, isLibraryCall } from '../questions/callees.js';
import type { LintedFile } from '../questions/file.js';
import { expectedReturnTypes } from '../questions/functions.js';
import { asArgument } from '../questions/syntax.js';
import { OBSERVERS } from '../questions/vocabulary.js';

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
