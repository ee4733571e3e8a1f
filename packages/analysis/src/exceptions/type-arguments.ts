import { type Semantics, syntax, ts } from '../prelude.js';
import { type Definition, heritageOf, ownerOf } from '../references/implementations.js';
import { isTypeArgument, isTypeReference } from '../types/shapes.js';

/**
 * Leaves out the implementations for other type arguments: a `Handler<Pay>` is not the class that
 * implements `Handler<Ship>`. It believes the types, so it is evidence only.
 */
export function fittingTypeArguments(
  receiver: ts.Type,
  member: ts.Declaration,
  definitions: readonly Definition[],
  sema: Semantics,
): readonly Definition[] {
  const name = syntax.declaredNameOf(member) ?? '';
  const wanted =
    isGeneric(ownerOf(member)) && isConcrete(receiver, sema) && receiver.getProperty(name);
  if (!wanted) return definitions;
  const fitting = definitions.filter((each) => {
    const owner = ownerOf(each);
    const source = owner.getSourceFile();
    const isComparable =
      ts.isClassDeclaration(owner) &&
      !isGeneric(owner) &&
      sema.program.getSourceFile(source.fileName) === source;
    if (!isComparable) return true;
    const type = sema.typeOf(owner);
    const isDeclaredSo = heritageOf(owner, sema).some(({ symbol }) => symbol === receiver.symbol);
    if (isDeclaredSo) return sema.isAssignable(type, receiver);
    // The receiver may ask for more than a base class has.
    const own = type.getProperty(name);
    return !own || sema.isAssignable(sema.typeOfSymbol(own), sema.typeOfSymbol(wanted));
  });
  // One that fits none has come by a cast.
  return fitting.length > 0 ? fitting : definitions;
}

function isGeneric(owner: ts.Node): boolean {
  return !!(owner as ts.InterfaceDeclaration).typeParameters;
}

/** Whether it is a named type with no type parameter among its arguments. */
function isConcrete(type: ts.Type, sema: Semantics): boolean {
  const isOpen = (part: ts.Type, depth: number): boolean => {
    if (isTypeArgument(part) || depth > 3) return true;
    const literal = part.getSymbol()?.declarations?.find(ts.isTypeLiteralNode);
    if (literal && !part.aliasSymbol) return !!ts.findAncestor(literal, isGeneric);
    const count = isTypeReference(part) ? (part.target.typeParameters?.length ?? 0) : 0;
    const given = isTypeReference(part) ? sema.checker.getTypeArguments(part).slice(0, count) : [];
    const parts = part.isUnionOrIntersection() ? part.types : (part.aliasTypeArguments ?? given);
    return parts.some((each) => isOpen(each, depth + 1));
  };
  return !type.isUnionOrIntersection() && !isOpen(type, 0);
}
