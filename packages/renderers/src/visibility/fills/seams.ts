// Hides conflation artifacts. Where two antialiased fills meet, each covers only a part of the pixels on their border,
// and the background shows through. A seam is a stroke along that border, painted under the later fill.

import type { PictureSize } from '@viewplane/core';
import { joinPolylines, type Polyline } from '../../geometry/join-polylines';
import { Overlaps } from '../../geometry/overlaps';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { SegmentList } from '../../geometry/segment-list';
import { straighten } from '../../geometry/straighten';
import { COLLINEAR, HAIR, SPECK, STRAIGHT } from '../../geometry/tolerances';
import type { DrawingFill } from '../drawing';
import type { Outlines } from './outlines';
import { SeamClearance } from './seam-clearance';

/** In pixels. A pixel on a seam then shows under 2% of what is behind it, where it would show up to 25%. */
export const SEAM_WIDTH = 1.75;

/**
 * Gives each border between two fills to the earlier one, as a seam. A stroke round every fill would be simpler,
 * but would fatten outlines, move borders, and turn the tip of a sliver into a line.
 * `owners` has the fill of each of the `rings`, or −1 for one that was left out.
 */
export function addSeams(
  fills: DrawingFill[],
  rings: Outlines,
  owners: Int32Array,
  size: PictureSize,
  buffers: ScratchBuffers,
): void {
  // Fills of one layer and opacity never overlap, and so make a planar map. Only such fills share a border.
  const planarMaps = fills.map(({ layer, opacity }) => 256 * layer + Math.round(255 * opacity));
  const known: Polyline[] = [];
  const loose = new SegmentList();
  for (let ring = 0; ring < owners.length; ring++) {
    const pen = owners[ring];
    if (pen < 0) continue;
    visitRuns(rings, owners, ring, (path, isBorder) => {
      if (isBorder) known.push({ points: straighten(path, STRAIGHT), pen });
      else addLoose(loose, straighten(path, COLLINEAR), pen, size);
    });
  }
  const found = new SegmentList();
  const clearance = new SeamClearance(matchLooseEdges(loose, planarMaps, found, buffers), planarMaps, buffers);
  for (const border of known.concat(joinPolylines(found))) clearance.addParts(border, fills[border.pen].seams);
}

/** An edge borders on an earlier fill, which has the seam; or on a later one; or on none that is known. */
const [THEIRS, OURS, LOOSE] = [0, 1, 2];

/** Visits each run of a ring that is known to border on later fills, and each that is not known to border on any. */
function visitRuns(
  rings: Outlines,
  owners: Int32Array,
  ring: number,
  visit: (path: number[], isBorder: boolean) => void,
): void {
  const start = rings.offsets[ring];
  const size = rings.offsets[ring + 1] - start;
  const kindAt = (edge: number): number => {
    const other = rings.across[start + (edge < size ? edge : edge - size)];
    return other < 0 || owners[other] < 0 ? LOOSE : owners[other] > owners[ring] ? OURS : THEIRS;
  };
  let first = 0;
  for (const last = kindAt(size - 1); first < size && kindAt(first) === last; ) first++;
  for (let from = first, to = first; from < first + size; from = to) {
    const kind = kindAt(from);
    while (to < first + size && kindAt(to) === kind) to++;
    if (kind !== THEIRS) visit(rings.path(ring, from, to - from + 1), kind === OURS);
  }
}

/** Adds the edges of a path, except those that run along a side of the picture. */
function addLoose(loose: SegmentList, path: number[], pen: number, { width, height }: PictureSize): void {
  const onFrame = (a: number, b: number, side: number): boolean =>
    (a < SPECK && b < SPECK) || (a > side - SPECK && b > side - SPECK);
  for (let at = 0; at + 2 < path.length; at += 2) {
    if (onFrame(path[at], path[at + 2], width) || onFrame(path[at + 1], path[at + 3], height)) continue;
    loose.addPart(path, at, at + 2, 0, 1, pen);
  }
}

/**
 * Matches by distance the edges that found no twin. It adds to `borders` what runs along an edge of a later fill in the
 * same planar map, and returns the outlines, which run along no other edge.
 */
function matchLooseEdges(
  edges: SegmentList,
  planarMaps: number[],
  borders: SegmentList,
  buffers: ScratchBuffers,
): SegmentList {
  const overlaps = new Overlaps(edges, buffers);
  const outlines = new SegmentList();
  const { points, pens } = edges;
  for (let edge = 0; edge < edges.count; edge++) {
    const count = overlaps.select(points, 4 * edge, SPECK);
    const planarMap = planarMaps[pens[edge]];
    for (let i = 0; i < count; i++) {
      const other = overlaps.near[i];
      // The sides of a bent sliver can cross, and then run along each other as a border's do.
      if (pens[other] > pens[edge] && planarMaps[pens[other]] === planarMap)
        overlaps.coverAlong(points, 4 * other, HAIR);
    }
    const runs = overlaps.runs();
    for (let i = 0; i < runs.length; i += 2)
      borders.addPart(points, 4 * edge, 4 * edge + 2, runs[i], runs[i + 1], pens[edge]);
    for (let i = 0; i < count; i++) {
      const other = overlaps.near[i];
      if (other !== edge && pens[other] <= pens[edge] && planarMaps[pens[other]] === planarMap)
        overlaps.coverAlong(points, 4 * other, HAIR);
    }
    outlines.addBetween(edges, edge, overlaps.runs());
  }
  return outlines;
}
