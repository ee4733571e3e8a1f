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

export type OperationKind =
  | 'make'
  /** Asks which side it is. */
  | 'check'
  /** Gives one side, and throws on the other. */
  | 'unwrap'
  /** Gives the value, and throws the error itself. */
  | 'rethrow'
  /** Gives the value or a stand-in. */
  | 'extract'
  /** Gives the outcome in another form and does nothing else, so only its answer is of use. */
  | 'query'
  /** Drops the outcome on purpose. */
  | 'discard'
  /** Puts a value into a success, unless it fails a test. */
  | 'lift'
  /** Calls back for an effect, ignores what comes back, and gives the same Result. */
  | 'observe'
  | 'map'
  | 'mapError'
  | 'chain'
  | 'recover'
  | 'match'
  | 'flatten'
  /** Gives the same outcome under another type. */
  | 'convert'
  /** Runs a generator as the body of a Result. */
  | 'generator'
  /** Runs its second argument in the database transaction that its first begins. */
  | 'transaction'
  /** Hands its first argument through each function that follows. */
  | 'pipe'
  /** Turns a throw in a callback into a failure. */
  | 'catch'
  /** Turns a promise's rejection into a failure. */
  | 'catchRejection';

/** What one function or method of a library does. */
export interface Operation {
  readonly kind: OperationKind;
  /** The side that it makes, checks for or unwraps. */
  readonly variant?: Variant;
  /** A check that also asks something else, so that its `false` shows nothing. */
  readonly isPartial?: true;
  /** An unwrap that takes the reason why it cannot fail. */
  readonly takesReason?: true;
  /** The position of an argument with which an unwrap no longer throws. */
  readonly fallback?: number;
  /** An observer whose callback is given the error. */
  readonly seesError?: true;
  /** The position of a callback whose throw goes no further. */
  readonly catches?: number;
  /** In place of the callback it takes a promise, whose rejection goes no further. */
  readonly takesPromise?: true;
  /** It does for every argument what it does for the first. */
  readonly catchesAll?: true;
  /** It catches only the class that is its first argument. */
  readonly takesClass?: true;
}

/** One way to write a failure: an export, and what goes around the error after its name. */
export type FailureForm = readonly [module: string, name: string, member?: string, suffix?: string];

/** One way to catch a throw: an export, and a call of it, given an arrow and what to do with the error. */
export type AttemptForm = readonly [
  module: string,
  name: string,
  write: (name: string, work: string, onError: string | undefined) => string,
];

/** The error mapper for a wrapper that must have one. */
export const AS_IT_IS = '(cause) => cause';

/** All that we know of one Result library. */
export interface LibraryRecord {
  readonly package?: string;
  /** By the name of the class, the interface, or the alias of an object type. */
  readonly types: Readonly<Record<string, Role>>;
  /** The aliases in its return types that only guide inference, and add no other kind of value. */
  readonly hintTypes?: readonly string[];
  /** Each operation with its names, as functions or as methods, parted by spaces. */
  readonly operations: readonly (readonly [Operation, names: string])[];
  /** The ways to write a failure of each kind, the usual one first. */
  readonly failures: Partial<Record<ResultKind, readonly FailureForm[]>>;
  /** The ways to get a plain Result from code that throws, that rejects, or that throws one class. */
  readonly attempts?: Partial<Record<'sync' | 'async' | 'only', AttemptForm>>;
  /** What follows `result.` to ask whether it failed, unless that is `isErr()`. */
  readonly failureTest?: string;
  /** The same for success, unless that is `isOk()`. */
  readonly successTest?: string;
  /** The properties that are true on one side only, besides the checks. */
  readonly flags?: Readonly<Record<string, Variant>>;
  /** What follows a checked `result.` to read each side, unless that is `value` and `error`. */
  readonly sides?: Readonly<Record<Variant, string>>;
  /** The call that follows `result.` to discard it, where `void` will not do. */
  readonly discard?: string;
  /** A Result that a callback returns is the outcome itself, even where the types show it inside an Ok. */
  readonly flattensCallbacks?: true;
  /** An Err has no value type, so it fits any Result as it is. */
  readonly hasPortableErr?: true;
  /** The method that chains a step of another kind, by the receiver's kind and the step's. */
  readonly crossChains?: Partial<Record<`${ResultKind} ${ResultKind | 'promise'}`, string>>;
}

export const OK: Role = { kind: 'result', variant: 'success', value: 0 };
export const ERR: Role = { kind: 'result', variant: 'failure', error: 0 };
export const TWO_SIDED = { Ok: { ...OK, error: 1 }, Err: { ...ERR, value: 0, error: 1 } };
export const ONE_CLASS: Role = { kind: 'result', value: 0, error: 1 };
export const ASYNC: Role = { kind: 'async-result', value: 0, error: 1 };
export const SOME: Role = { kind: 'option', variant: 'success', value: 0 };
export const NONE: Role = { kind: 'option', variant: 'failure' };

/** The operations that most libraries have under the same names. */
export const USUAL: LibraryRecord['operations'] = [
  [{ kind: 'check', variant: 'success' }, 'isOk'],
  [{ kind: 'check', variant: 'failure' }, 'isErr'],
  [{ kind: 'extract' }, 'unwrapOr'],
  [{ kind: 'map' }, 'map'],
  [{ kind: 'chain' }, 'andThen'],
];

/** Those of the libraries that keep Rust's names. */
export const RUST_NAMES: LibraryRecord['operations'] = [
  ...USUAL,
  [{ kind: 'make', variant: 'success' }, 'Ok Some'],
  [{ kind: 'make', variant: 'failure' }, 'Err'],
  [{ kind: 'check', variant: 'success' }, 'isSome'],
  [{ kind: 'check', variant: 'failure' }, 'isNone'],
  [{ kind: 'unwrap', variant: 'success' }, 'unwrap'],
  [{ kind: 'unwrap', variant: 'failure' }, 'unwrapErr'],
  [{ kind: 'unwrap', variant: 'success', takesReason: true }, 'expect'],
  [{ kind: 'unwrap', variant: 'failure', takesReason: true }, 'expectErr'],
  [{ kind: 'mapError' }, 'mapErr'],
  [{ kind: 'recover' }, 'orElse'],
];
