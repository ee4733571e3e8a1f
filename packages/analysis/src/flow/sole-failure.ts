import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { variableAt } from '../references/variables.js';
import { isPrimitiveValue, passesForPrimitive } from '../types/values.js';
import type { Effects } from './effects.js';
import { Effect } from './operations.js';
import { type AllCalls, isSurelyPrimitive } from './values/primitives.js';

export interface GuardedCall {
  readonly call: ts.CallExpression;
  readonly callee: syntax.Callable;
  /** The callee's own `throw`s. */
  readonly throws: readonly ts.Node[];
  /** What runs after the call, under the same `catch`. */
  readonly rest: readonly ts.Node[];
}

/**
 * Whether the callee's own `throw`s are all that a `catch` around the call could get. It errs
 * towards no: a value counts as the primitive that its type says only if it is traced to one.
 */
export function failsOnlyByThrows(
  { call, callee, throws, rest }: GuardedCall,
  effects: Effects,
  codebase: Codebase,
  allCallsOf: AllCalls,
): boolean {
  const sema = codebase.semanticsOf(call);
  const holds = (effect: Effect, trusted: () => readonly ts.Expression[]): boolean =>
    effect <= Effect.typed ||
    (effect === Effect.mistyped &&
      trusted().every((value) => isSurelyPrimitive(value, codebase, allCallsOf)));
  const primitivesIn = (code: ts.Node): ts.Identifier[] =>
    syntax
      .findOwn(code, ts.isIdentifier)
      .filter((name) => syntax.isUse(name) && variableAt(name, sema))
      .filter((name) => isPrimitiveValue(name, sema));

  return (
    [call, ...rest].every((code) => holds(effects.of(code, [call]), () => primitivesIn(code))) &&
    callee.parameters
      .slice(call.arguments.length)
      .every((each) => !each.initializer || ts.isLiteralExpression(each.initializer)) &&
    holds(effects.of(callee, throws), () =>
      call.arguments.filter((value) => passesForPrimitive(value, sema)),
    )
  );
}
