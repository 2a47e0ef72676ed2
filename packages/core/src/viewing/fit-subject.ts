import { boundsOf, centerOf, diagonalOf } from '../math/bounds';
import { column, fromColumns, type Mat4, transformDirection } from '../math/matrices';
import { ROUNDING } from '../math/tolerances';
import { add, dot, length, subtract, type Vec3, type Vec4, vectorAt } from '../math/vectors';
import { cutsOf } from '../scene/cut';
import { drawnPoints, visibleNodes } from '../scene/drawn-points';
import type { SceneNode } from '../scene/scene-node';
import type { View } from './view';

/** The eye stays this share of the scene's size away, even from a needle that points straight at it. */
export const CLEARANCE = 0.05;

/**
 * What a camera is to frame, along the camera's axes but from a point of its own. Measured from the camera,
 * which may start anywhere, a small part would lose its digits.
 */
export interface Subject {
  points(): Iterable<Float64Array>;
  center: Vec3;
  /** The diagonal of its box, or 0 where it is a single point. */
  size: number;
  /** The shortest length that a camera's position and target can express there. */
  roundingError: number;
  toWorld(point: Vec3): Vec3;
}

/** Null where nothing is drawn. What rides on the camera would move with it, so it is left out. */
export function subjectOf(root: SceneNode, camera: SceneNode, { u, v, n }: View): Subject | null {
  const cuts = cutsOf(visibleNodes(root));
  const [first] = drawnPoints(root, undefined, camera, cuts);
  if (!first) return null;
  const origin = vectorAt(first, 0);
  const turn = (d: Vec3): Vec3 => [dot(u, d), dot(v, d), -dot(n, d)];
  const place = (m: Mat4): Mat4 =>
    fromColumns(turn(column(m, 0)), turn(column(m, 1)), turn(column(m, 2)), turn(subtract(column(m, 3), origin)));
  const points = (): Iterable<Float64Array> => drawnPoints(root, place, camera, cuts);
  const bounds = boundsOf(points());
  if (!bounds) return null;
  const roundingError = ROUNDING * length(origin);
  const size = diagonalOf(bounds) > roundingError ? diagonalOf(bounds) : 0;
  const uvnToWorld = fromColumns(u, v, n, origin);
  const toWorld = ([x, y, z]: Vec3): Vec3 => add(origin, transformDirection(uvnToWorld, [x, y, -z]));
  return { points, center: centerOf(bounds), size, roundingError, toWorld };
}

/** The least value that each row takes on the subject. */
export function leastValues(subject: Subject, rows: Vec4[]): number[] {
  const least = rows.map(() => Infinity);
  for (const p of subject.points()) {
    rows.forEach(([a, b, c, d], row) => {
      let low = least[row];
      for (let i = 0; i < p.length; i += 3) low = Math.min(low, a * p[i] + b * p[i + 1] + c * p[i + 2] + d);
      least[row] = low;
    });
  }
  return least;
}

/** An outermost point of the image: its place along one side of the picture, and its w. */
export interface Extreme {
  at: number;
  weight: number;
}

/** The points at which `row / w` is least and greatest. */
export function extremes(subject: Subject, [a, b, c, d]: Vec4, [e, f, g, h]: Vec4): [Extreme, Extreme] {
  const low = { at: Infinity, weight: 1 };
  const high = { at: -Infinity, weight: 1 };
  for (const p of subject.points()) {
    for (let i = 0; i < p.length; i += 3) {
      const weight = e * p[i] + f * p[i + 1] + g * p[i + 2] + h;
      const at = (a * p[i] + b * p[i + 1] + c * p[i + 2] + d) / weight;
      if (at < low.at) {
        low.at = at;
        low.weight = weight;
      }
      if (at > high.at) {
        high.at = at;
        high.weight = weight;
      }
    }
  }
  return [low, high];
}
