// The spatial index of the picture: a grid whose columns and rows are narrow where shapes are dense, filled by a
// counting sort. Where long thin shapes would crowd it, those go in a BSP tree instead.

import { BoundsFilter } from './bounds-filter';
import { BspTree } from './bsp-tree';
import { greatest, least } from './extremes';
import { GridAxis } from './grid-axis';
import type { ScratchBuffers } from './scratch-buffers';
import { loadShape, type Shapes } from './shapes';
import { SLIVER } from './tolerances';

const SHAPES_PER_CELL = 4;
/** A grid is crowded where it would take more entries than this for each shape, with `FREE_ENTRIES` to spare. */
const ENTRIES_PER_SHAPE = 10;
const FREE_ENTRIES = 1 << 13;
/** A shape is long where it crosses more borders of cells than this. */
const LONG = 8;
/** A triangle is thin where it is this many times as long as it is wide. */
const THIN = 20;
/** About this many shapes are sampled to space the cells and to tell whether they are crowded. */
const SAMPLES = 2048;

export class PictureGrid {
  /** The result of the last `search`. */
  readonly found: Uint32Array;
  readonly columns: GridAxis;
  readonly rows: GridAxis;
  /** Cells come row by row, and cell `c` holds the `entries` from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: Uint32Array;
  readonly entries: Uint32Array;
  /** Holds the long and the thin shapes of a crowded grid, which are then in no cell. */
  readonly bsp: BspTree | null;
  readonly #filter: BoundsFilter;
  /** The shape that is being inserted or searched for: x and y three times, and then the pad around it. */
  readonly #shape = new Float64Array(7);
  /** The first and the last column that it covers in the current row. */
  #first = 0;
  #last = 0;

  /** `name` is the prefix of its scratch buffers, so grids that are in use together need different names. */
  constructor(shapes: Shapes, buffers: ScratchBuffers, name: string) {
    const { count } = shapes;
    const step = Math.ceil(count / SAMPLES) | 1;
    const side = Math.max(1, Math.ceil(Math.sqrt(count / SHAPES_PER_CELL)));
    this.columns = new GridAxis(shapes, step, 0, side);
    this.rows = new GridAxis(shapes, step, 1, side);
    this.#filter = new BoundsFilter(shapes, this.columns, this.rows, buffers, name);
    this.found = this.#filter.found;
    const isCrowded = this.#estimateEntries(shapes, step) > ENTRIES_PER_SHAPE * count + FREE_ENTRIES;
    const cells = this.columns.count * this.rows.count;
    const starts = buffers.take(`${name} starts`, Uint32Array, cells + 1).fill(0, 0, cells + 1);
    this.starts = starts;
    const long = this.#insert(shapes, isCrowded, null);
    this.bsp = long.length > 0 ? new BspTree(shapes, new Uint32Array(long)) : null;
    for (let cell = 0; cell < cells; cell++) starts[cell + 1] += starts[cell];
    this.entries = buffers.take(`${name} entries`, Uint32Array, starts[cells]).subarray(0, starts[cells]);
    this.#insert(shapes, isCrowded, this.entries);
  }

  /** Lists in `found` every shape within `pad` of a triangle, with some others, and returns their number. */
  search(ax: number, ay: number, bx: number, by: number, cx: number, cy: number, pad: number): number {
    const shape = this.#shape;
    shape[0] = ax;
    shape[1] = ay;
    shape[2] = bx;
    shape[3] = by;
    shape[4] = cx;
    shape[5] = cy;
    shape[6] = pad;
    return this.#searchShape();
  }

