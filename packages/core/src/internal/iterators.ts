// A Result or an Option is iterable for the sake of `yield*`, but Jest, Vitest and React take any
// iterable for a list. They call `next()` with no argument, whereas `yield*` always passes one.
// That is tested first: once `next` is inlined it costs nothing, unlike a read of `sidesLeft`.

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
    this.value = value;
    this.done = true;
  }

  next(): IteratorResult<unknown> {
    // An array is the one place inside an iterable where `toStrictEqual` stays strict.
    return !arguments.length && sidesLeft
      ? (sidesLeft--, { done: false, value: [this.value] })
      : this;
  }
}

/**
 * What `yield*` gets from a failure: an iterator that hands it to the driver, once. A loop gets a
 * copy that is not iterable, or React would descend into it for ever.
 */
export class YieldOnce extends Finished {
  declare value: object | undefined;

  override next(): IteratorResult<unknown> {
    const failure = this.value;
    if (!failure) return this;
    this.value = undefined;
    return {
      done: false,
      value: arguments.length
        ? failure
        : sidesLeft
          ? (sidesLeft--, [{ ...failure }])
          : { __proto__: failure, ...failure, [Symbol.iterator]: null },
    };
  }
}
