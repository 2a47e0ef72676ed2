import { ViewplaneError } from '@viewplane/core';
import type { ThreeAttribute, ThreeDrawn, ThreeGeometry, ThreeRange } from './three-types';

export function isBent({ getVertexPosition, isSkinnedMesh, morphTargetInfluences }: ThreeDrawn): boolean {
  return Boolean(getVertexPosition && (isSkinnedMesh || morphTargetInfluences?.some((weight) => weight !== 0)));
}

export function bentPositions(object: ThreeDrawn, rows: Uint32Array): Float64Array {
  const table = new Float64Array(3 * rows.length);
  const point = object.position.clone();
  for (const [i, row] of rows.entries()) {
    object.getVertexPosition?.(row, point);
    table.set([point.x, point.y, point.z], 3 * i);
  }
  return table;
}

/** The getters undo interleaving and normalising. */
export function tableOf(attribute: ThreeAttribute, rows: Uint32Array, width: number): Float64Array {
  const table = new Float64Array(width * rows.length);
  for (let i = 0; i < rows.length; i++) {
    table[width * i] = attribute.getX(rows[i]);
    table[width * i + 1] = attribute.getY(rows[i]);
    if (width > 2 && attribute.itemSize > 2) table[width * i + 2] = attribute.getZ(rows[i]);
    if (width > 3) table[width * i + 3] = attribute.getW(rows[i]);
  }
  return table;
}

export function indicesOf(
  { index, drawRange }: ThreeGeometry,
  { start, count }: ThreeRange,
  vertexCount: number,
): Uint32Array {
  const first = Math.max(start, drawRange.start);
  const end = Math.min(start + count, drawRange.start + drawRange.count, index?.count ?? vertexCount);
  const list = new Uint32Array(Math.max(end - first, 0)).map((_, i) => (index ? index.getX(first + i) : first + i));
  const bad = list.find((vertex) => vertex >= vertexCount);
  if (bad === undefined) return list;
  throw new ViewplaneError('invalid-mesh', `fromThree: a geometry uses vertex ${bad}, but has ${vertexCount} vertices`);
}

/** The three sides of each triangle. */
export function outlines(list: Uint32Array): Uint32Array {
  const length = 6 * Math.floor(list.length / 3);
  return new Uint32Array(length).map((_, i) => list[3 * Math.floor(i / 6) + ((((i % 6) + 1) >> 1) % 3)]);
}
