/** What `next` leads to from `start`, those included. It leaves out and adds to `visited`. */
export function reachable<T>(
  start: readonly T[],
  next: (item: T) => readonly T[],
  visited = new Set<T>(),
): T[] {
  const found = new Set(start.filter((item) => !visited.has(item)));
  for (const item of found) {
    visited.add(item);
    for (const each of next(item)) if (!visited.has(each)) found.add(each);
  }
  return [...found];
}
