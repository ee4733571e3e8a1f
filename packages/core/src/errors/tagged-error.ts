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
export type TaggedErrorClass<Tag extends string> = new <
  Fields extends object & { readonly _tag?: Tag; readonly stack?: never } = object,
>(
  ...fields: Partial<Fields> extends Fields
    ? [fields?: Fields & TaggedErrorOptions]
    : [fields: Fields & TaggedErrorOptions]
) => Tagged<Tag> & Readonly<Fields>;

const RESERVED = new Set(['_tag', 'message', 'cause', 'stack']);

function define(target: object, key: string, value: unknown, enumerable: boolean): void {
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

    toJSON(): object {
      return { _tag: tag, message: this.message, ...Object.fromEntries(fieldsOf(this)) };
    }
  }
  define(Base.prototype, 'name', tag, false);
  define(Base.prototype, 'message', tag, false);
  return Base;
}
