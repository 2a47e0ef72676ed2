/** `values` if it has room for `length` numbers, or else a longer copy. */
export function grown<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(values: T, length: number): T {
  if (length <= values.length) return values;
  const longer = new (values.constructor as new (length: number) => T)(2 * length);
  longer.set(values);
  return longer;
}
