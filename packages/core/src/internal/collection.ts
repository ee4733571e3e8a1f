function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

/** The members of an array, an iterable or a record. An iterable stays lazy. */
export function membersOf<M>(collection: object): Iterable<M> {
  return (isIterable(collection) ? collection : Object.values(collection)) as Iterable<M>;
}

/** Puts `values` back under the keys of a record. Any other collection gives the array itself. */
export function reshape(collection: object, values: unknown[]): unknown {
  if (isIterable(collection)) return values;
  // Unlike assignment, fromEntries keeps a key such as `__proto__` as data.
  return Object.fromEntries(Object.keys(collection).map((key, index) => [key, values[index]]));
}

/** A copy of a collection that its owner may change. Any other iterable could be endless. */
export function snapshot<Item>(items: Iterable<Item>): Iterable<Item> {
  return Array.isArray(items) || items instanceof Set || items instanceof Map ? [...items] : items;
}

/** The same items on every pass, even from an iterator. Each is read when it is first needed. */
export function replayable<Item>(items: Iterable<Item>): Iterable<Item> {
  const source = snapshot(items);
  if (source !== items) return source;
  const read: Item[] = [];
  let unread: Iterator<Item> | undefined;
  let failure: { readonly thrown: unknown } | undefined;
  const readNext = (): IteratorResult<Item> => {
    // A generator that has thrown says that it is done, which would pass for a shorter list.
    if (failure) throw failure.thrown;
    try {
      return (unread ??= items[Symbol.iterator]()).next();
    } catch (thrown) {
      failure = { thrown };
      throw thrown;
    }
  };
  return {
    *[Symbol.iterator]() {
      for (let index = 0; ; index++) {
        if (index === read.length) {
          const step = readNext();
          if (step.done) return;
          read.push(step.value);
        }
        yield read[index] as Item;
      }
    },
  };
}
