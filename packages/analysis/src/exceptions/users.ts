import { hasUnseenUsers, mayBeUsersCode } from '../escape/published.js';
import { memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { UNKNOWN } from './error-types.js';
import { exceptionsIn } from './index.js';
import type { Tested } from './narrowing.js';

/**
 * What may leave the code by way of a function that a package's user has passed in. That is any
 * error of the project's, since a user can throw it, or call what does.
 */
export function errorsOfUsersIn(code: ts.Node, codebase: Codebase): Tested[] {
  if (!hasUnseenUsers(codebase)) return [];
  const { next, isOfUser } = callGraphOf(codebase);
  const runsUsersCode = reachable([code], next).some(isOfUser);
  return runsUsersCode ? [{ type: UNKNOWN, isExact: false, evidence: 'code' }] : [];
}

/** Its nodes are stretches of code, each of which leads to the functions that it calls. */
const callGraphOf = memoizeWeakly((codebase: Codebase) => {
  const callsIn = memoize((code: ts.Node) => syntax.findAll(code, ts.isCallExpression));
  return {
    next: memoize((code: ts.Node): ts.Node[] =>
      callsIn(code).flatMap((call) => exceptionsIn(codebase).calleesOf(call).functions),
    ),
    isOfUser: memoize((code: ts.Node) =>
      callsIn(code).some(({ expression }) => mayBeUsersCode(expression, codebase)),
    ),
  };
});
