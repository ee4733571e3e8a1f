import { TaggedError, withholdFromJSON } from '../errors/tagged-error.js';
import { shareAcrossCopies } from '../internal/copies.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';

/** The mark that `Brand` adds. It exists only for the checker. */
export interface Branded<Name extends string> {
  readonly '~brand': Record<Name, true>;
}

/** A `T` that has passed the check called `Name`. A plain `T` cannot stand in for it. Brands stack. */
export type Brand<T, Name extends string> = T & Branded<Name>;

/**
 * The error of every `parse` here: `value` is not a valid `expected`. It may be a secret, so the
 * message and the JSON leave it out.
 */
export class RefinementError extends TaggedError('RefinementError')<{
  expected: string;
  value: unknown;
}> {}

shareAcrossCopies(RefinementError, 'RefinementError');
withholdFromJSON(RefinementError.prototype, 'value');

/** A constructor that checks an `Input`, and gives it back as an `Output`. */
export interface Refinement<Input, Output extends Input> {
  (value: Input): Result<Output, RefinementError>;
  /** The constructor itself, under the name that the ready-made types use. */
  readonly parse: (value: Input) => Result<Output, RefinementError>;
  /** Whether `value` would pass. Narrows it. */
  readonly is: (value: Input) => value is Output;
}

export function invalid(expected: string, value: unknown): Result<never, RefinementError> {
  return err(new RefinementError({ message: `Not a valid ${expected}`, expected, value }));
}

/** With a type guard, the constructor takes the wider type and gives the narrower one. */
export function refine<Name extends string, Input, T extends Input>(
  name: Name,
  predicate: (value: Input) => value is T,
): Refinement<Input, Brand<T, Name>>;
/**
 * Makes the one constructor of a validated type, so that a value is checked once and then trusted.
 *
 * @example
 * const Port = refine('Port', (n: number) => Number.isInteger(n) && n > 0 && n < 65_536);
 * Port(8080); // => ok(8080)
 * Port(0).mapErr((error) => error.message); // => err('Not a valid Port')
 */
export function refine<Name extends string, T>(
  name: Name,
  predicate: (value: T) => boolean,
): Refinement<T, Brand<T, Name>>;
export function refine(name: string, predicate: (value: unknown) => boolean): unknown {
  const parse = (value: unknown): Result<unknown, RefinementError> =>
    predicate(value) ? ok(value) : invalid(name, value);
  return Object.assign(parse, { parse, is: (value: unknown) => predicate(value) });
}
