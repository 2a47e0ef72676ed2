// Blinn–Phong highlights.
import type { Vec3 } from '@viewplane/core';

/** A highlight fades out where the light's cosine falls below this, so that it does not end in an edge at the terminator. */
const GRAZING = 0.2;

/** Where the exponent times the distance of the cosine from 1 passes this, a highlight is under a tenth of a level. */
const FAINT = 8;

export function setUnit(out: Float64Array, at: number, x: number, y: number, z: number): void {
  const shrink = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
  out[at] = x * shrink;
  out[at + 1] = y * shrink;
  out[at + 2] = z * shrink;
}

/** From 0 to 1, for the light in a unit direction. `pair` holds the unit normal, and the unit way to the eye. */
export function lobe(pair: Float64Array, x: number, y: number, z: number, shininess: number): number {
  const incidence = pair[0] * x + pair[1] * y + pair[2] * z;
  if (incidence <= 0) return 0;
  const hx = x + pair[3];
  const hy = y + pair[4];
  const hz = z + pair[5];
  const cosine = (pair[0] * hx + pair[1] * hy + pair[2] * hz) / Math.sqrt(hx * hx + hy * hy + hz * hz);
  if (!(cosine > 0) || shininess * (1 - cosine) > FAINT) return 0;
  return Math.min(incidence / GRAZING, 1) * Math.exp(shininess * Math.log(cosine));
}

/** Screens a highlight over a colour from 0 to 255. Adding it would clip one channel first, and so shift the hue. */
export function addHighlight(rgba: Float64Array, specular: Readonly<Vec3>, gloss: Float64Array): void {
  for (let k = 0; k < 3; k++) rgba[k] += (255 - rgba[k]) * Math.min(specular[k] * gloss[k], 1);
}
