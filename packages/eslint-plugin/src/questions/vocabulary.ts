// The names that the known libraries give to each operation. A name alone proves nothing: every
// user of these sets also asks the checker where the function or its receiver is declared.

export const MAKERS = {
  success: new Set(['ok', 'okAsync', 'Ok', 'resolve', 'some', 'Some']),
  failure: new Set(['err', 'errAsync', 'Err', 'reject']),
};

/** What teams call the same two. */
export const CUSTOM_MAKERS = {
  success: /^(?:ok|success|succeed|right)$/i,
  failure: /^(?:err|error|fail|failure|left)$/i,
};

/** They call back for an effect, ignore what comes back, and give the same Result. */
export const OBSERVERS = new Set([
  'tap',
  'tapErr',
  'tapBoth',
  'tapNone',
  'andTee',
  'orTee',
  'inspect',
  'inspectErr',
  'inspectRejected',
  'tapError',
  'tapAsync',
  'tapErrorAsync',
  'tapBothAsync',
]);

/** They transform the value. */
export const VALUE_MAPPERS = new Set(['map', 'mapAsync', 'asyncMap', 'mapBoth', 'tryMap']);

/** They transform the error. */
export const ERROR_MAPPERS = new Set(['mapErr', 'mapError', 'mapRejected']);

/** They run a generator as the body of a Result. */
export const GENERATOR_RUNNERS = new Set(['gen', 'fn', 'safeTry']);

/** They turn a throw in a callback into a failure. Each has that callback's position. */
export const CATCHERS = new Map([
  ['try', 0],
  ['tryMap', 0],
  ['tryOnly', 1],
  ['tryPromise', 0],
  ['tryOr', 1],
  ['tryOrElse', 1],
  ['wrap', 0],
  ['wrapAsync', 0],
  ['fromThrowable', 0],
  ['fromAsyncThrowable', 0],
  ['safe', 0],
  ['safeNullable', 0],
  ['safelyTry', 0],
  ['safelyTryOr', 1],
  ['safelyTryOrElse', 1],
]);

/** The built-in methods that call back for each element before they return. */
export const ITERATORS = new Set([
  ...['forEach', 'map', 'flatMap', 'reduce', 'reduceRight'],
  ...['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some'],
]);
