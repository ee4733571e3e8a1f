import { ERR, type LibraryRecord, NONE, OK, SOME } from './record.js';

export const tsResults: LibraryRecord = {
  package: 'ts-results',
  types: { OkImpl: OK, ErrImpl: ERR, SomeImpl: SOME, NoneImpl: NONE },
  operations: [
    [{ kind: 'make', variant: 'success' }, 'Ok Some'],
    [{ kind: 'make', variant: 'failure' }, 'Err'],
    [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
    [{ kind: 'unwrap', variant: 'success', takesReason: true }, 'expect'],
    [{ kind: 'extract' }, 'unwrapOr else'],
    [{ kind: 'query' }, 'toOption'],
    [{ kind: 'lift' }, 'toResult'],
    [{ kind: 'map' }, 'map'],
    [{ kind: 'mapError' }, 'mapErr'],
    [{ kind: 'chain' }, 'andThen'],
    [{ kind: 'catch', catches: 0 }, 'wrap wrapAsync'],
  ],
  failures: { result: [['ts-results', 'Err']] },
  failureTest: 'err',
  successTest: 'ok',
  flags: { ok: 'success', some: 'success', err: 'failure', none: 'failure' },
  sides: { success: 'val', failure: 'val' },
  discard: 'unwrapOr(undefined)',
  hasPortableErr: true,
};
