import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';
import { COINCIDENT, dihedralCosine, halfEdgeTables } from './half-edges';
import { mendSlivers, type Slivers } from './slivers';

/**
 * How the surface meets itself at each row of the edge table. As in a winged edge, a wing is one direction in which the
 * surface leaves the edge. Faces that lie on each other are one wing, whichever way they are wound, so a border has one
 * wing and a manifold edge has two, however often its faces are repeated.
 */
export interface Adjacency extends Slivers {
  /** For each edge. */
  readonly wingCounts: Uint32Array;
  /** For each half-edge, the first of its wing, or −1 where its face has no plane. */
  readonly wingOf: Int32Array;
  /** For each edge, the first half-edges of its first two wings, or −1. */
  readonly wings: Int32Array;
  /** For each edge with two wings, the cosine of the angle by which the surface turns there. */
  readonly cosines: Float64Array;
}

/** Pass it to `mesh.derived`. */
export function adjacencyOf(mesh: Mesh): Adjacency {
  const { count, offsets, faces } = mesh.edgeTable;
  const { planes, standIns } = mendSlivers(mesh);
  const wingCounts = new Uint32Array(count);
  const wingOf = new Int32Array(faces.length).fill(-1);
  const wings = new Int32Array(2 * count).fill(-1);
  const cosines = new Float64Array(count);
  const tables = halfEdgeTables(mesh);
  for (let edge = 0; edge < count; edge++) {
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
      if (!hasArea(planes, faces[half])) continue;
      let wing = offsets[edge];
      let cosine = 0;
      for (; wing < half; wing++) {
        if (wingOf[wing] !== wing) continue;
        cosine = dihedralCosine(tables, planes, wing, half);
        if (-cosine > COINCIDENT) break;
      }
      wingOf[half] = wing;
      if (wing < half) continue;
      if (wingCounts[edge] < 2) wings[2 * edge + wingCounts[edge]] = half;
      if (wingCounts[edge]++ === 1) cosines[edge] = cosine;
    }
  }
  return { planes, standIns, wingCounts, wingOf, wings, cosines };
}
