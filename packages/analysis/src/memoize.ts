export function memoize<K, V>(
  compute: (key: K) => V,
  known: Store<K, V> = new Map(),
): (key: K) => V {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

export function lazy<V>(compute: () => V): () => V {
  const once = memoize<undefined, V>(compute);
  return () => once(undefined);
}

/** Remembers an answer for as long as its key lives, as for a node of a tree. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  return memoize(compute, new WeakMap());
}

type Store<K, V> = Pick<Map<K, V>, 'has' | 'get'> & { set(key: K, value: V): unknown };
