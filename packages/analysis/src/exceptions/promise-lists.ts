import { type Semantics, syntax, ts } from '../prelude.js';
import { isExported, readsOf, variableAt } from '../references/variables.js';
import { isThenableType } from '../types/promises.js';
import { unionMembers } from '../types/shapes.js';

/** Whether the value is typed as a list or another collection of promises. */
export function holdsPromises(value: ts.Node, sema: Semantics): boolean {
  return unionMembers(sema.typeOf(value))
    .flatMap((type) => sema.typeArgumentsOf(type))
    .some((type) => isThenableType(type, sema) === 'yes');
}

/**
 * Whether a list may have elements that the inference does not see go in: it comes in a promise, is
 * a member, or is in a variable that other code gets. It errs towards yes.
 */
export function isOpenList(list: ts.Node, sema: Semantics): boolean {
  if (!ts.isIdentifier(list)) return ts.isAwaitExpression(list) || syntax.isAccess(list);
  const variable = variableAt(list, sema);
  return !variable || isExported(variable, sema) || !readsOf(variable, sema).every(keepsList);
}

function keepsList(read: ts.Identifier): boolean {
  const user = syntax.parentOf(read);
  return (
    syntax.isAccess(user) ||
    ts.isForOfStatement(user) ||
    ts.isSpreadElement(user) ||
    syntax.isPromiseCall(user, 'all', 'allSettled', 'any', 'race')
  );
}
