/** Short enough to read, and good to a hundredth of a pixel. */
const DIGITS = 6;

/** Rounds lengths to what can be seen where something of this size fills the picture. */
export function roundingFor(size: number): (value: number) => number {
  const places = Math.max(0, Math.min(100, DIGITS - Math.ceil(Math.log10(size))));
  return (value) => Number(value.toFixed(places)) + 0;
}
