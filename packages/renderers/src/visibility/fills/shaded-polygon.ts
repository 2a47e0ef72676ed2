// A convex polygon whose vertices each have x, y and four more numbers that vary linearly, such as a colour.
import { clipPolygon } from '../../geometry/clip-polygon';

export const STRIDE = 6;

/** From flat x and y, with the other numbers 0. */
export function shadedPolygon(points: ArrayLike<number>, start: number, end: number): number[] {
  const polygon: number[] = [];
  for (let at = start; at < end; at += 2) polygon.push(points[at], points[at + 1], 0, 0, 0, 0);
  return polygon;
}

/** Cuts a polygon wherever the `k`th number of its vertices passes a multiple of `step`. */
export function slice(polygon: number[], k: number, step: number): number[][] {
  const low = lowest(polygon, k);
  const high = low + spread(polygon, k);
  const slices: number[][] = [];
  let rest = polygon;
  for (let level = (Math.floor(low / step) + 1) * step; level < high; level += step) {
    const [below, above] = split(rest, k, level);
    slices.push(below);
    rest = above;
  }
  slices.push(rest);
  return slices;
}

export function split(polygon: number[], k: number, level: number): [below: number[], above: number[]] {
  const plane = [0, 0, 0, 0, 0, 0, level];
  plane[k] = -1;
  const below = clipPolygon(polygon, plane, false);
  plane[k] = 1;
  plane[STRIDE] = -level;
  return [below, clipPolygon(polygon, plane, false)];
}

export function mean(polygon: number[], k: number): number {
  let sum = 0;
  for (let at = k; at < polygon.length; at += STRIDE) sum += polygon[at];
  return (sum * STRIDE) / polygon.length;
}

export function lowest(polygon: number[], k: number): number {
  let low = Infinity;
  for (let at = k; at < polygon.length; at += STRIDE) low = Math.min(low, polygon[at]);
  return low;
}

export function spread(polygon: number[], k: number): number {
  let high = -Infinity;
  for (let at = k; at < polygon.length; at += STRIDE) high = Math.max(high, polygon[at]);
  return high - lowest(polygon, k);
}

export function outline(polygon: number[]): number[] {
  const points: number[] = [];
  for (let at = 0; at < polygon.length; at += STRIDE) points.push(polygon[at], polygon[at + 1]);
  return points;
}
