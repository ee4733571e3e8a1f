/**
 * What `next` leads to from `start`, each after all that it leads to, as far as a cycle allows. It
 * uses no stack, since a chain of calls or imports may be deeper than that.
 */
export function postOrder<T>(
  start: readonly T[],
  next: (item: T) => readonly T[],
): { order: T[]; hasCycle: boolean } {
  const entered = new Set<T>();
  const done = new Set<T>();
  let hasCycle = false;
  const pending = start.toReversed().map((item) => ({ item, isLeaving: false }));
  for (let top = pending.pop(); top; top = pending.pop()) {
    const { item, isLeaving } = top;
    if (isLeaving) {
      done.add(item);
    } else if (entered.has(item)) {
      hasCycle ||= !done.has(item);
    } else {
      entered.add(item);
      pending.push({ item, isLeaving: true });
      for (const each of next(item).toReversed()) pending.push({ item: each, isLeaving: false });
    }
  }
  return { order: [...done], hasCycle };
}
