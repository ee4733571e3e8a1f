/** What `yield*` gets from a success: an iterator that is done, and its own last step. */
export class Finished {
  declare readonly done: true;
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.done = true;
    this.value = value;
  }

  next(): this {
    return this;
  }
}

/** What `yield*` gets from a failure: an iterator that hands it to the driver, once. */
export function yieldOnce(failure: unknown): Iterator<unknown> {
  return [failure].values();
}
