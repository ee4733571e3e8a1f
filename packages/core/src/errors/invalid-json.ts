import { shareAcrossCopies } from '../internal/copies.js';
import { TaggedError } from './tagged-error.js';

/** One thing that is wrong with decoded data. */
export interface JSONIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where in the data, such as `['value', 'items', 0]`. It is empty for the data as a whole. */
  readonly path: readonly PropertyKey[];
}

/**
 * The error of `fromJSON` and of a codec's `decode`, which also lists `issues`. `data` is what they
 * were given. It may hold a secret, so a codec's error leaves it out of its own JSON.
 */
export class InvalidJSON extends TaggedError('InvalidJSON')<{
  data: unknown;
  issues?: readonly JSONIssue[];
}> {}

shareAcrossCopies(InvalidJSON, 'InvalidJSON');
