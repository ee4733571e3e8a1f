import { shareAcrossCopies } from '../internal/copies.js';
import { TaggedError } from './tagged-error.js';

/** One thing that is wrong with decoded data. */
export interface JSONIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where in the data, such as `['value', 'items', 0]`. It is empty for the data as a whole. */
  readonly path: readonly PropertyKey[];
}

// A subclass may have `issues` of its own. So they are `any`, and abstract, which asks for no `override`.
declare abstract class Fields {
  data: unknown;
  /** A `readonly JSONIssue[]`, in the error of a codec's `decode`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- See above.
  abstract issues?: any;
}

/**
 * The error of `fromJSON` and of a codec's `decode`, which also gives each `JSONIssue` in `issues`.
 * `data` is what they were given. It may hold a secret, so a codec's error leaves it out of its own JSON.
 */
export class InvalidJSON extends TaggedError('InvalidJSON')<{
  [Key in keyof Fields]: Fields[Key];
}> {}

shareAcrossCopies(InvalidJSON, 'InvalidJSON');
