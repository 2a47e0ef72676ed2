import { checkChoice, checkNumber, checkOptions, type Vec3, type VectorLike, type View } from '@viewplane/core';
import {
  checkBoolean,
  checkColor,
  checkDirection,
  cross,
  dot,
  invalid,
  length,
  normalize,
  PARALLEL,
} from '@viewplane/core/internal';

/** A light as plain data, for a style's `lights`. */
export interface StyleLight {
  readonly type: 'ambient' | 'directional';
  /** White by default. */
  readonly color?: string;
  /** As a `Light`'s: 1 by default. */
  readonly intensity?: number;
  /** The way that a directional light travels: along −z by default. */
  readonly direction?: VectorLike;
  /**
   * What `direction` is measured in. In `camera`, the default, x is to the right, y is up the picture and z is toward the
   * viewer. `upright` is that without the camera's tilt, so y is the camera's `up`, whichever axis a model stands on.
   */
  readonly space?: 'camera' | 'upright' | 'world';
  /** Whether a directional light casts under the style's `shadows`: true by default. */
  readonly castShadow?: boolean;
}

/** Returns a copy. */
export function checkLights(place: string, lights: readonly StyleLight[]): StyleLight[] {
  if (!Array.isArray(lights)) throw invalid(place, 'a list of lights, such as [{ type: "ambient" }]', lights);
  return Array.from(lights, (light: StyleLight, i) => {
    const at = `${place}[${i}]`;
    const aim = light?.type === 'ambient' ? [] : ['direction', 'space', 'castShadow'];
    checkOptions(at, light, ['type', 'color', 'intensity', ...aim]);
    const { type, color, intensity, direction, space, castShadow } = light;
    checkChoice(`${at}.type`, type, ['ambient', 'directional']);
    if (color !== undefined) checkColor(`${at}.color`, color);
    if (intensity !== undefined) checkNumber(`${at}.intensity`, intensity, { min: 0 });
    if (castShadow !== undefined) checkBoolean(`${at}.castShadow`, castShadow);
    if (space !== undefined) checkChoice(`${at}.space`, space, ['camera', 'upright', 'world']);
    return direction === undefined
      ? { ...light }
      : { ...light, direction: checkDirection(`${at}.direction`, direction) };
  });
}

/** The way that a directional light travels, in camera space. */
export function travelOf({ direction = [0, 0, -1], space }: StyleLight, { u, v, n, upright }: View): Vec3 {
  const given: Vec3 = [direction[0], direction[1], direction[2]];
  if (space === 'world') return [dot(u, given), dot(v, given), -dot(n, given)];
  if (space !== 'upright') return given;
  // A camera that looks straight up or down has no heading but that of its own right side.
  const level = cross(upright, [0, 0, 1]);
  const right: Vec3 = length(level) > PARALLEL ? normalize(level) : [1, 0, 0];
  const back = cross(right, upright);
  return right.map((x, k) => x * given[0] + upright[k] * given[1] + back[k] * given[2]) as Vec3;
}
