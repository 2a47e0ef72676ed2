import type { FaceList } from '@viewplane/core';
import type { MeshTables } from '@viewplane/core/internal';

/** A mesh's tables as a file gave them. Its vertex indices are sound, but its numbers may not be finite. */
export type RawMesh = Omit<MeshTables, 'materials'>;

/** Rows of a mesh's faces, edges and points. */
export interface Selection {
  faces: ArrayLike<number>;
  edges: ArrayLike<number>;
  points: ArrayLike<number>;
}

type Table = Float64Array | Int32Array | Uint32Array | Uint8Array;

export function pickRows<T extends Table>(table: T, rows: ArrayLike<number>, width: number): T {
  const picked = new (table.constructor as new (length: number) => T)(rows.length * width);
  for (let i = 0, to = 0; i < rows.length; i++) {
    for (let from = rows[i] * width, k = 0; k < width; k++) picked[to++] = table[from + k];
  }
  return picked;
}

/** 0, `step`, 2 × `step` and so on. */
export function sequence(length: number, step = 1): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i * step;
  return numbers;
}

export function triangleList(indices: Uint32Array): FaceList {
  return { offsets: sequence(indices.length / 3 + 1, 3), indices };
}

/** Some of the faces, edges and points, over the same vertices. */
export function select(mesh: RawMesh, { faces, edges, points }: Selection): RawMesh {
  const from = mesh.faces.offsets;
  const offsets = new Uint32Array(faces.length + 1);
  for (let i = 0; i < faces.length; i++) offsets[i + 1] = offsets[i] + from[faces[i] + 1] - from[faces[i]];
  const corners = new Uint32Array(offsets[faces.length]);
  for (let i = 0; i < faces.length; i++) {
    for (let to = offsets[i], corner = from[faces[i]]; to < offsets[i + 1]; to++) corners[to] = corner++;
  }
  return {
    ...mesh,
    faces: { offsets, indices: pickRows(mesh.faces.indices, corners, 1) },
    edges: pickRows(mesh.edges, edges, 2),
    points: pickRows(mesh.points, points, 1),
    normalIndices: mesh.normalIndices && pickRows(mesh.normalIndices, corners, 1),
    uvIndices: mesh.uvIndices && pickRows(mesh.uvIndices, corners, 1),
    faceColors: mesh.faceColors && pickRows(mesh.faceColors, faces, 4),
    faceMaterials: mesh.faceMaterials && pickRows(mesh.faceMaterials, faces, 1),
    smoothingGroups: mesh.smoothingGroups && pickRows(mesh.smoothingGroups, faces, 1),
  };
}

/**
 * Renumbers `lists` in place to count only the rows that they use, in their old order, and returns those rows.
 * `scratch` has a zero for each row and is left so, which keeps a file of many parts linear.
 */
export function renumber(lists: readonly (Uint32Array | Int32Array)[], scratch: Uint32Array): Uint32Array {
  const used = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let count = 0;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (list[i] < 0 || scratch[list[i]] !== 0) continue;
      scratch[list[i]] = 1;
      used[count++] = list[i];
    }
  }
  const rows = used.subarray(0, count).sort();
  for (let i = 0; i < count; i++) scratch[rows[i]] = i;
  for (const list of lists) for (let i = 0; i < list.length; i++) if (list[i] >= 0) list[i] = scratch[list[i]];
  for (let i = 0; i < count; i++) scratch[rows[i]] = 0;
  return rows;
}

/** Channels run to 1, unless one is so large that they must run to 255. */
export function fullLevelOf(channels: Float64Array): number {
  return channels.some((value) => value >= 2) ? 255 : 1;
}

/** Channels as RGBA bytes. NaN is "not given". */
export function colorBytes(channels: Float64Array, full = fullLevelOf(channels)): Uint8Array {
  const bytes = new Uint8ClampedArray(channels.length);
  for (let i = 0; i < channels.length; i++) {
    bytes[i] = Number.isNaN(channels[i]) ? (i % 4 === 3 ? 255 : UNPAINTED) : Math.round((channels[i] * 255) / full);
  }
  return new Uint8Array(bytes.buffer);
}

/** The grey of what has no colour in a file where the rest has. */
export const UNPAINTED = 204;
