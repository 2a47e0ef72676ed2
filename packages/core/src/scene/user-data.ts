/** A program's own data on a node. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a value whose type is an interface could not be assigned.
export type UserData = Record<string, any>;

/** Copies plain objects and arrays, at any depth, and shares all else. */
export function copyUserData<T>(value: T, copies = new Map<unknown, unknown>()): T {
  const isPlain = Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as UserData;
  copies.set(value, copy);
  for (const key of Object.keys(copy)) copy[key] = copyUserData(copy[key], copies);
  return copy as T;
}
