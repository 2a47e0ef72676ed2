import type { Vec3 } from '@viewplane/core';
import { toLinear, toSrgb } from '@viewplane/core/internal';

/** Adds an emission, times a `texel` of sRGB levels from 0 to 1, to a colour from 0 to 255. They add as light does. */
export function addEmission(rgba: Float64Array, emission: Readonly<Vec3>, texel?: Float64Array): void {
  for (let k = 0; k < 3; k++) {
    const light = texel ? emission[k] * toLinear(texel[k]) : emission[k];
    if (light > 0) rgba[k] = 255 * toSrgb(Math.min(toLinear(rgba[k] / 255) + light, 1));
  }
}
