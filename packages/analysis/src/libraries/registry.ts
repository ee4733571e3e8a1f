import { groupBy, memoize } from '../prelude.js';
import { badrap } from './badrap.js';
import { betterResult } from './better-result.js';
import { byethrow } from './byethrow.js';
import { neverthrow } from './neverthrow.js';
import { oxide } from './oxide.js';
import type { LibraryRecord, Operation, OperationKind, Role, Variant } from './record.js';
import { trueMyth } from './true-myth.js';
import { tsResultsEs } from './ts-results-es.js';
import { tsResults } from './ts-results.js';
import { turnout } from './turnout.js';
import { typescriptResult } from './typescript-result.js';

const KNOWN = {
  turnout,
  neverthrow,
  'true-myth': trueMyth,
  'ts-results-es': tsResultsEs,
  'better-result': betterResult,
  'ts-results': tsResults,
  'oxide.ts': oxide,
  '@badrap/result': badrap,
  'typescript-result': typescriptResult,
  '@praha/byethrow': byethrow,
};

/** `custom` is a team's own type, named in the settings. */
export type Library = keyof typeof KNOWN | 'custom';

const ALL_OPERATIONS = Object.values(KNOWN).flatMap(({ operations }) => operations);

/** A team's own type is taken to mean by each method what the libraries do. */
const custom: LibraryRecord = {
  types: {},
  operations: [
    [{ kind: 'make', variant: 'success' }, 'ok success succeed right'],
    [{ kind: 'make', variant: 'failure' }, 'err error fail failure left'],
    ...ALL_OPERATIONS.filter(([{ kind }]) => kind !== 'make'),
  ],
  failures: {},
};

export const LIBRARIES: Readonly<Record<Library, LibraryRecord>> = { ...KNOWN, custom };

const TYPE_NAMES = new Set(Object.values(KNOWN).flatMap(({ types }) => Object.keys(types)));

const operationsOf = memoize((library: Library | undefined) => {
  const named = (library ? LIBRARIES[library].operations : ALL_OPERATIONS).flatMap(
    ([operation, names]) => names.split(' ').map((name) => [name, operation] as const),
  );
  return new Map<string | undefined, Operation>(named.toReversed());
});

export const libraryOfPackage = memoize((name: string | undefined): Library | undefined =>
  (Object.keys(KNOWN) as Library[]).find((each) => LIBRARIES[each].package === name),
);

/** A cheap first test, which spares most types the search for their package. */
export function isLibraryTypeName(name: string): boolean {
  return TYPE_NAMES.has(name);
}

export function roleIn(library: Library, typeName: string): Role | undefined {
  return LIBRARIES[library].types[typeName];
}

/** What a name does in one library or, with none given, in the first to have it. A name alone proves nothing. */
export function operationNamed(name: string | undefined, library?: Library): Operation | undefined {
  return operationsOf(library).get(name);
}

/** Whether this is the usual name of an operation of one of these kinds. */
export function mayBeOperation(name: string | undefined, ...kinds: OperationKind[]): boolean {
  const operation = operationNamed(name);
  return operation !== undefined && kinds.includes(operation.kind);
}

const MEANINGS = groupBy(ALL_OPERATIONS, ([, names]) => names.split(' '));

/** The same for any library's use of the name: `fn` runs a generator in one, and catches in another. */
export function isOperationSomewhere(name: string, ...kinds: OperationKind[]): boolean {
  return MEANINGS.get(name)?.some(([{ kind }]) => kinds.includes(kind)) ?? false;
}

const FLAGS = new Map(Object.values(KNOWN).flatMap(({ flags = {} }) => Object.entries(flags)));

/** The side on which a property such as `ok` is true, in one library or in any. */
export function flagNamed(name: string, library?: Library): Variant | undefined {
  const isListed = !library || Object.hasOwn(LIBRARIES[library].flags ?? {}, name);
  return isListed ? FLAGS.get(name) : undefined;
}

/** What follows a checked `result.` to read one of its sides. */
export function accessorOf(library: Library, variant: Variant): string {
  return LIBRARIES[library].sides?.[variant] ?? (variant === 'success' ? 'value' : 'error');
}
