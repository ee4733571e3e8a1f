import { variableAt } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { ts } from '../typescript.js';
import { isAny } from './shapes.js';

export type Narrowable = ts.Identifier | ts.PropertyAccessExpression;

export interface Narrowing {
  readonly declared: ts.Type;
  readonly actual: ts.Type;
}

/** Undefined unless the checker knows more of the reference here than its declaration says. */
export function narrowingOf(reference: Narrowable, semantics: Semantics): Narrowing | undefined {
  const variable = variableAt(reference, semantics);
  const symbol = semantics.symbolOf(variable?.name ?? reference);
  if (!symbol || !(variable || symbol.flags & ts.SymbolFlags.PropertyOrAccessor)) return undefined;
  const declared = semantics.typeOfSymbol(symbol);
  const actual = semantics.typeOf(reference);
  if (declared === actual) return undefined;
  const isNarrower = isAny(declared) || !semantics.isAssignable(declared, actual);
  return isNarrower ? { declared, actual } : undefined;
}

/** Whether more is known of the reference than that it is not empty. */
export function isNarrowedFurther(reference: Narrowable, semantics: Semantics): boolean {
  const narrowing = narrowingOf(reference, semantics);
  if (!narrowing) return false;
  return !semantics.isAssignable(narrowing.declared.getNonNullableType(), narrowing.actual);
}
