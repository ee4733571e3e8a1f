import { alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { isHookCall } from '@turnout/analysis/hosts/hooks';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { isPrimitiveType } from '@turnout/analysis/types/shapes';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { asMethodCall, memberName, unwrapped } from '../estree/syntax.js';
import { type Obligation, obligationOf } from './obligation.js';

const PROMISE_OBSERVERS = new Set(['catch', 'finally']);

/** The calls and variables that the value of an expression may come from. */
export function originsOf(expression: TSESTree.Node | null): TSESTree.Node[] {
  const origins: TSESTree.Node[] = [];
  // A work list, since a chain of conditionals can be deeper than the stack.
  const pending = [expression];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!next) continue;
    const node = unwrapped(next);
    const parts = partsOf(node);
    if (parts) pending.push(...parts.toReversed());
    else origins.push(node);
  }
  return origins;
}

function partsOf(node: TSESTree.Node): (TSESTree.Node | null)[] | undefined {
  switch (node.type) {
    case 'AwaitExpression':
    case 'SpreadElement':
      return [node.argument];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      // A Result is truthy, so it never comes out of the left of `&&`.
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'SequenceExpression':
      return node.expressions.slice(-1);
    case 'ArrayExpression':
      return node.elements;
    default:
      return undefined;
  }
}

/** Could this origin make a value, rather than read one that is kept somewhere? */
export function isProducer(origin: TSESTree.Node): boolean {
  switch (origin.type) {
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return true;
    case 'YieldExpression':
      return origin.delegate;
    default:
      return false;
  }
}

/** What is owed for the new value that this origin makes, if anything is. */
export function obligationFrom(origin: TSESTree.Node, file: LintedFile): Obligation | undefined {
  const isNew = isProducer(origin) || isPromiseField(origin, file) || isElementOfNew(origin, file);
  if (!isNew) return undefined;
  const obligation = obligationOfValue(origin, file);
  if (!obligation) return undefined;
  const isOwnOutcome = obligation.result.kind !== 'task' && obligation.container !== 'success';
  if (isOwnOutcome && alwaysSucceeds(file.tsNode(origin), file.sema)) return undefined;
  return readsStoredValue(origin, file) ? undefined : obligation;
}

function obligationOfValue(node: TSESTree.Node, file: LintedFile): Obligation | undefined {
  const isPrimitive = file.sema.agreedByForms(file.tsNode(node), isPrimitiveType)?.answer;
  return isPrimitive ? undefined : obligationOf(file.typeOf(node), file.sema);
}

/** ts-results-es exposes the promise inside its AsyncResult. */
function isPromiseField(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type !== 'MemberExpression' || memberName(node) !== 'promise') return false;
  return file.describe(node.object)?.kind === 'async-result';
}

/** `ids.map(charge)[0]`: nothing else holds the array that it comes from. */
function isElementOfNew(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type !== 'MemberExpression' || !node.computed) return false;
  return originsOf(node.object).some(
    (source) => handsOverParts(source, file) && obligationFrom(source, file)?.container === 'array',
  );
}

/** The state that a hook such as `useState` returns stays stored behind it, as props do. */
export function handsOverParts(origin: TSESTree.Node, file: LintedFile): boolean {
  const isStored =
    origin.type === 'CallExpression' &&
    (isHookCall(file.tsNode(origin), file.sema) || hostHas('propsCall', file.calleeName(origin)));
  return isProducer(origin) && !isStored && !readsStoredValue(origin, file);
}

/** `cache.get(key)`, `queue.shift()` and `results.filter(…)` make no Result of their own. */
function readsStoredValue(origin: TSESTree.Node, file: LintedFile): boolean {
  const step = asMethodCall(origin);
  if (!step || hostHas('producingCall', step.name) || hostHas('combiningCall', step.name))
    return false;
  if (PROMISE_OBSERVERS.has(step.name) || !file.isBuiltInCall(step.call)) return false;
  if (step.name === 'from') {
    const [items, callback] = step.call.arguments;
    return !callback && !(items && isProducer(items) && !readsStoredValue(items, file));
  }
  if (!hostHas('rearrangingCall', step.name)) return true;
  return !originsOf(step.receiver).some((source) => obligationFrom(source, file));
}

/**
 * The variables whose own outcome an expression merely repeats, as `r.tapErr(log)`, `p.finally(f)`
 * and `Promise.all([p, q])` do. Undefined when it can bring a failure of its own.
 */
export function variablesRepeatedBy(
  origin: TSESTree.Node,
  file: LintedFile,
): TSESTree.Node[] | undefined {
  if (origin.type === 'Identifier') return [origin];
  const step = asMethodCall(origin);
  if (!step) return undefined;

  const gathers = hostHas('combiningCall', step.name) && file.isBuiltInCall(step.call);
  const observes =
    mayBeOperation(step.name, 'observe') && file.describe(step.receiver)?.kind !== 'task';
  if (!gathers && !observes && !PROMISE_OBSERVERS.has(step.name)) return undefined;

  const repeats = originsOf(gathers ? (step.call.arguments[0] ?? null) : step.receiver)
    .filter((input) => obligationOf(file.typeOf(input), file.sema))
    .map((input) => variablesRepeatedBy(input, file));
  return repeats.length > 0 && repeats.every((repeat) => repeat !== undefined)
    ? repeats.flat()
    : undefined;
}
