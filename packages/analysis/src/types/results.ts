import { libraryOfDeclaration } from '../libraries/declarations.js';
import type { ResultKind, Role, Variant } from '../libraries/record.js';
import { isLibraryTypeName, type Library, roleIn } from '../libraries/registry.js';
import { ts } from '../prelude.js';
import type { CustomTypes } from './custom-types.js';
import { isTypeReference, unionMembers } from './shapes.js';

export interface ResultDescription {
  readonly library: Library;
  readonly kind: ResultKind;
  /** Set when the type can only be one side, as after a guard. */
  readonly variant: Variant | undefined;
  /** The types that a success may hold. */
  readonly valueTypes: readonly ts.Type[];
  /** The types that a failure may hold. */
  readonly errorTypes: readonly ts.Type[];
  /** False when the types rule a failure out: only an Ok or a Some, or an error type of `never`. */
  readonly canFail: boolean;
  /** False when the types rule a success out. */
  readonly canSucceed: boolean;
  /** The type is a union that also has other members, as `Result | undefined` has. */
  readonly mixed: boolean;
}

export interface DescribeOptions {
  /** From `resolveCustomTypes`. */
  readonly customTypes?: CustomTypes;
}

interface Match {
  readonly library: Library;
  readonly role: Role;
  readonly typeArguments: readonly ts.Type[];
}

/**
 * Says whether a type is a Result, an async Result, a Task or an Option, by where it is declared.
 * It sees through aliases, constraints, intersections, subclasses and mapped copies. In a union, the first such
 * member decides the kind and the library. A `Promise<Result>` is none of them: await it first.
 */
export function describeResult(
  type: ts.Type,
  checker: ts.TypeChecker,
  { customTypes }: DescribeOptions = {},
): ResultDescription | undefined {
  const resolved = constraintOf(type, checker);
  const found = unionMembers(resolved).map((member) => match(member, checker, customTypes));
  const aliased = matchAlias(resolved, customTypes);
  // A team's alias may have members that mean nothing alone: `[Error, null] | [null, T]`.
  const members = found.map((member) => member ?? aliased);
  const first = members.find((member) => member !== undefined);
  if (!first) return undefined;

  const matches = members.filter(
    (member): member is Match =>
      member?.library === first.library && member.role.kind === first.role.kind,
  );
  const successes = matches.filter(({ role }) => role.variant !== 'failure');
  const failures = matches.filter(({ role }) => role.variant !== 'success');
  return {
    library: first.library,
    kind: first.role.kind,
    variant: successes.length === 0 ? 'failure' : failures.length === 0 ? 'success' : undefined,
    valueTypes: successes.flatMap((member) => payloadOf(member, 'value') ?? []),
    errorTypes: failures.flatMap((member) => payloadOf(member, 'error') ?? []),
    canFail:
      failures.some((member) => canHold(member, 'error')) &&
      (!aliased || canHold(aliased, 'error')),
    canSucceed:
      successes.some((member) => canHold(member, 'value')) &&
      (!aliased || canHold(aliased, 'value')),
    mixed: matches.length < members.length,
  };
}

function payloadOf({ role, typeArguments }: Match, side: 'value' | 'error'): ts.Type | undefined {
  const position = role[side];
  return position === undefined ? undefined : typeArguments[position];
}

function canHold(member: Match, side: 'value' | 'error'): boolean {
  const payload = payloadOf(member, side);
  return !payload || (payload.flags & ts.TypeFlags.Never) === 0;
}

function constraintOf(type: ts.Type, checker: ts.TypeChecker): ts.Type {
  if ((type.flags & ts.TypeFlags.Instantiable) === 0) return type;
  return checker.getBaseConstraintOfType(type) ?? type;
}

function match(
  member: ts.Type,
  checker: ts.TypeChecker,
  customTypes: CustomTypes | undefined,
): Match | undefined {
  const type = constraintOf(member, checker);
  const matchPart = (part: ts.Type): Match | undefined => match(part, checker, customTypes);

  if (type.isUnion()) {
    // A constraint inside a union or an intersection: it may be either side.
    const some = type.types.map(matchPart).find(Boolean);
    return some && { ...some, role: { kind: some.role.kind } };
  }
  if (type.isIntersection()) {
    const parts = type.types.flatMap((part) => matchPart(part) ?? []);
    return parts.find(({ role }) => role.variant) ?? parts[0] ?? matchAlias(type, customTypes);
  }
  if ((type.flags & ts.TypeFlags.Object) === 0) return undefined;

  const wrapped = type.aliasSymbol?.name === 'Readonly' ? type.aliasTypeArguments?.[0] : undefined;
  if (wrapped) return matchPart(wrapped);
  return (
    matchSymbol(type, checker, customTypes) ??
    matchAlias(type, customTypes) ??
    matchBase(type, checker, customTypes) ??
    matchMembers(type, checker)
  );
}

