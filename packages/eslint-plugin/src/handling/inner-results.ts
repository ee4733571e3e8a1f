import { syntax, ts } from '@turnout/analysis';
import { flagNamed, mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { readsOf } from '@turnout/analysis/references/variables';
import { innerResultOf, isNestedOnlyInType } from '@turnout/analysis/types/nesting';
import type { LintedFile } from '../linted-file.js';
import { fateOfInner } from '../nesting/inner.js';
import type { Drop } from './drops.js';
import { type Obligation, obligationOf } from './obligation.js';
import { isProducer, directOriginsOf } from './origins.js';
import type { LossSites } from './sites.js';

/** Finds the nested Results of which only the outer level is looked at. */
export function findDroppedInner({ writes, receivers }: LossSites, file: LintedFile): Drop[] {
  const held = writes.flatMap(({ node, target, value }) => {
    const variable = ts.isForOfStatement(node) ? undefined : file.variableOf(target);
    const names = (variable ? readsOf(variable, file.sema) : []).map(operationOn);
    return value && names.some(looksAtOuter) && !names.includes('value') ? [value] : [];
  });
  const values = [...held, ...receivers.filter((each) => looksAtOuter(operationOn(each)))];
  const drops = values
    .flatMap(directOriginsOf)
    .filter(isProducer)
    .flatMap((node): Drop[] => {
      const result = innerResultOf(file.typeOf(node), file.sema);
      const obligation: Obligation | undefined = result
        ? { result, container: 'none' }
        : innerArrayOf(node, file);
      if (!obligation?.result.canFail) return [];
      if (result && (isNestedByMap(node, file) || isNestedOnlyInType(node, file.sema))) return [];
      return fateOfInner(node, file) === 'dropped'
        ? [{ node, obligation, how: 'innerDropped' }]
        : [];
    });
  // Each step of a chain is nested too, and the last stands for them all.
  return drops.filter(
    ({ node }) =>
      !drops.some(
        (other) => other.node.end > node.end && other.node.getStart() === node.getStart(),
      ),
  );
}

/** The Results in a success that is an array, as `AsyncResult.try(() => Promise.all(…))` gives. */
function innerArrayOf(value: ts.Expression, file: LintedFile): Obligation | undefined {
  const { sema } = file;
  return sema
    .describeEventual(file.typeOf(value))
    ?.valueTypes.map((type) => obligationOf(type, sema))
    .find((each) => each?.container === 'array');
}

/** There the mistake is the `map`, and no-nested-result points at it. */
function isNestedByMap(value: ts.Expression, file: LintedFile): boolean {
  const step = syntax.asMethodCall(syntax.skipWrappers(value));
  const receiver = step && file.describe(step.receiver);
  if (!step || !receiver) return false;
  return innerResultOf(file.typeOf(step.receiver), file.sema)
    ? isNestedByMap(step.receiver, file)
    : receiver.kind !== 'option' && mayBeOperation(step.name, 'map');
}

function operationOn(value: ts.Node): string | undefined {
  const member = syntax.accessOn(value);
  if (member) return syntax.memberName(member);
  const call = syntax.callTaking(value);
  return call && syntax.memberName(call.expression);
}

function looksAtOuter(name = ''): boolean {
  return (
    mayBeOperation(name, 'check', 'match') ||
    !!(flagNamed(name) ?? operationNamed(name)?.seesError) ||
    /^(status|type)$/.test(name)
  );
}
