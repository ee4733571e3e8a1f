import { syntax, ts } from '@turnout/analysis';
import { alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { isHookCall } from '@turnout/analysis/hosts/hooks';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { isBuiltInCall, originalCalleeName } from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { formsByCallee } from '@turnout/analysis/types/forms';
import type { LintedFile } from '../linted-file.js';
import { mayOblige, type Obligation, obligationOf } from './obligation.js';
import { isUnreadPool } from './pools.js';

const PROMISE_OBSERVERS = new Set(['catch', 'finally']);

/** The calls and variables that the value of an expression may come from. */
export function directOriginsOf(expression: ts.Expression | undefined): ts.Expression[] {
  const origins: ts.Expression[] = [];
  // A work list, since a chain of conditionals can be deeper than the stack.
  const pending: ts.Expression[] = [];
  for (let next = expression; next; next = pending.pop()) {
    const node = syntax.skipWrappers(next);
    const parts = partsOf(node);
    if (!parts) origins.push(node);
    // A table of data has more elements than a call can have arguments.
    for (const part of parts?.toReversed() ?? []) pending.push(part);
  }
  return origins;
}

function partsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return [node.expression];
  if (ts.isArrayLiteralExpression(node))
    return node.elements.filter((each) => !ts.isOmittedExpression(each));
  // A Result is truthy, so it never comes out of the left of `&&`.
  if (ts.isBinaryExpression(node) && (syntax.isComma(node) || syntax.operatorOf(node) === '&&'))
    return [node.right];
  return syntax.branchesOf(node);
}

/** Could this origin make a value, rather than read one that is kept somewhere? */
export function isProducer(origin: ts.Node): boolean {
  return (
    ts.isCallOrNewExpression(origin) ||
    ts.isTaggedTemplateExpression(origin) ||
    (ts.isYieldExpression(origin) && !!origin.asteriskToken)
  );
}

/** What is owed for the new value that this origin makes, if anything is. */
export function obligationFrom(origin: ts.Expression, file: LintedFile): Obligation | undefined {
  const isNew = isProducer(origin) || isPromiseField(origin, file) || isElementOfNew(origin, file);
  if (!isNew) return undefined;
  const obligation = obligationOfValue(origin, file);
  if (!obligation) return undefined;
  const isOwnOutcome = obligation.result.kind !== 'task' && obligation.container !== 'success';
  if (isOwnOutcome && alwaysSucceeds(origin, file.sema)) return undefined;
  return readsStoredValue(origin, file) ? undefined : obligation;
}

/** What is owed for a value. Its type is inferred only if its form leaves that open. */
export function obligationOfValue(node: ts.Node, file: LintedFile): Obligation | undefined {
  const { sema } = file;
  const isFree = formsByCallee(node, sema)?.every((form) => !mayOblige(form, sema));
  return isFree ? undefined : obligationOf(file.typeOf(node), sema);
}

/** ts-results-es exposes the promise inside its AsyncResult. */
function isPromiseField(node: ts.Node, file: LintedFile): boolean {
  const member = syntax.asMember(node);
  return member?.key.text === 'promise' && file.describe(member.owner)?.kind === 'async-result';
}

/** `ids.map(charge)[0]`: nothing else holds the array that it comes from. */
function isElementOfNew(node: ts.Node, file: LintedFile): boolean {
  if (!ts.isElementAccessExpression(node)) return false;
  return directOriginsOf(node.expression).some(
    (source) => handsOverParts(source, file) && obligationFrom(source, file)?.container === 'array',
  );
}

/** The state that a hook such as `useState` returns stays stored behind it, as props do. */
export function handsOverParts(origin: ts.Node, file: LintedFile): boolean {
  const isStored =
    ts.isCallExpression(origin) &&
    (isHookCall(origin, file.sema) || hostHas('propsCall', originalCalleeName(origin, file.sema)));
  return isProducer(origin) && !isStored && !readsStoredValue(origin, file);
}

/** `cache.get(key)`, `queue.shift()` and `results.filter(…)` make no Result of their own. */
function readsStoredValue(origin: ts.Node, file: LintedFile): boolean {
  const step = syntax.asMethodCall(origin);
  if (step && waitsForStored(step, file)) return true;
  if (!step || hostHas('producingCall', step.name) || hostHas('combiningCall', step.name))
    return false;
  if (PROMISE_OBSERVERS.has(step.name) || !isBuiltInCall(step.call, file.sema)) return false;
  if (step.name === 'from') {
    const [first, callback] = step.arguments;
    const items = first && syntax.skipParentheses(first);
    return !callback && !(items && isProducer(items) && !readsStoredValue(items, file));
  }
  if (!hostHas('rearrangingCall', step.name)) return true;
  return !directOriginsOf(step.receiver).some((source) => obligationFrom(source, file));
}

/** `this.run?.catch(…)`, and a wait for room in a pool or for it to drain. What is kept there is for its keeper to handle. */
function waitsForStored({ call, name, receiver }: syntax.MethodCall, file: LintedFile): boolean {
  const isField = (node: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(node) && !isPromiseField(node, file);
  if (PROMISE_OBSERVERS.has(name)) return isField(syntax.skipWrappers(receiver));
  const [pool] = syntax.isPromiseCall(call, 'race', 'allSettled') ? call.arguments : [];
  const isSetOrMap = (node: ts.Expression): boolean => {
    const owner = syntax.methodCall(node, 'values')?.receiver ?? node;
    return (
      !isProducer(owner) &&
      hostHas('collectionType', file.typeOf(owner).getSymbol()?.name) &&
      !isUnreadPool(owner, file)
    );
  };
  const origins = directOriginsOf(pool);
  return origins.length > 0 && origins.every(isSetOrMap);
}

/**
 * The variables whose own outcome an expression merely repeats, as `r.tapErr(log)`, `p.finally(f)`
 * and `Promise.all([p, q])` do. Undefined when it can bring a failure of its own.
 */
export function variablesRepeatedBy(origin: ts.Node, file: LintedFile): ts.Node[] | undefined {
  if (ts.isIdentifier(origin)) return [origin];
  const step = syntax.asMethodCall(origin);
  if (!step) return undefined;

  const gathers = hostHas('combiningCall', step.name) && isBuiltInCall(step.call, file.sema);
  const observes =
    mayBeOperation(step.name, 'observe') && file.describe(step.receiver)?.kind !== 'task';
  if (!gathers && !observes && !PROMISE_OBSERVERS.has(step.name)) return undefined;

  const repeats = directOriginsOf(gathers ? step.arguments[0] : step.receiver)
    .filter((input) => obligationOf(file.typeOf(input), file.sema))
    .map((input) => variablesRepeatedBy(input, file));
  return repeats.length > 0 && repeats.every((repeat) => repeat !== undefined)
    ? repeats.flat()
    : undefined;
}
