import type { Lighting } from '../../shading/lighting';
import type { Instance } from '../instances';
import type { CastingLight } from './casting-light';

/** One frame's shadows. */
export interface Shadows {
  readonly lighting: Lighting;
  /** In the order of the lighting's `casting`. */
  readonly lights: readonly CastingLight[];
  /** For each of the frame's instances, its place among the lights' casters. */
  readonly casterNumbers: ReadonlyMap<Instance, number>;
  /** The normals of an instance's corners, where the light follows them. */
  normalsOf(instance: Instance): Float32Array | undefined;
  /** The shadow on each ground that faces the eye, as an unlit and translucent mesh. */
  readonly onGrounds: readonly Instance[];
}
