import { checkDirection, checkFunction, checkNumber, checkOptions, checkVector, invalid } from '../input/checks';
import { normalize, type VectorLike } from '../math/vectors';
import { checkScene } from '../scene/drawn-points';
import type { Hit } from '../scene/hit';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import type { View } from '../viewing/view';
import { casterOf } from './caster';

export interface PickOptions {
  /** Nodes for which it returns false are not there: they are not picked, and hide nothing. */
  filter?: (node: MeshNode) => boolean;
}

export interface RaycastOptions extends PickOptions {
  /** The distances that count: from 0 to Infinity by default. Either may be negative, or infinite. */
  near?: number;
  far?: number;
}

/** The face that is seen at a point of the picture, or null. A pixel's centre is at +0.5. */
export function pick(scene: SceneNode, view: View, x: number, y: number, options?: PickOptions): Hit | null {
  checkPlace('pick', scene, view, x, y);
  if (options !== undefined) checkPickOptions('pick', options, ['filter']);
  const caster = casterOf(scene);
  return caster.query.aimAtPixel(view, x, y) && caster.cast(options?.filter) ? caster.hit : null;
}

/** The first face along a ray in the world, or null. The direction may have any length. */
export function raycast(
  scene: SceneNode,
  ray: { origin: VectorLike; direction: VectorLike },
  options?: RaycastOptions,
): Hit | null {
  checkScene('raycast: the scene', scene);
  if (ray === null || typeof ray !== 'object') throw invalid('raycast: the ray', '{ origin, direction }', ray);
  if (options !== undefined) checkPickOptions('raycast', options, ['near', 'far', 'filter']);
  const near = checkLimit('raycast: near', options?.near ?? 0);
  const far = checkLimit('raycast: far', options?.far ?? Infinity);
  if (near > far) throw invalid('raycast: far', `at least near (${near})`, far);
  const origin = isPlainVector(ray.origin) ? ray.origin : checkVector('raycast: origin', ray.origin, 3);
  const direction = isPlainVector(ray.direction)
    ? ray.direction
    : normalize(checkDirection('raycast: direction', ray.direction));
  const caster = casterOf(scene);
  caster.query.aimAlong(origin, direction, near, far);
  return caster.cast(options?.filter) ? caster.hit : null;
}

/** A quick test that spares most calls the full check and its copy: three numbers, whose squares are safe. */
function isPlainVector(v: VectorLike): boolean {
  if (v?.length !== 3 || typeof v[0] !== 'number' || typeof v[1] !== 'number' || typeof v[2] !== 'number') return false;
  const square = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
  return square > 1e-200 && square < 1e200;
}

function checkLimit(place: string, value: number): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw invalid(place, 'a number', value);
  return value;
}

export function checkPlace(place: string, scene: SceneNode, view: View, x: number, y: number): void {
  if (typeof scene?.traverse === 'function' && view?.lens && Number.isFinite(x) && Number.isFinite(y)) return;
  checkScene(`${place}: the scene`, scene);
  if (!view?.lens) throw invalid(`${place}: the view`, 'a View, from camera.view(size)', view);
  checkNumber(`${place}: x`, x);
  checkNumber(`${place}: y`, y);
}

export function checkPickOptions(place: string, options: PickOptions, keys: readonly string[]): void {
  checkOptions(place, options, keys);
  if (options.filter !== undefined) checkFunction(`${place}: filter`, options.filter);
}
