import { type LibraryRecord, TWO_SIDED } from './record.js';

export const badrap: LibraryRecord = {
  package: '@badrap/result',
  types: { ...TWO_SIDED, _Ok: TWO_SIDED.Ok, _Err: TWO_SIDED.Err },
  operations: [
    [{ kind: 'make', variant: 'success' }, 'ok'],
    [{ kind: 'make', variant: 'failure' }, 'err'],
    [{ kind: 'check', variant: 'success' }, 'isOk'],
    [{ kind: 'check', variant: 'failure' }, 'isErr'],
    [{ kind: 'unwrap', variant: 'success', fallback: 1 }, 'unwrap'],
    [{ kind: 'map' }, 'map'],
    [{ kind: 'chain' }, 'chain'],
  ],
  failures: { result: [['@badrap/result', 'Result', '.err']] },
  failureTest: 'isErr',
  successTest: 'isOk',
};
