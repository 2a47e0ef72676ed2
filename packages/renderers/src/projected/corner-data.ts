import type { Mesh, Triangles } from '@viewplane/core';
import { FLAT_COSINE } from '../geometry/tolerances';
import type { Instance } from './instances';
import type { Primitives } from './primitives';

// What is interpolated across a triangle, as offsets into each corner's numbers.
export const NORMAL = 0;
export const POSITION = 3;
export const COLOR = 6;
export const UV = 10;
/** Three coefficients of (x, y, 1) that give the corner's barycentric weight at a pixel, up to a common factor. */
export const WEIGHT = 12;
export const STRIDE = 15;

/** A triangle of a mesh, and where its three corners' numbers go. */
export interface CornerTarget {
  instance: Instance;
  triangles: Triangles;
  planes: Float64Array;
  source: number;
  out: Float64Array;
  at: number;
}

/** Turns each normal to the side of `toEye`. Returns whether any differs from the face's. */
export function loadNormals(target: CornerTarget, normals: Float32Array, toEye: Float64Array): boolean {
  const { instance, triangles, planes, source, out } = target;
  const m = instance.normalMatrix;
  const plane = 4 * triangles.faces[source];
  let isCurved = false;
  for (let k = 0, at = target.at + NORMAL; k < 3; k++, at += STRIDE) {
    const nx = normals[3 * triangles.corners[3 * source + k]];
    const ny = normals[3 * triangles.corners[3 * source + k] + 1];
    const nz = normals[3 * triangles.corners[3 * source + k] + 2];
    const x = m[0] * nx + m[4] * ny + m[8] * nz;
    const y = m[1] * nx + m[5] * ny + m[9] * nz;
    const z = m[2] * nx + m[6] * ny + m[10] * nz;
    const scale = (x * toEye[0] + y * toEye[1] + z * toEye[2] < 0 ? -1 : 1) / (Math.sqrt(x * x + y * y + z * z) || 1);
    out[at] = x * scale;
    out[at + 1] = y * scale;
    out[at + 2] = z * scale;
    isCurved ||= Math.abs(nx * planes[plane] + ny * planes[plane + 1] + nz * planes[plane + 2]) < FLAT_COSINE;
  }
  return isCurved;
}

/** Gives all three corners the face's normal. */
export function setNormals({ out, at }: CornerTarget, normal: Float64Array): void {
  for (let k = 0; k < 3; k++) for (let i = 0; i < 3; i++) out[at + STRIDE * k + NORMAL + i] = normal[i];
}

/** Returns whether every corner has texture coordinates. */
export function loadUvs({ triangles, source, out, at }: CornerTarget, { uvs, uvIndices }: Mesh): boolean {
  for (let k = 0; k < 3; k++) {
    const row = uvIndices ? uvIndices[triangles.corners[3 * source + k]] : triangles.vertices[3 * source + k];
    if (!uvs || row < 0) return false;
    out[at + STRIDE * k + UV] = uvs[2 * row];
    out[at + STRIDE * k + UV + 1] = uvs[2 * row + 1];
  }
  return true;
}

/**
 * Barycentric weights come from homogeneous corners, so they are perspective-correct, even for corners behind the eye.
 */
export function loadPositions(
  { triangles, source, out, at }: CornerTarget,
  primitives: Primitives,
  base: number,
  h: Float64Array,
): void {
  const { space, pinhole } = primitives;
  for (let k = 0; k < 3; k++) {
    const from = 3 * (base + triangles.vertices[3 * source + k]);
    for (let i = 0; i < 3; i++) {
      const row = i === 0 ? pinhole.x : i === 1 ? pinhole.y : pinhole.w;
      out[at + STRIDE * k + POSITION + i] = space[from + i];
      h[3 * k + i] = row[0] * space[from] + row[1] * space[from + 1] + row[2] * space[from + 2] + row[3];
    }
  }
  for (let k = 0, to = at + WEIGHT; k < 3; k++, to += STRIDE) {
    const a = 3 * ((k + 1) % 3);
    const b = 3 * ((k + 2) % 3);
    out[to] = h[a + 1] * h[b + 2] - h[a + 2] * h[b + 1];
    out[to + 1] = h[a + 2] * h[b] - h[a] * h[b + 2];
    out[to + 2] = h[a] * h[b + 1] - h[a + 1] * h[b];
  }
}
