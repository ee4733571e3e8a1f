import { hostHas } from '../../hosts/registry.js';
import { groupBy, memoizeWeakly, reachable, type Semantics, syntax, ts } from '../../prelude.js';
import { callsOf } from '../../references/calls.js';
import type { Codebase } from '../../references/codebase.js';
import { variableAt } from '../../references/variables.js';
import { type FalsyKinds, NULLISH, UNDEFINED, unionOf } from '../../types/falsy.js';
import { isTypeReference, unionMembers } from '../../types/shapes.js';
import { type AbstractValue, around, containing, join, TRUTHY } from './abstract-value.js';
import type { ValueFlow } from './value-flow.js';

/** Code that puts values into an object that exists already. */
interface Store {
  readonly container: ts.Expression;
  readonly values: readonly ts.Expression[];
  /** The key of a Map's entry. */
  readonly keys?: readonly ts.Expression[];
  readonly mayLeaveHole?: boolean;
  /** It is the members of the values that go in. */
  readonly copies?: boolean;
}

/**
 * What any code puts into a collection of this type, or copies onto an object of it. A collection
 * has many names, so all with one type of element count as one.
 */
export function storedIn(type: ts.Type, at: ts.Node, flow: ValueFlow): AbstractValue {
  const sema = flow.codebase.semanticsOf(at);
  const basesOf = (each: ts.Type): ts.Type[] => {
    const target = isTypeReference(each) ? each.target : each;
    return target.isClass() ? sema.checker.getBaseTypes(target) : [];
  };
  const stores = reachable(unionMembers(type), basesOf).flatMap((each) => {
    const key = keyOf(each, sema);
    return (key && storesIn(flow.codebase).get(key)) || [];
  });
  if (stores.length === 0) return TRUTHY;
  const hasHoles = stores.some((each) => each.mayLeaveHole) && sema.checker.isArrayType(type);
  const copied = stores
    .flatMap(({ copies, values }) => (copies ? values : []))
    .map((value) => emptiesCopiedFrom(value, flow.codebase.semanticsOf(value)));
  const isWalked =
    ts.isForOfStatement(at.parent) ||
    ts.isSpreadElement(at.parent) ||
    /^(entries|forEach|keys)$/.test(syntax.memberOn(at)?.key.text ?? '');
  const givesKeys = isWalked && !type.getNonNullableType().getNumberIndexType();
  return stores
    .flatMap(({ values, keys = [] }) => (givesKeys ? [...keys, ...values] : values))
    .reduce(
      (all, value) => join(all, around(flow.hiddenIn(value))),
      containing(unionOf([hasHoles ? UNDEFINED : 0, ...copied])),
    );
}

/** The empties that a copy of the object's members may put in place of values, with no change of type. */
export function emptiesCopiedFrom(value: ts.Expression, sema: Semantics): FalsyKinds {
  const type = sema.constraintOf(sema.typeOf(value)).getNonNullableType();
  if (type.getStringIndexType() ?? type.flags & (ts.TypeFlags.NonPrimitive | ts.TypeFlags.Any))
    return NULLISH;
  const members = type.getProperties();
  // A `Partial<T>` lists no members.
  const isOpen = members.length === 0 && type.aliasTypeArguments !== undefined;
  return isOpen || members.some(({ flags }) => flags & ts.SymbolFlags.Optional) ? UNDEFINED : 0;
}

const storesIn = memoizeWeakly((codebase: Codebase): Map<string, Store[]> => {
  const stores: Store[] = [];
  for (const { source, sema } of codebase.files)
    syntax.walk(source, (node) => void stores.push(...storeAt(node, sema)));
  const keysOf = (container: ts.Expression): string[] => {
    const sema = codebase.semanticsOf(container);
    return unionMembers(sema.constraintOf(sema.typeOf(container))).flatMap(
      (each) => keyOf(each, sema) ?? [],
    );
  };
  return groupBy(stores, ({ container }) => [
    ...new Set(
      reachable([container], (each) => [
        syntax.skipWrappers(each),
        ...argumentsBehind(each, codebase),
      ]).flatMap(keysOf),
    ),
  ]);
});

/** A function may know its callers' collections by another type than they do. */
function argumentsBehind(container: ts.Expression, codebase: Codebase): ts.Expression[] {
  const parameter = variableAt(container, codebase.semanticsOf(container));
  if (!parameter || !ts.isParameter(parameter)) return [];
  const calls = syntax.isCallable(parameter.parent) ? callsOf(parameter.parent, codebase) : [];
  return calls.flatMap((call) => syntax.argumentFor(parameter, call) ?? []);
}

function storeAt(node: ts.Node, sema: Semantics): Store[] {
  if (ts.isBinaryExpression(node) && syntax.isAccess(node.left) && syntax.isWritten(node.left)) {
    const { left, right } = node;
    const hole = { container: left.expression, mayLeaveHole: true };
    if (ts.isElementAccessExpression(left)) return [{ ...hole, values: [right] }];
    if (
      (left.expression.kind !== ts.SyntaxKind.ThisKeyword || mayHaveIndex(left)) &&
      sema.typeOf(left.expression).getStringIndexType()
    )
      return [{ container: left.expression, values: [right] }];
    return left.name.text === 'length' && right.getText() !== '0' ? [{ ...hole, values: [] }] : [];
  }
  if (ts.isElementAccessExpression(node) && !ts.isBinaryExpression(node.parent)) {
    const isChanged = syntax.isWritten(node) || ts.isDeleteExpression(node.parent);
    return isChanged ? [{ container: node.expression, values: [], mayLeaveHole: true }] : [];
  }
  const method = syntax.asMethodCall(node);
  if (!method) return [];
  const { name, receiver, arguments: values } = method;
  if (hostHas('growingCall', name)) return [{ container: receiver, values }];
  if (hostHas('insertingCall', name))
    return [{ container: receiver, keys: values.slice(0, -1), values: values.slice(-1) }];
  const borrowed = /^(apply|bind|call)$/.test(name) ? syntax.asMember(receiver) : undefined;
  if (borrowed && values[0] && hostHas('growingCall', borrowed.key.text))
    return [{ container: values[0], values: values.slice(1), mayLeaveHole: name === 'bind' }];
  const [target, ...sources] = values;
  return target && syntax.calleePath(method.call) === 'Object.assign'
    ? [{ container: target, values: sources, copies: true }]
    : [];
}

function mayHaveIndex(member: ts.Node): boolean {
  const owner = ts.findAncestor(member, ts.isClassLike);
  return !owner || !!owner.heritageClauses || owner.members.some(ts.isIndexSignatureDeclaration);
}

function keyOf(type: ts.Type, sema: Semantics): string | undefined {
  if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return undefined;
  const name = type.getSymbol()?.name ?? '';
  const element =
    type.getStringIndexType() ??
    type.getNumberIndexType() ??
    (/^(Readonly|Weak)?(Map|Set)$/.test(name) ? sema.typeArgumentsOf(type).at(-1) : undefined);
  return element
    ? `[${shapeOf(element.getNonNullableType(), sema)}]`
    : (type.aliasSymbol?.name ?? name);
}

/** Two names for one shape of object give the same text. */
function shapeOf(type: ts.Type, sema: Semantics): string {
  const isRecord = type.flags & ts.TypeFlags.Object && sema.typeArgumentsOf(type).length === 0;
  const names = isRecord ? type.getProperties().map(({ name }) => name) : [];
  return names.length > 0 ? names.sort().join() : sema.checker.typeToString(type);
}
