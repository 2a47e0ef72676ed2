import type { Mesh } from '@viewplane/core';
import type { Paint } from './palette';

export const OPAQUE = 255;

/**
 * Of a face that only its texture's alpha or a cutoff lets anything through. Faces blend behind it, but it hides lines and labels.
 */
export const CUTOUT = 254;

/** Whether nothing at all shows through any face. `colored` is the mesh, where its own colours count. */
export function isOpaque(colored: Mesh | undefined, paints: readonly Paint[]): boolean {
  return (
    !colored?.derived(hasClearColors) &&
    paints.every(({ color, opacity, texture }) => color[3] * opacity === OPAQUE && !texture?.hasAlpha)
  );
}

/** Interpolation can leave an alpha that equals its cutoff this far below it, out of 255. */
const ALPHA_NOISE = 1e-6;

/** What a paint's cutoff, if it has one, leaves of an alpha from 0 to 255. */
export function cutAlpha(alpha: number, { alphaCutoff }: Paint): number {
  if (alphaCutoff === undefined) return alpha;
  return alpha + ALPHA_NOISE < OPAQUE * alphaCutoff ? 0 : OPAQUE;
}

function hasClearColors({ faceColors, vertexColors }: Mesh): boolean {
  return hasAlpha(faceColors ?? vertexColors ?? []);
}

/** Whether any of some RGBA bytes is less than opaque. */
export function hasAlpha(bytes: ArrayLike<number>): boolean {
  for (let at = 3; at < bytes.length; at += 4) if (bytes[at] < OPAQUE) return true;
  return false;
}
