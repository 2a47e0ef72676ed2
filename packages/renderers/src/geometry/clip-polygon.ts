// Sutherland–Hodgman clipping against one half-space at a time, in any number of dimensions.

import type { PictureSize, Vec3 } from '@viewplane/core';

/** (a, b, c), for the part of the picture where ax + by + c is not negative. */
export type HalfPlane = Readonly<Vec3>;

/**
 * The part of a convex polygon where a linear function is not negative. `plane` is a coefficient for each number of
 * a vertex and then a constant, so attributes such as colour are interpolated, and can be clipped by, like x and y.
 *
 * A `watertight` clip interpolates from the inner end of each edge, so two faces get the very same point on an edge
 * that they share. Otherwise it follows the winding, and the two points may differ in the last bit.
 */
export function clipPolygon(points: readonly number[], plane: readonly number[], watertight = true): number[] {
  const stride = plane.length - 1;
  const kept: number[] = [];
  let from = points.length - stride;
  let before = from < 0 ? 0 : heightOver(plane, points, from);
  for (let to = 0; to < points.length; from = to, to += stride) {
    const after = heightOver(plane, points, to);
    if (before * after < 0) {
      if (watertight && after > 0) pushBetween(kept, points, stride, to, from, after / (after - before));
      else pushBetween(kept, points, stride, from, to, before / (before - after));
    }
    if (after >= 0) for (let k = 0; k < stride; k++) kept.push(points[to + k]);
    before = after;
  }
  return kept;
}

function heightOver(plane: readonly number[], points: readonly number[], at: number): number {
  let sum = 0;
  for (let k = 0; k < plane.length - 1; k++) sum += plane[k] * points[at + k];
  return sum + plane[plane.length - 1];
}

function pushBetween(out: number[], points: readonly number[], stride: number, a: number, b: number, t: number): void {
  for (let k = 0; k < stride; k++) out.push(points[a + k] + t * (points[b + k] - points[a + k]));
}

export function isInside(points: readonly number[], [a, b, c]: HalfPlane): boolean {
  for (let at = 0; at < points.length; at += 2) if (a * points[at] + b * points[at + 1] + c < 0) return false;
  return true;
}

/**
 * Clips flat x and y: a segment where there are two points, or else a ring. Of a ring that is not convex,
 * the parts stay joined by edges that run to and fro along the border.
 */
export function clipPath(points: number[], side: HalfPlane): number[] {
  if (isInside(points, side)) return points;
  const kept = clipPolygon(points, side, false);
  if (kept.length < 6) return [];
  // Taken as a ring, a segment crosses the border twice. The first point is the crossing on its way back.
  return points.length === 4 ? kept.slice(2) : kept;
}

/** Clips a segment or a ring to the picture's rectangle, and clamps what rounding leaves outside. */
export function clipToPicture(points: number[], { width, height }: PictureSize): number[] {
  const within = (value: number, i: number): number => Math.max(0, Math.min(i % 2 ? height : width, value));
  if (points.every((value, i) => value === within(value, i))) return points;
  const sides: HalfPlane[] = [
    [1, 0, 0],
    [-1, 0, width],
    [0, 1, 0],
    [0, -1, height],
  ];
  return sides.reduce(clipPath, points).map(within);
}
