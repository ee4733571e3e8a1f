import { ASYNC, type LibraryRecord, ONE_CLASS } from './record.js';

export const typescriptResult: LibraryRecord = {
  package: 'typescript-result',
  // Its bundler renames the class, which shares its name with a union of it.
  types: { Result: ONE_CLASS, Result$1: ONE_CLASS, AsyncResult: ASYNC },
  operations: [
    [{ kind: 'make', variant: 'success' }, 'ok'],
    [{ kind: 'make', variant: 'failure' }, 'error'],
    [{ kind: 'check', variant: 'success' }, 'isOk'],
    [{ kind: 'check', variant: 'failure' }, 'isError'],
    [{ kind: 'rethrow' }, 'getOrThrow'],
    [{ kind: 'extract' }, 'getOrDefault getOrElse'],
    [{ kind: 'query' }, 'toTuple getOrNull errorOrNull'],
    [{ kind: 'observe' }, 'onSuccess'],
    [{ kind: 'observe', seesError: true }, 'onFailure'],
    [{ kind: 'mapError' }, 'mapError'],
    // Its `map` flattens a Result that the callback returns.
    [{ kind: 'chain' }, 'map'],
    [{ kind: 'recover' }, 'recover'],
    [{ kind: 'match' }, 'fold'],
    [{ kind: 'generator' }, 'gen'],
    [{ kind: 'generator', catches: 0, catchesAll: true }, 'genCatching'],
    [{ kind: 'catch', catches: 0 }, 'try wrap mapCatching recoverCatching'],
    [{ kind: 'catch', catches: 0, takesPromise: true }, 'fromAsyncCatching'],
    [{ kind: 'catch', catches: 0, takesPromise: true, catchesAll: true }, 'allCatching'],
  ],
  failures: { result: [['typescript-result', 'Result', '.error']] },
  failureTest: 'isError()',
  flags: { ok: 'success' },
  discard: 'getOrDefault(undefined)',
  // The types of `wrap`, and of `try` with an error mapper, do not say so.
  flattensCallbacks: true,
  hasPortableErr: true,
};
