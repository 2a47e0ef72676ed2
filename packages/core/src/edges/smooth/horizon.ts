// A smooth silhouette does not run along the facets' own, so they would hide it here and there. Each of its points is
// therefore raised, square to the line of sight, to the horizon: the highest that the facets around it stand in the picture.
import { addScaled, cross, dot, normalize, subtract, type Vec3 } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { ContourPoint } from './contour-point';
import type { SmoothMesh } from './smooth-mesh';
import type { Stroke } from './strokes';

export interface RaisedPoint {
  readonly source: ContourPoint;
  /** At the source's depth. */
  readonly position: Vec3;
  /** How far the horizon is above the source, and how much nearer to the eye. */
  readonly height: number;
  readonly approach: number;
  /** The vertices that were passed on the way to its horizon. */
  readonly vertices: readonly number[];
}

/** In pixels: how far a line stays above the facets. */
const CLEARANCE = 0.05;

/** In pixels: how far above them it may follow the smooth surface. With more, a gap would show beside the fill. */
const GREATEST_BULGE = 0.6;

/** The search for a horizon ends once the surface has fallen from it by this share of the way that it has come. */
const FALL = 0.25;
const MOST_STEPS = 48;

/** No more points are added between two of a silhouette's own. */
const MOST_CORNERS = 4;

/** `up` is 1 where the surface bulges toward its normals, and −1 where it is hollow, and so is seen from inside. */
export function raise(mesh: SmoothMesh, nDotV: Float64Array, point: ContourPoint, up: number, bulge = 0): RaisedPoint {
  const { side, position, normal, pixel } = point;
  const vertices = [mesh.corners[side], mesh.corners[around(side, 1)]];
  const one = climb(mesh, nDotV, point, side, up, vertices);
  const other = climb(mesh, nDotV, point, mesh.across[side], up, vertices);
  const { height, approach } = one.height > other.height ? one : other;
  const lift = Math.max(height + CLEARANCE * pixel, Math.min(up * bulge, height + GREATEST_BULGE * pixel));
  return { source: point, position: addScaled(position, normal, up * lift), height, approach, vertices };
}

/** The line through some raised points, over any vertices that stand above its chords. */
export function strokeThrough(mesh: SmoothMesh, raised: readonly RaisedPoint[], up: number): Stroke {
  const stroke: Stroke = { points: [], sides: [] };
  raised.forEach((point, i) => {
    // At the depth of its horizon, a line meets those on the facets, such as where the surface goes into another.
    const add = (position: Vec3): void => {
      const sight = sightFrom(point.source, position);
      for (let k = 0; k < 3; k++) stroke.points.push(position[k] + point.approach * sight[k]);
      stroke.sides.push(point.source.side);
    };
    add(point.position);
    if (i + 1 < raised.length) passOver(mesh, point, raised[i + 1], up, add);
  });
  return stroke;
}

/** The way to the eye from a position near a point. It is about a unit long. */
function sightFrom({ position, toEye, nearness }: ContourPoint, near: Vec3): Vec3 {
  return addScaled(toEye, subtract(position, near), nearness);
}

/**
 * Follows the slice of the surface that is edge-on at a point, from a side into its triangle and on, and returns the
 * greatest height in it. It stops at the next silhouette, beyond which the surface has a line of its own.
 */
function climb(
  { corners, across, positions }: SmoothMesh,
  nDotV: Float64Array,
  { position, toEye, normal, onward, nearness }: ContourPoint,
  first: number,
  up: number,
  vertices: number[],
): { height: number; approach: number } {
  if (first < 0) return { height: 0, approach: 0 };
  const measure = (vertex: number, way: Vec3): number =>
    (positions[3 * vertex] - position[0]) * way[0] +
    (positions[3 * vertex + 1] - position[1]) * way[1] +
    (positions[3 * vertex + 2] - position[2]) * way[2];
  // The slice enters each triangle between these two corners.
  let a = corners[first];
  let b = corners[around(first, 1)];
  let asideA = measure(a, onward);
  let asideB = measure(b, onward);
  const isRising = asideA < asideB;
  let greatest = 0;
  let summit = 0;
  for (let side = first, step = 0; side >= 0 && step < MOST_STEPS; step++) {
    const c = corners[around(side, 2)];
    const asideC = measure(c, onward);
    const replacesA = asideC < 0 === isRising;
    if (replacesA) {
      a = c;
      asideA = asideC;
    } else {
      b = c;
      asideB = asideC;
    }
    side = across[around(side, replacesA ? 1 : 2)];
    const share = Math.min(Math.max(asideA / (asideA - asideB), 0), 1) || 0;
    const product = nDotV[a] + share * (nDotV[b] - nDotV[a]);
    const along = (1 - share) * measure(a, toEye) + share * measure(b, toEye);
    // Before a bulge's silhouette the surface faces the eye, and behind it, it faces away.
    if (up * product * along < 0 || along * nearness > 0.5) break;
    vertices.push(c);
    const height = (up * ((1 - share) * measure(a, normal) + share * measure(b, normal))) / (1 - along * nearness);
    if (height > greatest) {
      greatest = height;
      summit = along;
    } else if (step > 1 && greatest - height > FALL * Math.abs(along - summit)) break;
  }
  return { height: greatest, approach: summit };
}

/** Adds the points that take a line over any vertices that stand above its chord between two points. */
function passOver(
  { positions }: SmoothMesh,
  from: RaisedPoint,
  to: RaisedPoint,
  up: number,
  add: (position: Vec3) => void,
): void {
  const { toEye, normal, nearness, pixel } = from.source;
  let left = MOST_CORNERS;
  const pass = (a: Vec3, b: Vec3): void => {
    const chord = subtract(b, a);
    const sight = sightFrom(from.source, a);
    const square = normalize(cross(chord, sight));
    const way = Math.sign(dot(square, normal)) * up;
    const along = normalize(cross(sight, square));
    const span = dot(chord, along);
    let [greatest, share] = [0, 0];
    for (const { vertices } of [from, to]) {
      for (const vertex of vertices) {
        const x = positions[3 * vertex] - a[0];
        const y = positions[3 * vertex + 1] - a[1];
        const z = positions[3 * vertex + 2] - a[2];
        const growth = 1 / (1 - nearness * (x * toEye[0] + y * toEye[1] + z * toEye[2]));
        const height = way * growth * (x * square[0] + y * square[1] + z * square[2]);
        if (!(height > greatest)) continue;
        const place = (growth * (x * along[0] + y * along[1] + z * along[2])) / span;
        if (place > 0 && place < 1) [greatest, share] = [height, place];
      }
    }
    if (greatest === 0 || left-- <= 0) return;
    const corner = addScaled(addScaled(a, chord, share), square, way * (greatest + CLEARANCE * pixel));
    pass(a, corner);
    add(corner);
    pass(corner, b);
  };
  pass(from.position, to.position);
}
