import type { Mesh } from '../mesh/mesh';
import { openSides } from '../topology/triangle-neighbours';
import type { TriangleSet } from './triangle-set';

/** Seen from over a vertex, a triangle with a smaller cosine is too near to edge-on to be sure of its way round. */
const FACING = 0.01;

/**
 * 1 for each vertex whose triangles, seen from over it, all face the viewer and go round it exactly once. No two of
 * those overlap in that view, so none goes through another. They are most of the pairs whose boxes meet.
 * `corners` are the set's triangles, on welded vertices.
 */
export function plainFans({ mesh, positions, planes }: TriangleSet, corners: Uint32Array): Uint8Array {
  const normals = meanNormals(mesh, planes, corners);
  const open = mesh.derived(openSides);
  const turns = new Int32Array(mesh.vertexCount);
  for (let triangle = 0; 3 * triangle < corners.length; triangle++) {
    for (let k = 0, next = 1, last = 2; k < 3; next = last, last = k++) {
      const side = 3 * triangle + k;
      const at = 3 * corners[side];
      const x = normals[at];
      const y = normals[at + 1];
      const z = normals[at + 2];
      const cosine = x * planes[4 * triangle] + y * planes[4 * triangle + 1] + z * planes[4 * triangle + 2];
      const isJoined = open[side] === 0;
      if (!isJoined) turns[corners[3 * triangle + next]] += 2;
      // A fan crosses a line through its vertex once each way in each turn.
      const from = across(normals, positions, at, 3 * corners[3 * triangle + next]);
      const to = across(normals, positions, at, 3 * corners[3 * triangle + last]);
      turns[corners[side]] += isJoined && cosine > FACING ? +(from >= 0) & +(to < 0) : 2;
    }
  }
  const plain = new Uint8Array(turns.length);
  for (let vertex = 0; vertex < plain.length; vertex++)
    plain[vertex] = +(turns[vertex] === 1 && !isAlongAxis(normals, 3 * vertex));
  return plain;
}

function meanNormals({ vertexCount }: Mesh, planes: Float64Array, corners: Uint32Array): Float64Array {
  const normals = new Float64Array(3 * vertexCount);
  for (let corner = 0; corner < corners.length; corner++) {
    const plane = 4 * ((corner / 3) | 0);
    for (let k = 0; k < 3; k++) normals[3 * corners[corner] + k] += planes[plane + k];
  }
  for (let at = 0; at < normals.length; at += 3) {
    const shrink = 1 / Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    for (let k = 0; k < 3; k++) normals[at + k] *= shrink;
  }
  return normals;
}

function isAlongAxis(normals: Float64Array, at: number): boolean {
  return (2 * normals[at] + 7 * normals[at + 1] + 3 * normals[at + 2]) ** 2 > 0.999999 * (2 * 2 + 7 * 7 + 3 * 3);
}

/** How far a point is to one side of the plane that holds a vertex, its normal and the uncommon axis (2, 7, 3). */
function across(normals: Float64Array, positions: Float64Array, vertex: number, point: number): number {
  return (
    (3 * normals[vertex + 1] - 7 * normals[vertex + 2]) * (positions[point] - positions[vertex]) +
    (2 * normals[vertex + 2] - 3 * normals[vertex]) * (positions[point + 1] - positions[vertex + 1]) +
    (7 * normals[vertex] - 2 * normals[vertex + 1]) * (positions[point + 2] - positions[vertex + 2])
  );
}
