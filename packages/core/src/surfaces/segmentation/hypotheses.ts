import { listAt } from '../../math/lists';
import { addScaled, cross, dot, normalize, scale, subtract, type Vec3, vectorAt } from '../../math/vectors';
import { axisAlong, guessRuled, guessSphere, guessTorus } from '../fitting/guess-fit';
import { greatestError, type PointSet, refineFit } from '../fitting/refine-fit';
import type { Axis, Shape } from '../fitting/shape';
import { across, type FlatGraph } from './flat-graph';
import { SHALLOW } from './folds';
import { type Owners, REACH } from './grow-region';
import { axisOfRow } from './rows';

/** A flat with more anchors than this is no good start for a curved surface. */
export const MOST_ANCHORS = 12;

/** Flats whose areas differ by more than this factor are unlikely to be facets of one surface. */
const UNLIKE = 16;

/** A strip has so many anchors, which is two more than a cone has unknowns. */
const STRIP_POINTS = 8;

/** A guess is refined only if it misses by less than so many reaches. */
const PROMISING = 30;

/**
 * The shapes that a flat and its neighbours may lie on. Spheres and tori come first, since each of their bands is
 * exactly a cone. Those that need no iteration come before those that do.
 */
export function* shapesAround(graph: FlatGraph, owners: Owners, seed: number): Generator<Shape> {
  const reach = REACH * graph.noise;
  const fans = fansAround(graph, owners, seed);
  for (const fan of fans) {
    const sphere = guessSphere(fan);
    if (greatestError(sphere, fan) < reach) yield sphere;
  }
  const axes = axesAround(graph, owners, seed);
  for (const axis of axes) {
    for (const fan of fans) {
      const guess = guessTorus(axis, fan);
      const error = greatestError(guess, fan);
      if (error < PROMISING * reach) yield error < reach ? guess : refineFit(guess, fan, reach);
    }
  }
  const own = anchorsOf(graph, [seed]);
  for (const axis of own.rows.length < 3 ? [] : axes) {
    const ruled = [guessRuled('cylinder', axis, own), guessRuled('cone', axis, own)];
    yield* ruled.filter((shape) => greatestError(shape, own) < reach);
  }
  yield* ruledThrough(graph, stripFrom(graph, owners, seed));
}

function anchorsOf({ mesh, corners, anchorCounts }: FlatGraph, flats: readonly number[]): PointSet {
  const rows: number[] = [];
  for (const flat of flats) {
    for (let i = corners.offsets[flat], end = i + anchorCounts[flat]; i < end; i++)
      if (!rows.includes(corners.items[i])) rows.push(corners.items[i]);
  }
  return { positions: mesh.vertices, rows };
}

function isLike(graph: FlatGraph, seed: number, flat: number): boolean {
  return graph.anchorCounts[flat] <= MOST_ANCHORS && graph.areas[flat] < UNLIKE * graph.areas[seed];
}

/** The anchors around each of the seed's corners that may lie in the midst of a surface. */
function fansAround(graph: FlatGraph, owners: Owners, seed: number): PointSet[] {
  const { corners, jointsOfVertex, sides, folds } = graph;
  const fans: PointSet[] = [];
  for (let corner = corners.offsets[seed]; corner < corners.offsets[seed + 1] && fans.length < 3; corner++) {
    const vertex = corners.items[corner];
    const flats: number[] = [];
    let isInner = jointsOfVertex.offsets[vertex + 1] - jointsOfVertex.offsets[vertex] >= 4;
    for (let i = 2 * jointsOfVertex.offsets[vertex]; isInner && i < 2 * jointsOfVertex.offsets[vertex + 1]; i++) {
      const joint = jointsOfVertex.items[i >> 1];
      const flat = sides[2 * joint + (i & 1)];
      isInner = folds[joint] >= SHALLOW && owners[flat]?.shape.isRuled !== false && isLike(graph, seed, flat);
      isInner &&= flats.push(flat) <= 2 * MOST_ANCHORS;
    }
    if (isInner) fans.push(anchorsOf(graph, flats));
  }
  return fans;
}

/** Those of the regions beside the seed, and of the rows that its joints are in. */
function axesAround(graph: FlatGraph, owners: Owners, seed: number): Axis[] {
  const axes: Axis[] = [];
  const joints = listAt(graph.jointsOfFlat, seed).subarray(0, MOST_ANCHORS);
  for (const joint of joints) {
    const shape = owners[across(graph, joint, seed)]?.shape;
    if (shape && shape.kind !== 'sphere' && !axes.includes(shape)) axes.push(shape);
  }
  for (const joint of joints) {
    const axis = axisOfRow(graph, joint);
    if (axis) axes.push(axis);
  }
  return axes;
}

/** The seed and the flats beyond its longest joints, which on a cylinder or a cone run along the surface. */
function stripFrom(graph: FlatGraph, owners: Owners, seed: number): number[] {
  const { jointsOfFlat, folds, lengths } = graph;
  const strip = [seed];
  while (strip.length < 3 || anchorsOf(graph, strip).rows.length < STRIP_POINTS) {
    let best = -1;
    let longest = 0;
    for (const flat of strip) {
      for (let i = jointsOfFlat.offsets[flat]; i < jointsOfFlat.offsets[flat + 1]; i++) {
        const joint = jointsOfFlat.items[i];
        const other = across(graph, joint, flat);
        if (folds[joint] < SHALLOW || lengths[joint] <= longest || owners[other] || strip.includes(other)) continue;
        const isFacet = isLike(graph, seed, other) && graph.widths[other] < 4 * graph.widths[seed];
        if (!isFacet) continue;
        best = other;
        longest = lengths[joint];
      }
    }
    if (best < 0 || strip.length > 3 * STRIP_POINTS) return [seed];
    strip.push(best);
  }
  return strip;
}

/** A cylinder's normals are square to its axis, and a cone's all make one angle with it. */
function* ruledThrough(graph: FlatGraph, strip: readonly number[]): Generator<Shape> {
  if (strip.length === 1) return;
  const points = anchorsOf(graph, strip);
  const first = vectorAt(graph.normals, strip[0]);
  const normals = strip.map((flat) => vectorAt(graph.normals, flat)).map((n) => scale(n, Math.sign(dot(n, first))));
  const centroids = strip.map((flat) => vectorAt(graph.centroids, flat));
  const furthest = (from: Vec3): Vec3 => normals.reduce((far, n) => (dot(n, from) < dot(far, from) ? n : far));
  const start = furthest(first);
  const end = furthest(start);
  const middle = normals.reduce((sum, normal) => addScaled(sum, normal, 1));
  const directions = {
    cylinder: cross(start, end),
    cone: cross(subtract(normalize(middle), start), subtract(end, start)),
  };
  const goal = (REACH / 3) * graph.noise;
  for (const kind of ['cylinder', 'cone'] as const) {
    const axis = axisAlong(normalize(directions[kind]), centroids, normals);
    const shape = refineFit(guessRuled(kind, axis, points), points, goal);
    if (greatestError(shape, points) < goal) yield shape;
  }
}
