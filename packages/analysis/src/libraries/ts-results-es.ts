import { AS_IT_IS, ASYNC, ERR, type LibraryRecord, NONE, OK, RUST_NAMES, SOME } from './record.js';

export const tsResultsEs: LibraryRecord = {
  package: 'ts-results-es',
  types: { OkImpl: OK, ErrImpl: ERR, AsyncResult: ASYNC, SomeImpl: SOME, NoneImpl: NONE },
  operations: [
    ...RUST_NAMES,
    [{ kind: 'extract' }, 'unwrapOrElse'],
    [{ kind: 'query' }, 'toOption partition'],
    [{ kind: 'lift' }, 'toResult'],
    [{ kind: 'convert' }, 'toAsyncResult'],
    [{ kind: 'catch', catches: 0 }, 'wrap wrapAsync'],
  ],
  attempts: {
    sync: [
      'ts-results-es',
      'Result',
      (name, work, map) => `${name}.wrap(${work})${map ? `.mapErr(${map})` : ''}`,
    ],
    async: [
      'ts-results-es',
      'Result',
      (name, work, map = AS_IT_IS) => `(await ${name}.wrapAsync(async ${work})).mapErr(${map})`,
    ],
  },
  failures: {
    result: [['ts-results-es', 'Err']],
    'async-result': [['ts-results-es', 'Err', '', '.toAsyncResult()']],
  },
  discard: 'unwrapOr(undefined)',
  hasPortableErr: true,
  crossChains: { 'async-result promise': 'andThen' },
};
