// The projection matrix of a GPU pipeline, in OpenGL's convention. A lens has only x, y and w rows, so this adds a z row.
import { checkNumber, checkOptions } from '../input/checks';
import { ViewplaneError } from '../input/viewplane-error';
import type { Mat4 } from '../math/matrices';
import type { Vec2, Vec4 } from '../math/vectors';
import { combine, evaluate, type LinearLens } from './linear-lens';

/** Limits on n, the distance from the camera along its gaze. */
export interface DepthRange {
  near?: number;
  far?: number;
}

/**
 * A depth buffer needs limits where the camera has none. A perspective then starts at the target's depth over this,
 * and a parallel view reaches this many target distances each way. 24 bits still resolve about 1e-4 of that distance.
 */
const DEFAULT_REACH = 1000;

const CONSTANT: Readonly<Vec4> = [0, 0, 0, 1];

/** `scale` takes the picture plane to normalised device coordinates. The `given` limits replace the camera's `own`. */
export function clipMatrixOf(lens: LinearLens, scale: Vec2, own: DepthRange, given: DepthRange): Mat4 {
  checkOptions('clipMatrix', given, ['near', 'far']);
  for (const key of ['near', 'far'] as const)
    if (given[key] !== undefined) checkNumber(`clipMatrix: ${key}`, given[key]);
  const range = { near: given.near ?? own.near, far: given.far ?? own.far };
  const z = lens.eye[3] === 0 ? parallelDepthRow(lens, range) : perspectiveDepthRow(lens, range);
  return [0, 1, 2, 3].flatMap((k) => [scale[0] * lens.x[k], scale[1] * lens.y[k], z[k], lens.w[k]]);
}

/** Depth is linear in n. */
function parallelDepthRow({ w, distance }: LinearLens, range: DepthRange): Vec4 {
  const { near = -DEFAULT_REACH * distance, far = DEFAULT_REACH * distance } = range;
  if (!(near < far)) throw emptyRange();
  const slope = evaluate(w, [0, 0, -distance]) / (far - near);
  return [0, 0, -2 * slope, -(far + near) * slope];
}

/** Depth is linear in 1 / w, so the limits are planes of constant w, which cross the gaze at `near` and `far`. */
function perspectiveDepthRow({ w, distance }: LinearLens, { near, far }: DepthRange): Vec4 {
  const weightAt = (n: number): number => evaluate(w, [0, 0, -n]);
  const least = near !== undefined && weightAt(near) > 0 ? weightAt(near) : weightAt(distance) / DEFAULT_REACH;
  const ratio = far === undefined ? 0 : least / weightAt(far);
  if (!(least > 0 && ratio >= 0 && ratio < 1)) throw emptyRange();
  return combine(w, (1 + ratio) / (1 - ratio), CONSTANT, (-2 * least) / (1 - ratio));
}

function emptyRange(): ViewplaneError {
  const cure = 'give a far that is beyond both near and the eye';
  return new ViewplaneError('invalid-option', `clipMatrix: nothing lies between near and far; ${cure}`);
}
