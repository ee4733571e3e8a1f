import { type Semantics, syntax, ts } from '../prelude.js';
import { isThenableType } from '../types/promises.js';
import { isCallableType, returnTypesOf } from '../types/shapes.js';
import type { Operation } from './record.js';

// What a catching wrapper such as `Result.try` takes in. `given` holds the arguments of a curried call put
// together. These follow the library's record, so they are wrong only where it is.

/** What stands where the wrapper catches a callback's throw. better-result also takes `{ try, catch }`. */
export function caughtArguments(
  operation: Operation | undefined,
  given: readonly ts.Expression[],
): readonly ts.Node[] {
  if (operation?.catchesAll) return given.map(syntax.skipWrappers);
  const written = given[operation?.catches ?? -1];
  const argument = written && syntax.skipWrappers(written);
  if (!argument || !ts.isObjectLiteralExpression(argument)) return argument ? [argument] : [];
  return argument.properties
    .filter((member) => syntax.declaredNameOf(member) === 'try')
    .flatMap<ts.Node>((member) =>
      ts.isMethodDeclaration(member)
        ? member
        : syntax.valueOfProperty(member).map(syntax.skipWrappers),
    );
}

/** The arguments whose rejection the wrapper catches. */
export function caughtPromises(
  operation: Operation | undefined,
  given: readonly ts.Expression[],
): readonly ts.Expression[] {
  if (operation?.kind !== 'catchRejection' && !operation?.takesPromise) return [];
  return operation.catchesAll ? given : given.slice(0, 1);
}

/** Whether the call, or the function that it makes, gives something that can be awaited or run. */
export function isAsyncCall(call: syntax.Call, sema: Semantics): boolean {
  const isAsync = (type: ts.Type): boolean =>
    sema.describe(type)?.kind === 'task' || isThenableType(type, sema) === 'yes';
  return sema.askOfForm(call, isCallableType)
    ? returnTypesOf(sema.quickTypeOf(call)).some(isAsync)
    : sema.askOfForm(call, isAsync);
}