function matchSymbol(
  type: ts.Type,
  checker: ts.TypeChecker,
  customTypes: CustomTypes | undefined,
): Match | undefined {
  const symbol = type.getSymbol();
  if (!symbol) return undefined;
  // `typeof Ok`, the constructor, shares its symbol with the instances.
  const isInstance = isTypeReference(type) || type.isClassOrInterface();
  if (!isInstance && (symbol.flags & ts.SymbolFlags.Class) !== 0) return undefined;

  const known = isInstance ? libraryRole(symbol) : undefined;
  const role = known?.role ?? customTypes?.get(symbol);
  if (!role) return undefined;
  const typeArguments = isTypeReference(type) ? checker.getTypeArguments(type) : [];
  return { library: known?.library ?? 'custom', role, typeArguments };
}

function libraryRole(symbol: ts.Symbol): { library: Library; role: Role } | undefined {
  if (!isLibraryTypeName(symbol.name)) return undefined;
  const library = symbol.declarations?.map(libraryOfDeclaration).find(Boolean);
  const role = library && roleIn(library, symbol.name);
  return role && { library, role };
}

/**
 * Knows a type by where its members are declared: a library's plain object, and a whole copy that a
 * mapped type makes, as Vue's `ref` and `reactive` do.
 */
function matchMembers(type: ts.Type, checker: ts.TypeChecker): Match | undefined {
  const literal = type.getSymbol()?.declarations?.[0];
  const isCopy = !!literal && ts.isMappedTypeNode(literal);
  if (!isCopy && !(literal && ts.isTypeLiteralNode(literal) && libraryTypeAround(literal)))
    return undefined;

  for (const { declarations: [member] = [] } of type.getProperties()) {
    const owner =
      member && libraryTypeAround(ts.isParameter(member) ? member.parent.parent : member.parent);
    const symbol = owner?.name && checker.getSymbolAtLocation(owner.name);
    const known = symbol && libraryRole(symbol);
    if (!known) continue;
    const wanted = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic);
    if (!wanted.every(({ name }) => type.getProperty(name))) return undefined;
    const typeArguments = (owner.typeParameters ?? []).map((parameter) => {
      const generic = checker.getTypeAtLocation(parameter);
      const field = wanted.find((each) => checker.getTypeOfSymbol(each) === generic);
      const copy = field && type.getProperty(field.name);
      return copy ? checker.getTypeOfSymbol(copy) : generic;
    });
    return { ...known, typeArguments };
  }
  return undefined;
}

/** The declaration that has these members, if a library has a type of its name. */
function libraryTypeAround(
  members: ts.Node,
): ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration | undefined {
  const node = ts.isTypeLiteralNode(members) ? members.parent : members;
  const isType =
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return isType && isLibraryTypeName(node.name?.text ?? '') ? node : undefined;
}

function isPublic({ name, valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && !/^(#|__[@#])/.test(name);
}

function matchAlias(type: ts.Type, customTypes: CustomTypes | undefined): Match | undefined {
  const role = type.aliasSymbol && customTypes?.get(type.aliasSymbol);
  return role && { library: 'custom', role, typeArguments: type.aliasTypeArguments ?? [] };
}

function matchBase(
  type: ts.Type,
  checker: ts.TypeChecker,
  customTypes: CustomTypes | undefined,
): Match | undefined {
  const declared = isTypeReference(type) ? type.target : type;
  if (!declared.isClassOrInterface()) return undefined;
  const inherited = checker
    .getBaseTypes(declared)
    .map((base) => match(base, checker, customTypes))
    .find(Boolean);
  if (!inherited || !isTypeReference(type)) return inherited;

  // The base is written in terms of the subclass's own type parameters.
  const given = checker.getTypeArguments(type);
  const parameters: readonly ts.Type[] = declared.typeParameters ?? [];
  const typeArguments = inherited.typeArguments.map((t) => given[parameters.indexOf(t)] ?? t);
  return { ...inherited, typeArguments };
}
