import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';
import { adjacencyOf } from './adjacency';
import { type Copies, findCopies } from './copies';

/** The largest pieces of a mesh within which each edge has just two faces, not counting copies. */
export interface Patches extends Copies {
  readonly count: number;
  /** For each face, or −1 for a copy and for a face without a plane. */
  readonly patchOf: Int32Array;
  /** For each face: 1 where it is wound as most of its patch is, and −1 where it is flipped. */
  readonly signs: Int8Array;
  /** For each edge within a patch, its two half-edges, and for any other −1. */
  readonly pairs: Int32Array;
}

/** A flood fill. Pass it to `mesh.derived`. */
export function patchesOf(mesh: Mesh): Patches {
  const { planes, directions } = mesh.derived(adjacencyOf);
  const { faces, cornerEdges } = mesh.edgeTable;
  const corners = mesh.faces.offsets;
  const copies = findCopies(mesh);
  const pairs = pairHalfEdges(mesh, copies);
  const patchOf = new Int32Array(mesh.faceCount).fill(-1);
  const signs = new Int8Array(mesh.faceCount);
  let count = 0;
  for (let seed = 0; seed < patchOf.length; seed++) {
    if (patchOf[seed] >= 0 || copies.originalOf[seed] !== seed || !hasArea(planes, seed)) continue;
    const patch = [seed];
    let votes = 0;
    patchOf[seed] = count;
    signs[seed] = 1;
    for (const face of patch) {
      if (copies.backOf[face] < 0) votes += signs[face];
      for (let corner = corners[face]; corner < corners[face + 1]; corner++) {
        const at = 2 * cornerEdges[corner];
        if (at < 0 || pairs[at] < 0) continue;
        const other = faces[pairs[at]] + faces[pairs[at + 1]] - face;
        if (patchOf[other] >= 0) continue;
        patchOf[other] = count;
        signs[other] = -signs[face] * directions[pairs[at]] * directions[pairs[at + 1]];
        patch.push(other);
      }
    }
    if (votes < 0) for (const face of patch) signs[face] *= -1;
    count++;
  }
  return { ...copies, count, patchOf, signs, pairs };
}

function pairHalfEdges(mesh: Mesh, { originalOf }: Copies): Int32Array {
  const { wingCounts, wingOf, wings } = mesh.derived(adjacencyOf);
  const { count, offsets, faces } = mesh.edgeTable;
  const pairs = wings.slice();
  for (let edge = 0; edge < count; edge++) {
    let originals = 0;
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++)
      originals += +(wingOf[half] >= 0 && originalOf[faces[half]] === faces[half]);
    if (originals !== 2 || wingCounts[edge] !== 2) pairs[2 * edge] = pairs[2 * edge + 1] = -1;
  }
  return pairs;
}
