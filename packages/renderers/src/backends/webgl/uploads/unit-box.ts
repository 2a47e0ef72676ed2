import type { Bounds, Vec3 } from '@viewplane/core';

/**
 * A mesh goes to the GPU as offsets from its centre, over its size. So float32 spends all of its digits on the shape,
 * however small that is or far from the origin.
 */
export interface UnitBox {
  readonly center: Vec3;
  readonly size: number;
  /** How far the offsets reach along each axis. */
  readonly reach: Vec3;
}

export function unitBoxOf({ min, max }: Bounds): UnitBox {
  const halves = min.map((least, k) => (max[k] - least) / 2);
  const size = Math.max(...halves) || 1;
  return {
    center: min.map((least, k) => least + halves[k]) as Vec3,
    size,
    reach: halves.map((half) => half / size) as Vec3,
  };
}

export function writeVertex(box: UnitBox, vertices: Float64Array, vertex: number, out: Float32Array, at: number): void {
  for (let k = 0; k < 3; k++) out[at + k] = (vertices[3 * vertex + k] - box.center[k]) / box.size;
}
