/** At most `count` of the items, evenly spread. */
export function sample(items: Uint32Array, count: number): Uint32Array {
  if (items.length <= count) return items;
  const chosen = new Uint32Array(count);
  for (let i = 0; i < count; i++) chosen[i] = items[Math.floor(((i + 0.5) * items.length) / count)];
  return chosen;
}
