/**
 * What a spatial index holds: triangles in the picture. A segment repeats a corner, and a point has one three times.
 */
export interface Shapes {
  readonly count: number;
  /** Three points for each shape. */
  readonly corners: Uint32Array;
  /** Each point is `stride` numbers that start with x and y. */
  readonly points: Float64Array;
  readonly stride: number;
}

/** Writes a shape's x and y three times. */
export function loadShape({ corners, points, stride }: Shapes, shape: number, out: Float64Array): Float64Array {
  for (let k = 0; k < 6; k++) out[k] = points[stride * corners[3 * shape + (k >> 1)] + (k & 1)];
  return out;
}
