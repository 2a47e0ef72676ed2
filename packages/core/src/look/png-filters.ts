import type { Pixels } from './material';

// PNG's filters store each byte as it is, or less the byte to its left, or less the byte above it.
const NONE = 0;
const SUB = 1;
const UP = 2;

/** The rows as PNG compresses them: each is the number of its filter, and then its filtered bytes. */
export function filterRows({ width, height, data }: Pixels): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0; row < height; row++) {
    const start = row * stride;
    const filter = chooseFilter(data, start, stride);
    const out = rows.subarray(start + row + 1, start + row + 1 + stride);
    rows[start + row] = filter;
    out.set(data.subarray(start, start + stride));
    if (filter === SUB) for (let at = 4; at < stride; at++) out[at] -= data[start + at - 4];
    if (filter === UP) for (let at = 0; at < stride; at++) out[at] -= data[start + at - stride];
  }
  return rows;
}

/** A row of long runs of one colour is best left alone, since filtering only doubles the changes in it. */
function chooseFilter(data: Pixels['data'], start: number, stride: number): number {
  let changes = 0;
  let across = 0;
  let down = start === 0 ? Infinity : 0;
  for (let at = start + 4; at < start + stride; at++) {
    const step = Math.abs(data[at] - data[at - 4]);
    if (step > 0) changes++;
    across += step;
    if (start > 0) down += Math.abs(data[at] - data[at - stride]);
  }
  if (down === 0) return UP;
  if (changes < stride / 8) return NONE;
  return down < across ? UP : SUB;
}
