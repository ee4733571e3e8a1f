import { ERR, type LibraryRecord, OK } from './record.js';

/** Its Results are plain objects, and its operations are functions for `pipe`. */
export const byethrow: LibraryRecord = {
  package: '@praha/byethrow',
  types: { Success: OK, Failure: ERR },
  operations: [
    [{ kind: 'make', variant: 'success' }, 'succeed'],
    [{ kind: 'make', variant: 'failure' }, 'fail'],
    [{ kind: 'check', variant: 'success' }, 'isSuccess'],
    [{ kind: 'check', variant: 'failure' }, 'isFailure'],
    [{ kind: 'unwrap', variant: 'success', fallback: 1 }, 'unwrap'],
    [{ kind: 'unwrap', variant: 'failure', fallback: 1 }, 'unwrapError'],
    [{ kind: 'observe' }, 'inspect'],
    [{ kind: 'observe', seesError: true }, 'inspectError'],
    [{ kind: 'map' }, 'map'],
    [{ kind: 'mapError' }, 'mapError'],
    [{ kind: 'chain' }, 'andThen andThrough'],
    [{ kind: 'recover' }, 'orElse'],
    [{ kind: 'pipe' }, 'pipe'],
    [{ kind: 'catch', catches: 0 }, 'try fn'],
  ],
  failures: {
    result: [
      ['@praha/byethrow', 'Result', '.fail'],
      ['@praha/byethrow', 'R', '.fail'],
    ],
  },
  failureTest: "type === 'Failure'",
  successTest: "type === 'Success'",
  hasPortableErr: true,
};
