import { type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { isUntyped, unionMembers } from './shapes.js';

/** A set of the values that callers may take for "nothing", as bits. */
export type FalsyKinds = number;

export const NULL = 1;
export const UNDEFINED = 2;
/** `false`, `0`, `''` and their kin. */
export const FALSY = 4;
/** Whichever of the above a type parameter stands for. */
export const GENERIC = 8;
export const NULLISH = NULL | UNDEFINED;
export const ANY_FALSY = NULLISH | FALSY;

export type Nullish = typeof NULL | typeof UNDEFINED;

export function isSubset(part: FalsyKinds, whole: FalsyKinds): boolean {
  return (part & ~whole) === 0;
}

export function unionOf(sets: readonly FalsyKinds[]): FalsyKinds {
  return sets.reduce((all, each) => all | each, 0);
}

/** The empty that the expression spells out: `null`, `undefined` or `void 0`. */
export function nullishLiteral(expression: ts.Expression, sema: Semantics): Nullish | undefined {
  const node = syntax.skipParentheses(expression);
  if (node.kind === ts.SyntaxKind.NullKeyword) return NULL;
  const isUndefined = ts.isVoidExpression(node)
    ? ts.isNumericLiteral(node.expression)
    : syntax.isUndefinedName(node) && !variableAt(node, sema);
  return isUndefined ? UNDEFINED : undefined;
}

/** The falsy values that a type names. `any` and `unknown` name none, though they admit all. */
export function namedFalsy(type: ts.Type, sema: Semantics): FalsyKinds {
  return isUntyped(type) ? 0 : admittedFalsy(type, sema);
}

export function admittedFalsy(type: ts.Type, sema: Semantics): FalsyKinds {
  return unionOf(unionMembers(type).map((member) => falsyOfMember(member, sema)));
}

/** The empties of a type as it is written, which a checker without null checks erases. */
export function writtenNullish(type: ts.TypeNode, sema: Semantics, depth = 0): FalsyKinds {
  const inside = (inner: ts.TypeNode): FalsyKinds => writtenNullish(inner, sema, depth);
  if (type.kind === ts.SyntaxKind.UndefinedKeyword) return UNDEFINED;
  if (ts.isLiteralTypeNode(type)) return type.literal.kind === ts.SyntaxKind.NullKeyword ? NULL : 0;
  if (ts.isUnionTypeNode(type)) return unionOf(type.types.map(inside));
  if (ts.isParenthesizedTypeNode(type)) return inside(type.type);
  if (ts.isJSDocNullableType(type)) return NULL | inside(type.type);
  if (ts.isJSDocOptionalType(type)) return UNDEFINED | inside(type.type);
  const alias = depth < DEEPEST_ALIAS ? aliasOf(type, sema) : undefined;
  return alias ? writtenNullish(alias.type, sema, depth + 1) : 0;
}

/** Ends the search in aliases that name one another in a circle. */
const DEEPEST_ALIAS = 10;

export function aliasOf(type: ts.TypeNode, sema: Semantics): ts.TypeAliasDeclaration | undefined {
  const local = ts.isTypeReferenceNode(type) ? sema.symbolOf(type.typeName) : undefined;
  return sema.resolveAlias(local)?.declarations?.find(ts.isTypeAliasDeclaration);
}

function falsyOfMember(type: ts.Type, sema: Semantics): FalsyKinds {
  const { flags } = type;
  const { TypeFlags } = ts;
  if (isUntyped(type)) return ANY_FALSY;
  if (flags & TypeFlags.Null) return NULL;
  if (flags & TypeFlags.VoidLike) return UNDEFINED;
  if (flags & (TypeFlags.Never | TypeFlags.ESSymbolLike | TypeFlags.NonPrimitive)) return 0;
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value ? 0 : FALSY;
  if (flags & TypeFlags.BooleanLiteral)
    return sema.checker.typeToString(type) === 'true' ? 0 : FALSY;
  if (type.isIntersection()) return falsyOfIntersection(type, sema);
  if (flags & TypeFlags.Object) {
    const primitives = [sema.checker.getStringType(), sema.checker.getNumberType()];
    return primitives.some((each) => sema.isAssignable(each, type)) ? FALSY : 0;
  }
  if (flags & (TypeFlags.TypeVariable | TypeFlags.Conditional | TypeFlags.Substitution)) {
    const bound = sema.checker.getBaseConstraintOfType(type);
    return !bound || bound === type || isUntyped(bound) ? GENERIC : admittedFalsy(bound, sema);
  }
  return FALSY;
}

function falsyOfIntersection({ types }: ts.IntersectionType, sema: Semantics): FalsyKinds {
  const parts = types.map((part) => ({ part, falsy: admittedFalsy(part, sema) }));
  if (parts.some(({ falsy }) => falsy & GENERIC) && parts.some(({ falsy }) => falsy & NULLISH)) {
    return GENERIC;
  }
  // A brand is an object type, yet the branded value is still a primitive.
  const isBrandable = parts.some(
    ({ part, falsy }) => falsy & FALSY && !(part.flags & ts.TypeFlags.Object),
  );
  return isBrandable || parts.every(({ falsy }) => falsy) ? FALSY : 0;
}
