/** `custom` is a team's own type, named in the settings. */
export type Library =
  'turnout' | 'neverthrow' | 'true-myth' | 'ts-results-es' | 'better-result' | 'custom';

/** An `async-result` is already running and can be awaited; a `task` waits for `run()`. */
export type ResultKind = 'result' | 'async-result' | 'task' | 'option';

/** Ok or Some; Err or None. */
export type Variant = 'success' | 'failure';

/** What one class or interface of a library stands for. */
export interface Role {
  readonly kind: ResultKind;
  readonly variant?: Variant;
  /** The position of the value among its type arguments. */
  readonly value?: number;
  /** The position of the error among its type arguments. */
  readonly error?: number;
}

const OK: Role = { kind: 'result', variant: 'success', value: 0 };
const ERR: Role = { kind: 'result', variant: 'failure', error: 0 };
const TWO_SIDED_OK: Role = { ...OK, error: 1 };
const TWO_SIDED_ERR: Role = { ...ERR, value: 0, error: 1 };
const ASYNC: Role = { kind: 'async-result', value: 0, error: 1 };
const SOME: Role = { kind: 'option', variant: 'success', value: 0 };
const NONE: Role = { kind: 'option', variant: 'failure' };

const ROLES: Record<Library, Readonly<Record<string, Role>>> = {
  turnout: {
    Ok: OK,
    Err: ERR,
    AsyncResult: ASYNC,
    Task: { kind: 'task', value: 0, error: 1 },
    Some: SOME,
    None: NONE,
  },
  neverthrow: { Ok: TWO_SIDED_OK, Err: TWO_SIDED_ERR, ResultAsync: ASYNC },
  'true-myth': {
    Ok: TWO_SIDED_OK,
    Err: TWO_SIDED_ERR,
    // Its Task starts when it is made, so it is an async Result in our terms.
    TaskImpl: ASYNC,
    Pending: ASYNC,
    Resolved: ASYNC,
    Rejected: ASYNC,
    Just: SOME,
    Nothing: NONE,
  },
  'ts-results-es': {
    OkImpl: OK,
    ErrImpl: ERR,
    AsyncResult: ASYNC,
    SomeImpl: SOME,
    NoneImpl: NONE,
  },
  'better-result': { Ok: TWO_SIDED_OK, Err: TWO_SIDED_ERR },
  custom: {},
};

const BY_PACKAGE = new Map<string | undefined, Library>([
  ['@turnout/core', 'turnout'],
  ['neverthrow', 'neverthrow'],
  ['true-myth', 'true-myth'],
  ['ts-results-es', 'ts-results-es'],
  ['better-result', 'better-result'],
]);

const TYPE_NAMES = new Set(Object.values(ROLES).flatMap((roles) => Object.keys(roles)));

export function libraryOfPackage(name: string | undefined): Library | undefined {
  return BY_PACKAGE.get(name);
}

/** A cheap first test, which spares most types the search for their package. */
export function isLibraryTypeName(name: string): boolean {
  return TYPE_NAMES.has(name);
}

export function roleIn(library: Library, typeName: string): Role | undefined {
  return ROLES[library][typeName];
}
