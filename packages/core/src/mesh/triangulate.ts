import { CONTACT } from '../math/tolerances';
import { cutPolygon, turn } from './cut-polygon';
import type { FaceList } from './mesh-tables';
import { hasArea } from './planes';

/** The faces cut into triangles that keep their winding. A face without area has none. */
export interface Triangles {
  readonly count: number;
  /** Three vertices for each triangle. */
  readonly vertices: Uint32Array;
  /** The same three as corners of the faces, for attributes that belong to corners. */
  readonly corners: Uint32Array;
  /** The face of each triangle. */
  readonly faces: Uint32Array;
  /** Face `f` has the triangles from `offsets[f]` up to `offsets[f + 1]`. */
  readonly offsets: Uint32Array;
}

/** The triangles of a polygon as offsets from its first corner, where they are known already. */
export type KnownTriangles = (face: number) => readonly number[] | undefined;

export function triangulate(
  positions: Float64Array,
  faceList: FaceList,
  planes: Float64Array,
  known?: KnownTriangles,
): Triangles {
  const { indices } = faceList;
  const faceCount = faceList.offsets.length - 1;
  const most = indices.length - 2 * faceCount;
  const corners = new Uint32Array(3 * most);
  const faces = new Uint32Array(most);
  const offsets = new Uint32Array(faceCount + 1);
  let count = 0;
  for (let face = 0; face < faceCount; face++) {
    if (hasArea(planes, face)) {
      const start = faceList.offsets[face];
      const size = faceList.offsets[face + 1] - start;
      const order =
        size === 3 ? TRIANGLE : (known?.(face) ?? cutFace(flatten(positions, indices, start, size, planes, face)));
      const made = Math.min(order.length / 3, size - 2);
      for (let k = 0; k < 3 * made; k++) corners[3 * count + k] = start + order[k];
      for (let k = 0; k < made; k++) faces[count++] = face;
    }
    offsets[face + 1] = count;
  }
  const vertices = new Uint32Array(3 * count);
  for (let i = 0; i < vertices.length; i++) vertices[i] = indices[corners[i]];
  return { count, vertices, corners: corners.subarray(0, 3 * count), faces: faces.subarray(0, count), offsets };
}

const TRIANGLE: readonly number[] = [0, 1, 2];
const QUADRILATERAL: readonly number[] = [0, 1, 2, 0, 2, 3];

/** The polygon seen from outside along the axis nearest to its normal, so it runs counter-clockwise. */
function flatten(
  positions: Float64Array,
  indices: Uint32Array,
  start: number,
  size: number,
  planes: Float64Array,
  face: number,
): number[] {
  const nx = Math.abs(planes[4 * face]);
  const ny = Math.abs(planes[4 * face + 1]);
  const nz = Math.abs(planes[4 * face + 2]);
  const axis = nx >= ny && nx >= nz ? 0 : ny >= nz ? 1 : 2;
  const across = (axis + (planes[4 * face + axis] > 0 ? 1 : 2)) % 3;
  const up = 3 - axis - across;
  const origin = 3 * indices[start];
  const flat: number[] = [];
  for (let k = 0; k < size; k++) {
    const at = 3 * indices[start + k];
    flat.push(positions[at + across] - positions[origin + across], positions[at + up] - positions[origin + up]);
  }
  return flat;
}

/** A quadrilateral folds along its first diagonal, unless that leaves it or makes a sliver. */
function cutFace(flat: number[]): readonly number[] {
  if (flat.length > 8) return cutPolygon(flat);
  const first = turn(flat, 0, 1, 2);
  const second = turn(flat, 0, 2, 3);
  return Math.min(first, second) > CONTACT * (first + second) ? QUADRILATERAL : cutPolygon(flat);
}
