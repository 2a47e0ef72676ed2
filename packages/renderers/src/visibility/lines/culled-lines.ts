import { type Instance, paintOf } from '../../projected/instances';

export function isCulled(instance: Instance, facing: Int8Array, face: number): boolean {
  return facing[face] <= 0 && paintOf(instance, face).cull;
}

/**
 * Of the faces that a line runs along, the one whose pen draws it: the first that is not culled, or else the first that
 * keeps its back lines. It is −1 where the line is left out.
 */
export function faceAlong(
  instance: Instance,
  facing: Int8Array,
  faces: ArrayLike<number>,
  from: number,
  to: number,
): number {
  let back = -1;
  for (let i = from; i < to; i++) {
    if (!isCulled(instance, facing, faces[i])) return faces[i];
    if (back < 0 && paintOf(instance, faces[i]).backLines) back = faces[i];
  }
  return back;
}
