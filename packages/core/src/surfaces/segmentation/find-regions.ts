import { listAt } from '../../math/lists';
import { guessRuled } from '../fitting/guess-fit';
import { greatestError, refineFit, samplePoints } from '../fitting/refine-fit';
import { Shape } from '../fitting/shape';
import { FEWEST_FACETS, isConvincing, withoutOversize } from './evidence';
import { across, type FlatGraph } from './flat-graph';
import { largestFirst } from './flats';
import { SHALLOW } from './folds';
import { type Owners, REACH, type Region, RegionGrower } from './grow-region';
import { MOST_ANCHORS, shapesAround } from './hypotheses';

/**
 * After a seed fails, some flats around it are passed over as seeds: so many times more with each failure in a row,
 * up to a limit. So a scan, where all fail, is only sampled.
 */
const SKIP_GROWTH = 1.06;
const MOST_SKIPS = 1024;

/** Finds the cylinders, cones, spheres and tori, from the largest flats down, and returns the region of each flat. */
export function findRegions(graph: FlatGraph): Owners {
  const { anchorCounts } = graph;
  const owners: Owners = new Array(graph.count).fill(undefined);
  const grower = new RegionGrower(graph, owners);
  const isPassed = new Uint8Array(graph.count);
  let failures = 0;
  for (const seed of largestFirst(graph.areas)) {
    if (owners[seed] || isPassed[seed] || anchorCounts[seed] < 2 || anchorCounts[seed] > MOST_ANCHORS) continue;
    if (!listAt(graph.jointsOfFlat, seed).some((joint) => graph.folds[joint] >= SHALLOW)) continue;
    const region = regionAround(graph, owners, grower, seed);
    for (const flat of region?.flats ?? []) owners[flat] = region;
    if (region) failures = 0;
    else if (isAmongLike(graph, seed)) passOver(graph, seed, Math.min(SKIP_GROWTH ** ++failures, MOST_SKIPS), isPassed);
  }
  return owners;
}

function regionAround(graph: FlatGraph, owners: Owners, grower: RegionGrower, seed: number): Region | undefined {
  for (const shape of shapesAround(graph, owners, seed)) {
    const grown = grower.grow(shape, seed);
    if (!isConvincing(graph, grown)) continue;
    const region = withoutOversize(graph, grown);
    if (region.flats.length >= FEWEST_FACETS) return simplified(graph, region);
  }
}

/** A cone that does not taper is a cylinder, and a torus whose tube goes round its own centre is a sphere. */
function simplified({ mesh, noise }: FlatGraph, region: Region): Region {
  const { shape } = region;
  const points = samplePoints(mesh.vertices, region.points);
  const isNearly =
    shape.kind === 'cone'
      ? Math.abs(shape.spread) < 0.01
      : shape.kind === 'torus' && Math.abs(shape.spread) < 0.01 * shape.radius;
  if (!isNearly) return region;
  const guess = shape.isRuled ? guessRuled('cylinder', shape, points) : new Shape('sphere', shape, shape.radius, 0);
  const simpler = refineFit(guess, points);
  return greatestError(simpler, points) < REACH * noise
    ? { shape: simpler, flats: region.flats, points: region.points }
    : region;
}

/** Whether a flat seems to be one facet among others, and no plane that curved surfaces run into. */
function isAmongLike(graph: FlatGraph, flat: number): boolean {
  const { jointsOfFlat, folds, areas } = graph;
  let count = 0;
  for (let i = jointsOfFlat.offsets[flat]; i < jointsOfFlat.offsets[flat + 1]; i++) {
    const joint = jointsOfFlat.items[i];
    if (folds[joint] >= SHALLOW && 2 * areas[across(graph, joint, flat)] > areas[flat]) count++;
  }
  return count >= 2;
}

function passOver(graph: FlatGraph, seed: number, count: number, isPassed: Uint8Array): void {
  const { jointsOfFlat, folds, areas } = graph;
  const near = [seed];
  isPassed[seed] = 1;
  for (let next = 0; next < near.length && near.length < count; next++) {
    for (let i = jointsOfFlat.offsets[near[next]]; i < jointsOfFlat.offsets[near[next] + 1]; i++) {
      const other = across(graph, jointsOfFlat.items[i], near[next]);
      // Much smaller flats may well be a fillet beside the surface that failed.
      if (folds[jointsOfFlat.items[i]] < SHALLOW || isPassed[other] || 8 * areas[other] < areas[seed]) continue;
      isPassed[other] = 1;
      near.push(other);
    }
  }
}
