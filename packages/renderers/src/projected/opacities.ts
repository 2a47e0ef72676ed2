import type { Mesh } from '@viewplane/core';
import type { Buffers } from '../geometry/scratch-buffers';
import { paintOf } from './instances';
import type { Surfaces } from './primitives';
import type { Paint } from '../shading/palette';

export const OPAQUE = 255;

/** Of a face that only its texture's alpha lets anything through. Faces blend behind it, but it hides lines and labels. */
export const CUTOUT = 254;

/** For each triangle, how much of what is behind it it hides, from 0 to `OPAQUE`. */
export function opacitiesOf(surfaces: Surfaces, buffers: Buffers): Uint8Array {
  const { count, owners, sources, instances } = surfaces;
  const opacities = buffers.take('opacities', Uint8Array, count).subarray(0, count).fill(OPAQUE);
  const clear = instances.map(({ mesh, paints }) => !isOpaque(mesh, paints));
  if (!clear.includes(true)) return opacities;
  for (let triangle = 0; triangle < count; triangle++) {
    if (!clear[owners[triangle]]) continue;
    const instance = instances[owners[triangle]];
    const { faceColors, vertexColors, triangles } = instance.mesh;
    const face = triangles.faces[sources[triangle]];
    const paint = paintOf(instance, face);
    let alpha = faceColors ? faceColors[4 * face + 3] : paint.color[3];
    if (vertexColors && !faceColors) {
      alpha = 0;
      for (let k = 0; k < 3; k++) alpha += vertexColors[4 * triangles.vertices[3 * sources[triangle] + k] + 3] / 3;
    }
    opacities[triangle] = Math.min(Math.round(alpha * paint.opacity), paint.texture?.hasAlpha ? CUTOUT : OPAQUE);
  }
  return opacities;
}

/** Whether nothing at all shows through any face. */
export function isOpaque(mesh: Mesh, paints: readonly Paint[]): boolean {
  return (
    !mesh.derived(hasClearColors) &&
    paints.every(({ color, opacity, texture }) => color[3] * opacity === OPAQUE && !texture?.hasAlpha)
  );
}

function hasClearColors({ faceColors, vertexColors }: Mesh): boolean {
  return hasAlpha(faceColors ?? vertexColors ?? []);
}

/** Whether any of some RGBA bytes is less than opaque. */
export function hasAlpha(bytes: ArrayLike<number>): boolean {
  for (let at = 3; at < bytes.length; at += 4) if (bytes[at] < OPAQUE) return true;
  return false;
}
