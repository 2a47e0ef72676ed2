import { PictureGrid } from './picture-grid';
import type { PointSet } from './point-set';
import type { ScratchBuffers } from './scratch-buffers';
import { COLLINEAR, ON_EDGE } from './tolerances';

/** More stops than this are not sorted by insertion. */
const FEW = 32;

/** Finds the corners that lie on an edge, where one polygon's side meets several others. */
export class Junctions {
  /** The result of the last `between`. */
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
    const thrice = buffers.take('junction corners', Uint32Array, 3 * corners.length);
    for (let i = 0; i < corners.length; i++) thrice[3 * i] = thrice[3 * i + 1] = thrice[3 * i + 2] = corners[i];
    const shapes = { count: corners.length, corners: thrice, points: known.points, stride: 2 };
    this.#grid = new PictureGrid(shapes, buffers, 'junctions');
    this.stops = this.#grid.found;
  }

  /** Lists in `stops` those of the same group between one point and another, in order, and returns their number. */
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
