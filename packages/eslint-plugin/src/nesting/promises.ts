import { syntax, ts } from '@turnout/analysis';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { readsOfHolder } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';

/** Is the promise inside this Result taken out and awaited, returned or caught, so that a rejection shows? */
export function promiseIsTakenOut(result: ts.Node, file: LintedFile): boolean {
  // `wrap` and `fromThrowable` give a function, and that gives the Result.
  const call = syntax.callOf(result);
  if (call) return promiseIsTakenOut(call, file);
  const parent = syntax.parentOf(result);
  if (ts.isAwaitExpression(parent)) return promiseIsTakenOut(parent, file);
  const member = syntax.accessOn(result);
  if (member) {
    const name = syntax.memberName(member);
    const isRead =
      name === 'value' ||
      (mayBeOperation(name, 'unwrap', 'rethrow', 'extract') &&
        operationNamed(name)?.variant !== 'failure');
    return isRead && isPassedOn(syntax.callOf(member) ?? member, file);
  }
  const reads = readsOfHolder(result, file.sema);
  const isTakenOut = (read: ts.Node): boolean => promiseIsTakenOut(read, file);
  return reads.some(isTakenOut) && reads.filter(syntax.callOf).every(isTakenOut);
}

function isPassedOn(promise: ts.Node, file: LintedFile): boolean {
  const { parent } = syntax.withWrappers(promise);
  if (ts.isAwaitExpression(parent) || syntax.isReturned(promise)) return true;
  if (ts.isConditionalExpression(parent)) return isPassedOn(parent, file);
  const taker = syntax.callTaking(ts.isArrayLiteralExpression(parent) ? parent : promise);
  if (taker && operationOf(taker, file.sema, 'catchRejection')) return true;
  if (taker && syntax.isPromiseCall(taker, 'resolve', 'all', 'race', 'allSettled'))
    return isPassedOn(taker, file);
  const next = syntax.methodCallOn(promise);
  if (next?.name === 'then' || next?.name === 'finally')
    return next.call.arguments.length > 1 || isPassedOn(next.call, file);
  return (
    next?.name === 'catch' ||
    readsOfHolder(promise, file.sema).some((read) => isPassedOn(read, file))
  );
}

/** `() => save().catch(log)` deals with its own rejection. */
export function catchesItsOwnRejection(callback: ts.Node): boolean {
  if (!ts.isArrowFunction(callback) || ts.isBlock(callback.body)) return false;
  return syntax.asMethodCall(syntax.skipWrappers(callback.body))?.name === 'catch';
}
