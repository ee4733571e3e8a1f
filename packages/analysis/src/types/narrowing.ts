import { type Semantics, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { isAny, isPrimitiveType, unionMembers } from './shapes.js';

export type Narrowable = ts.Identifier | ts.PropertyAccessExpression;

export interface Narrowing {
  readonly declared: ts.Type;
  readonly actual: ts.Type;
}

/** Undefined unless the checker knows more of the reference here than its declaration says. */
export function narrowingOf(reference: Narrowable, sema: Semantics): Narrowing | undefined {
  const variable = variableAt(reference, sema);
  const symbol = sema.symbolOf(variable?.name ?? reference);
  if (!symbol || !(variable || symbol.flags & ts.SymbolFlags.PropertyOrAccessor)) return undefined;
  const declared = sema.typeOfSymbol(symbol);
  const actual = sema.typeOf(reference);
  if (declared === actual) return undefined;
  const isNarrower = isAny(declared) || !sema.isAssignable(declared, actual);
  return isNarrower ? { declared, actual } : undefined;
}

/** Whether a value is taken for an object of a shape that its own type does not offer, on a guard's word. */
export function claimsShape({ declared, actual }: Narrowing): boolean {
  const offered = unionMembers(declared);
  const isInstance = (type: ts.Type): boolean =>
    ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  return unionMembers(actual).some(
    (each) => !isPrimitiveType(each) && !isInstance(each) && !offered.includes(each),
  );
}

/** Whether more is known of the reference than that it is not empty. */
export function isNarrowedFurther(reference: Narrowable, sema: Semantics): boolean {
  const narrowing = narrowingOf(reference, sema);
  if (!narrowing) return false;
  return !sema.isAssignable(narrowing.declared.getNonNullableType(), narrowing.actual);
}
