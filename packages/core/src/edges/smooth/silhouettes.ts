// The silhouettes of a smooth surface, after Hertzmann and Zorin: the curves across its faces on which n · v is zero.
import { addScaled, dot, subtract, type Vec4 } from '../../math/vectors';
import { around } from '../../topology/triangle-neighbours';
import type { EdgeView } from '../edge-finder';
import { type ContourPoint, pointOn } from './contour-point';
import { type RaisedPoint, raise, strokeThrough } from './horizon';
import type { SmoothMesh } from './smooth-mesh';
import type { Stroke } from './strokes';
import { traceZeroSet, zeroAlong } from './zero-set';

/** In pixels. Where a silhouette doubles back by less, it is drawn straight on, and has no cusps. */
const SMALLEST_SWALLOWTAIL = 4;

/** In pixels. A longer chord from the tip of a swallowtail could pass under the facets, so the line goes back first. */
const LONGEST_SHORTCUT = 2;

/** Writes n · v for each vertex. */
export function findFacing({ positions, normals }: SmoothMesh, eye: Readonly<Vec4>, nDotV: Float64Array): void {
  const [x, y, z, w] = eye;
  for (let vertex = 0, at = 0; vertex < nDotV.length; vertex++, at += 3) {
    nDotV[vertex] =
      normals[at] * (x - w * positions[at]) +
      normals[at + 1] * (y - w * positions[at + 1]) +
      normals[at + 2] * (z - w * positions[at + 2]);
  }
}

export function traceSilhouettes(
  mesh: SmoothMesh,
  nDotV: Float64Array,
  view: EdgeView,
  add: (stroke: Stroke) => void,
): void {
  for (const sides of traceZeroSet(mesh, nDotV)) {
    const isRing = sides[0] === sides.at(-1);
    const found = sides.map((side) => pointOn(mesh, side, zeroAlong(mesh, nDotV, side), view));
    const points = isRing ? startAtCusp(found) : found;
    const advances = advancesOf(points);
    for (const [first, last] of splitAtCusps(advances)) {
      drawRun(mesh, nDotV, points.slice(first, last + 1), advances.slice(first, last + 1), add);
    }
  }
}

/** For each point, how many pixels the curve has come onward in the picture. It falls where the surface is hollow. */
function advancesOf(points: readonly ContourPoint[]): number[] {
  const advances = [0];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const step = dot(subtract(b.position, a.position), addScaled(a.onward, b.onward, 1)) / 2;
    const pixel = Math.max(a.pixel, b.pixel);
    advances.push(advances[i - 1] + (pixel > 0 ? step / pixel : 0));
  }
  return advances;
}

/** A ring, turned so that no stroke is cut in two by its start. */
function startAtCusp(ring: ContourPoint[]): ContourPoint[] {
  const runs = splitAtCusps(advancesOf(ring));
  const start = runs.length > 1 ? runs[runs.length > 2 ? 1 : 0][1] : 0;
  return ring.slice(start, -1).concat(ring.slice(0, start + 1));
}

/** The first and the last point of each run that goes one way. */
function splitAtCusps(advances: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  let [first, furthest, way] = [0, 0, 0];
  for (let i = 1; i < advances.length; i++) {
    if (way === 0 && Math.abs(advances[i]) >= SMALLEST_SWALLOWTAIL) way = Math.sign(advances[i]);
    const gain = way * (advances[i] - advances[furthest]);
    if (gain > 0) furthest = i;
    else if (gain < -SMALLEST_SWALLOWTAIL) {
      runs.push([first, furthest]);
      [first, furthest, way] = [furthest, i, -way];
    }
  }
  runs.push([first, advances.length - 1]);
  return runs;
}

function drawRun(
  mesh: SmoothMesh,
  nDotV: Float64Array,
  points: readonly ContourPoint[],
  advances: readonly number[],
  add: (stroke: Stroke) => void,
): void {
  const up = advances[advances.length - 1] < advances[0] ? -1 : 1;
  let raised: RaisedPoint[] = [];
  let reached = -Infinity;
  points.forEach((point, i) => {
    if (point.pixel === Infinity) {
      if (raised.length > 1) add(strokeThrough(mesh, raised, up));
      raised = [];
    } else if (
      raised.length === 0 ||
      up * advances[i] >= reached ||
      !(up * advances[i + 1] < reached + LONGEST_SHORTCUT)
    ) {
      reached = Math.max(reached, up * advances[i]);
      raised.push(raise(mesh, nDotV, point, up, bulgeAt(mesh, point)));
    }
  });
  add(strokeThrough(mesh, raised, up));
}

/** How far the smooth surface is above a point's side: the height of a cubic that meets the normals at its ends. */
function bulgeAt({ corners, positions, normals }: SmoothMesh, { side, share }: ContourPoint): number {
  const a = 3 * corners[side];
  const b = 3 * corners[around(side, 1)];
  let bend = 0;
  for (let k = 0; k < 3; k++) bend += (positions[b + k] - positions[a + k]) * (normals[b + k] - normals[a + k]);
  return (bend * share * (1 - share)) / 2;
}
