import { PictureGrid } from './picture-grid';
import type { PointSet } from './point-set';
import type { ScratchBuffers } from './scratch-buffers';
import { COLLINEAR, ON_EDGE } from './tolerances';

/** Up to this many stops are sorted by insertion, as they are found. */
const FEW = 32;

/** Finds T-junctions: corners that lie part of the way along an edge, as where one polygon's side meets two others. */
export class TJunctions {
  /** The corners that the last `between` found on its edge. */
  readonly stops: Uint32Array;
  readonly #known: PointSet;
  readonly #corners: Uint32Array;
  readonly #grid: PictureGrid;
  /** For each point that is a stop, how far along it lies. */
  readonly #alongs: Float64Array;

  /** `corners` are those of the `known` points that are to be looked for. */
  constructor(known: PointSet, corners: Uint32Array, buffers: ScratchBuffers) {
    this.#known = known;
    this.#corners = corners;
    this.#alongs = buffers.take('junction alongs', Float64Array, known.count);
    // The grid indexes triangles, so each corner goes in as one that has shrunk to a point.
    const thrice = buffers.take('junction corners', Uint32Array, 3 * corners.length);
    for (let i = 0; i < corners.length; i++) thrice[3 * i] = thrice[3 * i + 1] = thrice[3 * i + 2] = corners[i];
    const shapes = { count: corners.length, corners: thrice, points: known.points, stride: 2 };
    this.#grid = new PictureGrid(shapes, buffers, 'junctions');
    this.stops = this.#grid.found;
  }

  /** Lists in `stops`, in order, the corners of its own group on the edge between two points. Returns their number. */
  between(from: number, to: number): number {
    const { points, groups } = this.#known;
    const { stops } = this;
    const alongs = this.#alongs;
    const x = points[2 * from];
    const y = points[2 * from + 1];
    const dx = points[2 * to] - x;
    const dy = points[2 * to + 1] - y;
    const square = dx * dx + dy * dy;
    const near = this.#grid.search(x, y, x + dx, y + dy, x + dx, y + dy, ON_EDGE);
    let count = 0;
    // `stops` is also the grid's list of candidates. `count` never passes `i`, so none is overwritten before it is
    // read.
    for (let i = 0; i < near; i++) {
      const corner = this.#corners[stops[i]];
      const aside = (points[2 * corner + 1] - y) * dx - (points[2 * corner] - x) * dy;
      if (aside * aside > COLLINEAR ** 2 * square || corner === from || corner === to) continue;
      const along = (points[2 * corner] - x) * dx + (points[2 * corner + 1] - y) * dy;
      if (along <= 0 || along >= square || groups[corner] !== groups[from]) continue;
      alongs[corner] = along;
      let place = count++;
      for (; place > 0 && count <= FEW && alongs[stops[place - 1]] > along; place--) stops[place] = stops[place - 1];
      stops[place] = corner;
    }
    if (count > FEW) sortBy(stops.subarray(0, count), alongs);
    return count;
  }
}

function sortBy(items: Uint32Array, keys: Float64Array): void {
  items.sort((a, b) => keys[a] - keys[b]);
}
