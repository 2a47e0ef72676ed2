import { Mesh } from '../mesh/mesh';
import { adjacencyOf } from './adjacency';

/**
 * For each side of each triangle (side k runs from corner k to the next), the same side in the triangle across it, or
 * −1 where there is none or the surface branches. Of triangles that lie on each other, the first stands for all.
 * Sides are numbered as in `mesh.triangles.vertices`.
 */
export function triangleNeighbours(mesh: Mesh): Int32Array {
  const { count, vertices } = mesh.triangles;
  const isTriangulated = count === mesh.faceCount && vertices.length === mesh.faces.indices.length;
  const triangulated = isTriangulated ? mesh : asTriangles(mesh, mesh.vertices);
  const { offsets, corners } = triangulated.edgeTable;
  const { wingCounts, wingOf, wings } = triangulated.derived(adjacencyOf);
  const neighbours = new Int32Array(vertices.length).fill(-1);
  for (let edge = 0; edge < wingCounts.length; edge++) {
    for (let half = offsets[edge]; wingCounts[edge] === 2 && half < offsets[edge + 1]; half++)
      neighbours[corners[half]] = corners[wings[2 * edge + +(wingOf[half] === wings[2 * edge])]];
  }
  return neighbours;
}

/** 1 for each side that is not one of a pair that run against each other. Pass it to `mesh.derived`. */
export function openSides(mesh: Mesh): Uint8Array {
  const { welded } = mesh;
  const { vertices } = mesh.triangles;
  const neighbours = mesh.derived(triangleNeighbours);
  const open = new Uint8Array(neighbours.length);
  for (let side = 0; side < open.length; side++) {
    const other = neighbours[side];
    open[side] = +(other < 0 || neighbours[other] !== side || welded[vertices[side]] === welded[vertices[other]]);
  }
  return open;
}

/** The number of the side, or corner, that is `steps` further round the same triangle. */
export function around(side: number, steps: number): number {
  return side - (side % 3) + ((side + steps) % 3);
}

/** A mesh whose faces are the triangles of another. */
export function asTriangles({ triangles }: Mesh, vertices: Float64Array): Mesh {
  const offsets = new Uint32Array(triangles.count + 1).map((_, i) => 3 * i);
  return new Mesh({ vertices, faces: { offsets, indices: triangles.vertices } });
}
