import type { JSONIssue } from '../errors/invalid-json.js';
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

function synchronous<T>(verdict: SchemaVerdict<T> | Promise<SchemaVerdict<T>>): SchemaVerdict<T> {
  if (!isThenable(verdict)) return verdict;
  // Nobody will wait for it, so its rejection would be reported on top of the error below.
  verdict.then(undefined, () => undefined);
  throw new TypeError('This schema is asynchronous: use AsyncResult.fromSchema');
}

export function fromSchema<T>(
  schema: StandardSchema<T>,
  input: unknown,
): Result<T, readonly SchemaIssue[]> {
  return fromVerdict(synchronous(schema['~standard'].validate(input)));
}

/** Like `fromSchema`, with bare paths, and without the input that some validators put in an issue. */
export function check<T>(schema: StandardSchema<T>, input: unknown): Result<T, JSONIssue[]> {
  return fromSchema(schema, input).mapErr((issues) =>
    issues.map(({ message, path = [] }) => ({
      message,
      path: Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment)),
    })),
  );
}
