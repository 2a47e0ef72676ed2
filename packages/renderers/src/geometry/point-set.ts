import { mixHash, tableSize } from '@viewplane/core/internal';
import { OFF_ROUND } from './tolerances';

/**
 * Welds points through a spatial hash with linear probing, and numbers them as they first come. Points are the same
 * where they have the same group and fall in the same square, whose side is `cell`.
 */
export class PointSet {
  count = 0;
  /** x and y of each, as first given. */
  readonly points: Float64Array;
  readonly groups: Int32Array;
  readonly #cells: Int32Array;
  readonly #slots: Int32Array;
  readonly #cellsPerPixel: number;

  constructor(capacity: number, cell: number) {
    this.points = new Float64Array(2 * capacity);
    this.groups = new Int32Array(capacity);
    this.#cells = new Int32Array(2 * capacity);
    this.#slots = new Int32Array(tableSize(capacity)).fill(-1);
    this.#cellsPerPixel = 1 / cell;
  }

  /** The number of the point that starts at `points[at]`, which is added if it is new. */
  numberOf(points: ArrayLike<number>, at: number, group: number): number {
    const x = points[at];
    const y = points[at + 1];
    const column = Math.floor(x * this.#cellsPerPixel + OFF_ROUND) | 0;
    const row = Math.floor(y * this.#cellsPerPixel + OFF_ROUND) | 0;
    const slots = this.#slots;
    const cells = this.#cells;
    const mask = slots.length - 1;
    let slot = mixHash(mixHash(mixHash(0, column), row), group) & mask;
    for (let point = slots[slot]; point >= 0; point = slots[slot]) {
      if (cells[2 * point] === column && cells[2 * point + 1] === row && this.groups[point] === group) return point;
      slot = (slot + 1) & mask;
    }
    const point = this.count++;
    slots[slot] = point;
    cells[2 * point] = column;
    cells[2 * point + 1] = row;
    this.groups[point] = group;
    this.points[2 * point] = x;
    this.points[2 * point + 1] = y;
    return point;
  }
}
