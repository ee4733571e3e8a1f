// A Result or an Option is iterable for the sake of `yield*`, but Jest, Vitest and React take any
// iterable for a list. They call `next()` with no argument, whereas `yield*` always passes one.

/** How many sides of a test runner's comparison have yet to give their payload. */
let sidesLeft: number | undefined;

/**
 * The getter of `size`. Jest compares only the items of an iterable properly, and a success has none.
 * It reads `size` just before it iterates the two sides, so those two iterations give the payload.
 */
export function startComparison(): void {
  sidesLeft = 2;
}

/**
 * The getter of Immutable's list marker. Once the items are compared, it keeps a runner from comparing
 * the fields too, by cruder rules.
 */
export function itemsWereCompared(): boolean {
  return sidesLeft === 0;
}

/** What `yield*` gets from a success: an iterator that is done, and its own last step. */
export class Finished {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value?: unknown) {
    this.done = true;
    this.value = value;
  }

  next(): IteratorResult<unknown> {
    // An array is the one place inside an iterable where `toStrictEqual` stays strict.
    return sidesLeft && !arguments.length ? (sidesLeft--, { value: [this.value] }) : this;
  }
}

/**
 * What `yield*` gets from a failure: an iterator that hands it to the driver, once. A loop gets a
 * copy that is not iterable, or React would descend into it for ever.
 */
export function yieldOnce(failure: object): Iterator<unknown> {
  let calls = 0;
  return {
    next() {
      if (calls++) return new Finished();
      if (sidesLeft && !arguments.length) return (sidesLeft--, { value: [{ ...failure }] });
      return {
        done: false,
        value: arguments.length
          ? failure
          : { __proto__: failure, ...failure, [Symbol.iterator]: null },
      };
    },
  };
}
