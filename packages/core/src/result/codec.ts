import { InvalidJSON, type JSONIssue } from '../errors/invalid-json.js';
import { reviverFor, type ErrorSpec } from '../errors/revive.js';
import { withholdFromJSON } from '../errors/tagged-error.js';
import type { AnyResult } from './infer.js';
import { fromJSON, type ResultJSON } from './json.js';
import type { Result } from './result.js';
import { check, type StandardSchema } from './schema.js';
import { err, ok } from './variants.js';

/** Carries the Results of one operation across a boundary. Neither function needs `this`. */
export interface ResultCodec<T, E> {
  /**
   * Revives a Result from parsed JSON, which need not be trusted. Anything that the codec does not
   * describe gives an `InvalidJSON`, whose message and `issues` say where in the data it was.
   */
  readonly decode: (data: unknown) => Result<T, E | InvalidJSON>;
  /** The Result as plain data for `decode`. An error that is not listed does not compile. */
  readonly encode: (result: Result<T, E>) => ResultJSON<Result<T, E>>;
}

/** The data decides how many issues there are and how long, so the message has only a part. */
const MOST_DESCRIBED = 3;
const LONGEST_PART = 200;

const clip = (text: string): string =>
  text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}…` : text;

function describe({ path, message }: JSONIssue): string {
  const place = path.map((key, at) =>
    typeof key === 'number' ? `[${key}]` : `${at > 0 ? '.' : ''}${String(key)}`,
  );
  return path.length > 0 ? `${clip(place.join(''))}: ${clip(message)}` : clip(message);
}

function invalid(data: unknown, issues: JSONIssue[]): InvalidJSON {
  const rest = issues.length > MOST_DESCRIBED ? [`and ${issues.length - MOST_DESCRIBED} more`] : [];
  const message = [...issues.slice(0, MOST_DESCRIBED).map(describe), ...rest].join('; ');
  const error = new InvalidJSON({ message, data, issues });
  withholdFromJSON(error, 'data');
  return error;
}

function encode(result: AnyResult): object {
  if (result.ok) return result.toJSON();
  const { error } = result as { error: { toJSON?(): unknown } | undefined };
  return { ok: false, error: error?.toJSON ? error.toJSON() : error };
}

export function codec({
  value: schema,
  errors = [],
}: { value?: StandardSchema<unknown>; errors?: readonly ErrorSpec[] } = {}): object {
  const revive = reviverFor(errors);

  function decode(data: unknown): AnyResult {
    const envelope = fromJSON(data);
    if (!envelope.ok) return err(invalid(data, [{ path: [], message: envelope.error.message }]));
    const sent = envelope.value;
    const side = sent.ok ? 'value' : 'error';
    const checked = !sent.ok
      ? revive(sent.error)
      : schema
        ? check(schema, sent.value)
        : ok(sent.value);
    if (checked.ok) return sent.ok ? checked : err(checked.value);
    const issues = checked.error.map(({ message, path }) => ({ message, path: [side, ...path] }));
    return err(invalid(data, issues));
  }

  return { decode, encode };
}
