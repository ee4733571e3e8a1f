import { ownFields } from '../internal/own.js';
import { show } from '../internal/show.js';
import type { Result } from '../result/result.js';
import { check, type StandardSchema } from '../result/schema.js';
import { err, ok } from '../result/variants.js';
import type { JSONIssue } from './invalid-json.js';
import type { ErrorClass } from './select.js';
import { declaredTag, define, RESERVED, type Tagged } from './tagged-error.js';

/** An error that a codec accepts: a tagged class, one with a schema for its fields, or a string. */
export type ErrorSpec =
  | string
  | ErrorClass<Tagged<string>>
  | readonly [errorClass: ErrorClass<Tagged<string>>, fields: StandardSchema<object>];

/** The error that an `ErrorSpec` stands for. */
export type ErrorOf<Spec> = Spec extends string
  ? Spec
  : Spec extends ErrorClass<infer I> | readonly [ErrorClass<infer I>, unknown]
    ? I
    : never;

/** Refuses a schema whose output does not fit the fields of its class. */
export type FittingSchemas<Specs> = {
  readonly [At in keyof Specs]: Specs[At] extends readonly [ErrorClass<infer I>, unknown]
    ? readonly [unknown, StandardSchema<Partial<I>>]
    : unknown;
};

type Checked<T> = Result<T, JSONIssue[]>;

interface Listed {
  readonly tag: string;
  readonly errorClass: ErrorClass<object>;
  readonly schema: StandardSchema<object> | undefined;
}

const refuse = (message: string, ...path: string[]): Checked<never> => err([{ message, path }]);

function checkFields(schema: Listed['schema'], sent: Map<string, unknown>): Checked<object> {
  const fieldsWith = (reserved: unknown[]): object =>
    Object.fromEntries([...sent].filter(([key]) => !RESERVED.has(key) || reserved.includes(key)));
  if (!schema) return ok(fieldsWith([]));
  // A strict schema refuses `_tag` and `message` unless it lists them, so it gets those it asks for.
  return check(schema, fieldsWith([])).orElse((issues) => {
    const asked = issues
      .map(({ path }) => path[0])
      .filter((key) => key === '_tag' || key === 'message');
    return asked.length > 0 ? check(schema, fieldsWith(asked)) : err(issues);
  });
}

/** Whether `key` names a method or an accessor, which data must not replace. */
function isBehaviour(target: object | null, key: string): boolean {
  if (target === null || key === '__proto__') return false;
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (!own) return isBehaviour(Object.getPrototypeOf(target), key);
  return !('value' in own) || typeof own.value === 'function';
}

function instantiate({ tag, errorClass }: Listed, fields: object, message: unknown): object {
  const dataFor = (target: object): [string, unknown][] =>
    Object.entries(fields).filter(([key]) => !RESERVED.has(key) && !isBehaviour(target, key));
  // A constructor with parameters of its own would misread the fields, so it is not run.
  const error: object =
    errorClass.length === 0
      ? Reflect.construct(errorClass, [Object.fromEntries(dataFor(errorClass.prototype))])
      : Reflect.construct(Error, [], errorClass);
  define(error, '_tag', tag, true);
  for (const [key, value] of dataFor(error)) define(error, key, value, true);
  if (message !== undefined && message !== (error as Error).message) {
    define(error, 'message', message, false);
  }
  return error;
}

function reviveAs(listed: Listed, sent: Map<string, unknown>): Checked<object> {
  const message = sent.get('message');
  if (message !== undefined && typeof message !== 'string') {
    return refuse('Expected a string', 'message');
  }
  return checkFields(listed.schema, sent).tryMap(
    (fields) => instantiate(listed, fields, message),
    (thrown) => [{ message: `Not the fields of ${listed.tag}: ${show(thrown)}`, path: [] }],
  );
}

function byTag(specs: readonly ErrorSpec[]): Map<unknown, Listed> {
  const classes = new Map<unknown, Listed>();
  for (const spec of specs) {
    if (typeof spec === 'string') continue;
    const [errorClass, schema] = Array.isArray(spec) ? spec : [spec];
    const tag = declaredTag(errorClass?.prototype);
    if (tag === undefined) throw new TypeError('A codec revives only classes made by TaggedError');
    if (classes.has(tag)) throw new TypeError(`A codec lists the tag ${show(tag)} twice`);
    classes.set(tag, { tag, errorClass, schema });
  }
  return classes;
}

/** Makes the function that turns untrusted data into one of the listed errors, and no other. */
export function reviverFor(specs: readonly ErrorSpec[]): (data: unknown) => Checked<unknown> {
  const classes = byTag(specs);
  const strings = specs.filter((spec) => typeof spec === 'string');
  const names = [...classes.keys(), ...strings].map((name) => show(name));
  const expected = names.length > 0 ? `Expected one of ${names.join(', ')}` : 'Expected no error';
  return (data) => {
    if (typeof data === 'string' && strings.includes(data)) return ok(data);
    const sent = ownFields(data);
    const listed = classes.get(sent.get('_tag'));
    if (listed) return reviveAs(listed, sent);
    return sent.has('_tag') ? refuse(expected, '_tag') : refuse(expected);
  };
}
