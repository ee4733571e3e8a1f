import { TaggedError } from './tagged-error.js';

/** The error of `Result.fromJSON` and `Option.fromJSON`. `data` is what they were given. */
export class InvalidJSON extends TaggedError('InvalidJSON')<{ data: unknown }> {}
