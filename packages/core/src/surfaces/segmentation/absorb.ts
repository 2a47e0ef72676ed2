import { listAt } from '../../math/lists';
import { TANGENT } from '../../math/tolerances';
import { across, type FlatGraph } from './flat-graph';
import { BREAK, SHALLOW } from './folds';
import { type Owners, type Region, toleranceOf } from './grow-region';
import {
  cornerCount,
  cosineAtLast,
  deviationOf,
  haveLikeWidths,
  heightsOver,
  regionsOf,
  rimOf,
  sineBetween,
} from './measures';

/** A cut facet's corners lie under the surface by at most so many of the chord heights of the whole ones. */
const DEEPEST = 1.5;

/** A face no wider than so many chord heights may lie at any angle to its surface. */
const SLIVER = 8;

/**
 * Gives each region the flats beside it that are its facets although their corners are not quite on it, and the
 * cones that are only bands of it.
 */
export function absorbStrays(graph: FlatGraph, owners: Owners): void {
  const regions = [...regionsOf(owners)].sort((a, b) => b[1].length - a[1].length);
  const members = new Map(regions);
  for (const [region, flats] of regions) {
    if (owners[flats[0]] !== region) continue;
    const deviation = deviationOf(graph, region.shape, flats);
    const near = toleranceOf(graph.noise, deviation);
    const fits = (flat: number, depth: number): boolean => isFacet(graph, region, flat, deviation, near, depth);
    const isCut = (flat: number): boolean => fits(flat, DEEPEST * deviation);
    const rim = rimOf(graph, owners, flats);
    const waiting = rim.filter(({ joint }) => graph.folds[joint] !== BREAK).map(({ beyond }) => beyond);
    const missed = new Set<number>();
    const refused = new Set<Region>();
    for (const flat of waiting) {
      const other = owners[flat];
      if (other === region || (other ? refused.has(other) : missed.has(flat))) continue;
      const theirs = other ? (members.get(other) as number[]) : [flat];
      const isSame = other
        ? theirs.length <= flats.length && mayBeBand(graph, other, region) && theirs.every(isCut)
        : fits(flat, near);
      if (!isSame) other ? refused.add(other) : missed.add(flat);
      for (const taken of isSame ? theirs : []) {
        owners[taken] = region;
        flats.push(taken);
        for (const joint of listAt(graph.jointsOfFlat, taken))
          if (graph.folds[joint] !== BREAK) waiting.push(across(graph, joint, taken));
      }
    }
    const judged = new Set<number>();
    for (const seed of missed) {
      for (const flat of cutFacetsFrom(graph, owners, region, seed, isCut, judged)) {
        owners[flat] = region;
        flats.push(flat);
      }
    }
  }
}

/** A band of a sphere or a torus is exactly a cone, even once it is cut. Unlike a true neighbour, it is not tangent. */
function mayBeBand(graph: FlatGraph, band: Region, { shape }: Region): boolean {
  return (
    band.shape.isRuled &&
    !shape.isRuled &&
    band.points.every((row) => sineBetween(graph, band.shape, shape, row) > TANGENT)
  );
}

/** Whether a flat lies along a region's shape, with its corners at most `near` over it and `depth` under it. */
function isFacet(
  graph: FlatGraph,
  { shape }: Region,
  flat: number,
  deviation: number,
  near: number,
  depth: number,
): boolean {
  const { low, high } = heightsOver(graph, shape, flat);
  // Facets stand over a saddle as well as under it.
  if (!(low >= -depth && high <= (shape.kind === 'torus' ? depth : near))) return false;
  if (!(Math.abs(shape.distance(graph.centroids, 3 * flat)) <= 2 * DEEPEST * deviation)) return false;
  if (depth === near && cornerCount(graph, flat) === 3 && graph.widths[flat] < SLIVER * deviation) return true;
  return 1 - cosineAtLast(graph, shape, flat) < (2 * DEEPEST * deviation) / shape.bendRadius;
}

/**
 * The connected flats from a seed on that a Boolean operation has cut from a region's facets. There are none where
 * like facets go on beyond them, since those are the start of another smooth surface.
 */
function cutFacetsFrom(
  graph: FlatGraph,
  owners: Owners,
  region: Region,
  seed: number,
  isCut: (flat: number) => boolean,
  judged: Set<number>,
): number[] {
  if (owners[seed] || judged.has(seed) || !isCut(seed)) return [];
  const cluster = [seed];
  let [isJoined, goesOn] = [false, false];
  judged.add(seed);
  for (const flat of cluster) {
    for (const joint of listAt(graph.jointsOfFlat, flat)) {
      const other = across(graph, joint, flat);
      if (graph.folds[joint] < SHALLOW || judged.has(other)) continue;
      if (owners[other]) isJoined ||= owners[other] === region;
      else if (isCut(other)) judged.add(other) && cluster.push(other);
      else goesOn ||= cornerCount(graph, other) <= 4 && haveLikeWidths(graph, flat, other);
    }
  }
  return isJoined && !goesOn ? cluster : [];
}
