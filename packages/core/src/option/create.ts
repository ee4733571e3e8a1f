import { InvalidJSON } from '../errors/invalid-json.js';
import { bodyOf, drive } from '../internal/generator.js';
import { ownFields } from '../internal/own.js';
import type { Result } from '../result/result.js';
import { err, ok } from '../result/variants.js';
import type { Option } from './option.js';
import { none, some } from './variants.js';

export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value === null || value === undefined ? none : some(value);
}

export function attempt<T>(fn: () => T): Option<T> {
  try {
    return some(fn());
  } catch {
    return none;
  }
}

export function wrap<A extends unknown[], T>(fn: (...args: A) => T): (...args: A) => Option<T> {
  return function (this: unknown, ...args: A): Option<T> {
    return attempt(() => fn.apply(this, args));
  };
}

export function fromPromise<T>(promise: PromiseLike<T>): Promise<Option<T>> {
  return Promise.resolve(promise).then(some, () => none);
}

export function fromJSON(data: unknown): Result<Option<unknown>, InvalidJSON> {
  const fields = ownFields(data);
  if (fields.get('some') === true) return ok(some(fields.get('value')));
  if (fields.get('some') === false && fields.get('value') === undefined) return ok(none);
  const message = 'Expected { some: true, value } or { some: false }';
  return err(new InvalidJSON({ message, data }));
}

export function gen(first: unknown, second?: unknown): unknown {
  return drive(bodyOf(first, second)());
}
