import { AS_IT_IS, ASYNC, type LibraryRecord, TWO_SIDED, USUAL } from './record.js';

export const neverthrow: LibraryRecord = {
  package: 'neverthrow',
  types: { ...TWO_SIDED, ResultAsync: ASYNC },
  operations: [
    ...USUAL,
    [{ kind: 'make', variant: 'success' }, 'ok okAsync Ok fromSafePromise'],
    [{ kind: 'make', variant: 'failure' }, 'err errAsync Err'],
    [{ kind: 'unwrap', variant: 'success' }, '_unsafeUnwrap'],
    [{ kind: 'unwrap', variant: 'failure' }, '_unsafeUnwrapErr'],
    [{ kind: 'observe', catches: 0 }, 'andTee'],
    [{ kind: 'observe', catches: 0, seesError: true }, 'orTee'],
    [{ kind: 'map' }, 'asyncMap'],
    [{ kind: 'mapError' }, 'mapErr'],
    [{ kind: 'chain' }, 'asyncAndThen andThrough asyncAndThrough'],
    [{ kind: 'recover' }, 'orElse'],
    [{ kind: 'match' }, 'match'],
    [{ kind: 'generator' }, 'safeTry'],
    [{ kind: 'catch', catches: 0 }, 'fromThrowable fromAsyncThrowable'],
    [{ kind: 'catchRejection' }, 'fromPromise'],
  ],
  attempts: {
    sync: [
      'neverthrow',
      'fromThrowable',
      (name, work, map = AS_IT_IS) => `${name}(${work}, ${map})()`,
    ],
    async: [
      'neverthrow',
      'fromAsyncThrowable',
      (name, work, map = AS_IT_IS) => `await ${name}(async ${work}, ${map})()`,
    ],
  },
  failures: { result: [['neverthrow', 'err']], 'async-result': [['neverthrow', 'errAsync']] },
  discard: 'unwrapOr(undefined)',
  crossChains: { 'result async-result': 'asyncAndThen' },
};
