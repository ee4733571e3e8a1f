import type { ErrorClass } from '../errors/select.js';
import type { AnyResult } from './infer.js';
import type { Result } from './result.js';
import { err, ok } from './variants.js';

type ToError = (thrown: unknown) => unknown;

export function attempt(fn: () => unknown, toError?: ToError): AnyResult {
  try {
    return ok(fn());
  } catch (thrown) {
    return err(toError ? toError(thrown) : thrown);
  }
}

export function tryOnly<T, E>(errorClass: ErrorClass<E>, fn: () => T): Result<T, E> {
  try {
    return ok(fn());
  } catch (thrown) {
    if (thrown instanceof errorClass) return err(thrown);
    // eslint-disable-next-line turnout/no-throw-in-result-fn -- Letting the rest through is the point.
    throw thrown;
  }
}

export function wrap(fn: (...args: unknown[]) => unknown, toError?: ToError): unknown {
  return function (this: unknown, ...args: unknown[]): AnyResult {
    return attempt(() => fn.apply(this, args), toError);
  };
}

export function fromNullable<T, E>(value: T, toError: () => E): Result<NonNullable<T>, E> {
  return value === null || value === undefined ? err(toError()) : ok(value);
}

export function fromCondition<T, E>(
  condition: boolean,
  toValue: () => T,
  toError: () => E,
): Result<T, E> {
  return condition ? ok(toValue()) : err(toError());
}
