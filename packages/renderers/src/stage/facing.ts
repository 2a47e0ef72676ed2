import { type Instance, localEye } from './instances';
import { THIN_WALL } from './tolerances';
import type { Vertices } from './vertices';

// How a facet is turned, as one number. It is positive where the outer side is toward the eye, negative where that is
// away, and 0 where the facet is exactly edge-on. Silhouettes, culling and shading all go by this one answer.

/** The size of the number for a facet that is all but edge-on, as rounding leaves the walls in a plan. */
const GRAZING = 1;
/** Its size for any other. */
export const FULL = 2;

/** However thin a facet looks, it is not grazing unless the sine between it and the sight line is below this. */
const STEEP = 1e-3;

/** Facets whose normals have a greater cosine may both be steep, so there is no step between them. */
export const SAME_WALL = 1 - 2 * STEEP ** 2;

/** Writes the facing of an instance's facets from `out[0]` on. Its vertices are in `table` from row `first` on. */
export function findFacing(instance: Instance, table: Vertices, first: number, out: Int8Array): void {
  const { count, planes } = instance.facets;
  const { eye, edgeOn, reach } = localEye(instance, table.pinhole.eye);
  const [x, y, z, w] = eye;
  const steep = Math.max(STEEP * reach, edgeOn);
  for (let facet = 0; facet < count; facet++) {
    const height =
      planes[4 * facet] * x + planes[4 * facet + 1] * y + planes[4 * facet + 2] * z + planes[4 * facet + 3] * w;
    out[facet] = +(height > edgeOn) + +(height > steep) - +(height < -edgeOn) - +(height < -steep);
  }
  const own = out.subarray(0, count);
  for (const grazing of [GRAZING, -GRAZING]) {
    for (let facet = own.indexOf(grazing); facet >= 0; facet = own.indexOf(grazing, facet + 1))
      if (!looksThin(instance, table, first, facet)) own[facet] *= FULL;
  }
}

/** Whether the image of each of a facet's triangles is thinner than `THIN_WALL`. */
function looksThin(instance: Instance, { picture }: Vertices, first: number, facet: number): boolean {
  const { vertices, offsets } = instance.mesh.triangles;
  const extra = facet - instance.mesh.faceCount;
  const start = extra < 0 ? offsets[facet] : instance.facets.extraTriangles[extra];
  for (let triangle = start, end = extra < 0 ? offsets[facet + 1] : start + 1; triangle < end; triangle++) {
    const a = 4 * (first + vertices[3 * triangle]);
    const b = 4 * (first + vertices[3 * triangle + 1]);
    const c = 4 * (first + vertices[3 * triangle + 2]);
    const ux = picture[b] - picture[a];
    const uy = picture[b + 1] - picture[a + 1];
    const vx = picture[c] - picture[a];
    const vy = picture[c + 1] - picture[a + 1];
    const longest = Math.sqrt(Math.max(ux * ux + uy * uy, vx * vx + vy * vy, (ux - vx) ** 2 + (uy - vy) ** 2));
    const w = Math.min(picture[a + 3], picture[b + 3], picture[c + 3]);
    if (!(w > 0 && Math.abs(ux * vy - uy * vx) <= THIN_WALL * longest)) return false;
  }
  return true;
}
