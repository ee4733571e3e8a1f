import { FIELDS, show } from '../internal/show.js';
import type { OverridableGuard } from './tag-guard.js';

/** What every class made by `TaggedError` gives its instances. */
export interface Tagged<Tag extends string> extends Error {
  /** Tells this error from the others in a union. */
  readonly _tag: Tag;
  /** The error that led to this one, if one was given. */
  readonly cause?: unknown;
  /** The tag, the message and the fields. Never the stack or the cause. */
  toJSON(): { _tag: Tag; message: string; [field: string]: unknown };
}

/** What any tagged error accepts beside its own fields. */
export interface TaggedErrorOptions {
  /** Defaults to the tag. */
  readonly message?: string | undefined;
  /** The error that led to this one. */
  readonly cause?: unknown;
}

/** The base class that `TaggedError` returns. Its type argument lists the fields. `stack` cannot be one. */
export interface TaggedErrorClass<Tag extends string> extends Record<'is', OverridableGuard<Tag>> {
  new <Fields extends object & { readonly _tag?: Tag; readonly stack?: never } = object>(
    ...fields: Partial<Fields> extends Fields
      ? [fields?: Fields & TaggedErrorOptions]
      : [fields: Fields & TaggedErrorOptions]
  ): Tagged<Tag> & Readonly<Fields>;
}

/** Holds the tag on the prototype of a tagged class. Registered, so that other copies can read it. */
const TAG = Symbol.for('turnout.tag');

/** Holds the name of a field that `toJSON` leaves out. */
const WITHHELD = Symbol('withheld');

export const RESERVED: ReadonlySet<string> = new Set(['_tag', 'message', 'cause', 'stack']);

/** The tag of a tagged error or of its prototype, and `undefined` for anything else. */
export function declaredTag(value: unknown): string | undefined {
  return (value as { [TAG]?: string } | null | undefined)?.[TAG];
}

/** Keeps rejected input, which may be a secret, out of responses and logs. */
export function withholdFromJSON(errorOrPrototype: object, field: string): void {
  define(errorOrPrototype, WITHHELD, field, false);
}

export function define(
  target: object,
  key: PropertyKey,
  value: unknown,
  enumerable: boolean,
): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

function fieldsOf(source: object): [string, unknown][] {
  return Object.entries(source).filter(([key]) => !RESERVED.has(key));
}

/**
 * Makes a base class for a real `Error` with a `_tag` and typed fields. `matchError` and `recover`
 * tell such errors apart by their tag.
 *
 * @example
 * class NotFound extends TaggedError('NotFound')<{ id: string }> {}
 * const error = new NotFound({ id: 'a1', message: 'No such user' });
 * error.id; // => 'a1'
 */
export function TaggedError<Tag extends string>(tag: Tag): TaggedErrorClass<Tag>;
export function TaggedError(tag: string): unknown {
  class Base extends Error {
    readonly _tag = tag;

    constructor(fields: TaggedErrorOptions = {}) {
      super(fields.message, 'cause' in fields ? { cause: fields.cause } : undefined);
      for (const [key, value] of fieldsOf(fields)) define(this, key, value, true);
    }

    static is(this: unknown, value: unknown): boolean {
      // Passed on its own, as to `filter`, it has only the tag to go by.
      const isCalledOnClass = typeof this === 'function' && this.prototype instanceof Base;
      return isCalledOnClass && value instanceof Base
        ? value instanceof this
        : declaredTag(value) === tag;
    }

    get [FIELDS](): string {
      try {
        const fields = fieldsOf(Object(this.toJSON()));
        return fields.length > 0 ? ` with ${show(Object.fromEntries(fields))}` : '';
      } catch {
        // This goes into the message of another error, which a subclass's `toJSON` must not replace.
        return '';
      }
    }

    toJSON(): object {
      const fields = fieldsOf(this).filter(([key]) => key !== Reflect.get(this, WITHHELD));
      return { _tag: tag, message: this.message, ...Object.fromEntries(fields) };
    }
  }
  define(Base.prototype, 'name', tag, false);
  define(Base.prototype, 'message', tag, false);
  define(Base.prototype, TAG, tag, false);
  return Base;
}
