import { centerOf, diagonalOf } from '../math/bounds';
import { column, fromColumns, type Mat4, transformDirection, transformPoint } from '../math/matrices';
import { ROUNDING } from '../math/tolerances';
import { add, dot, length, subtract, type Vec3, type Vec4, vectorAt } from '../math/vectors';
import { type PointRuns, pointRunsOf, runsOf } from '../mesh/point-runs';
import { cutsOf } from '../scene/cut';
import { visibleNodes } from '../scene/drawn-points';
import type { MeshNode } from '../scene/mesh-node';
import type { SceneNode } from '../scene/scene-node';
import { evaluate } from './linear-lens';
import { PointCloud } from './point-cloud';
import type { View } from './view';

/** The eye stays this share of the scene's size away, even from a needle that points straight at it. */
export const CLEARANCE = 0.05;

/**
 * What a camera is to frame, along the camera's axes but from a point of its own. Measured from the camera,
 * which may start anywhere, a small part would lose its digits.
 */
export interface Subject {
  cloud: PointCloud;
  center: Vec3;
  /** The diagonal of its box, or 0 where it is a single point. */
  size: number;
  /** The shortest length that a camera's position and target can express there. */
  roundingError: number;
  toWorld(point: Vec3): Vec3;
}

/** Null where nothing is drawn. What rides on the camera would move with it, so it is left out. */
export function subjectOf(root: SceneNode, camera: SceneNode, { u, v, n }: View): Subject | null {
  const parts = drawnParts(root, camera);
  if (parts.length === 0) return null;
  const origin = transformPoint(parts[0].matrix, vectorAt(parts[0].runs.points, 0));
  const turn = (d: Vec3): Vec3 => [dot(u, d), dot(v, d), -dot(n, d)];
  const place = (m: Mat4): Mat4 =>
    fromColumns(turn(column(m, 0)), turn(column(m, 1)), turn(column(m, 2)), turn(subtract(column(m, 3), origin)));
  const cloud = new PointCloud(parts.map(({ runs, matrix }) => ({ runs, matrix: place(matrix) })));
  const reach = (sign: number): Vec3 =>
    [0, 1, 2].map((k) => cloud.peak((x, y, z) => sign * (k === 0 ? x : k === 1 ? y : z)).point[k]) as Vec3;
  const bounds = { min: reach(-1), max: reach(1) };
  if (!(bounds.min[0] <= bounds.max[0])) return null;
  const roundingError = ROUNDING * length(origin);
  const size = diagonalOf(bounds) > roundingError ? diagonalOf(bounds) : 0;
  const uvnToWorld = fromColumns(u, v, n, origin);
  const toWorld = ([x, y, z]: Vec3): Vec3 => add(origin, transformDirection(uvnToWorld, [x, y, -z]));
  return { cloud, center: centerOf(bounds), size, roundingError, toWorld };
}

function drawnParts(root: SceneNode, camera: SceneNode): { runs: PointRuns; matrix: Mat4 }[] {
  const cuts = cutsOf(visibleNodes(root));
  const anchor = runsOf(new Float64Array(3));
  return visibleNodes(root, camera).flatMap((node) => {
    if (node.kind === 'label' || node.kind === 'marker') return { runs: anchor, matrix: node.worldMatrix };
    const runs = node.kind === 'mesh' ? (cuts.get(node) ?? (node as MeshNode)).mesh.derived(pointRunsOf) : null;
    return runs && runs.points.length > 0 ? { runs, matrix: node.worldMatrix } : [];
  });
}

/** The least value that each row takes on the subject. */
export function leastValues({ cloud }: Subject, rows: Vec4[]): number[] {
  return rows.map(([a, b, c, d]) => -cloud.peak((x, y, z) => -(a * x + b * y + c * z + d)).value);
}

/** An outermost point of the image: its place along one side of the picture, and its w. */
export interface Extreme {
  at: number;
  weight: number;
}

/** The points at which `row / w` is least and greatest. All of the subject must be before the eye. */
export function extremes({ cloud }: Subject, [a, b, c, d]: Vec4, w: Vec4): [Extreme, Extreme] {
  const [e, f, g, h] = w;
  const outermost = (sign: number): Extreme => {
    const { value, point } = cloud.peak((x, y, z) => {
      const weight = e * x + f * y + g * z + h;
      // The corner of a box may be behind the eye, and the box's image then has no end.
      return weight > 0 ? (sign * (a * x + b * y + c * z + d)) / weight : Infinity;
    });
    return { at: sign * value, weight: evaluate(w, point) };
  };
  return [outermost(-1), outermost(1)];
}
