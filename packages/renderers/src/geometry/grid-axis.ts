import type { Shapes } from './shapes';

const BINS_PER_CELL = 16;

/** Positions are rounded to this many bits, which is 0.02 px across a picture of 1280. */
const MARK_BITS = 16;
const LAST_MARK = 2 ** MARK_BITS - 1;

/** The share of the cells that is spread evenly, so that long shapes in sparse places are still told apart. */
const EVEN_SHARE = 0.2;

/**
 * The columns, or the rows, of a grid. A position is rounded to a mark. Cells are runs of equal bins of marks,
 * so finding one is a single look-up.
 */
export class Axis {
  readonly count: number;
  /** Where each cell starts, and where the last ends. The outer two are infinite. */
  readonly borders: Float64Array;
  readonly #cellOfBin: Uint16Array;
  /** A bin is 2 to this many marks. */
  readonly #shift: number;
  readonly #low: number;
  readonly #marksPerPixel: number;

  /** About `cells` cells along x (0) or y (1), which follow the density of every `step`th shape. */
  constructor({ count, corners, points, stride }: Shapes, step: number, along: 0 | 1, cells: number) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < 3 * count; i += i % 3 === 2 ? 3 * step - 2 : 1) {
      const position = points[stride * corners[i] + along];
      if (position < low) low = position;
      if (position > high) high = position;
    }
    this.#shift = high > low ? Math.max(0, MARK_BITS - Math.ceil(Math.log2(BINS_PER_CELL * cells))) : MARK_BITS;
    this.#low = high > low ? low : 0;
    this.#marksPerPixel = high > low ? (LAST_MARK + 1) / (high - low) : 1;
    const bins = (LAST_MARK + 1) >> this.#shift;
    this.#cellOfBin = new Uint16Array(bins);
    const weights = new Float64Array(bins).fill(EVEN_SHARE / bins);
    const share = (1 - EVEN_SHARE) / Math.ceil(count / step);
    for (let i = 0; i < 3 * count; i += 3 * step) {
      const middle = (points[stride * corners[i] + along] + points[stride * corners[i + 1] + along]) / 2;
      weights[this.markAt(middle) >> this.#shift] += share;
    }
    const borders = [-Infinity];
    for (let bin = 0, held = 0; bin < bins; held += weights[bin++]) {
      if (held >= 1 / cells) {
        borders.push(low + (bin << this.#shift) / this.#marksPerPixel);
        held = 0;
      }
      this.#cellOfBin[bin] = borders.length - 1;
    }
    this.count = borders.length;
    borders.push(Infinity);
    this.borders = new Float64Array(borders);
  }

  markAt(position: number): number {
    const mark = (position - this.#low) * this.#marksPerPixel;
    return mark > 0 ? (mark < LAST_MARK ? mark | 0 : LAST_MARK) : 0;
  }

  cellOf(mark: number): number {
    return this.#cellOfBin[mark >> this.#shift];
  }
}
