import { syntax, ts } from '@turnout/analysis';
import { isErrorObserved } from '@turnout/analysis/flow/inspections';
import { constantValueOf, isExported, readsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';

/** Whether a Set or a Map is filled straight from calls and only ever waited for, so that nothing else can see its Results. */
export function isUnreadPool(pool: ts.Expression, file: LintedFile): boolean {
  const { sema } = file;
  const variable = file.variableOf(pool);
  const made = constantValueOf(pool, sema);
  if (!variable || !made || !ts.isNewExpression(made) || isExported(variable, sema)) return false;
  const reads = readsOf(variable, sema);
  const isUpkeep = (read: ts.Node): boolean =>
    /^(add|set|delete|clear|has|size)$/.test(syntax.memberOn(read)?.key.text ?? '');
  const added = reads.flatMap((read) => {
    const step = syntax.methodCallOn(read);
    return step && /^(add|set)$/.test(step.name) ? step.arguments.slice(-1) : [];
  });
  const isNew = (value: ts.Expression): boolean =>
    ts.isCallExpression(value) && !isErrorObserved(value, sema);
  return (
    reads.every((read) => isUpkeep(read) || isOnlyAwaited(read)) &&
    [...(made.arguments ?? []), ...added].some(isNew)
  );
}

/** `await Promise.race([...pool.values()]);` */
function isOnlyAwaited(read: ts.Node): boolean {
  const step = syntax.methodCallOn(read);
  let list = step?.name === 'values' ? step.call : read;
  if (ts.isSpreadElement(list.parent)) list = list.parent.parent;
  const wait = syntax.callTaking(list);
  return (
    !!wait &&
    syntax.isPromiseCall(wait, 'race', 'allSettled') &&
    ts.isAwaitExpression(wait.parent) &&
    ts.isExpressionStatement(wait.parent.parent)
  );
}
