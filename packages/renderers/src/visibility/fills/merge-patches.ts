import { Junctions } from '../../geometry/junctions';
import { PointSet } from '../../geometry/point-set';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { ON_EDGE } from '../../geometry/tolerances';
import { Edges } from './edges';
import { chainRings, type Outlines } from './outlines';
import type { Patches } from './patches';

/**
 * Outlines the union of the patches of each tint, by cancelling the edges that run against each other.
 * That never changes a winding number, so an edge that fails to cancel leaves the fill just as right.
 * Tints that have the same number in `sheets` do not overlap, and the borders between them are found too.
 */
export function mergePatches(patches: Patches, buffers: ScratchBuffers, sheets?: readonly number[]): Outlines {
  const corners = new PointSet(patches.length / 2, ON_EDGE);
  const edges = listEdges(patches, corners, sheets);
  const kept = new Edges(edges.count >> 1);
  const loose = pairUp(splitAtJunctions(pairUp(edges, kept), corners, buffers), kept);
  const paired = kept.count;
  for (let edge = 0; edge < loose.count; edge++) kept.copy(loose, edge);
  return chainRings(kept, paired, corners);
}

function listEdges({ points, length, offsets, tints }: Patches, corners: PointSet, sheets?: readonly number[]): Edges {
  const edges = new Edges(length / 2);
  for (let patch = 0; patch < tints.length; patch++) {
    const tint = tints[patch];
    const sheet = sheets ? sheets[tint] : tint;
    const end = offsets[patch + 1];
    const last = corners.numberOf(points, end - 2, sheet);
    for (let at = offsets[patch], from = last; at < end; at += 2) {
      const to = at + 2 < end ? corners.numberOf(points, at, sheet) : last;
      edges.add(from, to, tint);
      from = to;
    }
  }
  return edges;
}

/** Drops opposite edges of one tint, adds those of two tints to `borders` side by side, and returns the others. */
function pairUp(edges: Edges, borders: Edges): Edges {
  const twins = edges.findTwins();
  const loose = new Edges();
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
function splitAtJunctions({ count, ends, tints }: Edges, corners: PointSet, buffers: ScratchBuffers): Edges {
  const isListed = new Uint8Array(corners.count);
  const listed = new Uint32Array(count + 1);
  let size = 0;
  for (let edge = 0; edge < count; edge++) {
    listed[size] = ends[2 * edge];
    size += 1 - isListed[ends[2 * edge]];
    isListed[ends[2 * edge]] = 1;
  }
  const junctions = new Junctions(corners, listed.subarray(0, size), buffers);
  const split = new Edges(2 * count);
  for (let edge = 0; edge < count; edge++) {
    let from = ends[2 * edge];
    for (let i = 0, found = junctions.between(from, ends[2 * edge + 1]); i < found; from = junctions.stops[i++])
      split.add(from, junctions.stops[i], tints[edge]);
    split.add(from, ends[2 * edge + 1], tints[edge]);
  }
  return split;
}
