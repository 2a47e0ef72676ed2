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
  weights[0] = bx * cy - by * cx;
  weights[1] = cx * ay - cy * ax;
  weights[2] = ax * by - ay * bx;
  return +(weights[0] >= 0) | (+(weights[1] >= 0) << 1) | (+(weights[2] >= 0) << 2);
}
