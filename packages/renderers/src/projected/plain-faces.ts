import { type Lighting, positive } from '../shading/lighting';
import type { Primitives } from './primitives';

export type PlainLight = Pick<Lighting, 'ambient' | 'suns' | 'hasLamps' | 'bands'>;

/** Leaves every colour as it is. */
export const UNLIT: PlainLight = { ambient: [1, 1, 1], suns: [], hasLamps: false, bands: undefined };

/**
 * Writes the colours of a run of one instance's triangles that face the eye, as `Shader.packed` would give them for
 * flat shading. It does nothing unless all are in the node's own colour, under lights that have no position.
 */
export function shadePlainFaces(
  primitives: Primitives,
  from: number,
  to: number,
  lights: PlainLight,
  out: Int32Array,
): void {
  const { mesh, facets, paints, faceColors, vertexColors, normalMatrix } = primitives.instanceOf(from);
  const [{ color, opacity, texture, unlit, emission, alphaCutoff, specular }] = paints;
  const lighting = unlit ? UNLIT : lights;
  if (emission || specular || lighting.bands || alphaCutoff !== undefined) return;
  if (lighting.hasLamps || paints.length > 1 || texture || vertexColors || faceColors) return;
  const [xx, xy, xz, , yx, yy, yz, , zx, zy, zz] = normalMatrix;
  const { ambient, suns } = lighting;
  const { sources } = primitives;
  const { planes } = facets;
  const { faces } = mesh.triangles;
  const [ownRed, ownGreen, ownBlue] = color;
  const alpha = (color[3] * opacity + 0.5) << 24;
  for (let triangle = from; triangle < to; triangle++) {
    const at = faces[sources[triangle]] << 2;
    const x = xx * planes[at] + yx * planes[at + 1] + zx * planes[at + 2];
    const y = xy * planes[at] + yy * planes[at + 1] + zy * planes[at + 2];
    const z = xz * planes[at] + yz * planes[at + 1] + zz * planes[at + 2];
    const shrink = 1 / Math.sqrt(x * x + y * y + z * z + Number.MIN_VALUE);
    let red = ambient[0];
    let green = ambient[1];
    let blue = ambient[2];
    for (let i = 0; i < suns.length; i += 6) {
      const strength = positive(x * suns[i] + y * suns[i + 1] + z * suns[i + 2]) * shrink;
      red += strength * suns[i + 3];
      green += strength * suns[i + 4];
      blue += strength * suns[i + 5];
    }
    out[triangle] = toByte(ownRed * red) | (toByte(ownGreen * green) << 8) | (toByte(ownBlue * blue) << 16) | alpha;
  }
}

function toByte(value: number): number {
  return value < 255 ? (value + 0.5) | 0 : 255;
}
