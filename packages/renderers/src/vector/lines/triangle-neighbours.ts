import { Mesh } from '@viewplane/core';

/**
 * For each side of each triangle (side k runs from corner k to the next), the same side in the one other
 * triangle that has it, or −1. Sides are numbered as in `mesh.triangles.vertices`.
 */
export function triangleNeighbours(mesh: Mesh): Int32Array {
  const { count, vertices } = mesh.triangles;
  const isTriangulated = count === mesh.faceCount && vertices.length === mesh.faces.indices.length;
  const { edgeTable } = isTriangulated ? mesh : asTriangles(mesh, mesh.vertices);
  const { offsets, corners } = edgeTable;
  const neighbours = new Int32Array(vertices.length).fill(-1);
  for (let edge = 0; edge < edgeTable.count; edge++) {
    const first = offsets[edge];
    if (offsets[edge + 1] - first !== 2) continue;
    neighbours[corners[first]] = corners[first + 1];
    neighbours[corners[first + 1]] = corners[first];
  }
  return neighbours;
}

/** 1 for each side that does not have exactly one other, running against it. Pass it to `mesh.derived`. */
export function openSides(mesh: Mesh): Uint8Array {
  const { welded } = mesh;
  const { vertices } = mesh.triangles;
  const neighbours = mesh.derived(triangleNeighbours);
  const open = new Uint8Array(neighbours.length);
  for (let side = 0; side < open.length; side++) {
    open[side] = +(neighbours[side] < 0 || welded[vertices[side]] === welded[vertices[neighbours[side]]]);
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
