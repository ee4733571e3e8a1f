import { InvalidJSON } from '../errors/invalid-json.js';
import { ownFields } from '../internal/own.js';
import type { Result } from './result.js';
import { err, ok } from './variants.js';

/** An error as `JSON.stringify` writes it: for a tagged error, its tag, message and fields. */
export type ErrorJSON<E> = E extends {
  readonly _tag: string;
  readonly stack?: string;
  toJSON(): infer J;
}
  ? string extends keyof J
    ? { -readonly [Key in keyof E as Exclude<Key, 'name' | 'stack' | 'cause' | 'toJSON'>]: E[Key] }
    : J
  : E;

/** A Result as `JSON.stringify` writes it. */
export type ResultJSON<R> = R extends { readonly ok: true; readonly value: infer T }
  ? { ok: true; value: T }
  : R extends { readonly error: infer E }
    ? { ok: false; error: ErrorJSON<E> }
    : { ok: true; value: unknown } | { ok: false; error: unknown };

export function fromJSON(data: unknown): Result<Result<unknown, unknown>, InvalidJSON> {
  const fields = ownFields(data);
  const isVariant = (flag: boolean, payload: string, opposite: string): boolean =>
    fields.has('ok')
      ? fields.get('ok') === flag && fields.get(opposite) === undefined
      : fields.size === 1 && fields.has(payload);

  if (isVariant(true, 'value', 'error')) return ok(ok(fields.get('value')));
  if (isVariant(false, 'error', 'value')) return ok(err(fields.get('error')));
  const message = 'Expected { ok: true, value } or { ok: false, error }';
  return err(new InvalidJSON({ message, data }));
}
