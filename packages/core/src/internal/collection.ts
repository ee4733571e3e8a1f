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
