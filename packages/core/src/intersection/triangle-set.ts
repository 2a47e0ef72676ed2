import { LOCAL_CONTACT } from '../math/tolerances';
import type { Vec3 } from '../math/vectors';
import { length } from '../math/vectors';
import type { Mesh } from '../mesh/mesh';
import { around, triangleNeighbours } from '../topology/triangle-neighbours';

/** A mesh's triangles, with its vertices in the space where they are compared. */
export interface TriangleSet {
  readonly mesh: Mesh;
  readonly positions: Float64Array;
  readonly vertices: Uint32Array;
  /** For each triangle: its unit normal, and how near to its plane a point may be and still lie in it. */
  readonly planes: Float64Array;
  /** One step of its file's rounding along each of the mesh's own axes, and a bound on the step in any direction. */
  readonly steps: readonly Vec3[];
  readonly widestStep: number;
  /** The error that float64 leaves in its positions. */
  readonly noise: number;
}

/** How a surface is followed along a plane: across sides with so many ends near it, for so many triangles at most. */
export interface Walk {
  readonly ends: 1 | 2;
  readonly most: number;
}

export function makeTriangleSet(
  mesh: Mesh,
  positions: Float64Array,
  contact: number,
  noise: number,
  steps: readonly Vec3[],
): TriangleSet {
  const { count, vertices } = mesh.triangles;
  const planes = new Float64Array(4 * count);
  for (let triangle = 0; triangle < count; triangle++) {
    const a = 3 * vertices[3 * triangle];
    const b = 3 * vertices[3 * triangle + 1];
    const c = 3 * vertices[3 * triangle + 2];
    const ux = positions[b] - positions[a];
    const uy = positions[b + 1] - positions[a + 1];
    const uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a];
    const vy = positions[c + 1] - positions[a + 1];
    const vz = positions[c + 2] - positions[a + 2];
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const norm = Math.sqrt(nx * nx + ny * ny + nz * nz) || 1;
    const size = Math.sqrt(ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz);
    planes[4 * triangle] = nx / norm;
    planes[4 * triangle + 1] = ny / norm;
    planes[4 * triangle + 2] = nz / norm;
    planes[4 * triangle + 3] = Math.max(Math.min(contact, LOCAL_CONTACT * size), noise);
  }
  return { mesh, positions, vertices, planes, steps, widestStep: Math.max(0, ...steps.map(length)), noise };
}

/** Of a point over a triangle's plane. */
export function heightOver(
  { positions, vertices, planes }: TriangleSet,
  triangle: number,
  points: Float64Array,
  point: number,
): number {
  const origin = 3 * vertices[3 * triangle];
  return (
    planes[4 * triangle] * (points[3 * point] - positions[origin]) +
    planes[4 * triangle + 1] * (points[3 * point + 1] - positions[origin + 1]) +
    planes[4 * triangle + 2] * (points[3 * point + 2] - positions[origin + 2])
  );
}

/** The step of one set's rounding along the normal of a triangle of another. */
export function stepAcross({ steps }: TriangleSet, { planes }: TriangleSet, triangle: number): number {
  const at = 4 * triangle;
  let square = 0;
  for (const step of steps) square += (step[0] * planes[at] + step[1] * planes[at + 1] + step[2] * planes[at + 2]) ** 2;
  return Math.sqrt(square);
}

/**
 * How far a surface goes through the plane of `cutter`: the lesser of its reaches above and below. It follows the
 * surface from one triangle for as long as that stays within `band` of the plane. The result is infinite
 * where the surface leaves the band on both sides, and NaN where the walk ends before that is known.
 */
export function penetrationOf(
  set: TriangleSet,
  triangle: number,
  other: TriangleSet,
  cutter: number,
  band: number,
  { ends, most }: Walk,
): number {
  const { positions, vertices } = set;
  const met = [triangle];
  let neighbours: Int32Array | undefined;
  let above = 0;
  let below = 0;
  for (let i = 0; i < met.length; i++) {
    const at = met[i];
    // A surface that runs on into the cutter is bent there, and goes through nothing.
    if (set === other && at === cutter) return 0;
    let inBand = 0;
    for (let k = 0; k < 3; k++) {
      const height = heightOver(other, cutter, positions, vertices[3 * at + k]);
      if (height > above) above = height;
      if (-height > below) below = -height;
      inBand |= +(Math.abs(height) <= band) << k;
    }
    if (above > band && below > band) return Infinity;
    if (met.length > most) return Number.NaN;
    neighbours ??= set.mesh.derived(triangleNeighbours);
    for (let k = 0; k < 3; k++) {
      const next = Math.floor(neighbours[3 * at + k] / 3);
      const endsInBand = ((inBand >> k) & 1) + ((inBand >> around(k, 1)) & 1);
      // What was met last is most often next door.
      if (endsInBand >= ends && next >= 0 && met.lastIndexOf(next) < 0) met.push(next);
    }
  }
  return Math.min(above, below);
}
