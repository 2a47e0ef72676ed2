import { addScaled, normalize, type Vec3 } from '../../math/vectors';
import { LeastSquares } from './least-squares';
import { frameAbout, Shape } from './shape';

/** Some rows of a flat table of positions. */
export interface PointSet {
  readonly positions: Float64Array;
  readonly rows: readonly number[];
}

/** A fit is refined on at most so many points. */
const MOST_POINTS = 48;

/** The fractions of its multiples are evenly spread, and have no period. */
const GOLDEN_RATIO = 1.618033988749895;

/**
 * As many of some rows as a fit needs, by stratified sampling. A band's points alternate between its rims, so an even
 * stride could take them all from one.
 */
export function samplePoints(positions: Float64Array, rows: readonly number[]): PointSet {
  if (rows.length <= MOST_POINTS) return { positions, rows };
  const chosen: number[] = [];
  for (let i = 0; i < MOST_POINTS; i++)
    chosen.push(rows[Math.floor(((i + ((i * GOLDEN_RATIO) % 1)) * rows.length) / MOST_POINTS)]);
  return { positions, rows: chosen };
}

/**
 * Which unknowns each kind has: 0 and 1 move the axis sideways, 2 and 3 tilt it, 4 slides along it, 5 is the radius
 * and 6 the spread.
 */
const UNKNOWNS = {
  plane: [2, 3, 4],
  cylinder: [0, 1, 2, 3, 5],
  cone: [0, 1, 2, 3, 5, 6],
  sphere: [0, 1, 4, 5],
  torus: [0, 1, 2, 3, 4, 5, 6],
} as const;

const MOST_STEPS = 12;

/** It only keeps the equations solvable. Points that lie on a surface need no cautious steps. */
const DAMPING = 1e-12;

/** A fit has settled when a step leaves more than this share of the squared error. */
const SETTLED = 0.7;

/** Steps converge quadratically where the points are on a shape, so none is expected to leave this share of the error. */
const HOPELESS = 0.01;

/**
 * The shape of the same kind that is nearest to the points, by Gauss–Newton steps on their distances. Given a `goal`,
 * it gives up as soon as it is plain that no such shape comes that near to them.
 */
export function refineFit(guess: Shape, points: PointSet, goal = Infinity): Shape {
  const equations = new LeastSquares(UNKNOWNS[guess.kind].length);
  let best = guess;
  let least = Infinity;
  // In a curved valley a full step may first go uphill, so one step without gain is allowed.
  for (let step = 0, shape = guess, misses = 0; step <= MOST_STEPS; step++) {
    const frame = frameAbout(shape.axis);
    const error = linearize(shape, frame, points, equations);
    if (error <= least && error >= SETTLED * least) return shape;
    if (error < least) {
      best = shape;
      least = error;
      misses = 0;
    } else if (++misses === 2) break;
    const change = equations.solve(DAMPING);
    if (error - equations.gain > Math.max(HOPELESS * error, points.rows.length * goal * goal)) break;
    shape = moved(shape, frame, change);
  }
  return best;
}

/** The distance of the point that is furthest off. It is NaN for a shape that a fit has failed to find. */
export function greatestError(shape: Shape, { positions, rows }: PointSet): number {
  let greatest = 0;
  for (let i = 0; i < rows.length; i++) greatest = Math.max(greatest, Math.abs(shape.distance(positions, 3 * rows[i])));
  return greatest;
}

/** Sets the equations for a step from a shape, and returns its squared error. */
function linearize(shape: Shape, frame: [Vec3, Vec3], { positions, rows }: PointSet, equations: LeastSquares): number {
  const { kind, origin, axis, radius, spread, last } = shape;
  const unknowns = UNKNOWNS[kind];
  const u = frame[0];
  const v = frame[1];
  const sine = Math.sin(spread);
  const cosine = Math.cos(spread);
  const { row } = equations;
  // How fast the surface nears a point as each unknown grows.
  const rates = [0, 0, 0, 0, 0, 1, 0];
  let error = 0;
  equations.clear();
  for (let i = 0; i < rows.length; i++) {
    const at = 3 * rows[i];
    const height = shape.distance(positions, at);
    const x = positions[at] - origin[0];
    const y = positions[at + 1] - origin[1];
    const z = positions[at + 2] - origin[2];
    rates[0] = last[0] * u[0] + last[1] * u[1] + last[2] * u[2];
    rates[1] = last[0] * v[0] + last[1] * v[1] + last[2] * v[2];
    rates[4] = last[0] * axis[0] + last[1] * axis[1] + last[2] * axis[2];
    rates[2] = rates[0] * last[4] - rates[4] * (x * u[0] + y * u[1] + z * u[2]);
    rates[3] = rates[1] * last[4] - rates[4] * (x * v[0] + y * v[1] + z * v[2]);
    rates[6] = shape.isRuled ? last[3] * sine + last[4] * cosine : (last[3] - spread) / (height + radius);
    for (let k = 0; k < unknowns.length; k++) row[k] = rates[unknowns[k]];
    equations.add(height);
    error += height * height;
  }
  return error;
}

function moved({ kind, origin, axis, radius, spread }: Shape, frame: [Vec3, Vec3], step: readonly number[]): Shape {
  const unknowns: readonly number[] = UNKNOWNS[kind];
  const change = (unknown: number): number => (unknowns.includes(unknown) ? step[unknowns.indexOf(unknown)] : 0);
  const u = frame[0];
  const v = frame[1];
  const about = {
    origin: addScaled(addScaled(addScaled(origin, u, change(0)), v, change(1)), axis, change(4)),
    axis: normalize(addScaled(addScaled(axis, u, change(2)), v, change(3))),
  };
  return new Shape(kind, about, radius + change(5), spread + change(6));
}
