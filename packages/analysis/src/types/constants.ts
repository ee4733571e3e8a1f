import { type Semantics, ts } from '../prelude.js';
import { unionMembers } from './shapes.js';

export type Constant = string | number | boolean | null | undefined;

/** More values than this are not tried one by one. */
const MAX_VALUES = 64;

/** The values that a type admits, if they are few and it can list them all. */
export function constantsIn(whole: ts.Type, sema: Semantics): Constant[] | undefined {
  const members = unionMembers(whole.isTypeParameter() ? sema.constraintOf(whole) : whole);
  const constants = members.flatMap((type): Constant[] => {
    if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value];
    if (type.flags & ts.TypeFlags.BooleanLiteral)
      return [sema.checker.typeToString(type) === 'true'];
    if (type.flags & ts.TypeFlags.Null) return [null];
    return type.flags & ts.TypeFlags.Undefined ? [undefined] : [];
  });
  const isListed = constants.length === members.length && members.length <= MAX_VALUES;
  return isListed && constants.length > 0 ? constants : undefined;
}

export const COMPARISONS: Record<string, (a: Constant, b: Constant) => boolean> = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '<': (a, b) => (a as number) < (b as number),
  '<=': (a, b) => (a as number) <= (b as number),
  '>': (a, b) => (a as number) > (b as number),
  '>=': (a, b) => (a as number) >= (b as number),
};
