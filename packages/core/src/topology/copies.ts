import type { Mesh } from '../mesh/mesh';
import { adjacencyOf } from './adjacency';

/** The faces that have the very edges of an earlier one. */
export interface Copies {
  /** For each face, the first that has its edges, which is most often itself. */
  readonly originalOf: Int32Array;
  /** For each face: 1 where it is wound as its original is, or else −1. */
  readonly windings: Int8Array;
  /** For each original, a copy that is wound the other way, or −1. */
  readonly backOf: Int32Array;
}

export function findCopies(mesh: Mesh): Copies {
  const { wingOf, directions } = mesh.derived(adjacencyOf);
  const { count, offsets, faces, cornerEdges } = mesh.edgeTable;
  const corners = mesh.faces.offsets;
  const originalOf = new Int32Array(mesh.faceCount).map((_, face) => face);
  const windings = new Int8Array(mesh.faceCount).fill(1);
  const backOf = new Int32Array(mesh.faceCount).fill(-1);
  const edgesOf = (face: number): Int32Array =>
    cornerEdges.subarray(corners[face], corners[face + 1]).filter((edge) => edge >= 0);
  for (let edge = 0; edge < count; edge++) {
    for (let half = offsets[edge]; half < offsets[edge + 1]; half++) {
      const face = faces[half];
      if (wingOf[half] < 0 || wingOf[half] === half || originalOf[face] !== face) continue;
      const own = `${edgesOf(face).sort()}`;
      for (let other = wingOf[half]; other < half && originalOf[face] === face; other++) {
        const original = faces[other];
        if (original === face || wingOf[other] !== wingOf[half] || `${edgesOf(original).sort()}` !== own) continue;
        originalOf[face] = original;
        windings[face] = directions[half] * directions[other];
        if (windings[face] < 0) backOf[original] = face;
      }
    }
  }
  return { originalOf, windings, backOf };
}
