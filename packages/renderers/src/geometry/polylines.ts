import type { Pieces } from './pieces';

/** Of flat x and y. */
export function lengthOf(points: readonly number[]): number {
  let length = 0;
  for (let at = 2; at < points.length; at += 2)
    length += Math.sqrt((points[at] - points[at - 2]) ** 2 + (points[at + 1] - points[at - 1]) ** 2);
  return length;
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

/** The engine's tolerances are fixed in pixels, so `factor` sets what they are on paper. */
export function addSegments(pieces: Pieces, points: readonly number[], factor: number, pen: number): void {
  const scaled = points.map((value) => factor * value);
  for (let at = 0; at + 2 < scaled.length; at += 2) pieces.addPart(scaled, at, at + 2, 0, 1, pen);
}
