import { InvalidJSON } from '../errors/invalid-json.js';
import { ownFields } from '../internal/own.js';
import type { Result } from './result.js';
import { err, ok } from './variants.js';

/**
 * Revives a Result from parsed JSON: `{ ok: true, value }` or `{ ok: false, error }`, with or without
 * the payload, or the bare `{ value }` or `{ error }` that `structuredClone` and neverthrow leave.
 * The outer Result says whether `data` was one. The payload is not checked.
 *
 * @example
 * Result.fromJSON(JSON.parse('{"ok":false,"error":"gone"}')); // => ok(err('gone'))
 */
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
