import { memoize, memoizeWeakly, type Semantics, syntax, ts } from '@turnout/analysis';
import { isExported, isReassigned, readsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';

function isAdding(method: string | undefined): boolean {
  return method === 'push' || method === 'unshift';
}

/** `results.push(…)`, where `results` is a new array and nothing else is ever done with it. */
export function fillsUnreadList(call: ts.CallExpression, file: LintedFile): boolean {
  const step = syntax.asMethodCall(call);
  const list = step && isAdding(step.name) && file.variableOf(step.receiver);
  if (!list || !ts.isVariableDeclaration(list) || !list.initializer) return false;
  if (!ts.isArrayLiteralExpression(syntax.skipWrappers(list.initializer))) return false;
  // Other scripts can read a global.
  const isGlobal = syntax.scopeOf(list) === file.source && !ts.isExternalModule(file.source);
  if (isGlobal || list.name.text.startsWith('_')) return false;
  return isOnlyFilled(file.sema)(list);
}

const isOnlyFilled = memoizeWeakly((sema: Semantics) =>
  memoize(
    (list: syntax.Variable): boolean =>
      readsOf(list, sema).every((read) => isAdding(syntax.methodCallOn(read)?.name)) &&
      !isExported(list, sema) &&
      !isReassigned(list, sema),
  ),
);
