import { KIND } from './kind.js';

/** The method that Node, Deno and Bun call to print an object. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The printer's own function. Chai and Vitest call the same method, in older versions without it. */
export type Inspect = (value: unknown, options?: object) => string;

/** A payload as text. It never throws, since it is used to build the message of other errors. */
export function show(value: unknown): string {
  try {
    const isData =
      typeof value === 'string' ||
      Array.isArray(value) ||
      (value && value.toString === {}.toString) ||
      (value && !value.toString);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return '[object]';
  }
}

/** The key under which a tagged error gives its fields as text, which its own text leaves out. */
export const FIELDS = Symbol.for('turnout.fields');

export type MaybeTagged = { readonly [FIELDS]?: string } | null | undefined;

/** A Result or an Option as text. Its payload, if it has one, is its first own field. */
export function showVariant(
  variant: { [KIND]: string },
  options?: object,
  inspect: Inspect = show,
): string {
  return (
    variant[KIND] +
    Object.values(variant)
      .slice(0, 1)
      .map((payload) => `(${inspect(payload, options)})`)
  );
}
