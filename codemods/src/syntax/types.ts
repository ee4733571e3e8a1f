import { ts } from '@turnout/analysis';
import { variableAt } from './variables.js';

export type Reference = ts.Identifier | ts.PropertyAccessExpression;

export interface Narrowing {
  readonly declared: ts.Type;
  readonly actual: ts.Type;
}

/** Undefined unless the checker knows more of the reference here than its declaration says. */
export function narrowingOf(reference: Reference, checker: ts.TypeChecker): Narrowing | undefined {
  const variable = variableAt(reference, checker);
  const symbol = checker.getSymbolAtLocation(variable?.name ?? reference);
  if (!symbol || !(variable || symbol.flags & ts.SymbolFlags.PropertyOrAccessor)) return undefined;
  const declared = checker.getTypeOfSymbol(symbol);
  const actual = checker.getTypeAtLocation(reference);
  if (declared === actual) return undefined;
  const isNarrower = isAny(declared) || !checker.isTypeAssignableTo(declared, actual);
  return isNarrower ? { declared, actual } : undefined;
}

export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0;
}

export function hasNullChecks(checker: ts.TypeChecker): boolean {
  return !checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType());
}

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}
