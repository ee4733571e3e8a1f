/**
 * Thrown by `unwrap`, `expect`, `unwrapErr` and `expectErr` on the wrong variant. It marks a bug:
 * use `orThrow()` to throw an error on purpose.
 */
export class UnwrapError extends Error {
  /** What the other variant held. */
  declare readonly cause: unknown;

  override name = 'UnwrapError';

  constructor(message: string, cause?: unknown) {
    super(message, { cause });
  }
}
