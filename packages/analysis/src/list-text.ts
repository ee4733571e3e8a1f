/** The first few of a list that may be long. */
export function sample(items: readonly string[], limit = 3): string {
  const more = items.length - limit;
  return items.slice(0, limit).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
