import { TaggedError } from '../errors/tagged-error.js';
import { shareAcrossCopies } from '../internal/copies.js';

/** The error of a run whose signal was aborted. Its `cause` is the signal's reason. */
export class AbortError extends TaggedError('AbortError') {}

/** The error of a Task that did not finish within `ms` milliseconds. */
export class TimeoutError extends TaggedError('TimeoutError')<{ ms: number }> {}

shareAcrossCopies(AbortError, 'AbortError');
shareAcrossCopies(TimeoutError, 'TimeoutError');

/** Goes by name, which our `AbortError` shares with that of `fetch` and of Node. */
export function isAbort(error: unknown): boolean {
  return (error as { name?: unknown } | null | undefined)?.name === 'AbortError';
}
