import type { Vec2, Vec3 } from '../math/vectors';

/** A point in a cutting plane. Sides that meet share the object. */
export interface Corner {
  readonly point: Vec3;
  readonly flat: Vec2;
  /** Its place along a sweep of the plane. */
  readonly rank: number;
}

/** A side of a cap, with the material on its left. */
export interface Side {
  readonly from: Corner;
  readonly to: Corner;
  /** The face that was cut here. */
  readonly wall: number;
}

/** Tilts the sweep off the axes and the diagonals, along which parts have their straight sides. */
const SLANT = 0.381966011;

export function cornerOf(point: Vec3, flat: Vec2): Corner {
  return { point, flat, rank: flat[0] + SLANT * flat[1] };
}

/**
 * The two axes that are kept in a corner's `flat`, as seen from the side that a normal points to. Leaving out an axis
 * keeps points in line exactly so.
 */
export function flatAxes(normal: Readonly<Vec3>): Vec2 {
  const sizes = normal.map(Math.abs);
  const axis = sizes.indexOf(Math.max(...sizes));
  const across = (axis + (normal[axis] > 0 ? 1 : 2)) % 3;
  return [across, 3 - axis - across];
}

export function reversed({ from, to, wall }: Side): Side {
  return { from: to, to: from, wall };
}

export function lengthOf({ from, to }: Side): number {
  return distanceBetween(from, to);
}

export function totalLength(sides: readonly Side[]): number {
  return sides.reduce((sum, side) => sum + lengthOf(side), 0);
}

export function distanceBetween({ flat: a }: Corner, { flat: b }: Corner): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** How far to the left of a side's line a corner is, times the side's length. */
function leftOf({ from, to }: Side, { flat }: Corner): number {
  return (
    (to.flat[0] - from.flat[0]) * (flat[1] - from.flat[1]) - (to.flat[1] - from.flat[1]) * (flat[0] - from.flat[0])
  );
}

/** How far along one side another goes through it, or 0 where it does not. To touch is not to go through. */
export function crossingOf(side: Side, other: Side): number {
  const start = leftOf(other, side.from);
  const end = leftOf(other, side.to);
  return start * end < 0 && leftOf(side, other.from) * leftOf(side, other.to) < 0 ? start / (start - end) : 0;
}

/** How far along a side a corner lies on it, or 0 where it is off it or at an end. */
export function touchOf(side: Side, corner: Corner, tolerance: number): number {
  const length = lengthOf(side);
  if (Math.abs(leftOf(side, corner)) > tolerance * length) return 0;
  const [[x, y], to] = [side.from.flat, side.to.flat];
  const along = ((corner.flat[0] - x) * (to[0] - x) + (corner.flat[1] - y) * (to[1] - y)) / length;
  return along > tolerance && along < length - tolerance ? along / length : 0;
}
