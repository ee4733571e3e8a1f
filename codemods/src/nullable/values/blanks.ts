import { ts, unionMembers } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
import { variableAt } from '../../syntax/variables.js';
import { isUntyped } from '../../syntax/types.js';

/** A set of the values that callers may take for "nothing", as bits. */
export type Blanks = number;

export const NULL = 1;
export const UNDEFINED = 2;
/** `false`, `0`, `''` and their kin. */
export const FALSY = 4;
/** Whichever of the above a type parameter stands for. */
export const GENERIC = 8;
export const NULLISH = NULL | UNDEFINED;
export const ANYTHING = NULLISH | FALSY;

export type Empty = typeof NULL | typeof UNDEFINED;

export function isSubset(part: Blanks, whole: Blanks): boolean {
  return (part & ~whole) === 0;
}

export function unionOf(sets: readonly Blanks[]): Blanks {
  return sets.reduce((all, each) => all | each, 0);
}

/** The empty that the expression spells out: `null`, `undefined` or `void 0`. */
export function literalEmpty(
  expression: ts.Expression,
  checker: ts.TypeChecker,
): Empty | undefined {
  const node = skipBrackets(expression);
  if (node.kind === ts.SyntaxKind.NullKeyword) return NULL;
  const isUndefined = ts.isVoidExpression(node)
    ? ts.isNumericLiteral(node.expression)
    : ts.isIdentifier(node) && node.text === 'undefined' && !variableAt(node, checker);
  return isUndefined ? UNDEFINED : undefined;
}

/** The blanks that a type names. `any` and `unknown` name none, though they admit all. */
export function namedBlanks(type: ts.Type, checker: ts.TypeChecker): Blanks {
  return isUntyped(type) ? 0 : admittedBlanks(type, checker);
}

export function admittedBlanks(type: ts.Type, checker: ts.TypeChecker): Blanks {
  return unionOf(unionMembers(type).map((member) => blanksOfMember(member, checker)));
}

/** The empties of a type as it is written, which a checker without null checks erases. */
export function writtenEmpties(type: ts.TypeNode, checker: ts.TypeChecker, depth = 0): Blanks {
  const inside = (inner: ts.TypeNode): Blanks => writtenEmpties(inner, checker, depth);
  if (type.kind === ts.SyntaxKind.UndefinedKeyword) return UNDEFINED;
  if (ts.isLiteralTypeNode(type)) return type.literal.kind === ts.SyntaxKind.NullKeyword ? NULL : 0;
  if (ts.isUnionTypeNode(type)) return unionOf(type.types.map(inside));
  if (ts.isParenthesizedTypeNode(type)) return inside(type.type);
  if (ts.isJSDocNullableType(type)) return NULL | inside(type.type);
  if (ts.isJSDocOptionalType(type)) return UNDEFINED | inside(type.type);
  const alias = depth < DEEPEST_ALIAS ? aliasOf(type, checker) : undefined;
  return alias ? writtenEmpties(alias.type, checker, depth + 1) : 0;
}

/** Ends the search in aliases that name one another in a circle. */
const DEEPEST_ALIAS = 10;

export function aliasOf(
  type: ts.TypeNode,
  checker: ts.TypeChecker,
): ts.TypeAliasDeclaration | undefined {
  const local = ts.isTypeReferenceNode(type) && checker.getSymbolAtLocation(type.typeName);
  if (!local) return undefined;
  const symbol = local.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local;
  return symbol.declarations?.find(ts.isTypeAliasDeclaration);
}

function blanksOfMember(type: ts.Type, checker: ts.TypeChecker): Blanks {
  const { flags } = type;
  const { TypeFlags } = ts;
  if (isUntyped(type)) return ANYTHING;
  if (flags & TypeFlags.Null) return NULL;
  if (flags & TypeFlags.VoidLike) return UNDEFINED;
  if (flags & (TypeFlags.Never | TypeFlags.ESSymbolLike | TypeFlags.NonPrimitive)) return 0;
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value ? 0 : FALSY;
  if (flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true' ? 0 : FALSY;
  if (type.isIntersection()) return blanksOfIntersection(type, checker);
  if (flags & TypeFlags.Object) {
    const primitives = [checker.getStringType(), checker.getNumberType()];
    return primitives.some((each) => checker.isTypeAssignableTo(each, type)) ? FALSY : 0;
  }
  if (flags & (TypeFlags.TypeVariable | TypeFlags.Conditional | TypeFlags.Substitution)) {
    const bound = checker.getBaseConstraintOfType(type);
    return !bound || bound === type || isUntyped(bound) ? GENERIC : admittedBlanks(bound, checker);
  }
  return FALSY;
}

function blanksOfIntersection({ types }: ts.IntersectionType, checker: ts.TypeChecker): Blanks {
  const parts = types.map((part) => ({ part, blanks: admittedBlanks(part, checker) }));
  if (
    parts.some(({ blanks }) => blanks & GENERIC) &&
    parts.some(({ blanks }) => blanks & NULLISH)
  ) {
    return GENERIC;
  }
  // A brand is an object type, yet the branded value is still a primitive.
  const isBrandable = parts.some(
    ({ part, blanks }) => blanks & FALSY && !(part.flags & ts.TypeFlags.Object),
  );
  return isBrandable || parts.every(({ blanks }) => blanks) ? FALSY : 0;
}
