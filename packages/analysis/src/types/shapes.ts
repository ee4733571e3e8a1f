import { type Semantics, ts } from '../prelude.js';

/** The members of a union, or the type itself. */
export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Is this a class, interface, array or tuple that has type arguments? */
export function isTypeReference(type: ts.Type): type is ts.TypeReference {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0
  );
}

/** `Box<T>` for `Box<string>`. It has the same members, and spares the checker a copy of each. */
export function genericFormOf(type: ts.Type): ts.Type {
  return isTypeReference(type) ? type.target : type;
}

/** `{}` as a written type, which any value fits. */
export function isEmptyObjectType(type: ts.Type): boolean {
  const isLiteral = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  if (!(type.flags & ts.TypeFlags.Object) || isLiteral || type.isClassOrInterface()) return false;
  return !signaturesOf(type).length && !type.getProperties().length && !type.getStringIndexType();
}

export function isMappedType(type: ts.Type): boolean {
  return !!(
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped
  );
}

/** `T`, `T | undefined` or `T[K]`: what a generic declaration has from its user. */
export function isTypeArgument(type: ts.Type): boolean {
  return unionMembers(type).some(({ flags }) => flags & ts.TypeFlags.TypeVariable);
}

/** An iterator, an iterable or a generator, by its name. */
export function isLazyType(type: ts.Type): boolean {
  return /Itera|Generator/.test(type.getSymbol()?.name ?? '');
}

export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0;
}

export function hasNullChecks(sema: Semantics): boolean {
  return !sema.isAssignable(sema.checker.getNullType(), sema.checker.getStringType());
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function isPrimitiveType(type: ts.Type): boolean {
  const { Any, Unknown, Object, NonPrimitive, Intersection, Instantiable } = ts.TypeFlags;
  const mayBeObject = Any | Unknown | Object | NonPrimitive | Intersection | Instantiable;
  return unionMembers(type).every(({ flags }) => !(flags & mayBeObject));
}

/** Those that an object type declares itself. */
export function signaturesOf(type: ts.Type): ts.Signature[] {
  return type.flags & ts.TypeFlags.Object ? apparentSignaturesOf(type) : [];
}

/** The ways to call or construct a value, also by way of an intersection or a constraint. */
export function apparentSignaturesOf(type: ts.Type): ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

export function isStructured(type: ts.Type): boolean {
  const { Object, UnionOrIntersection, Instantiable } = ts.TypeFlags;
  return (type.flags & (Object | UnionOrIntersection | Instantiable)) !== 0;
}

export function isCallableType(type: ts.Type): boolean {
  return unionMembers(type).some((member) => genericFormOf(member).getCallSignatures().length > 0);
}

/** What calling a value of this type may give. */
export function returnTypesOf(type: ts.Type | undefined): ts.Type[] {
  return (type ? unionMembers(type) : [])
    .flatMap((member) => member.getCallSignatures())
    .map((signature) => signature.getReturnType());
}

/** Whether it has a stack, as an Error and its subclasses do. An error that is a plain object is missed. */
export function isErrorType(type: ts.Type): boolean {
  return type.getProperty('stack') !== undefined;
}

export function isNever(type: ts.Type | undefined): boolean {
  return type !== undefined && (type.flags & ts.TypeFlags.Never) !== 0;
}

/** Classes of the same shape are assignable to each other, but `instanceof` tells them apart. */
export function extendsClass(type: ts.Type, instance: ts.Type): boolean {
  if (type.isUnion()) return type.types.every((member) => extendsClass(member, instance));
  if (type.getSymbol() === instance.getSymbol()) return true;
  const bases = type.isIntersection() ? type.types : (type.getBaseTypes() ?? []);
  return bases.some((base) => extendsClass(base, instance));
}
