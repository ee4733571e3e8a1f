import { type Semantics, syntax, ts } from '../prelude.js';
import { isPrimitiveType, isTypeReference } from '../types/shapes.js';

/** How deep a type parameter is looked for in a signature. */
const DEEPEST = 4;

export type Binding = readonly [parameter: ts.Type, argument: ts.Type];

/** What each type parameter stands for in a call. One that lies deep in its signature is missed. */
export function typeBindingsOf(
  call: ts.CallExpression | ts.NewExpression,
  callee: ts.SignatureDeclaration,
  sema: Semantics,
): Binding[] {
  const { checker } = sema;
  const [declared, actual] = [
    checker.getSignatureFromDeclaration(callee),
    checker.getResolvedSignature(call),
  ];
  if (!declared?.typeParameters?.length || !actual) return [];
  const { typeParameters } = declared;
  const written = call.typeArguments?.map((each) => sema.typeOf(each));
  if (written)
    return typeParameters.flatMap((each, index) =>
      written[index] ? [[each, written[index]]] : [],
    );

  const bindings: Binding[] = [];
  const typesOf = (signature: ts.Signature): ts.Type[] => [
    signature.getReturnType(),
    ...signature.parameters.map((each) => sema.typeOfSymbol(each)),
  ];
  const match = (patterns: readonly ts.Type[], types: readonly ts.Type[], depth: number): void => {
    for (const [index, pattern] of patterns.entries()) {
      const type = types[index];
      if (!type || type === pattern || isPrimitiveType(type)) continue;
      if (typeParameters.includes(pattern)) bindings.push([pattern, type]);
      else if (depth < DEEPEST)
        for (const [inner, innerTypes] of partsInCommon(pattern, type))
          match(inner, innerTypes, depth + 1);
    }
  };
  const partsInCommon = (
    pattern: ts.Type,
    type: ts.Type,
  ): [readonly ts.Type[], readonly ts.Type[]][] => {
    if (pattern.aliasSymbol && pattern.aliasSymbol === type.aliasSymbol) {
      return [[pattern.aliasTypeArguments ?? [], type.aliasTypeArguments ?? []]];
    }
    if (pattern.isUnionOrIntersection())
      return [[pattern.types, pattern.types.map(() => type.getNonNullableType())]];
    if (isTypeReference(pattern) && isTypeReference(type))
      return [[sema.typeArgumentsOf(pattern), sema.typeArgumentsOf(type)]];
    if (pattern.flags & ts.TypeFlags.Conditional)
      return [[pattern.aliasTypeArguments ?? [], [type]]];
    if (!(pattern.flags & ts.TypeFlags.Object)) return [];
    const [signature, other] = [pattern, type].map(
      (each) => each.getCallSignatures()[0] ?? each.getConstructSignatures()[0],
    );
    if (signature && other) return [[typesOf(signature), typesOf(other)]];
    const members = pattern.getProperties();
    const twins = members.map((each) => type.getProperty(each.name) ?? each);
    return [
      [
        members.map((each) => sema.typeOfSymbol(each)),
        twins.map((each) => sema.typeOfSymbol(each)),
      ],
    ];
  };
  match(typesOf(declared), typesOf(actual), 0);
  return bindings;
}

/**
 * Whether a function gives out values of its type parameter although it is given none, as
 * `get<T>(key: string): T` and `on<T>(name: string, listener: (value: T) => void)` do.
 */
export function isClaimedByCaller(
  parameter: ts.Type,
  callee: ts.SignatureDeclaration,
  sema: Semantics,
): boolean {
  const isMention = (node: ts.Node): node is ts.Node =>
    ts.isTypeReferenceNode(node) && sema.typeOf(node) === parameter;
  const isListenedFor = (mention: ts.Node): boolean =>
    ts.findAncestor(mention, ts.isParameter)?.parent !== callee;
  // A name such as `Listener<T>` may stand for a function that only takes one.
  const isInListener = ({ parent }: ts.Node): boolean =>
    ts.isTypeReferenceNode(parent) &&
    sema
      .typeOf(parent)
      .getCallSignatures()
      .some((each) => each.parameters.some((it) => sema.typeOfSymbol(it) === parameter));
  return callee.parameters
    .flatMap((each) => syntax.findAll(each, isMention))
    .every((mention) => isListenedFor(mention) || isInListener(mention));
}

/** What the type parameters of a generic class or interface stand for. */
export function bindingsOfType(type: ts.Type, sema: Semantics): Binding[] {
  const written = sema.typeArgumentsOf(type);
  const parameters = (isTypeReference(type) && type.target.typeParameters) || [];
  return parameters.flatMap((each, index) => (written[index] ? [[each, written[index]]] : []));
}
