import type { Bounds } from '@viewplane/core';
import { diagonalOf } from '@viewplane/core/internal';
import { STEEP, THIN_WALL } from '../geometry/tolerances';
import { type Instance, localEye } from './instances';
import type { Vertices } from './vertices';

// How a facet is turned, as one number. It is positive where the outer side is toward the eye, negative where that is
// away, and 0 where the facet is exactly edge-on. Silhouettes, culling and shading all go by this one answer.

/** The size of the number for a wall that is all but edge-on, as rounding leaves the walls in a plan. */
const GRAZING = 1;
/** Its size for any other facet. */
export const FULL = 2;

/** Facets whose normals have a greater cosine may both be steep, so there is no step between them. */
export const SAME_WALL = 1 - 2 * STEEP ** 2;

/** Writes the facing of an instance's facets from `out[0]` on. Its vertices are in `table` from row `first` on. */
export function findFacing(instance: Instance, table: Vertices, first: number, out: Int8Array): void {
  const { count, planes } = instance.facets;
  const { eye, edgeOn, reach } = localEye(instance, table.pinhole.eye);
  const [x, y, z, w] = eye;
  const steep = Math.max(STEEP * reach, edgeOn);
  const heightOf = (facet: number): number =>
    planes[4 * facet] * x + planes[4 * facet + 1] * y + planes[4 * facet + 2] * z + planes[4 * facet + 3] * w;
  // Each threshold that the height passes adds one, so a steep facet gets ±GRAZING and any other ±FULL.
  for (let facet = 0; facet < count; facet++) {
    const height = heightOf(facet);
    out[facet] = +(height > edgeOn) + +(height > steep) - +(height < -edgeOn) - +(height < -steep);
  }
  const own = out.subarray(0, count);
  const size = diagonalOf(instance.mesh.bounds as Bounds);
  for (const grazing of [GRAZING, -GRAZING]) {
    for (let facet = own.indexOf(grazing); facet >= 0; facet = own.indexOf(grazing, facet + 1)) {
      const leastLength = (size * Math.abs(heightOf(facet))) / steep;
      if (!isWall(instance, table.picture, first, facet, leastLength)) own[facet] *= FULL;
    }
  }
}

/** Whether each of a facet's triangles looks thinner than `THIN_WALL`, and some side is at least `leastLength` long. */
function isWall(
  { mesh, facets }: Instance,
  picture: Float64Array,
  first: number,
  facet: number,
  leastLength: number,
): boolean {
  const { vertices, offsets } = mesh.triangles;
  const v = mesh.vertices;
  const extra = facet - mesh.faceCount;
  const start = extra < 0 ? offsets[facet] : facets.extraTriangles[extra];
  const end = extra < 0 ? offsets[facet + 1] : start + 1;
  let isLong = false;
  for (let triangle = start; triangle < end; triangle++) {
    const a = vertices[3 * triangle];
    const b = vertices[3 * triangle + 1];
    const c = vertices[3 * triangle + 2];
    if (!looksThin(picture, 4 * (first + a), 4 * (first + b), 4 * (first + c))) return false;
    isLong ||= Math.max(squareBetween(v, a, b), squareBetween(v, b, c), squareBetween(v, c, a)) >= leastLength ** 2;
  }
  return isLong;
}

function looksThin(picture: Float64Array, a: number, b: number, c: number): boolean {
  const ux = picture[b] - picture[a];
  const uy = picture[b + 1] - picture[a + 1];
  const vx = picture[c] - picture[a];
  const vy = picture[c + 1] - picture[a + 1];
  const longest = Math.sqrt(Math.max(ux * ux + uy * uy, vx * vx + vy * vy, (ux - vx) ** 2 + (uy - vy) ** 2));
  return (
    Math.min(picture[a + 3], picture[b + 3], picture[c + 3]) > 0 && Math.abs(ux * vy - uy * vx) <= THIN_WALL * longest
  );
}

function squareBetween(v: Float64Array, a: number, b: number): number {
  return (v[3 * a] - v[3 * b]) ** 2 + (v[3 * a + 1] - v[3 * b + 1]) ** 2 + (v[3 * a + 2] - v[3 * b + 2]) ** 2;
}
