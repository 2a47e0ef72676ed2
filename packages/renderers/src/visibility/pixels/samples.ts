/** The number of samples in a pixel that is supersampled. */
export const FINE_SAMPLES = 16;

/** Two colours that differ by more than this in some channel make a jagged edge where they meet. */
const CONTRAST = 12;

/** N-rooks patterns: no two samples share a row or a column, so a nearly level edge gets every shade. */
export function samplePositions(count: number): [x: number, y: number][] {
  const rows = { 1: [0], 4: [2, 0, 3, 1], 8: [3, 6, 1, 4, 7, 2, 5, 0] }[count] ?? [
    9, 4, 13, 1, 7, 15, 11, 3, 6, 12, 0, 8, 14, 5, 2, 10,
  ];
  return rows.map((row, column) => [(column + 0.5) / count, (row + 0.5) / count]);
}

export function contrasts(a: number, b: number): boolean {
  for (let shift = 0; a !== b && shift < 32; shift += 8) {
    if (Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) > CONTRAST) return true;
  }
  return false;
}

/** The mean of some colours, each weighed by its alpha. */
export function meanColor(colors: Int32Array): number {
  let red = 0;
  let green = 0;
  let blue = 0;
  let total = 0;
  for (let i = 0; i < colors.length; i++) {
    const alpha = colors[i] >>> 24;
    red += alpha * (colors[i] & 255);
    green += alpha * ((colors[i] >> 8) & 255);
    blue += alpha * ((colors[i] >> 16) & 255);
    total += alpha;
  }
  if (total === 0) return 0;
  return (
    (red / total + 0.5) |
    ((green / total + 0.5) << 8) |
    ((blue / total + 0.5) << 16) |
    ((total / colors.length + 0.5) << 24)
  );
}
