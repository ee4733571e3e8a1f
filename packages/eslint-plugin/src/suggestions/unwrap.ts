import { syntax, ts } from '@turnout/analysis';
import { resultFunctionLeftBy } from '@turnout/analysis/flow/callbacks';
import { statementToPrecede } from '@turnout/analysis/flow/evaluation-order';
import { accessorOf, operationNamed } from '@turnout/analysis/libraries/registry';
import { codebaseOf } from '@turnout/analysis/references/codebase';
import { readsOf } from '@turnout/analysis/references/variables';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { isErrorType, isNever, isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { type Code, freshName, replace, surround } from './edits.js';
import { failureTest, propagation } from './failures.js';

/** `r.unwrap()` to `r.orThrow()`, outside functions that promise a Result. */
export function useOrThrow(
  { call, key }: syntax.MethodCall,
  result: ResultDescription,
  file: LintedFile,
): Fix[] | undefined {
  if (result.library !== 'turnout' || result.kind === 'option') return undefined;
  if (isInResultFunction(call, file)) return undefined;
  const text = ts.isIdentifier(key) ? 'orThrow()' : "'orThrow']()";
  return call.expression === key.parent ? [{ range: [key.getStart(), call.end], text }] : undefined;
}

/** Checks the Result before the statement, and reads `value` in place of the unwrap. */
export function addGuard(
  { call, receiver: written }: syntax.MethodCall,
  result: ResultDescription,
  file: LintedFile,
): Fix[] | undefined {
  if (result.mixed || result.variant || result.library === 'custom') return undefined;
  const receiver = syntax.skipParentheses(written);
  const isName = ts.isIdentifier(receiver);
  if (syntax.isComma(receiver) || ts.isOptionalChain(call)) return undefined;
  const statement = statementToPrecede(call, receiver, codebaseOf(file.sema));
  if (!statement) return undefined;
  // A guard narrows a variable for the rest of the block, which a later check may not expect.
  const variable = file.variableOf(receiver);
  const readsErrorLater = (variable ? readsOf(variable, file.sema) : []).some((read) => {
    const user = syntax.parentOf(read);
    return (
      read.pos >= statement.pos && syntax.isAccess(user) && !readsValue(syntax.memberName(user))
    );
  });
  if (readsErrorLater) return undefined;

  const name = isName ? receiver.text : freshName(result.kind, call, file);
  const guard = propagation(name, result, call, file) ?? throwing(name, result, call, file);
  if (!guard) return undefined;
  const before = isName ? [] : [`const ${name} = ${receiver.getText()}`];
  return [
    ...guard.edits,
    ...surround(statement, { before: [...before, guard.text] }, file),
    replace(call, `${name}.${accessorOf(result.library, 'success')}`),
  ];
}

function throwing(
  name: string,
  result: ResultDescription,
  node: ts.Node,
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
    isUntyped(type) || isNever(type) || (isErrorType(type) && !!type.getProperty('message'));
  if (errorTypes.flatMap(unionMembers).every(isThrowable)) return error;
  const takesCause = sema.checker.resolveName(
    'ErrorOptions',
    undefined,
    ts.SymbolFlags.Type,
    false,
  );
  return `new Error('Expected an Ok'${takesCause ? `, { cause: ${error} }` : ''})`;
}

function isInResultFunction(node: ts.Node, file: LintedFile): boolean {
  const fn = syntax.enclosingFunction(node);
  return (
    !!fn && (returnsResult(fn, file.sema) || resultFunctionLeftBy(node, file.sema) !== undefined)
  );
}

function readsValue(member: string | undefined): boolean {
  const { kind, variant } = operationNamed(member) ?? {};
  return member === 'value' || (kind === 'unwrap' && variant === 'success');
}
