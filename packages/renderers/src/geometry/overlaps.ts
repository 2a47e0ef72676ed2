import { IntervalUnion } from './interval-union';
import { PictureGrid } from './picture-grid';
import type { ScratchBuffers } from './scratch-buffers';
import type { SegmentList } from './segment-list';
import { CROSSING_SLOPE, SPECK } from './tolerances';

/**
 * Finds the parts of one segment at a time that other segments run along, or come near. Call `select`, then
 * `coverAlong` or `coverNear` for those of `near` that matter, and then `runs`.
 */
export class Overlaps {
  /** The pieces near the selected one. */
  readonly near: Uint32Array;
  readonly #grid: PictureGrid;
  readonly #covered = new IntervalUnion();
  /** The selected piece: its start, its unit direction and its length. */
  readonly #own = new Float64Array(5);

  constructor({ count, points }: SegmentList, buffers: ScratchBuffers) {
    const corners = buffers.take('piece corners', Uint32Array, 3 * count);
    for (let piece = 0; piece < count; piece++) {
      corners[3 * piece] = 2 * piece;
      corners[3 * piece + 1] = 2 * piece + 1;
      corners[3 * piece + 2] = 2 * piece + 1;
    }
    this.#grid = new PictureGrid({ count, corners, points, stride: 2 }, buffers, 'pieces');
    this.near = this.#grid.found;
  }

  /** Selects the segment that starts at `points[at]`, and returns the number of pieces in `near`. */
  select(points: Float64Array, at: number, reach: number): number {
    const x0 = points[at];
    const y0 = points[at + 1];
    const x1 = points[at + 2];
    const y1 = points[at + 3];
    const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    const own = this.#own;
    own[0] = x0;
    own[1] = y0;
    own[2] = (x1 - x0) / length;
    own[3] = (y1 - y0) / length;
    own[4] = length;
    this.#covered.reset(SPECK / length);
    return this.#grid.search(x0, y0, x1, y1, x1, y1, reach);
  }

  /**
   * Covers the part of the selected piece that the segment at `points[at]` runs along, within `SPECK` of it. Where the
   * piece is an edge of a ring, `inward` sets a smaller distance for the ring's inner side.
   */
  coverAlong(points: Float64Array, at: number, inward = SPECK): void {
    const own = this.#own;
    const px = points[at] - own[0];
    const py = points[at + 1] - own[1];
    const qx = points[at + 2] - own[0];
    const qy = points[at + 3] - own[1];
    const alongP = px * own[2] + py * own[3];
    const alongQ = qx * own[2] + qy * own[3];
    const asideP = py * own[2] - px * own[3];
    const slope = (qy * own[2] - qx * own[3] - asideP) / (alongQ - alongP);
    if (!(Math.abs(slope) <= CROSSING_SLOPE)) return;
    const start = Math.max(0, Math.min(alongP, alongQ));
    const end = Math.min(own[4], Math.max(alongP, alongQ));
    const first = asideP + slope * (start - alongP);
    const last = asideP + slope * (end - alongP);
    if (end > start && Math.min(first, last) >= -SPECK && Math.max(first, last) <= inward)
      this.#covered.add(start / own[4], end / own[4]);
  }

  /** Covers the part of the selected piece that is in the box which stands `distance` off a segment on every side. */
  coverNear(points: Float64Array, at: number, distance: number): void {
    const own = this.#own;
    const dx = points[at + 2] - points[at];
    const dy = points[at + 3] - points[at + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const x = own[0] - points[at] - dx / 2;
    const y = own[1] - points[at + 1] - dy / 2;
    let start = 0;
    let end = 1;
    // Slab clipping: first between the box's two ends, and then between its two sides.
    for (let across = 0; across < 2; across++) {
      const ux = (across ? -dy : dx) / length;
      const uy = (across ? dx : dy) / length;
      const half = distance + (across ? 0 : length / 2);
      const offset = x * ux + y * uy;
      const rate = (own[2] * ux + own[3] * uy) * own[4];
      start = Math.max(start, Math.min((-half - offset) / rate, (half - offset) / rate));
      end = Math.min(end, Math.max((-half - offset) / rate, (half - offset) / rate));
    }
    if (end > start) this.#covered.add(start, end);
  }

  /** The start and end of each covered run, from 0 to 1. */
  runs(): readonly number[] {
    return this.#covered.list();
  }
}
