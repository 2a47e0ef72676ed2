import type { SegmentList } from './segment-list';
import { SPECK } from './tolerances';

/** The length of a polyline of flat x and y. That of a ring includes the edge from its last point to its first. */
export function lengthOf(points: readonly number[], isRing = false): number {
  let length = 0;
  for (let from = isRing ? points.length - 2 : 0, to = 0; to < points.length; from = to, to += 2) {
    const dx = points[to] - points[from];
    const dy = points[to + 1] - points[from + 1];
    length += Math.sqrt(dx * dx + dy * dy);
  }
  return length;
}

/** The shoelace formula. It is positive for a ring that runs clockwise in the picture, as fills do and holes do not. */
export function signedArea(ring: readonly number[]): number {
  let twice = 0;
  for (let at = 2; at + 2 < ring.length; at += 2) {
    twice += (ring[at] - ring[0]) * (ring[at + 3] - ring[1]) - (ring[at + 1] - ring[1]) * (ring[at + 2] - ring[0]);
  }
  return twice / 2;
}

/** Whether a polyline never gets visibly far from its start. */
export function isSpeck(points: readonly number[]): boolean {
  for (let i = 2; i < points.length; i++) if (Math.abs(points[i] - points[i & 1]) > SPECK) return false;
  return true;
}

export function isClosed(points: readonly number[]): boolean {
  return points[0] === points[points.length - 2] && points[1] === points[points.length - 1];
}

/** A closed regular polygon. With the usual number of sides, it passes for a circle of a few millimetres. */
export function circle(x: number, y: number, radius: number, sides = 48): number[] {
  const angles = Array.from({ length: sides + 1 }, (_, i) => (2 * Math.PI * (i % sides)) / sides);
  return angles.flatMap((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

export function rectangle(x: number, y: number, width: number, height: number): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
}

/** Adds a polyline's segments, scaled by `factor`. Tolerances are fixed in pixels, so that sets their size on paper. */
export function addSegments(pieces: SegmentList, points: readonly number[], factor: number, pen: number): void {
  const scaled = points.map((value) => factor * value);
  for (let at = 0; at + 2 < scaled.length; at += 2) pieces.addPart(scaled, at, at + 2, 0, 1, pen);
}
