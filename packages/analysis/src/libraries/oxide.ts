import { type LibraryRecord, ONE_CLASS, USUAL } from './record.js';

export const oxide: LibraryRecord = {
  package: 'oxide.ts',
  types: { ResultType: ONE_CLASS, OptionType: { kind: 'option', value: 0 } },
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
    [{ kind: 'extract' }, 'unwrapOrElse unwrapUnchecked'],
    [{ kind: 'query' }, 'into intoTuple ok'],
    [{ kind: 'lift' }, 'nonNull okOr okOrElse'],
    [{ kind: 'mapError' }, 'mapErr'],
    [{ kind: 'recover' }, 'orElse'],
    [{ kind: 'match' }, 'match mapOr mapOrElse'],
    [{ kind: 'flatten' }, 'flatten'],
    [{ kind: 'catch', catches: 0 }, 'safe'],
  ],
  failures: { result: [['oxide.ts', 'Err']] },
  sides: { success: 'unwrap()', failure: 'unwrapErr()' },
  discard: 'unwrapUnchecked()',
  hasPortableErr: true,
};
