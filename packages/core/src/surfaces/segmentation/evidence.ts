import { listAt } from '../../math/lists';
import type { Vec3 } from '../../math/vectors';
import { frameAbout, type Shape } from '../fitting/shape';
import type { FlatGraph } from './flat-graph';
import { SHALLOW } from './folds';
import type { Region } from './grow-region';

/** Any three points of a profile lie on a circle, so it takes a fourth to show one. */
const FEWEST_STATIONS = 4;
export const FEWEST_FACETS = FEWEST_STATIONS - 1;

/** Four points also lie on a circle wherever they are symmetric, so their steps must be equal to within this factor. */
const EVEN = 1.2;

/** In radians. Normals that differ by less are at one station. */
const SAME_STATION = 2e-3;

/** Lone triangles may lie on a shape by chance, unless they have so many vertices. */
const FEWEST_LOOSE_POINTS = 11;

/** Around some vertex of a sphere or a torus, neighbouring facets differ in area by less than this factor. */
const LIKE_AREA = 4;

/** A flat that sags so many times more than the usual one is a face that was cut into the surface. */
const OVERSIZE = { ruled: 4, other: 12 };

/** Whether a region is too regular to be chance, or a few flat or conical faces that merely have their corners on it. */
export function isConvincing(graph: FlatGraph, region: Region): boolean {
  const { shape, flats, points } = region;
  if (flats.length < FEWEST_FACETS) return false;
  if (points.length < FEWEST_LOOSE_POINTS && flats.some((flat) => graph.anchorCounts[flat] < 4)) return false;
  if (!shape.isRuled && !hasInnerVertex(graph, region)) return false;
  if (shape.kind === 'sphere') return true;
  const stations = stationsOf(graph, region);
  if (stations.length !== FEWEST_STATIONS) return stations.length > FEWEST_STATIONS;
  const steps = stations.map((angle, i) => angle - (i > 0 ? stations[i - 1] : stations[3] - 2 * Math.PI));
  steps.sort((a, b) => a - b);
  return steps[2] < EVEN * steps[0];
}

/** The region less its oversize flats, such as a flat on a shaft, all of whose corners lie on the shaft. */
export function withoutOversize(graph: FlatGraph, region: Region): Region {
  const { shape, flats } = region;
  const sags = flats.map((flat) => Math.abs(shape.distance(graph.centroids, 3 * flat)));
  const factor = shape.isRuled ? OVERSIZE.ruled : OVERSIZE.other;
  const limit = sags.reduce((most, sag) => Math.max(most, sag), 0) / factor;
  const areaOver = (least: number): number =>
    flats.reduce((sum, flat, i) => (sags[i] >= least ? sum + graph.areas[flat] : sum), 0);
  if (areaOver(limit) > areaOver(0) / 2) return region;
  const usual = sags.reduce((most, sag) => (sag < limit ? Math.max(most, sag) : most), 0);
  const isFacet = (flat: number, i: number): boolean =>
    graph.anchorCounts[flat] < 4 || sags[i] < Math.max(limit, 2 * usual);
  return { shape, flats: flats.filter(isFacet), points: region.points };
}

/** The first few distinct angles, in order, at which the points stand: round a ruled shape's axis, or a torus's tube. */
function stationsOf({ mesh }: FlatGraph, { shape, points }: Region): number[] {
  const frame = frameAbout(shape.axis);
  const stations: number[] = [];
  for (let i = 0; i < points.length && stations.length <= FEWEST_STATIONS; i++) {
    shape.distance(mesh.vertices, 3 * points[i]);
    const angle = angleOfLast(shape, frame);
    if (stations.every((other) => Math.abs(Math.sin((other - angle) / 2)) > SAME_STATION / 2)) stations.push(angle);
  }
  return stations.sort((a, b) => a - b);
}

function angleOfLast({ last, isRuled, spread }: Shape, [u, v]: [Vec3, Vec3]): number {
  if (!isRuled) return Math.atan2(last[4], last[3] - spread);
  return Math.atan2(last[0] * v[0] + last[1] * v[1] + last[2] * v[2], last[0] * u[0] + last[1] * u[1] + last[2] * u[2]);
}

/**
 * Two circles always lie on a sphere if their axes meet, so a single band shows nothing. Nor does a far narrower band
 * beside it, as the first of a fillet is, so the facets around the vertex must be alike.
 */
function hasInnerVertex({ jointsOfVertex, sides, folds, areas }: FlatGraph, { flats, points }: Region): boolean {
  const members = new Set(flats);
  const isInner = (joint: number): boolean => {
    const a = sides[2 * joint];
    const b = sides[2 * joint + 1];
    if (folds[joint] < SHALLOW || !members.has(a) || !members.has(b)) return false;
    return areas[a] < LIKE_AREA * areas[b] && areas[b] < LIKE_AREA * areas[a];
  };
  return points.some((vertex) => listAt(jointsOfVertex, vertex).every(isInner));
}
