import { type LibraryRecord, TWO_SIDED } from './record.js';

export const betterResult: LibraryRecord = {
  package: 'better-result',
  types: TWO_SIDED,
  operations: [
    [{ kind: 'make', variant: 'success' }, 'ok Ok'],
    [{ kind: 'make', variant: 'failure' }, 'err Err'],
    [{ kind: 'check', variant: 'success' }, 'isOk'],
    [{ kind: 'check', variant: 'failure' }, 'isErr'],
    [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
    [{ kind: 'extract' }, 'unwrapOr'],
    [{ kind: 'observe' }, 'tap tapError tapBoth tapAsync tapErrorAsync tapBothAsync'],
    [{ kind: 'map' }, 'map'],
    [{ kind: 'mapError' }, 'mapError'],
    [{ kind: 'chain' }, 'andThen andThenAsync'],
    [{ kind: 'match' }, 'match'],
    [{ kind: 'flatten' }, 'flatten'],
    [{ kind: 'generator' }, 'gen'],
    [{ kind: 'catch', catches: 0 }, 'try tryPromise'],
  ],
  failures: { result: [['better-result', 'Result', '.err']] },
};
