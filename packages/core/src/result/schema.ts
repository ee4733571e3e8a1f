import type { JSONIssue } from '../errors/invalid-json.js';
import { show } from '../internal/show.js';
import { isThenable } from '../internal/thenable.js';
import type { Result } from './result.js';
import { err, ok } from './variants.js';

/** One thing that a schema found wrong with its input. */
export interface SchemaIssue {
  /** What is wrong, in the validator's words. */
  readonly message: string;
  /** Where in the input, from the outside in. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema says of an input. */
export type SchemaVerdict<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema that Turnout uses. Zod, Valibot and others implement it. */
export interface StandardSchema<T> {
  /** The standard's entry point. */
  readonly '~standard': {
    readonly validate: (input: unknown) => SchemaVerdict<T> | Promise<SchemaVerdict<T>>;
  };
}

export function fromVerdict<T>(verdict: SchemaVerdict<T>): Result<T, readonly SchemaIssue[]> {
  return verdict.issues ? err(verdict.issues) : ok(verdict.value);
}

function synchronous<T>(
  verdict: SchemaVerdict<T> | Promise<SchemaVerdict<T>>,
): SchemaVerdict<T> | undefined {
  if (!isThenable(verdict)) return verdict;
  // Nobody will wait for it, so its rejection would be reported on top of the caller's error.
  verdict.then(undefined, () => undefined);
  return undefined;
}

export function fromSchema<T>(
  schema: StandardSchema<T>,
  input: unknown,
): Result<T, readonly SchemaIssue[]> {
  const verdict = synchronous(schema['~standard'].validate(input));
  // eslint-disable-next-line turnout/no-throw-in-result-fn -- This is the caller's bug, not a failure.
  if (!verdict) throw new TypeError('This schema is asynchronous: use AsyncResult.fromSchema');
  return fromVerdict(verdict);
}

/** Data can make a schema throw, by its depth or through a transform. Zod then answers with a promise. */
function verdictOn<T>(schema: StandardSchema<T>, input: unknown): SchemaVerdict<T> {
  try {
    const verdict = synchronous(schema['~standard'].validate(input));
    return verdict ?? { issues: [{ message: 'The schema threw, or is asynchronous' }] };
  } catch (thrown) {
    return { issues: [{ message: `The schema threw ${show(thrown)}` }] };
  }
}

/**
 * `fromSchema` for untrusted data: it never throws. Paths are bare, and issues lack the input that
 * some validators put in them.
 */
export function check<T>(schema: StandardSchema<T>, input: unknown): Result<T, JSONIssue[]> {
  return fromVerdict(verdictOn(schema, input)).mapErr((issues) =>
    issues.map(({ message, path = [] }) => ({
      message,
      path: Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment)),
    })),
  );
}
