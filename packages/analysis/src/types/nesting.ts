import { libraryOfDeclaration } from '../libraries/declarations.js';
import { operationOf } from '../libraries/operations.js';
import { LIBRARIES } from '../libraries/registry.js';
import { type Semantics, ts } from '../prelude.js';
import type { ResultDescription } from './results.js';

/** The Result that a success of this type holds, now or behind promises. The outer may be an Option. */
export function innerResultOf(type: ts.Type, sema: Semantics): ResultDescription | undefined {
  const outer = sema.describe(type) ?? sema.describe(sema.awaited(type));
  const inners = (outer?.valueTypes ?? []).flatMap((value) => sema.describeEventual(value) ?? []);
  return inners.find(({ canFail }) => canFail) ?? inners[0];
}

/**
 * Whether the nesting in the type of a call is likely not there at run time. In a library that
 * flattens what callbacks return only `ok` nests, and a function that means to says so in its type.
 */
export function isNestedOnlyInType(call: ts.Node, sema: Semantics): boolean {
  const outer = sema.describeEventual(sema.typeOf(call));
  if (!outer || !LIBRARIES[outer.library].flattensCallbacks || !ts.isCallExpression(call))
    return false;
  const callee = sema.calleeOf(call);
  const isSpelledOut = !!callee?.type && !libraryOfDeclaration(callee);
  return !isSpelledOut && !operationOf(call, sema, 'make');
}
