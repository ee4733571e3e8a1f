import { ASYNC, ERR, type LibraryRecord, NONE, OK, SOME, USUAL } from './record.js';

export const tsResultsEs: LibraryRecord = {
  package: 'ts-results-es',
  types: { OkImpl: OK, ErrImpl: ERR, AsyncResult: ASYNC, SomeImpl: SOME, NoneImpl: NONE },
  operations: [
    ...USUAL,
    [{ kind: 'make', variant: 'success' }, 'Ok Some'],
    [{ kind: 'make', variant: 'failure' }, 'Err'],
    [{ kind: 'check', variant: 'success' }, 'isSome'],
    [{ kind: 'check', variant: 'failure' }, 'isNone'],
    [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
    [{ kind: 'unwrap', variant: 'failure' }, 'unwrapErr'],
    [{ kind: 'unwrap', variant: 'success', takesReason: true }, 'expect'],
    [{ kind: 'unwrap', variant: 'failure', takesReason: true }, 'expectErr'],
    [{ kind: 'extract' }, 'unwrapOrElse'],
    [{ kind: 'query' }, 'toOption partition'],
    [{ kind: 'lift' }, 'toResult'],
    [{ kind: 'convert' }, 'toAsyncResult'],
    [{ kind: 'mapError' }, 'mapErr'],
    [{ kind: 'recover' }, 'orElse'],
    [{ kind: 'catch', catches: 0 }, 'wrap wrapAsync'],
  ],
  failures: {
    result: [['ts-results-es', 'Err']],
    'async-result': [['ts-results-es', 'Err', '', '.toAsyncResult()']],
  },
  discard: 'unwrapOr(undefined)',
  hasPortableErr: true,
  crossChains: { 'async-result promise': 'andThen' },
};
