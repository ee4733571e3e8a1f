import { kindOf } from '../internal/kind.js';
import type { AnyOption, InferSome } from './infer.js';

/** Whether `value` is an Option, from this copy of the package or any other. A look-alike is not. */
export function is(value: unknown): value is AnyOption {
  const kind = kindOf(value);
  return kind === 'Some' || kind === 'None';
}

/** Whether both are None, or both hold values that are the `same`, which defaults to `Object.is`. */
export function equals<A extends AnyOption, B extends AnyOption>(
  a: A,
  b: B,
  same?: (a: InferSome<A>, b: InferSome<B>) => boolean,
): boolean;
export function equals(a: AnyOption, b: AnyOption, same = Object.is): boolean {
  return a.some ? b.some && same(a.value, b.value) : !b.some;
}
