import type { PictureSize, Vec3 } from '@viewplane/core';

/** (a, b, c), for the part of the picture where ax + by + c is not negative. */
export type HalfPlane = Readonly<Vec3>;

/** Clips a segment or a ring to the picture. */
export function clipToFrame(points: number[], { width, height }: PictureSize): number[] {
  const within = (value: number, i: number): number => Math.max(0, Math.min(i % 2 ? height : width, value));
  if (points.every((value, i) => value === within(value, i))) return points;
  const sides: HalfPlane[] = [
    [1, 0, 0],
    [-1, 0, width],
    [0, 1, 0],
    [0, -1, height],
  ];
  return sides.reduce(clipFlat, points).map(within);
}

export function isInside(points: readonly number[], [a, b, c]: HalfPlane): boolean {
  for (let at = 0; at < points.length; at += 2) if (a * points[at] + b * points[at + 1] + c < 0) return false;
  return true;
}

/**
 * Clips flat x and y: a segment where there are two points, or else a ring. Of a ring that is not convex,
 * the parts stay joined by edges that run to and fro along the border.
 */
export function clipFlat(points: number[], side: HalfPlane): number[] {
  if (isInside(points, side)) return points;
  const [a, b, c] = side;
  const kept: number[] = [];
  const isSegment = points.length === 4;
  for (let from = points.length - 2, to = 0; to < points.length; from = to, to += 2) {
    const before = a * points[from] + b * points[from + 1] + c;
    const after = a * points[to] + b * points[to + 1] + c;
    if (before * after < 0 && !(isSegment && to === 0)) {
      const t = before / (before - after);
      kept.push(
        points[from] + t * (points[to] - points[from]),
        points[from + 1] + t * (points[to + 1] - points[from + 1]),
      );
    }
    if (after >= 0) kept.push(points[to], points[to + 1]);
  }
  return kept.length < (isSegment ? 4 : 6) ? [] : kept;
}
