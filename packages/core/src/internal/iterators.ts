// A Result or an Option is iterable for the sake of `yield*`, but React takes any iterable for a list.
// It calls `next()` with no argument, whereas `yield*` always passes one.

/** The `call` of a variant's iterator method. React goes through it, and a loop does so only in ES5. */
export function iterateForReact(variant: Iterable<unknown>): object {
  const iterator = variant[Symbol.iterator]() as YieldOnce;
  iterator.copies = true;
  return iterator;
}

/** What `yield*` gets from a success: an iterator that is done, and its own last step. */
export class Finished {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value?: unknown) {
    this.value = value;
    this.done = true;
  }

  next(): IteratorResult<unknown> {
    return this;
  }
}

/**
 * What `yield*` gets from a failure: an iterator that hands it to the driver, once. React gets a
 * copy that is not iterable, or it would descend into it for ever.
 */
export class YieldOnce extends Finished {
  declare value: object | undefined;
  declare copies?: true;

  override next(): IteratorResult<unknown> {
    const failure = this.value;
    if (!failure) return this;
    this.value = undefined;
    return {
      done: false,
      value:
        !arguments.length && this.copies
          ? { __proto__: failure, ...failure, [Symbol.iterator]: null }
          : failure,
    };
  }
}
