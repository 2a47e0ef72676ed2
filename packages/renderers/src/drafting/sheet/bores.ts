import type { Mesh, MeshNode, SceneNode, Vec2, Vec3 } from '@viewplane/core';
import { adjacencyOf, stitchedOf, subtract, transformPoints, vectorAt, visibleNodes } from '@viewplane/core/internal';
import { type Aspect, along } from './views';

/** A hole or a boss that runs along one of the main view's axes. */
export interface Bore {
  /** The ends of its axis, in the world and from the model's centre. */
  readonly ends: readonly [Vec3, Vec3];
  readonly direction: Vec3;
  /** The largest. */
  readonly radius: number;
}

interface Circle {
  readonly axis: number;
  readonly center: Vec3;
  readonly radius: number;
  /** Its vertices. */
  readonly loop: readonly number[];
  /** Where its walls start and end along the axis. */
  readonly reach: Vec2;
}

/** The cosine of 20°. The foot of a countersink may be too gentle a fold to draw, but it still ends a wall. */
const SHARP = 0.94;

/** A polygon with fewer sides is meant as one. */
const FEWEST_SIDES = 12;

/** The share of its radius by which a corner may miss the circle. One in the middle of a side misses it a little. */
const ROUNDNESS = 0.02;

/** The share of an edge's length by which it may leave its plane. */
const FLATNESS = 1e-3;

/** Finds the sharp edges that close into circles, and gathers those that share an axis. A mesh records no axes. */
export function findBores(scene: SceneNode, { axes, origin }: Aspect): Bore[] {
  const turn = [0, 1, 2].flatMap((k) => [...axes.map((axis) => axis[k]), 0]);
  const toAxes = [...turn, ...along(axes, origin).map((value) => -value), 1];
  const nodes = visibleNodes(scene).filter((node): node is MeshNode => node.kind === 'mesh');
  const circles = nodes.flatMap(({ mesh: given, worldMatrix }) => {
    const { mesh } = given.derived(stitchedOf);
    const points = transformPoints(worldMatrix, mesh.vertices, new Float64Array(mesh.vertices.length));
    transformPoints(toAxes, points, points);
    const sharp = sharpEdges(mesh);
    return [0, 1, 2].flatMap((axis) => {
      const found = loopsAcross(axis, sharp, points).flatMap((loop) => circleOf(loop, axis, points));
      followWalls(found, mesh, points);
      return found;
    });
  });
  const toWorld = (point: Vec3): Vec3 =>
    [0, 1, 2].map((k) => axes.reduce((sum, axis, i) => sum + axis[k] * point[i], 0)) as Vec3;
  return coaxial(circles).map((family) => {
    const [{ axis, center, radius }] = family;
    const places = family.flatMap(({ reach }) => reach);
    const [first, last] = [Math.min(...places), Math.max(...places)].map((place) =>
      toWorld(center.with(axis, place) as Vec3),
    );
    return { ends: [first, last], direction: axes[axis], radius };
  });
}

function sharpEdges(mesh: Mesh): [number, number][] {
  const { count, vertices } = mesh.edgeTable;
  const { wingCounts, cosines } = mesh.derived(adjacencyOf);
  const edges: [number, number][] = [];
  for (let edge = 0; edge < count; edge++) {
    if (wingCounts[edge] === 2 && cosines[edge] < SHARP) edges.push([vertices[2 * edge], vertices[2 * edge + 1]]);
  }
  return edges;
}

/** The closed paths, without branches, of the edges that lie across an axis. */
function loopsAcross(axis: number, edges: readonly [number, number][], points: Float64Array): number[][] {
  const neighbours = new Map<number, number[]>();
  for (const [a, b] of edges) {
    const steps = [0, 1, 2].map((k) => points[3 * a + k] - points[3 * b + k]);
    if (Math.abs(steps[axis]) > FLATNESS * Math.hypot(...steps)) continue;
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const loops: number[][] = [];
  for (const first of neighbours.keys()) {
    const path: number[] = [];
    let at = first;
    for (let next = neighbours.get(at); next?.length === 2; next = neighbours.get(at)) {
      neighbours.delete(at);
      path.push(at);
      at = next[0] === path.at(-2) ? next[1] : next[0];
    }
    if (at === first && path.length >= FEWEST_SIDES) loops.push(path);
  }
  return loops;
}

/** The centre is that of the path as a wire, so it does not matter how evenly the corners are spaced. */
function circleOf(loop: readonly number[], axis: number, points: Float64Array): Circle[] {
  const corners = loop.map((vertex) => [...points.subarray(3 * vertex, 3 * vertex + 3)]);
  const gap = (a: number[], b: number[]): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  const sides = corners.map((to, i) => ({ to, from: corners.at(i - 1) as number[] }));
  const girth = sides.reduce((sum, { from, to }) => sum + gap(from, to), 0);
  const center = [0, 1, 2].map(
    (k) => sides.reduce((sum, { from, to }) => sum + gap(from, to) * (from[k] + to[k]), 0) / (2 * girth),
  ) as Vec3;
  const radius = corners.reduce((most, corner) => Math.max(most, gap(corner, center)), 0);
  const isRound = corners.every((corner) => gap(corner, center) >= (1 - ROUNDNESS) * radius);
  return isRound && girth > (1 - ROUNDNESS) * 2 * Math.PI * radius
    ? [{ axis, center, radius, loop, reach: [center[axis], center[axis]] }]
    : [];
}

/** Each family starts with its largest. */
function coaxial(circles: Circle[]): Circle[][] {
  const families: Circle[][] = [];
  for (const circle of circles.sort((a, b) => b.radius - a.radius)) {
    const { axis, center, radius } = circle;
    const isOnAxis = (other: Circle): boolean =>
      other.axis === axis &&
      center.every((value, k) => k === axis || Math.abs(value - other.center[k]) <= ROUNDNESS * radius);
    const family = families.find(([largest]) => isOnAxis(largest));
    if (family) family.push(circle);
    else families.push([circle]);
  }
  return families;
}

/** A wall may end in something other than a circle, as where one hole breaks into another. */
function followWalls(circles: readonly Circle[], { edgeTable }: Mesh, points: Float64Array): void {
  const owners = new Map(circles.flatMap((circle) => circle.loop.map((vertex) => [vertex, circle] as const)));
  for (let end = 0; owners.size > 0 && end < edgeTable.vertices.length; end++) {
    const circle = owners.get(edgeTable.vertices[end]);
    if (!circle) continue;
    const { axis, center, radius, reach } = circle;
    const far = vectorAt(points, edgeTable.vertices[end ^ 1]);
    const gap = Math.hypot(...subtract(far, center).with(axis, 0));
    if (Math.abs(gap - radius) > ROUNDNESS * radius) continue;
    reach[0] = Math.min(reach[0], far[axis]);
    reach[1] = Math.max(reach[1], far[axis]);
  }
}
