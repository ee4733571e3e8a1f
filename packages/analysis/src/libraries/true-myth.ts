import { AS_IT_IS, ASYNC, type LibraryRecord, NONE, SOME, TWO_SIDED, USUAL } from './record.js';

export const trueMyth: LibraryRecord = {
  package: 'true-myth',
  types: {
    ...TWO_SIDED,
    // Its Task starts when it is made, so it is an async Result in our terms.
    ...{ TaskImpl: ASYNC, Pending: ASYNC, Resolved: ASYNC, Rejected: ASYNC },
    ...{ Just: SOME, Nothing: NONE },
  },
  operations: [
    ...USUAL,
    [{ kind: 'make', variant: 'success' }, 'ok resolve'],
    [{ kind: 'make', variant: 'failure' }, 'err reject'],
    [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
    [{ kind: 'unwrap', variant: 'failure' }, 'unwrapErr'],
    [{ kind: 'extract' }, 'unwrapOrElse'],
    [{ kind: 'query' }, 'toMaybe toJSON'],
    [{ kind: 'observe' }, 'inspect'],
    [{ kind: 'observe', seesError: true }, 'inspectErr inspectRejected'],
    [{ kind: 'mapError' }, 'mapErr mapRejected'],
    [{ kind: 'recover' }, 'orElse'],
    [{ kind: 'match' }, 'match'],
    [{ kind: 'flatten' }, 'flatten'],
    [{ kind: 'convert' }, 'cast toPromise'],
    [{ kind: 'catch', catches: 0 }, 'safe safeNullable safelyTry'],
    [{ kind: 'catch', catches: 1 }, 'tryOr tryOrElse safelyTryOr safelyTryOrElse'],
    [{ kind: 'catchRejection' }, 'fromPromise'],
  ],
  attempts: {
    sync: [
      'true-myth/result',
      'tryOrElse',
      (name, work, map = AS_IT_IS) => `${name}(${map}, ${work})`,
    ],
    async: [
      'true-myth/task',
      'safelyTryOrElse',
      (name, work, map = AS_IT_IS) => `await ${name}(${map}, async ${work})`,
    ],
  },
  failures: {
    result: [
      ['true-myth/result', 'err'],
      ['true-myth', 'Result', '.err'],
    ],
    'async-result': [['true-myth', 'Task', '.reject']],
  },
  failureTest: 'isErr',
  successTest: 'isOk',
  discard: 'unwrapOr(undefined)',
};
