import { syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { isBuiltInCall } from '@turnout/analysis/libraries/operations';
import { isExported, readsOf } from '@turnout/analysis/references/variables';
import type { LintedFile } from '../linted-file.js';
import { type Drop, isObserved } from './drops.js';
import { obligationFrom, variablesRepeatedBy } from './origins.js';

/** Finds each `Promise.allSettled` over Results that is only asked what rejected. An Err is fulfilled. */
export function findSettledUnread(calls: readonly ts.CallExpression[], file: LintedFile): Drop[] {
  return calls.flatMap((node): Drop[] => {
    const user = syntax.parentOf(node);
    const isAwaited =
      ts.isAwaitExpression(user) && !ts.isExpressionStatement(syntax.parentOf(user));
    if (!isAwaited || !showsOnlyStatus(user, true, file)) return [];
    const obligation = isBuiltInCall(node, file.sema) && obligationFrom(node, file);
    if (!obligation || isObserved(node, obligation, file) || variablesRepeatedBy(node, file))
      return [];
    return [{ node, obligation, how: 'onlySettled' }];
  });
}

/** Does nothing read the `value` of this outcome, or of those in this list? */
function showsOnlyStatus(value: ts.Node, isList: boolean, file: LintedFile): boolean {
  const { parent } = syntax.withWrappers(value);
  if (ts.isVariableDeclaration(parent)) return isBoundBlindly(parent.name, isList, file);
  if (ts.isForOfStatement(parent))
    return isList && isBoundBlindly(syntax.targetOfLoop(parent), false, file);
  const member = syntax.accessOn(value);
  const name = member && syntax.memberName(member);
  if (!member || !isList) return name === 'status' || name === 'reason';
  if (name === 'length') return true;
  const call = syntax.callOf(member);
  if (!call) return ts.isElementAccessExpression(member) && showsOnlyStatus(member, false, file);
  const [callback] = call.arguments;
  if (!hostHas('iteratingCall', name) || name?.startsWith('reduce')) return false;
  if (!callback || !syntax.isInlineFunction(callback) || callback.parameters.length > 2)
    return false;
  const [element] = callback.parameters;
  const givesOutcomes = /^(filter|find(Last)?)$/.test(name ?? '');
  return (
    (!element || isBoundBlindly(element.name, false, file)) &&
    (!givesOutcomes || showsOnlyStatus(call, name === 'filter', file))
  );
}

function isBoundBlindly(target: ts.Node, isList: boolean, file: LintedFile): boolean {
  if (ts.isArrayBindingPattern(target)) {
    return target.elements.every(
      (each) =>
        ts.isOmittedExpression(each) || isBoundBlindly(each.name, !!each.dotDotDotToken, file),
    );
  }
  if (ts.isObjectBindingPattern(target))
    return target.elements.every((each) =>
      /^(status|reason)$/.test((each.propertyName ?? each.name).getText()),
    );
  const variable = file.variableOf(target);
  return (
    !!variable &&
    syntax.isOwnName(target) &&
    !variable.name.text.startsWith('_') &&
    !isExported(variable, file.sema) &&
    readsOf(variable, file.sema).every((read) => showsOnlyStatus(read, isList, file))
  );
}
