import { syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { operationOf, originalCalleeName } from '@turnout/analysis/libraries/operations';
import type { Variant } from '@turnout/analysis/libraries/record';
import { isOperationSomewhere, operationNamed } from '@turnout/analysis/libraries/registry';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import { isThenableType } from '@turnout/analysis/types/promises';
import { isPrimitiveType, isUntyped } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';

const KINDS = ['make', 'lift', 'catchRejection', 'catch'] as const;

/** The Result that a call such as `ok(r)`, `err(r)` or `fromPromise(p)` puts inside another. */
export function wrappedResultIn(
  call: syntax.Call,
  name: string,
  file: LintedFile,
): { value: ts.Node; side: Variant } | undefined {
  if (!isOperationSomewhere(name, ...KINDS)) return undefined;
  const { sema } = file;
  const isPlainData = (type: ts.Type): boolean =>
    !sema.describe(type) && isThenableType(type, sema) === 'no';
  const side = operationNamed(name)?.variant ?? 'success';
  // An Option is asked for its value; anything else is given it.
  const given = /^(okOr|toResult)/.test(name)
    ? [syntax.asMethodCall(call)?.receiver ?? []].flat()
    : (call.arguments ?? []);
  const value = given[name === 'fromCondition' ? 1 : 0];
  if (
    !value ||
    isEvidentlyPlain(syntax.skipWrappers(value)) ||
    isSettledByReturnType(call, side, file)
  )
    return undefined;
  const isPlain = sema.agreedByForms(value, isPlainData)?.answer;
  if (isPlain) return undefined;
  const type = file.typeOf(value);
  const inner = given === call.arguments ? sema.describeEventual(type) : innerResultOf(type, sema);
  if (!inner?.canFail || !operationOf(call, sema, ...KINDS)) return undefined;

  const outcome = file.typeOf(call);
  const outer = sema.describeEventual(outcome);
  const isNested = side === 'failure' || innerResultOf(outcome, sema) !== undefined;
  return outer && isNested && !isExpectation(call, file) ? { value, side } : undefined;
}

function isEvidentlyPlain(node: ts.Expression): boolean {
  return (
    syntax.memberName(node) === 'error' ||
    syntax.isPlainValue(node) ||
    ts.isNewExpression(node) ||
    syntax.isUndefinedName(node)
  );
}

/** A written return type either has no room for a Result, or asks for one. That spares inference. */
function isSettledByReturnType(call: ts.Node, side: Variant, file: LintedFile): boolean {
  const written = syntax.isReturned(call) ? syntax.enclosingFunction(call)?.type : undefined;
  const result = written && file.sema.describeEventual(file.sema.typeOf(written));
  const types = (side === 'success' ? result?.valueTypes : result?.errorTypes) ?? [];
  const isSpecific = (type: (typeof types)[number]): boolean =>
    !isUntyped(type) && (isPrimitiveType(type) || type.getProperties().length > 0);
  return types.length > 0 && types.every(isSpecific);
}

/** `toEqual(err(err('e')))` only describes a value. */
function isExpectation(value: ts.Node, file: LintedFile): boolean {
  const parent = syntax.parentOf(value);
  return (
    ts.isCallExpression(parent) && hostHas('equalityCall', originalCalleeName(parent, file.sema))
  );
}
