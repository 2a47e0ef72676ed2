// The point-in-triangle test, by edge functions, which are also the point's barycentric weights before they are scaled.

/** The result of `barycentric` for a point in the triangle or on its border. */
export const INSIDE = 0b111;

/**
 * Writes the weights of the three corners at the point (x, y). They add up to twice the triangle's area, which must
 * be positive. Returns a bit for each edge that has the point on it or on its inner side, so none for a point that
 * is NaN. `a`, `b` and `c` are where the corners start in `points`.
 */
export function barycentric(
  points: Float64Array,
  a: number,
  b: number,
  c: number,
  x: number,
  y: number,
  weights: Float64Array,
): number {
  const ax = points[a] - x;
  const ay = points[a + 1] - y;
  const bx = points[b] - x;
  const by = points[b + 1] - y;
  const cx = points[c] - x;
  const cy = points[c + 1] - y;
  const p = bx * cy - by * cx;
  const q = cx * ay - cy * ax;
  const r = ax * by - ay * bx;
  weights[0] = p;
  weights[1] = q;
  weights[2] = r;
  return +(p >= 0) | (+(q >= 0) << 1) | (+(r >= 0) << 2);
}
