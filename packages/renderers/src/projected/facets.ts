import type { Mesh } from '@viewplane/core';
import {
  adjacencyOf,
  contactShare,
  cross,
  diagonalOf,
  dot,
  length,
  ROUNDING,
  scale,
  subtract,
  vectorAt,
} from '@viewplane/core/internal';

/**
 * The flat pieces of a mesh, each of which faces the eye or does not. A flat face is the facet with its own number.
 * A warped face can fold over in the picture, even if only rounding has warped it, so its triangles are further facets.
 */
export interface Facets {
  readonly count: number;
  /** Four numbers each, as in `Mesh.planes`. */
  readonly planes: Float64Array;
  readonly ofTriangle: Uint32Array;
  /** The triangle of each further facet. */
  readonly extraTriangles: readonly number[];
}

/** A triangle of a polygon whose corners rounding has moved has a normal of its own from this many tolerances wide. */
const PLUMP = 16;

/** Those that lines are chosen by: a sliver is turned as the face that it belongs to. Pass it to `mesh.derived`. */
export function facetsOf(mesh: Mesh): Facets {
  return findFacets(mesh, mesh.derived(adjacencyOf).planes);
}

/** Those of the faces as they are, for a picture that needs no topology. Pass it to `mesh.derived`. */
export function plainFacetsOf(mesh: Mesh): Facets {
  return findFacets(mesh, mesh.planes);
}

function findFacets(mesh: Mesh, facePlanes: Float64Array): Facets {
  const { triangles, faceCount, bounds } = mesh;
  const contact = bounds ? contactShare(mesh) * diagonalOf(bounds) : 0;
  const noise = bounds ? ROUNDING * (length(bounds.min) + length(bounds.max)) : 0;
  const extra: number[] = [];
  const extraTriangles: number[] = [];
  let ofTriangle = triangles.faces;
  for (let face = 0; face < faceCount; face++) {
    const start = triangles.offsets[face];
    const end = triangles.offsets[face + 1];
    const warp = end - start < 2 ? 0 : warpOf(mesh, facePlanes, face);
    if (warp <= noise) continue;
    if (ofTriangle === triangles.faces) ofTriangle = ofTriangle.slice();
    for (let triangle = start; triangle < end; triangle++) {
      const [a, b, c] = [0, 1, 2].map((k) => vectorAt(mesh.vertices, triangles.vertices[3 * triangle + k]));
      const area = cross(subtract(b, a), subtract(c, a));
      const longest = Math.max(length(subtract(b, a)), length(subtract(c, b)), length(subtract(a, c)));
      if (length(area) <= (warp <= contact ? PLUMP * contact : noise) * longest) continue;
      const normal = scale(area, 1 / length(area));
      ofTriangle[triangle] = faceCount + extraTriangles.push(triangle) - 1;
      extra.push(normal[0], normal[1], normal[2], -dot(normal, a));
    }
  }
  if (extra.length === 0) return { count: faceCount, planes: facePlanes, ofTriangle, extraTriangles };
  const planes = new Float64Array(facePlanes.length + extra.length);
  planes.set(facePlanes);
  planes.set(extra, facePlanes.length);
  return { count: planes.length / 4, planes, ofTriangle, extraTriangles };
}

/** How far a face's corners are from the plane through the first of them. */
function warpOf({ vertices, faces }: Mesh, planes: Float64Array, face: number): number {
  const first = 3 * faces.indices[faces.offsets[face]];
  let warp = 0;
  for (let corner = faces.offsets[face] + 1; corner < faces.offsets[face + 1]; corner++) {
    const at = 3 * faces.indices[corner];
    let height = 0;
    for (let k = 0; k < 3; k++) height += planes[4 * face + k] * (vertices[at + k] - vertices[first + k]);
    warp = Math.max(warp, Math.abs(height));
  }
  return warp;
}
