import type { Vec2 } from './vectors';

export function samePoint(a: Vec2, b: Vec2): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

export function distance(a: Vec2, b: Vec2): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function withoutRepeats(path: readonly Vec2[]): Vec2[] {
  return path.filter((point, i) => i === 0 || !samePoint(point, path[i - 1]));
}

/** Positive where the ring runs counter-clockwise. */
export function signedArea(ring: readonly Vec2[]): number {
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i - 1][1] - y) * (ring[i][0] - x);
  }
  return twice / 2;
}

/** How far along the path each point is, from 0 to 1. */
export function progress(path: readonly Vec2[]): number[] {
  const lengths = [0];
  for (let i = 1; i < path.length; i++) lengths.push(lengths[i - 1] + distance(path[i - 1], path[i]));
  return lengths.map((length) => length / lengths[path.length - 1]);
}

/** Texture coordinates that stretch one copy of a picture over the points' box. */
export function boxUvs(points: readonly Vec2[]): Vec2[] {
  const [us, vs] = [0, 1].map((axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return points.map((point) => (point[axis] - low) / (high - low || 1));
  });
  return us.map((u, i) => [u, vs[i]]);
}
