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
 * Gives Immutable's list marker to the class of `sample` and its sibling. Once the payloads are
 * compared, it keeps a runner from comparing the fields too, by cruder rules.
 */
export function comparePayloadOnce(sample: object): void {
  const methods: object = Object.getPrototypeOf(Object.getPrototypeOf(sample));
  Object.defineProperty(methods, '@@__IMMUTABLE_LIST__@@', {
    configurable: true,
    get(this: object): boolean {
      // Any own field beside the payload is yet to be compared, and an own `size` hides the getter.
      return (
        sidesLeft === 0 && Object.keys(this).every((key) => key === 'value' || key === 'error')
      );
    },
  });
}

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
    // An array is the one place inside an iterable where `toStrictEqual` stays strict.
    return !arguments.length && sidesLeft
      ? (sidesLeft--, { done: false, value: [this.value] })
      : this;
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
      value: arguments.length
        ? failure
        : sidesLeft
          ? (sidesLeft--, [{ ...failure }])
          : this.copies
            ? { __proto__: failure, ...failure, [Symbol.iterator]: null }
            : failure,
    };
  }
}
