import { ts } from '@turnout/analysis';
import { canComplete } from '../../syntax/completion.js';
import { type FunctionWithBody, ownReturns } from '../../syntax/functions.js';
import { findOwn } from '../../syntax/walk.js';

/**
 * Whether the function can reach its closing brace. A call that returns `never` is believed. A
 * switch over a whole union is not, since a value outside the type falls through it.
 */
export function canFallOff({ body }: FunctionWithBody, checker: ts.TypeChecker): boolean {
  if (!ts.isBlock(body) || !canComplete(body)) return false;
  const hasOpenSwitch = findOwn(body, ts.isCaseBlock).some(
    ({ clauses }) => !clauses.some(ts.isDefaultClause),
  );
  return hasOpenSwitch || canComplete(body, checker);
}

/** Whether it can give undefined without saying so. */
export function endsBare(fn: FunctionWithBody, checker: ts.TypeChecker): boolean {
  return canFallOff(fn, checker) || ownReturns(fn).some(({ expression }) => !expression);
}
