import { ts, unionMembers, type Variant } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { calleeName, isBuiltInCall, isLibraryCall } from './callees.js';
import type { LintedFile } from './file.js';
import { guardedVariant } from './guards.js';
import { asMethodCall, memberName, unwrapped } from './syntax.js';
import * as names from './vocabulary.js';

// Types often say less than the code does: `errAsync(e)` takes its value type from the function
// around it, and neverthrow's `map` forgets which side it was called on.

const KEEPS_SIDE = new Set([...names.OBSERVERS, ...names.ERROR_MAPPERS, 'map']);
const KEEPS_FAILURE = new Set([...KEEPS_SIDE, 'andThen', 'asyncAndThen', 'toAsync', 'cast']);

/** Is this Result sure to be a success? */
export function alwaysSucceeds(expression: TSESTree.Node, file: LintedFile): boolean {
  const node = unwrapped(expression);
  const result = file.describe(node);
  if (!result) return false;
  if (!result.canFail || isMaker(node, 'success', file)) return true;
  if (guardedVariant(node, file) === 'success') return true;
  const stored = file.constantValueOf(node);
  if (stored) return stored.range[1] <= node.range[0] && alwaysSucceeds(stored, file);
  const step = asMethodCall(node);
  return step !== undefined && KEEPS_SIDE.has(step.name) && alwaysSucceeds(step.receiver, file);
}

/** Is this sure to be an Err, a promise of one, a rejected promise or a call that throws? */
export function alwaysFails(expression: TSESTree.Node, file: LintedFile): boolean {
  const node = unwrapped(expression);
  if (node.type === 'AwaitExpression') return alwaysFails(node.argument, file);
  if (isMaker(node, 'failure', file) || guardedVariant(node, file) === 'failure') return true;
  const type = file.typeOf(node);
  if (isNever(type)) return true;
  if (node.type === 'ObjectExpression') return isFailureLiteral(node, file);
  const result = file.catalog.describeEventual(type);
  if (result && !result.canSucceed && !result.mixed) return true;

  const step = asMethodCall(node);
  if (!step) return false;
  if (KEEPS_FAILURE.has(step.name)) return result !== undefined && alwaysFails(step.receiver, file);
  if (step.name !== 'resolve' && step.name !== 'reject') return false;
  const [value] = step.call.arguments;
  if (!isBuiltInCall(step.call, file)) return false;
  return step.name === 'reject' || (value !== undefined && alwaysFails(value, file));
}

/** Is this a call of the library's `ok` or `err`, or of a team's own function of such a name? */
export function isMaker(node: TSESTree.Node, variant: Variant, file: LintedFile): boolean {
  if (isLibraryCall(node, names.MAKERS[variant], file)) return true;
  const name = node.type === 'CallExpression' ? calleeName(node, file) : undefined;
  return names.CUSTOM_MAKERS[variant].test(name ?? '') && file.describe(node)?.library === 'custom';
}

/** `{ ok: false, error }`, where a team's own union is expected. */
function isFailureLiteral(node: TSESTree.ObjectExpression, file: LintedFile): boolean {
  const expected = file.contextualTypeOf(node);
  const fitting = (expected ? unionMembers(expected) : []).filter((member) =>
    file.checker.isTypeAssignableTo(file.typeOf(node), member),
  );
  return (
    fitting.length > 0 && fitting.every((t) => file.catalog.describe(t)?.variant === 'failure')
  );
}

/** `return failed(user.error)` hands on another Result's error, whatever the helper's type says. */
export function forwardsAnError(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type !== 'CallExpression' || isMaker(node, 'success', file)) return false;
  const isError = (argument: TSESTree.Node): boolean =>
    argument.type === 'MemberExpression' &&
    memberName(argument) === 'error' &&
    file.describe(argument.object) !== undefined;
  return (
    node.arguments.some(isError) && !!file.catalog.describeEventual(file.typeOf(node))?.canFail
  );
}

/** Does this statement's expression never come back, as `process.exit()` and `yield* err(e)`? */
export function neverCompletes(expression: TSESTree.Expression, file: LintedFile): boolean {
  if (expression.type === 'YieldExpression') {
    if (!expression.delegate || !expression.argument) return false;
    return alwaysFails(expression.argument, file) || isNever(file.typeOf(expression));
  }
  const isCall = expression.type === 'CallExpression' || expression.type === 'AwaitExpression';
  return isCall && isNever(file.typeOf(expression));
}

export function isNever(type: ts.Type | undefined): boolean {
  return type !== undefined && (type.flags & ts.TypeFlags.Never) !== 0;
}
