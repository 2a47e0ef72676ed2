import type { Bounds, Vec3 } from '@viewplane/core';
import { CONTACT, diagonalOf, evaluate, transformPoint } from '@viewplane/core/internal';
import { greatest, least } from './extremes';
import { type Instance, localEye, placeOf } from './instances';
import type { Pinhole } from './pinhole';
import { type Solid, solidOf } from './solids';
import { SPECK } from './tolerances';

/** The instance's solid, if it is opaque and uncut and is seen from outside, so that its walls' backs are hidden. */
export function solidInView(instance: Instance, { eye, planes }: Pinhole): Solid | null {
  const solid = instance.mayHideBack && !instance.culls ? instance.mesh.derived(solidOf) : null;
  if (!solid) return null;
  // A plane through the eye only narrows the view. Any other can cut the solid open.
  const knives = planes.slice(4).filter((plane) => eye[3] === 0 || evaluate(plane, [eye[0], eye[1], eye[2]]) !== 0);
  if (knives.length > 0 && placeOf(instance, knives) !== 'inside') return null;
  if (eye[3] === 0) return solid;
  const bounds = instance.mesh.bounds as Bounds;
  const local = localEye(instance, eye).eye;
  const clear = CONTACT * diagonalOf(bounds);
  const isBeyond = (k: number): boolean =>
    local[k] < (bounds.min[k] - clear) * local[3] || local[k] > (bounds.max[k] + clear) * local[3];
  return isBeyond(0) || isBeyond(1) || isBeyond(2) ? solid : null;
}

/**
 * The parts of the view that lie behind a solid's holes, as five numbers each: left, top, right, bottom and the
 * greatest nearness. Null where a hole is not wholly ahead of the eye.
 */
export function windowsOf({ holes }: Solid, { matrix, center }: Instance, pinhole: Pinhole): number[] | null {
  const windows: number[] = [];
  for (let at = 0; at < holes.length; at += 6) {
    const corners = Array.from({ length: 8 }, (_, bits) =>
      transformPoint(matrix, center.map((middle, k) => holes[at + k + 3 * ((bits >> k) & 1)] - middle) as Vec3),
    );
    const weights = corners.map((corner) => evaluate(pinhole.w, corner));
    if (!(Math.min(...weights) > 0)) return null;
    const [xs, ys, zs] = [pinhole.x, pinhole.y, pinhole.z].map((row) =>
      corners.map((corner, i) => evaluate(row, corner) / weights[i]),
    );
    windows.push(Math.min(...xs) - SPECK, Math.min(...ys) - SPECK, Math.max(...xs) + SPECK, Math.max(...ys) + SPECK);
    windows.push(Math.max(...zs) * (1 + pinhole.speckRatio) + pinhole.speckOffset);
  }
  return windows;
}

/** Whether a triangle may reach into a window. Its corners start at `a`, `b` and `c` in `picture`. */
export function reachesWindow(windows: number[], picture: Float64Array, a: number, b: number, c: number): boolean {
  if (!(picture[a + 3] > 0 && picture[b + 3] > 0 && picture[c + 3] > 0)) return true;
  const left = least(picture[a], picture[b], picture[c]);
  const right = greatest(picture[a], picture[b], picture[c]);
  const top = least(picture[a + 1], picture[b + 1], picture[c + 1]);
  const bottom = greatest(picture[a + 1], picture[b + 1], picture[c + 1]);
  const farthest = least(picture[a + 2], picture[b + 2], picture[c + 2]);
  for (let at = 0; at < windows.length; at += 5) {
    const isAbreast = bottom >= windows[at + 1] && top <= windows[at + 3];
    if (isAbreast && right >= windows[at] && left <= windows[at + 2] && farthest <= windows[at + 4]) return true;
  }
  return false;
}
