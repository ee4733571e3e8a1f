/** The own fields of parsed JSON. Anything but a plain record has none. */
export function ownFields(data: unknown): Map<string, unknown> {
  const isRecord = typeof data === 'object' && data !== null && !Array.isArray(data);
  return new Map(isRecord ? Object.entries(data) : []);
}
