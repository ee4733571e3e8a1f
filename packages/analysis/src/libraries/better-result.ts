import { AS_IT_IS, type LibraryRecord, TWO_SIDED, USUAL } from './record.js';

export const betterResult: LibraryRecord = {
  package: 'better-result',
  types: TWO_SIDED,
  operations: [
    ...USUAL,
    [{ kind: 'make', variant: 'success' }, 'ok Ok'],
    [{ kind: 'make', variant: 'failure' }, 'err Err'],
    [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
    [{ kind: 'check', variant: 'failure' }, 'isError'],
    [{ kind: 'query' }, 'partition'],
    [{ kind: 'observe' }, 'tap tapAsync'],
    [{ kind: 'observe', seesError: true }, 'tapError tapBoth tapErrorAsync tapBothAsync'],
    [{ kind: 'mapError' }, 'mapError'],
    [{ kind: 'chain' }, 'andThenAsync'],
    [{ kind: 'match' }, 'match'],
    [{ kind: 'flatten' }, 'flatten'],
    [{ kind: 'generator' }, 'gen'],
    [{ kind: 'catch', catches: 0 }, 'try tryPromise'],
  ],
  attempts: {
    sync: [
      'better-result',
      'Result',
      (name, work, map = AS_IT_IS) => `${name}.try({ try: ${work}, catch: ${map} })`,
    ],
    async: [
      'better-result',
      'Result',
      (name, work, map = AS_IT_IS) =>
        `await ${name}.tryPromise({ try: async ${work}, catch: ${map} })`,
    ],
  },
  failures: { result: [['better-result', 'Result', '.err']] },
  discard: 'unwrapOr(undefined)',
};
