import { deviation } from 'earcut';
import { distance } from '../math/outline';
import { CONTACT } from '../math/tolerances';
import type { Vec2 } from '../math/vectors';
import { cutPolygon } from '../mesh/cut-polygon';

/**
 * One path around a counter-clockwise outline and its clockwise holes, as rows of `rings.flat()`. It goes out to
 * each hole and back along a bridge. Null where the rings do not bound one region.
 */
export function bridgeHoles(rings: Vec2[][]): number[] | null {
  const points = rings.flat();
  const starts = [0];
  for (const ring of rings) starts.push(starts[starts.length - 1] + ring.length);
  // Working from the first point keeps the digits of a small shape that is far from the origin.
  const flat = points.flatMap(([x, y]) => [x - points[0][0], y - points[0][1]]);
  const holeStarts = starts.slice(1, -1);
  const triangles = cutPolygon(flat, holeStarts);
  if (!(deviation(flat, holeStarts, 2, triangles) <= CONTACT)) return null;
  const exits = rings.flatMap((ring, r) => ring.map((_, k) => [starts[r] + ((k + 1) % ring.length)]));
  const ringOf = rings.flatMap((ring, r) => ring.map(() => r));
  for (const [a, b] of shortestBridges(points, triangles, ringOf)) {
    exits[a].push(b);
    exits[b].push(a);
  }
  const path = walk(points, exits, starts[1] - 1);
  return path.length === points.length + 2 * holeStarts.length ? path : null;
}

/** A triangulation's diagonals cross nothing, so the shortest that join all the rings are safe bridges. */
function shortestBridges(points: Vec2[], triangles: number[], ringOf: number[]): [number, number][] {
  const groups = [...new Set(ringOf)];
  const groupOf = (point: number): number => {
    let ring = ringOf[point];
    while (groups[ring] !== ring) ring = groups[ring] = groups[groups[ring]];
    return ring;
  };
  const diagonals = triangles
    .map((a, i): [number, number] => [a, triangles[i % 3 === 2 ? i - 2 : i + 1]])
    .filter(([a, b]) => ringOf[a] !== ringOf[b])
    .sort(([a, b], [c, d]) => distance(points[a], points[b]) - distance(points[c], points[d]));
  const bridges: [number, number][] = [];
  for (const [a, b] of diagonals) {
    if (groupOf(a) === groupOf(b)) continue;
    groups[groupOf(a)] = groupOf(b);
    bridges.push([a, b]);
  }
  return bridges;
}

/** Takes the sharpest left turn at each point, which keeps the region on the left. It uses up `exits`. */
function walk(points: Vec2[], exits: number[][], beforeFirst: number): number[] {
  const path: number[] = [];
  for (let from = beforeFirst, at = 0; exits[at].length > 0; ) {
    const [x, y] = points[at];
    const bearing = (point: number): number => Math.atan2(points[point][1] - y, points[point][0] - x);
    const back = bearing(from);
    const clockwise = (point: number): number => back - bearing(point) + (bearing(point) < back ? 0 : 2 * Math.PI);
    path.push(at);
    from = at;
    at = exits[at].sort((a, b) => clockwise(b) - clockwise(a)).pop() as number;
  }
  return path;
}
