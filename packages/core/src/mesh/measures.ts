import type { Vec3 } from '../math/vectors';
import type { Mesh } from './mesh';

export function surfaceArea({ vertices: v, triangles }: Mesh): number {
  let twice = 0;
  for (let i = 0; i < triangles.vertices.length; i += 3) {
    const a = 3 * triangles.vertices[i];
    const b = 3 * triangles.vertices[i + 1];
    const c = 3 * triangles.vertices[i + 2];
    const ux = v[b] - v[a];
    const uy = v[b + 1] - v[a + 1];
    const uz = v[b + 2] - v[a + 2];
    const wx = v[c] - v[a];
    const wy = v[c + 1] - v[a + 1];
    const wz = v[c + 2] - v[a + 2];
    twice += Math.sqrt((uy * wz - uz * wy) ** 2 + (uz * wx - ux * wz) ** 2 + (ux * wy - uy * wx) ** 2);
  }
  return twice / 2;
}

/**
 * The generalised winding number of some triangles, three rows of `v` each: their solid angles, in whole spheres.
 * Unlike a count of crossings along a ray, it cannot be upset by grazing an edge, and it survives small holes.
 */
export function windingNumber(v: Float64Array, triangles: Uint32Array, [x, y, z]: Vec3): number {
  let angle = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 3 * triangles[i];
    const b = 3 * triangles[i + 1];
    const c = 3 * triangles[i + 2];
    const ax = v[a] - x;
    const ay = v[a + 1] - y;
    const az = v[a + 2] - z;
    const bx = v[b] - x;
    const by = v[b + 1] - y;
    const bz = v[b + 2] - z;
    const cx = v[c] - x;
    const cy = v[c + 1] - y;
    const cz = v[c + 2] - z;
    const la = Math.sqrt(ax * ax + ay * ay + az * az);
    const lb = Math.sqrt(bx * bx + by * by + bz * bz);
    const lc = Math.sqrt(cx * cx + cy * cy + cz * cz);
    const volume = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    const ab = ax * bx + ay * by + az * bz;
    const bc = bx * cx + by * cy + bz * cz;
    const ca = cx * ax + cy * ay + cz * az;
    const adjacent = la * lb * lc + ab * lc + bc * la + ca * lb;
    const tangent = volume / adjacent;
    // Most triangles look so small that two terms of the series are exact, and those cost a fraction of `atan2`.
    angle +=
      Math.abs(volume) < 1e-3 * adjacent ? tangent - (tangent * tangent * tangent) / 3 : Math.atan2(volume, adjacent);
  }
  return angle / (2 * Math.PI);
}

/** The positions that a face, line or point uses. Files often carry stray vertices, which must not spoil a fit. */
export function drawnPositions({ vertices, vertexCount, faces, edges, points }: Mesh): Float64Array {
  const used = new Uint8Array(vertexCount);
  for (const indices of [faces.indices, edges, points]) for (let i = 0; i < indices.length; i++) used[indices[i]] = 1;
  if (!used.includes(0)) return vertices;
  const positions = new Float64Array(vertices.length);
  let length = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let k = 0; used[vertex] && k < 3; k++) positions[length++] = vertices[3 * vertex + k];
  }
  return positions.subarray(0, length);
}
