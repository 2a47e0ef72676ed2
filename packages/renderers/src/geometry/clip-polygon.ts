import type { Vec4 } from '@viewplane/core';

/** The part of a convex polygon, given as flat x, y and z, that is on the positive side of a plane. */
export function clipPolygon(points: number[], [a, b, c, d]: Vec4): number[] {
  const kept: number[] = [];
  let previous = points.length - 3;
  let before = a * points[previous] + b * points[previous + 1] + c * points[previous + 2] + d;
  for (let at = 0; at < points.length; previous = at, at += 3) {
    const height = a * points[at] + b * points[at + 1] + c * points[at + 2] + d;
    // Always going from the inside out gives two faces the very same point on the edge that they share.
    if (before > 0 && height < 0) pushBetween(kept, points, previous, at, before / (before - height));
    if (before < 0 && height > 0) pushBetween(kept, points, at, previous, height / (height - before));
    if (height >= 0) kept.push(points[at], points[at + 1], points[at + 2]);
    before = height;
  }
  return kept;
}

function pushBetween(out: number[], points: number[], from: number, to: number, t: number): void {
  for (let k = 0; k < 3; k++) out.push(points[from + k] + t * (points[to + k] - points[from + k]));
}
