import type { Mesh } from '@viewplane/core';
import { apart, joinTo, rootOf } from '@viewplane/core/internal';

/** A corner whose smooth normal leans further than this from its face is a tip, like a cone's, and stays flat. */
const TIP_COSINE = 0.6;

const cacheOf = (): { cosine: number; normals?: Float32Array } => ({ cosine: Number.NaN });

/** A normal for each corner of each face: the mesh's own, or else one that is smooth except across creases. */
export function cornerNormals(mesh: Mesh, creaseCosine: number): Float32Array {
  const cache = mesh.derived(cacheOf);
  if (cache.cosine !== creaseCosine) {
    cache.cosine = creaseCosine;
    cache.normals = withGivenNormals(mesh, averageFans(mesh, findFans(mesh, creaseCosine)));
  }
  return cache.normals as Float32Array;
}

/** For each corner, one that stands for all those around its vertex that it reaches without crossing a crease. */
function findFans(mesh: Mesh, creaseCosine: number): Int32Array {
  const { planes, welded, smoothingGroups, edgeTable } = mesh;
  const { offsets, indices } = mesh.faces;
  const fans = apart(indices.length);
  const next = (corner: number, face: number): number => (corner + 1 < offsets[face + 1] ? corner + 1 : offsets[face]);
  const join = (side: number, other: number): void => {
    const a = edgeTable.faces[side];
    const b = edgeTable.faces[other];
    const p = edgeTable.corners[side];
    const q = edgeTable.corners[other];
    const cosine =
      planes[4 * a] * planes[4 * b] + planes[4 * a + 1] * planes[4 * b + 1] + planes[4 * a + 2] * planes[4 * b + 2];
    if (
      cosine < creaseCosine ||
      smoothingGroups?.[a] !== smoothingGroups?.[b] ||
      welded[indices[p]] === welded[indices[q]]
    )
      return;
    joinTo(fans, p, next(q, b));
    joinTo(fans, q, next(p, a));
  };
  for (let edge = 0; edge < edgeTable.count; edge++) {
    const first = edgeTable.offsets[edge];
    const end = edgeTable.offsets[edge + 1];
    if (end - first === 2) join(first, first + 1);
    // A two-sided sheet has four faces at an edge, and a pair of them is smooth on each side.
    if (end - first !== 4) continue;
    for (let side = first; side < end; side++) for (let other = side + 1; other < end; other++) join(side, other);
  }
  return fans.map((_, corner) => rootOf(fans, corner));
}

/** Weighs each face by its angle at the vertex, so the result does not depend on how the surface was cut up. */
function averageFans(mesh: Mesh, fans: Int32Array): Float32Array {
  const { planes, faceCount } = mesh;
  const { offsets } = mesh.faces;
  const sums = new Float32Array(3 * fans.length);
  for (let face = 0; face < faceCount; face++) {
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
      const angle = angleAt(mesh, face, corner);
      for (let k = 0; k < 3; k++) sums[3 * fans[corner] + k] += angle * planes[4 * face + k];
    }
  }
  const normals = new Float32Array(sums.length);
  for (let face = 0; face < faceCount; face++) {
    for (let corner = offsets[face]; corner < offsets[face + 1]; corner++) {
      const at = 3 * fans[corner];
      const length = Math.sqrt(sums[at] ** 2 + sums[at + 1] ** 2 + sums[at + 2] ** 2);
      const along =
        sums[at] * planes[4 * face] + sums[at + 1] * planes[4 * face + 1] + sums[at + 2] * planes[4 * face + 2];
      for (let k = 0; k < 3; k++)
        normals[3 * corner + k] = along > TIP_COSINE * length ? sums[at + k] / length : planes[4 * face + k];
    }
  }
  return normals;
}

function angleAt({ vertices: v, faces: { offsets, indices } }: Mesh, face: number, corner: number): number {
  const at = 3 * indices[corner];
  const before = 3 * indices[corner > offsets[face] ? corner - 1 : offsets[face + 1] - 1];
  const after = 3 * indices[corner + 1 < offsets[face + 1] ? corner + 1 : offsets[face]];
  let product = 0;
  let first = 0;
  let second = 0;
  for (let k = 0; k < 3; k++) {
    const p = v[before + k] - v[at + k];
    const q = v[after + k] - v[at + k];
    product += p * q;
    first += p * p;
    second += q * q;
  }
  return Math.acos(Math.max(-1, Math.min(1, product / Math.sqrt(first * second)))) || 0;
}

function withGivenNormals({ normals: given, normalIndices, faces }: Mesh, normals: Float32Array): Float32Array {
  const rows = normalIndices ?? faces.indices;
  for (let corner = 0; given && corner < rows.length; corner++) {
    const at = 3 * rows[corner];
    const length = at < 0 ? 0 : Math.sqrt(given[at] ** 2 + given[at + 1] ** 2 + given[at + 2] ** 2);
    for (let k = 0; length > 0 && k < 3; k++) normals[3 * corner + k] = given[at + k] / length;
  }
  return normals;
}