  /** This is separate so that `search` is small enough to be inlined, and its arguments are not boxed. */
  #searchShape(): number {
    const { columns, rows, starts } = this;
    const shape = this.#shape;
    const filter = this.#filter;
    const { box } = filter;
    const reach = shape[6] + SLIVER;
    box[0] = columns.quantize(least(shape[0], shape[2], shape[4]) - reach);
    box[1] = rows.quantize(least(shape[1], shape[3], shape[5]) - reach);
    box[2] = columns.quantize(greatest(shape[0], shape[2], shape[4]) + reach);
    box[3] = rows.quantize(greatest(shape[1], shape[3], shape[5]) + reach);
    filter.start();
    const firstRow = rows.cellOf(box[1]);
    const lastRow = rows.cellOf(box[3]);
    this.#first = columns.cellOf(box[0]);
    this.#last = columns.cellOf(box[2]);
    const isLarge = lastRow - firstRow > 2 && this.#last - this.#first > 2;
    for (let row = firstRow, cell = row * columns.count; row <= lastRow; row++, cell += columns.count) {
      if (starts[cell] === starts[cell + columns.count]) continue;
      if (isLarge) this.#spanInRow(row);
      // The cells of a row are adjacent in memory, so a run of them is one run of entries.
      filter.collectRun(this.entries, starts[cell + this.#first], starts[cell + this.#last + 1]);
    }
    if (this.bsp) this.bsp.search(shape, shape[6], this.#collectAll);
    return filter.count;
  }

  readonly #collectAll = (shapes: Uint32Array): void => this.#filter.collect(shapes, 0, shapes.length);

  /** How many cells the shapes cover in all, judging by every `step`th. */
  #estimateEntries(shapes: Shapes, step: number): number {
    const { boxes } = this.#filter;
    let entries = 0;
    for (let shape = 0; shape < shapes.count; shape += step) {
      const across = this.columns.cellOf(boxes[4 * shape + 2]) - this.columns.cellOf(boxes[4 * shape]);
      const down = this.rows.cellOf(boxes[4 * shape + 3]) - this.rows.cellOf(boxes[4 * shape + 1]);
      entries += 1 + across + down;
      if (across * down > 0) entries += across * down * shareOfBox(loadShape(shapes, shape, this.#shape));
    }
    return entries * step;
  }

  /**
   * The two passes of the counting sort. Without `entries`, it counts the shapes of each cell in `starts`. With them,
   * `starts` must hold where each cell ends, and each is filled backward, which leaves `starts` at its start. Returns
   * the shapes that it leaves out of a crowded grid.
   */
  #insert(shapes: Shapes, isCrowded: boolean, entries: Uint32Array | null): number[] {
    const long: number[] = [];
    const { starts } = this;
    const { boxes } = this.#filter;
    const { columns, rows } = this;
    const width = columns.count;
    for (let shape = shapes.count - 1; shape >= 0; shape--) {
      const first = columns.cellOf(boxes[4 * shape]);
      const firstRow = rows.cellOf(boxes[4 * shape + 1]);
      const across = columns.cellOf(boxes[4 * shape + 2]) - first;
      const down = rows.cellOf(boxes[4 * shape + 3]) - firstRow;
      if (isCrowded && (across + down > LONG || isThin(loadShape(shapes, shape, this.#shape)))) long.push(shape);
      else if ((across | down) < 2) {
        // `across` and `down` are each 0 or 1, so four steps serve every such shape without a branch. Where one is 0, a
        // step revisits a cell: it moves the cell's cursor by 0, and writes the same shape to the same slot.
        const a = firstRow * width + first;
        const b = a + down * width;
        if (entries) {
          entries[--starts[a]] = shape;
          starts[a + across] -= across;
          entries[starts[a + across]] = shape;
          starts[b] -= down;
          entries[starts[b]] = shape;
          starts[b + across] -= across & down;
          entries[starts[b + across]] = shape;
        } else {
          starts[a]++;
          starts[a + across] += across;
          starts[b] += down;
          starts[b + across] += across & down;
        }
      } else this.#insertLarge(shapes, shape, first, firstRow, across, down, entries);
    }
    return long;
  }

  #insertLarge(
    shapes: Shapes,
    shape: number,
    first: number,
    firstRow: number,
    across: number,
    down: number,
    entries: Uint32Array | null,
  ): void {
    const { starts } = this;
    const isScanned = across > 2 && down > 2;
    if (isScanned) loadShape(shapes, shape, this.#shape)[6] = 0;
    this.#first = first;
    this.#last = first + across;
    for (let row = firstRow; row <= firstRow + down; row++) {
      if (isScanned) this.#spanInRow(row);
      const base = row * this.columns.count;
      for (let cell = base + this.#first, last = base + this.#last; cell <= last; cell++) {
        if (entries) entries[--starts[cell]] = shape;
        else starts[cell]++;
      }
    }
  }

  /** Scan-converts the current shape in one row. Where it misses the row, `#last` is less than `#first`. */
  #spanInRow(row: number): void {
    const { columns } = this;
    const shape = this.#shape;
    const pad = shape[6];
    const top = this.rows.borders[row] - pad;
    const bottom = this.rows.borders[row + 1] + pad;
    let left = Infinity;
    let right = -Infinity;
    for (let from = 4, to = 0; to < 6; from = to, to += 2) {
      const y0 = shape[from + 1];
      const y1 = shape[to + 1];
      if ((y0 < top && y1 < top) || (y0 > bottom && y1 > bottom)) continue;
      const slope = y0 === y1 ? 0 : (shape[to] - shape[from]) / (y1 - y0);
      const x0 = shape[from] + (Math.min(Math.max(y0, top), bottom) - y0) * slope;
      const x1 = shape[to] + (Math.min(Math.max(y1, top), bottom) - y1) * slope;
      left = Math.min(left, x0, x1);
      right = Math.max(right, x0, x1);
    }
    this.#first = left <= right ? columns.cellOf(columns.quantize(left - pad)) : 1;
    this.#last = left <= right ? columns.cellOf(columns.quantize(right + pad)) : 0;
  }
}

/** The share of its bounding box that a triangle covers. */
function shareOfBox(p: Float64Array): number {
  const area = Math.abs((p[2] - p[0]) * (p[5] - p[1]) - (p[3] - p[1]) * (p[4] - p[0])) / 2;
  const width = greatest(p[0], p[2], p[4]) - least(p[0], p[2], p[4]);
  return area / width / (greatest(p[1], p[3], p[5]) - least(p[1], p[3], p[5]));
}

/** Thin triangles crowd a grid even when they are short, in the one cell where a fan of them meets. */
function isThin(p: Float64Array): boolean {
  const [ux, uy, vx, vy] = [p[2] - p[0], p[3] - p[1], p[4] - p[0], p[5] - p[1]];
  return THIN * Math.abs(ux * vy - uy * vx) < Math.max(ux * ux + uy * uy, vx * vx + vy * vy);
}
