import type { Polyline } from '../../geometry/join-polylines';
import { Overlaps } from '../../geometry/overlaps';
import { isSpeck } from '../../geometry/polylines';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import type { SegmentList } from '../../geometry/segment-list';
import { NICK } from '../../geometry/tolerances';

/** In pixels. A seam stops this far from an outline, or its stroke would show outside the fills. */
const CLEARANCE = 0.75;

/**
 * Trims seams back from the outlines of their own planar map, which are the edges with a fill on one side only. The pen
 * of a seam or an outline is the number of its fill, and `planarMaps` has the map of each fill.
 */
export class SeamClearance {
  readonly #outlines: SegmentList;
  readonly #planarMaps: readonly number[];
  readonly #overlaps: Overlaps;
  readonly #segment = new Float64Array(4);

  constructor(outlines: SegmentList, planarMaps: readonly number[], buffers: ScratchBuffers) {
    this.#outlines = outlines;
    this.#planarMaps = planarMaps;
    this.#overlaps = new Overlaps(outlines, buffers);
  }

  /** Adds to `seams` the parts of a border between two fills that are clear of every outline. */
  addParts({ points, pen }: Polyline, seams: number[][]): void {
    // Until something is cut off, the border itself is the part.
    let part: number[] | undefined;
    for (let at = 0; at + 2 < points.length; at += 2) {
      const runs = this.#tooNear(points, at, pen);
      for (let i = 0; i < runs.length; i += 2) {
        part ??= points.slice(0, at + 2);
        if (runs[i] > 0) part.push(...pointAlong(points, at, runs[i]));
        if (!isSpeck(part)) seams.push(part);
        part = pointAlong(points, at, runs[i + 1]);
      }
      if (part && runs.at(-1) !== 1) part.push(points[at + 2], points[at + 3]);
    }
    if (!isSpeck(part ?? points)) seams.push(part ?? points);
  }

  /** The starts and ends of the runs of one segment that are too near. */
  #tooNear(points: readonly number[], at: number, fill: number): readonly number[] {
    const outlines = this.#outlines;
    const overlaps = this.#overlaps;
    for (let k = 0; k < 4; k++) this.#segment[k] = points[at + k];
    for (let i = overlaps.select(this.#segment, 0, Math.SQRT2 * CLEARANCE) - 1; i >= 0; i--) {
      const outline = overlaps.near[i];
      if (this.#planarMaps[outlines.pens[outline]] === this.#planarMaps[fill] && outlines.lengthOf(outline) >= NICK)
        overlaps.coverNear(outlines.points, 4 * outline, CLEARANCE);
    }
    return overlaps.runs();
  }
}

function pointAlong(points: readonly number[], at: number, t: number): number[] {
  return [points[at] + t * (points[at + 2] - points[at]), points[at + 1] + t * (points[at + 3] - points[at + 1])];
}
