import type { Shapes } from './shapes';

const BINS_PER_CELL = 16;

/** Positions are quantized to this many bits, so a step is 0.02 px across a picture of 1280. */
const COORDINATE_BITS = 16;
const LAST_COORDINATE = 2 ** COORDINATE_BITS - 1;

/** The share of the cells that is spread evenly, so that long shapes in sparse places are still told apart. */
const EVEN_SHARE = 0.2;

/**
 * The columns, or the rows, of a rectilinear grid, spaced by histogram equalization so that each holds about as many
 * shapes. A position is quantized to an integer coordinate, whose top bits are its bin in the histogram. A cell is a
 * run of whole bins, so finding it is a single look-up.
 */
export class GridAxis {
  readonly count: number;
  /** Where each cell starts, and where the last ends. The outer two are infinite. */
  readonly borders: Float64Array;
  readonly #cellOfBin: Uint16Array;
  /** A bin spans 2 to this power of coordinates. */
  readonly #shift: number;
  readonly #low: number;
  readonly #stepsPerPixel: number;

  /** About `cells` cells along x (0) or y (1), which follow the density of every `step`th shape. */
  constructor({ count, corners, points, stride }: Shapes, step: number, along: 0 | 1, cells: number) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < 3 * count; i += i % 3 === 2 ? 3 * step - 2 : 1) {
      const position = points[stride * corners[i] + along];
      if (position < low) low = position;
      if (position > high) high = position;
    }
    this.#shift =
      high > low ? Math.max(0, COORDINATE_BITS - Math.ceil(Math.log2(BINS_PER_CELL * cells))) : COORDINATE_BITS;
    this.#low = high > low ? low : 0;
    this.#stepsPerPixel = high > low ? (LAST_COORDINATE + 1) / (high - low) : 1;
    const bins = (LAST_COORDINATE + 1) >> this.#shift;
    this.#cellOfBin = new Uint16Array(bins);
    const weights = new Float64Array(bins).fill(EVEN_SHARE / bins);
    const share = (1 - EVEN_SHARE) / Math.ceil(count / step);
    for (let i = 0; i < 3 * count; i += 3 * step) {
      const middle = (points[stride * corners[i] + along] + points[stride * corners[i + 1] + along]) / 2;
      weights[this.quantize(middle) >> this.#shift] += share;
    }
    const borders = [-Infinity];
    for (let bin = 0, held = 0; bin < bins; held += weights[bin++]) {
      if (held >= 1 / cells) {
        borders.push(low + (bin << this.#shift) / this.#stepsPerPixel);
        held = 0;
      }
      this.#cellOfBin[bin] = borders.length - 1;
    }
    this.count = borders.length;
    borders.push(Infinity);
    this.borders = new Float64Array(borders);
  }

  /** It clamps, and never reverses an order, so boxes that overlap still do once they are quantized. */
  quantize(position: number): number {
    const coordinate = (position - this.#low) * this.#stepsPerPixel;
    return coordinate > 0 ? (coordinate < LAST_COORDINATE ? coordinate | 0 : LAST_COORDINATE) : 0;
  }

  cellOf(coordinate: number): number {
    return this.#cellOfBin[coordinate >> this.#shift];
  }
}
