import { TaggedError } from '../errors/tagged-error.js';

/** The error of a run whose signal was aborted. Its `cause` is the signal's reason. */
export class AbortError extends TaggedError('AbortError') {}

/** The error of a Task that did not finish within `ms` milliseconds. */
export class TimeoutError extends TaggedError('TimeoutError')<{ ms: number }> {}
