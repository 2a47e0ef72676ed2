function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * A copy of some plain objects and arrays, with each object in them that `replace` gives a value for replaced. Where it
 * gives undefined, a plain object or an array is searched in turn, and any other is kept.
 */
export function mapLeaves(value: unknown, replace: (value: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  // A list of coordinates may be long, and holds nothing to replace.
  if (Array.isArray(value)) return value.some(isObject) ? value.map((item) => mapLeaves(item, replace)) : value;
  const replaced = replace(value);
  if (replaced !== undefined || !isPlainObject(value)) return replaced ?? value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, replace)]));
}

const isObject = (value: unknown): boolean => typeof value === 'object';
