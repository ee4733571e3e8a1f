import { kindOf } from '../internal/kind.js';
import type { AnyResult, InferErr, InferOk } from './infer.js';

/** Whether `value` is a Result, from this copy of the package or any other. A look-alike is not. */
export function is(value: unknown): value is AnyResult {
  const kind = kindOf(value);
  return kind === 'Ok' || kind === 'Err';
}

/**
 * Whether two Results are the same variant with the same payload. Payloads are compared by `same`,
 * which defaults to `Object.is`.
 *
 * @example
 * Result.equals(ok(1), ok(1)); // => true
 */
export function equals<A extends AnyResult, B extends AnyResult>(
  a: A,
  b: B,
  same?: (a: InferOk<A> | InferErr<A>, b: InferOk<B> | InferErr<B>) => boolean,
): boolean;
export function equals(a: AnyResult, b: AnyResult, same = Object.is): boolean {
  return a.ok ? b.ok && same(a.value, b.value) : !b.ok && same(a.error, b.error);
}
