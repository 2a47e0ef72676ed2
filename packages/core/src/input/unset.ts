/** The changes that take each of these options back to its default, for a renderer's `configure`. */
export function unset(options: object): Record<string, undefined> {
  return Object.fromEntries(Object.keys(options).map((key) => [key, undefined]));
}
