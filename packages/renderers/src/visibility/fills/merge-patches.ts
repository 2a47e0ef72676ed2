// Polygon union by edge cancellation: weld the corners, split edges at T-junctions, drop each pair of twin half-edges
// of one tint, and chain the rest into rings. Cancelling never changes a winding number, so an edge that fails to find
// its twin makes the outline longer, but leaves the fill just as right.

import { PointSet } from '../../geometry/point-set';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { TJunctions } from '../../geometry/t-junctions';
import { ON_EDGE } from '../../geometry/tolerances';
import { HalfEdges } from './half-edges';
import { chainRings, type Outlines } from './outlines';
import type { Patches } from './patches';

/**
 * Outlines the union of the patches of each tint. Tints that have the same number in `planarMaps` do not overlap, and
 * the borders between them are found too.
 */
export function mergePatches(patches: Patches, buffers: ScratchBuffers, planarMaps?: readonly number[]): Outlines {
  const corners = new PointSet(patches.length / 2, ON_EDGE);
  const edges = listEdges(patches, corners, planarMaps);
  const kept = new HalfEdges(edges.count >> 1);
  // Most edges pair up at once, so only the rest are searched for T-junctions.
  const loose = pairUp(splitAtJunctions(pairUp(edges, kept), corners, buffers), kept);
  const paired = kept.count;
  for (let edge = 0; edge < loose.count; edge++) kept.copy(loose, edge);
  return chainRings(kept, paired, corners);
}

function listEdges(
  { points, length, offsets, tints }: Patches,
  corners: PointSet,
  planarMaps?: readonly number[],
): HalfEdges {
  const edges = new HalfEdges(length / 2);
  for (let patch = 0; patch < tints.length; patch++) {
    const tint = tints[patch];
    const planarMap = planarMaps ? planarMaps[tint] : tint;
    const end = offsets[patch + 1];
    const last = corners.numberOf(points, end - 2, planarMap);
    for (let at = offsets[patch], from = last; at < end; at += 2) {
      const to = at + 2 < end ? corners.numberOf(points, at, planarMap) : last;
      edges.add(from, to, tint);
      from = to;
    }
  }
  return edges;
}

/**
 * Drops twins of one tint, adds twins of two tints to `borders` side by side, and returns the edges that have no twin.
 */
function pairUp(edges: HalfEdges, borders: HalfEdges): HalfEdges {
  const twins = edges.findTwins();
  const loose = new HalfEdges();
  for (let edge = 0; edge < twins.length; edge++) {
    const twin = twins[edge];
    if (twin < 0) loose.copy(edges, edge);
    else if (+(twin > edge) & +(edges.tints[twin] !== edges.tints[edge])) {
      borders.copy(edges, edge);
      borders.copy(edges, twin);
    }
  }
  return loose;
}

/** Splits each edge at the corners of the others that lie on it, so that edges which partly meet can pair up. */
function splitAtJunctions({ count, ends, tints }: HalfEdges, corners: PointSet, buffers: ScratchBuffers): HalfEdges {
  const isListed = new Uint8Array(corners.count);
  const listed = new Uint32Array(count + 1);
  let size = 0;
  for (let edge = 0; edge < count; edge++) {
    // Each corner is written just past the end of the list, which grows over it only the first time that it comes.
    listed[size] = ends[2 * edge];
    size += 1 - isListed[ends[2 * edge]];
    isListed[ends[2 * edge]] = 1;
  }
  const junctions = new TJunctions(corners, listed.subarray(0, size), buffers);
  const split = new HalfEdges(2 * count);
  for (let edge = 0; edge < count; edge++) {
    let from = ends[2 * edge];
    for (let i = 0, found = junctions.between(from, ends[2 * edge + 1]); i < found; from = junctions.stops[i++])
      split.add(from, junctions.stops[i], tints[edge]);
    split.add(from, ends[2 * edge + 1], tints[edge]);
  }
  return split;
}
