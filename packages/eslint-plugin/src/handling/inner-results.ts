import { flagNamed, mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { argumentPlaceOf, asMethodCall, memberAfter, memberName } from '../estree/syntax.js';
import { readsOf } from '../estree/variables.js';
import { fateOfInner } from '../nesting/inner.js';
import type { Drop } from './drops.js';
import { isProducer, originsOf } from './origins.js';
import type { LossSites } from './sites.js';

/** Finds the nested Results of which only the outer level is looked at. */
export function findDroppedInner({ writes, receivers }: LossSites, file: LintedFile): Drop[] {
  const held = writes.flatMap(({ node, target, value }) => {
    const variable = node.type === 'ForOfStatement' ? undefined : file.variableOf(target);
    const names = (variable ? readsOf(variable) : []).map(operationOn);
    return value && names.some(looksAtOuter) && !names.includes('value') ? [value] : [];
  });
  const values = [...held, ...receivers.filter((each) => looksAtOuter(operationOn(each)))];
  const drops = values
    .flatMap(originsOf)
    .filter(isProducer)
    .flatMap((node): Drop[] => {
      const result = innerResultOf(file.typeOf(node), file.sema);
      if (!result?.canFail || isNestedByMap(node, file) || fateOfInner(node, file) !== 'dropped')
        return [];
      return [{ node, obligation: { result, container: 'none' }, how: 'innerDropped' }];
    });
  // Each step of a chain is nested too, and the last stands for them all.
  return drops.filter(
    ({ node }) =>
      !drops.some(
        (other) =>
          other.node !== node &&
          other.node.range[0] === node.range[0] &&
          other.node.range[1] > node.range[1],
      ),
  );
}

/** There the mistake is the `map`, and no-nested-result points at it. */
function isNestedByMap(value: TSESTree.Node, file: LintedFile): boolean {
  const step = asMethodCall(value);
  const receiver = step && file.describe(step.receiver);
  if (!step || !receiver) return false;
  return innerResultOf(file.typeOf(step.receiver), file.sema)
    ? isNestedByMap(step.receiver, file)
    : receiver.kind !== 'option' && mayBeOperation(step.name, 'map');
}

function operationOn(value: TSESTree.Node): string | undefined {
  const member = memberAfter(value);
  if (member) return memberName(member);
  const callee = argumentPlaceOf(value)?.call.callee;
  return callee?.type === 'MemberExpression' ? memberName(callee) : undefined;
}

function looksAtOuter(name = ''): boolean {
  return (
    mayBeOperation(name, 'check', 'match') ||
    !!(flagNamed(name) ?? operationNamed(name)?.seesError) ||
    /^(status|type)$/.test(name)
  );
}
