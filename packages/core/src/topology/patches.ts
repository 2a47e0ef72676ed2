import type { Mesh } from '../mesh/mesh';
import { hasArea } from '../mesh/planes';
import { adjacencyOf } from './adjacency';

/** The largest pieces of a mesh within which each edge has just two faces. */
export interface Patches {
  readonly count: number;
  /** For each face, or −1 for one without a plane. */
  readonly patchOf: Int32Array;
  /** For each face: 1 where it is wound as most of its patch is, and −1 where it is flipped. */
  readonly signs: Int8Array;
  /** For each edge, 1 where it lies within a patch. */
  readonly isInner: Uint8Array;
}

/** A flood fill. Pass it to `mesh.derived`. */
export function patchesOf(mesh: Mesh): Patches {
  const { planes, wings, directions } = mesh.derived(adjacencyOf);
  const { faces, cornerEdges } = mesh.edgeTable;
  const corners = mesh.faces.offsets;
  const isInner = findInnerEdges(mesh);
  const patchOf = new Int32Array(mesh.faceCount).fill(-1);
  const signs = new Int8Array(mesh.faceCount);
  let count = 0;
  for (let seed = 0; seed < patchOf.length; seed++) {
    if (patchOf[seed] >= 0 || !hasArea(planes, seed)) continue;
    const patch = [seed];
    let votes = 0;
    patchOf[seed] = count;
    signs[seed] = 1;
    for (const face of patch) {
      votes += signs[face];
      for (let corner = corners[face]; corner < corners[face + 1]; corner++) {
        const edge = cornerEdges[corner];
        if (edge < 0 || !isInner[edge]) continue;
        const other = faces[wings[2 * edge]] + faces[wings[2 * edge + 1]] - face;
        if (patchOf[other] >= 0) continue;
        patchOf[other] = count;
        signs[other] = -signs[face] * directions[wings[2 * edge]] * directions[wings[2 * edge + 1]];
        patch.push(other);
      }
    }
    if (votes < 0) for (const face of patch) signs[face] *= -1;
    count++;
  }
  return { count, patchOf, signs, isInner };
}

function findInnerEdges(mesh: Mesh): Uint8Array {
  const { wingCounts, wingOf } = mesh.derived(adjacencyOf);
  const { count, offsets } = mesh.edgeTable;
  const isInner = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++) {
    let faces = 0;
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++) faces += +(wingOf[half] >= 0);
    isInner[edge] = +(faces === 2 && wingCounts[edge] === 2);
  }
  return isInner;
}
