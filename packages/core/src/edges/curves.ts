// The true curves of boundaries, as polylines that are as fine as a picture needs.
import { type Mat4, transformDirection } from '../math/matrices';
import { addScaled, cross, dot, normalize, squareFromLine, subtract, type Vec3, vectorAt } from '../math/vectors';
import type { Arc } from '../surfaces/arcs';
import type { Boundary } from '../surfaces/boundaries';
import { frameAbout, offsetFrom } from '../surfaces/fitting/shape';
import { settle, shapesOf } from '../surfaces/settle';
import type { SurfaceMap } from '../surfaces/surface-map';

/** The chords of a whole circle. The most keep one that is 20,000 pixels wide round. */
const CHORDS = { least: 8, most: 1024 };

/** A chord is halved at most so many times. */
const DEEPEST = 6;

/** A true curve is nearer to the middle of a chord than this share of its length. A point further off is on another. */
const DEEPEST_BULGE = 0.25;

/** Takes the point at some share of the way along a chord to the curve that the chord stands for. */
export type Lift = (from: Readonly<Vec3>, to: Readonly<Vec3>, share: number) => Vec3;

/** Makes a lift from what finds the curve's point near a given one. */
export function liftBy(nearest: (point: Vec3, chord: Vec3) => Vec3): Lift {
  return (from, to, share) => {
    const chord = subtract(to, from);
    const start = addScaled(from, chord, share);
    const lifted = nearest(start, chord);
    const move = subtract(lifted, start);
    return dot(move, move) <= DEEPEST_BULGE ** 2 * dot(chord, chord) ? lifted : start;
  };
}

/** Undefined where the boundary's edges are all that is known of it. */
export function liftOnto(map: SurfaceMap, { arc, surfaces, isKnown }: Boundary): Lift | undefined {
  if (!isKnown || !surfaces.some((surface) => surface >= 0 && map.deviations[surface] > 0)) return undefined;
  if (arc) {
    const about = { origin: arc.center, axis: arc.axis };
    return liftBy((point) => addScaled(arc.center, normalize(offsetFrom(about, point)), arc.radius));
  }
  const shapes = shapesOf(map, surfaces);
  return liftBy((point) => settle(point, shapes));
}

/** The middle of a chord on its curve, and how far that is from the chord. */
export function bulgeOf(lift: Lift, from: Readonly<Vec3>, to: Readonly<Vec3>): { middle: Vec3; sag: number } {
  const middle = lift(from, to, 0.5);
  const chord = subtract(to, from);
  const aside = cross(subtract(middle, from), chord);
  return { middle, sag: Math.sqrt(dot(aside, aside) / dot(chord, chord)) || 0 };
}

/** Appends the points that follow `from` on a curve up to `to`, with no chord further than `tolerance` from it. */
export function subdivide(lift: Lift, from: Vec3, to: Vec3, tolerance: number, out: number[], depth = 0): void {
  const bulge = depth < DEEPEST ? bulgeOf(lift, from, to) : undefined;
  if (!bulge || bulge.sag <= tolerance) out.push(to[0], to[1], to[2]);
  else if (bulge.sag <= 3 * tolerance) out.push(...bulge.middle, ...to);
  else {
    subdivide(lift, from, bulge.middle, tolerance, out, depth + 1);
    subdivide(lift, bulge.middle, to, tolerance, out, depth + 1);
  }
}

export function subdivideAll(lift: Lift, points: Float64Array, tolerance: number): number[] {
  const out: number[] = vectorAt(points, 0);
  const last = points.length / 3 - 1;
  // A smooth curve sags from a chord by about a quarter of what it does from one that spans two.
  const isFlatAt = (i: number): boolean =>
    i === 0 || i === last || squareFromLine(points, i - 1, i + 1, i) < tolerance * tolerance;
  for (let i = 1; i <= last; i++) {
    if (last > 2 && isFlatAt(i - 1) && isFlatAt(i)) out.push(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
    else subdivide(lift, vectorAt(points, i - 1), vectorAt(points, i), tolerance, out);
  }
  return out;
}

/** How many chords a whole circle needs. It is a multiple of four, so that its extremes are among the points. */
export function chordCount({ radius }: Arc, tolerance: number): number {
  const wanted = Math.PI * Math.sqrt(radius / (2 * tolerance));
  return 4 * Math.ceil(Math.min(Math.max(wanted, CHORDS.least), CHORDS.most) / 4);
}

/**
 * An arc that starts and ends as `points` do. Its other points are at even steps from a direction that only its axis in
 * the world decides. So circles that lie on each other in a picture have the same chords, and are drawn once.
 */
export function sampleArc(arc: Arc, points: Float64Array, worldMatrix: Mat4, chords: number): number[] {
  const { center, radius, start: u, sweep } = arc;
  const v = cross(arc.axis, u);
  const step = (2 * Math.PI) / chords;
  const worldU = transformDirection(worldMatrix, u);
  const worldV = transformDirection(worldMatrix, v);
  const zero = frameAbout(normalize(cross(worldU, worldV)))[0];
  const phase = Math.atan2(dot(zero, worldV), dot(zero, worldU)) || 0;
  // A step that all but falls on an end would leave a chord too short to have a direction.
  const margin = step / 100;
  const first = phase + step * Math.ceil((margin - phase) / step);
  const isClosed = sweep === 2 * Math.PI;
  const out: number[] = isClosed ? [] : vectorAt(points, 0);
  for (let i = 0, count = isClosed ? chords : (sweep - margin - first) / step; i < count; i++) {
    const x = radius * Math.cos(first + i * step);
    const y = radius * Math.sin(first + i * step);
    out.push(center[0] + x * u[0] + y * v[0], center[1] + x * u[1] + y * v[1], center[2] + x * u[2] + y * v[2]);
  }
  out.push(...(isClosed ? vectorAt(out, 0) : vectorAt(points, points.length / 3 - 1)));
  return out;
}
