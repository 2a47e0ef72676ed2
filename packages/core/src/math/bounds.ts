import type { Vec3 } from './vectors';

/** A box with its sides along the axes. */
export interface Bounds {
  readonly min: Readonly<Vec3>;
  readonly max: Readonly<Vec3>;
}

/** The box around every point of some flat tables, or null where there are no points. */
export function boundsOf(tables: Iterable<Float64Array>): Bounds | null {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (const points of tables) {
    for (let axis = 0; axis < 3; axis++) {
      let low = min[axis];
      let high = max[axis];
      for (let i = axis; i < points.length; i += 3) {
        if (points[i] < low) low = points[i];
        if (points[i] > high) high = points[i];
      }
      min[axis] = low;
      max[axis] = high;
    }
  }
  return min[0] <= max[0] ? { min: Object.freeze(min), max: Object.freeze(max) } : null;
}

export function centerOf({ min, max }: Bounds): Vec3 {
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}

export function diagonalOf({ min, max }: Bounds): number {
  return Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
}

export function cornersOfBounds({ min, max }: Bounds): Vec3[] {
  return Array.from({ length: 8 }, (_, bits) => min.map((low, k) => ((bits >> k) & 1 ? max[k] : low)) as Vec3);
}
