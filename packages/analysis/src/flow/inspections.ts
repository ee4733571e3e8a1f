import { hostHas } from '../hosts/registry.js';
import { actsAsBuiltIn, isCombination } from '../libraries/operations.js';
import { flagNamed, mayBeOperation } from '../libraries/registry.js';
import { type Step, stepOf } from '../libraries/steps.js';
import { memoize, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, readsOf, variableAt } from '../references/variables.js';
import { returnTypesOf, unionMembers } from '../types/shapes.js';
import { alwaysSucceeds } from './outcomes.js';

// What an expression does with a Result's outcome, read from the expression alone. Both questions
// err towards no: neither looks into a named function.

/** Is every failure that this Result, or this array of them, can hold given to a callback first? */
export function isErrorObserved(expression: ts.Expression, sema: Semantics): boolean {
  return observedIn(sema)(expression);
}

const observedIn = memoizeWeakly((sema: Semantics) =>
  memoize((expression: ts.Expression): boolean => observesErrors(expression, sema)),
);

function observesErrors(expression: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(expression);
  const isSettled = (part: ts.Expression): boolean =>
    isErrorObserved(part, sema) || alwaysSucceeds(part, sema);
  if (ts.isAwaitExpression(node) || ts.isSpreadElement(node)) return isSettled(node.expression);
  const stored = constantValueOf(node, sema);
  if (stored) return isErrorObserved(stored, sema) && pushedBefore(node, sema).every(isSettled);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(isSettled);
  if (ts.isArrayLiteralExpression(node)) {
    const holdsNone = (part: ts.Expression): boolean =>
      !ts.isSpreadElement(part) && !sema.describeEventual(sema.quickTypeOf(part));
    return node.elements.every((each) => isSettled(each) || holdsNone(each));
  }
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === 'promise' && isErrorObserved(node.expression, sema);
  if (!ts.isCallExpression(node)) return false;

  const returnsSettled = (fn: ts.Expression | undefined): boolean =>
    !!fn && syntax.isCallable(fn) && syntax.returnedExpressions(fn).every(isSettled);
  const after = (step: Step | undefined, before: () => boolean): boolean => {
    if (!step) return false;
    if (step.seesError || (step.kind === 'mapError' && returnsNothing(step.others[0], sema)))
      return true;
    if (step.kind === 'map' && step.catches !== undefined) return false;
    return (step.kind !== 'chain' || returnsSettled(step.others[0])) && before();
  };
  const kinds = ['observe', 'mapError', 'map', 'chain', 'convert'] as const;
  const step = stepOf(node, sema, ...kinds, 'pipe', 'catch', 'catchRejection');
  if ((step?.kind === 'catch' && step.catches === 0) || step?.kind === 'catchRejection')
    return !step.catchesAll && errorMappersOf(node).some((mapper) => returnsNothing(mapper, sema));
  if (step?.kind === 'pipe') {
    const [first, ...stages] = node.arguments;
    const upTo = (last: number): boolean =>
      stages[last]
        ? after(stepOf(stages[last], sema, ...kinds), () => upTo(last - 1))
        : !!first && isSettled(first);
    return upTo(stages.length - 1);
  }
  if (step) return after(step, () => !!step.subject && isSettled(step.subject));
  if (isCombination(node, sema)) return node.arguments.every(isSettled);

  const { name, receiver, arguments: [first, second] = [] } = syntax.asMethodCall(node) ?? {};
  if (!receiver || !first) return false;
  const verdict =
    name === 'catch' || name === 'finally'
      ? isErrorObserved(receiver, sema)
      : hostHas('combiningCall', name)
        ? isErrorObserved(first, sema)
        : /^(map|flatMap|then|from)$/.test(name ?? '') &&
          returnsSettled(name === 'from' ? second : first);
  return verdict && actsAsBuiltIn(node, sema);
}

/** What has been pushed to the list that a name reads, further up in the file. */
function pushedBefore(name: ts.Node, sema: Semantics): ts.Expression[] {
  const list = variableAt(name, sema);
  return (list ? readsOf(list, sema) : []).flatMap((read) => {
    const step = syntax.methodCallOn(read);
    return step?.name === 'push' && step.call.end <= name.pos ? step.arguments : [];
  });
}

/** What a catching call does with the error: its second argument, or the `catch` of its options. */
function errorMappersOf({ arguments: [first, second] }: ts.CallExpression): ts.Expression[] {
  const options = first && ts.isObjectLiteralExpression(first) ? first.properties : [];
  const mapper = options.find((each) => syntax.declaredNameOf(each) === 'catch');
  return mapper ? syntax.valueOfProperty(mapper) : second ? [second] : [];
}

function returnsNothing(callback: ts.Expression | undefined, sema: Semantics): boolean {
  const types = returnTypesOf(callback && sema.quickTypeOf(callback));
  const isNothing = ({ flags }: ts.Type): number =>
    flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never);
  return (
    types.length > 0 && types.flatMap((type) => unionMembers(sema.awaited(type))).every(isNothing)
  );
}

/**
 * The Result, or the collection or promise of them, that an expression asks about and does nothing
 * else with: the `r` of `r.isOk()`, `!r.ok` and `r.toOption()`, or the `rs` of `rs.some(isErr)`.
 */
export function inspectedBy(expression: ts.Expression, sema: Semantics): ts.Expression | undefined {
  const node = syntax.skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return inspectedBy(node.expression, sema);
  if (syntax.isNegation(node)) return inspectedBy(node.operand, sema);
  if (ts.isBinaryExpression(node))
    return /^[!=]==?$/.test(syntax.operatorOf(node) ?? '')
      ? inspectedBy(node.left, sema)
      : undefined;
  if (ts.isPropertyAccessExpression(node)) {
    const { text } = node.name;
    const isOutcome =
      mayBeOperation(text, 'check') ||
      flagNamed(text) ||
      /^(value|val|error|status|type)$/.test(text);
    return isOutcome && sema.describeValue(node.expression) ? node.expression : undefined;
  }
  const step = stepOf(node, sema, 'check', 'query');
  if (step) return step.subject;

  const { call, name, receiver, arguments: [callback] = [] } = syntax.asMethodCall(node) ?? {};
  if (!call || !callback || !(hostHas('predicateCall', name) || name === 'map' || name === 'then'))
    return undefined;
  const asks = syntax.isCallable(callback)
    ? onlyInspectsParameter(callback, sema)
    : mayBeOperation(syntax.asMember(callback)?.key.text, 'check');
  return asks && actsAsBuiltIn(call, sema) ? receiver : undefined;
}

function onlyInspectsParameter({ body, parameters }: syntax.Callable, sema: Semantics): boolean {
  const [first] = ts.isBlock(body) ? body.statements : [];
  const value = ts.isBlock(body) ? first && ts.isReturnStatement(first) && first.expression : body;
  return !!value && inspectedBy(value, sema)?.getText() === (parameters[0]?.name.getText() ?? '');
}
