import { ts } from '@turnout/analysis';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { statementToPrecede } from '@turnout/analysis/flow/evaluation-order';
import { accessorOf, operationNamed } from '@turnout/analysis/libraries/registry';
import { codebaseOf } from '@turnout/analysis/references/codebase';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { isNever, isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { enclosingFunction, type EsMethodCall, memberName } from '../estree/syntax.js';
import { type Code, type Fix, freshName, replace, surround } from './edits.js';
import { failureTest, propagation } from './failures.js';

/** `r.unwrap()` to `r.orThrow()`, outside functions that promise a Result. */
export function useOrThrow(
  { call, member }: EsMethodCall,
  result: ResultDescription,
  file: LintedFile,
): Fix[] | undefined {
  if (result.library !== 'turnout' || result.kind === 'option') return undefined;
  if (isInResultFunction(call, file)) return undefined;
  const { property, computed } = member;
  const ending = computed ? "'orThrow']()" : 'orThrow()';
  return call.callee === member
    ? [replace({ range: [property.range[0], call.range[1]] }, ending)]
    : undefined;
}

/** Checks the Result before the statement, and reads `value` in place of the unwrap. */
export function addGuard(
  { call, receiver }: EsMethodCall,
  result: ResultDescription,
  file: LintedFile,
): Fix[] | undefined {
  if (result.mixed || result.variant || result.library === 'custom') return undefined;
  const isName = receiver.type === 'Identifier';
  if (receiver.type === 'SequenceExpression' || ts.isOptionalChain(file.tsNode(call)))
    return undefined;
  const next = statementToPrecede(file.tsNode(call), file.tsNode(receiver), codebaseOf(file.sema));
  if (!next) return undefined;
  const statement = file.esNode(next);
  // A guard narrows a variable for the rest of the block, which a later check may not expect.
  const references = isName ? (file.variableOf(receiver)?.references ?? []) : [];
  const readsErrorLater = references.some(
    ({ identifier: { range, parent } }) =>
      range[0] >= statement.range[0] &&
      parent.type === 'MemberExpression' &&
      !readsValue(memberName(parent)),
  );
  if (readsErrorLater) return undefined;

  const name = isName ? receiver.name : freshName(result.kind, call, file);
  const guard = propagation(name, result, call, file) ?? throwing(name, result, call, file);
  if (!guard) return undefined;
  const before = isName ? [] : [`const ${name} = ${file.source.getText(receiver)}`];
  return [
    ...guard.edits,
    ...surround(statement, { before: [...before, guard.text] }, file),
    replace(call, `${name}.${accessorOf(result.library, 'success')}`),
  ];
}

function throwing(
  name: string,
  result: ResultDescription,
  node: TSESTree.Node,
  file: LintedFile,
): Code | undefined {
  if (isInResultFunction(node, file)) return undefined;
  const thrown =
    result.kind === 'option' ? "new Error('Expected a value')" : errorOf(name, result, file);
  return { text: `if (${failureTest(name, result)}) throw ${thrown}`, edits: [] };
}

/** Only an Error is thrown as it is, since only that has a stack. */
function errorOf(
  name: string,
  { library, errorTypes }: ResultDescription,
  { sema }: LintedFile,
): string {
  const error = `${name}.${accessorOf(library, 'failure')}`;
  const isThrowable = (type: ts.Type): boolean =>
    isUntyped(type) ||
    isNever(type) ||
    (!!type.getProperty('stack') && !!type.getProperty('message'));
  if (errorTypes.flatMap(unionMembers).every(isThrowable)) return error;
  const takesCause = sema.checker.resolveName(
    'ErrorOptions',
    undefined,
    ts.SymbolFlags.Type,
    false,
  );
  return `new Error('Expected an Ok'${takesCause ? `, { cause: ${error} }` : ''})`;
}

function isInResultFunction(node: TSESTree.Node, file: LintedFile): boolean {
  const fn = enclosingFunction(node);
  return (
    !!fn &&
    (returnsResult(file.tsNode(fn), file.sema) ||
      resultFunctionLeftBy(file.tsNode(node), file.sema) !== undefined)
  );
}

function readsValue(member: string | undefined): boolean {
  const { kind, variant } = operationNamed(member) ?? {};
  return member === 'value' || (kind === 'unwrap' && variant === 'success');
}
