import type { Mat4 } from '@viewplane/core';
import { toLinear } from '@viewplane/core/internal';
import { isManaged, linearOf } from './three-colors';
import type { ThreeBatch, ThreeDrawn, ThreeMaterial, ThreeRange } from './three-types';

/** One instance of an InstancedMesh or a BatchedMesh. */
export interface Copy {
  matrix: Mat4;
  visible?: boolean;
  /** In linear light. */
  tint?: number[];
  /** The part of the geometry that it draws. */
  range?: ThreeRange;
}

/** Undefined for an object that is drawn just once. */
export function copiesOf(object: ThreeDrawn): Copy[] | undefined {
  if (object.isBatchedMesh) return batchedCopies(object as ThreeBatch);
  if (!object.isInstancedMesh) return undefined;
  const { count = 0, instanceMatrix, instanceColor: colors } = object;
  const isLinear = isManaged(firstMaterial(object)?.color);
  return Array.from({ length: count }, (_, i) => {
    const tint = colors ? [colors.getX(i), colors.getY(i), colors.getZ(i)] : undefined;
    return { matrix: affine(instanceMatrix?.array ?? [], 16 * i), tint: isLinear ? tint : tint?.map(toLinear) };
  });
}

function batchedCopies(batch: ThreeBatch): Copy[] {
  const copies: Copy[] = [];
  const matrix = batch.matrix.clone();
  const color = firstMaterial(batch)?.color?.clone();
  for (let id = 0; id < batch.maxInstanceCount && copies.length < batch.instanceCount; id++) {
    if (!isInUse(batch, id)) continue;
    batch.getMatrixAt(id, matrix);
    copies.push({
      matrix: affine(matrix.elements, 0),
      visible: batch.getVisibleAt(id),
      tint: color && unlessThrown(() => linearOf(batch.getColorAt(id, color))),
      range: batch.getGeometryRangeAt(batch.getGeometryIdAt(id)),
    });
  }
  return copies;
}

/** A deleted instance leaves a gap among the ids. Asked about one, three throws, or in older releases gives −1. */
function isInUse(batch: ThreeBatch, id: number): boolean {
  return (unlessThrown(() => batch.getGeometryIdAt(id)) ?? -1) >= 0;
}

/** Older releases also throw for the colour of an instance, in a batch that has no colours. */
function unlessThrown<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

function firstMaterial({ material }: ThreeDrawn): ThreeMaterial | undefined {
  return [material].flat()[0];
}

/** Products and inverses can leave the last entry a unit away from 1. */
export function affine(elements: ArrayLike<number>, start: number): number[] {
  return Array.from({ length: 16 }, (_, i) => (i === 15 ? 1 : elements[start + i]));
}
