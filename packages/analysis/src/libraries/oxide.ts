import { type LibraryRecord, ONE_CLASS, RUST_NAMES } from './record.js';

export const oxide: LibraryRecord = {
  package: 'oxide.ts',
  types: { ResultType: ONE_CLASS, OptionType: { kind: 'option', value: 0 } },
  operations: [
    ...RUST_NAMES,
    [{ kind: 'extract' }, 'unwrapOrElse unwrapUnchecked'],
    [{ kind: 'query' }, 'into intoTuple ok'],
    [{ kind: 'lift' }, 'nonNull okOr okOrElse'],
    [{ kind: 'match' }, 'match mapOr mapOrElse'],
    [{ kind: 'flatten' }, 'flatten'],
    [{ kind: 'catch', catches: 0, takesPromise: true }, 'safe'],
  ],
  failures: { result: [['oxide.ts', 'Err']] },
  sides: { success: 'unwrap()', failure: 'unwrapErr()' },
  discard: 'unwrapUnchecked()',
  hasPortableErr: true,
};
