import { hostHas } from '../../hosts/registry.js';
import { groupBy, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../../prelude.js';
import { callsOf } from '../../references/calls.js';
import type { Codebase } from '../../references/codebase.js';
import { variableAt } from '../../references/variables.js';
import { unionMembers } from '../../types/shapes.js';
import { type AbstractValue, around, join, MISSING, TRUTHY } from './abstract-value.js';
import type { ValueFlow } from './value-flow.js';

/** Code that puts values into an object that exists already. */
interface Store {
  readonly container: ts.Expression;
  readonly values: readonly ts.Expression[];
  readonly mayLeaveHole?: boolean;
}

/**
 * What any code puts into a collection of this type, or copies onto an object of it. A collection
 * has many names, so all with one type of element count as one.
 */
export function storedIn(type: ts.Type, at: ts.Node, flow: ValueFlow): AbstractValue {
  const sema = flow.codebase.semanticsOf(at);
  const stores = unionMembers(type).flatMap((each) => {
    const key = keyOf(each, sema);
    return (key && storesIn(flow.codebase).get(key)) || [];
  });
  if (stores.length === 0) return TRUTHY;
  const hasHoles = stores.some((each) => each.mayLeaveHole) && sema.checker.isArrayType(type);
  return stores
    .flatMap(({ values }) => values)
    .reduce(
      (all, value) => join(all, around(flow.hiddenIn(value))),
      hasHoles ? around(MISSING) : TRUTHY,
    );
}

const storesIn = memoizeWeakly((codebase: Codebase): Map<string, Store[]> => {
  const stores: Store[] = [];
  for (const { source } of codebase.files)
    syntax.walk(source, (node) => void stores.push(...storeAt(node)));
  const keysOf = (container: ts.Expression): string[] => {
    const sema = codebase.semanticsOf(container);
    return unionMembers(sema.constraintOf(sema.typeOf(container))).flatMap(
      (each) => keyOf(each, sema) ?? [],
    );
  };
  return groupBy(stores, ({ container }) => [
    ...new Set(reachable([container], (each) => argumentsBehind(each, codebase)).flatMap(keysOf)),
  ]);
});

/** A generic function knows its callers' collections by another type than they do. */
function argumentsBehind(container: ts.Expression, codebase: Codebase): ts.Expression[] {
  const parameter = variableAt(container, codebase.semanticsOf(container));
  if (!parameter || !ts.isParameter(parameter) || !parameter.parent.typeParameters) return [];
  const calls = syntax.isCallable(parameter.parent) ? callsOf(parameter.parent, codebase) : [];
  return calls.flatMap((call) => syntax.argumentFor(parameter, call) ?? []);
}

function storeAt(node: ts.Node): Store[] {
  if (ts.isBinaryExpression(node) && syntax.isAccess(node.left) && syntax.isWritten(node.left)) {
    const isKeyed = ts.isElementAccessExpression(node.left);
    return isKeyed
      ? [{ container: node.left.expression, values: [node.right], mayLeaveHole: true }]
      : [];
  }
  if (ts.isDeleteExpression(node) && ts.isElementAccessExpression(node.expression))
    return [{ container: node.expression.expression, values: [], mayLeaveHole: true }];
  const method = syntax.asMethodCall(node);
  if (!method) return [];
  const { name, receiver, arguments: values } = method;
  if (hostHas('growingCall', name)) return [{ container: receiver, values }];
  if (hostHas('insertingCall', name)) return [{ container: receiver, values: values.slice(-1) }];
  const [target, ...sources] = values;
  return target && syntax.calleePath(method.call) === 'Object.assign'
    ? [{ container: target, values: sources }]
    : [];
}

function keyOf(type: ts.Type, sema: Semantics): string | undefined {
  if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return undefined;
  const name = type.getSymbol()?.name ?? '';
  const element =
    type.getStringIndexType() ??
    type.getNumberIndexType() ??
    (/^(Readonly|Weak)?(Map|Set)$/.test(name) ? sema.typeArgumentsOf(type).at(-1) : undefined);
  return element
    ? `[${sema.checker.typeToString(element.getNonNullableType())}]`
    : (type.aliasSymbol?.name ?? name);
}
