// Inverts a curved projection by Newton's method, started from a BVH over the images of a grid of directions.
import type { Vec2, Vec3 } from '../math/vectors';
import type { Chart } from './domain';
import type { CurvedProjection } from './projection';

/** The chart is cut into this many cells each way, within which a projection is taken to be nearly straight. */
const CELLS = 32;
/** A cell's image may bulge past its samples, so its box grows by this share of its size. */
const BULGE = 0.15;
/** Of the cells whose boxes hold a point, the search starts from at most this many. */
const STARTS = 6;
const ROUNDS = 40;
const TRIES = 5;
/** On the picture plane: a millionth of a pixel in a picture 2,000 high. */
const SOLVED = 1e-9;
/** The step for slopes, in the chart. It is taken inward, so the projection is never asked outside its domain. */
const STEP = 1e-7;

/**
 * An `unproject` for a projection that has none. A BVH around the images of the chart's cells turns away
 * most points that are outside the image, and gives Newton's method a close start for the rest.
 */
export class NumericInverse {
  readonly #projection: CurvedProjection;
  readonly #chart: Chart;
  /**
   * Left, bottom, right and top. Node 1 is the root, node i has 2i and 2i + 1 under it, and the leaves are the cells.
   */
  readonly #boxes = new Float64Array(8 * CELLS * CELLS);
  /** For each cell, its middle in the chart and then on the picture plane. */
  readonly #middles = new Float64Array(4 * CELLS * CELLS);
  readonly #found = new Uint16Array(CELLS * CELLS);
  readonly #at: Vec2 = [0, 0];
  readonly #image: Vec2 = [0, 0];
  /** Of the chart against the picture plane, by rows. */
  readonly #slopes = new Float64Array(4);
  readonly #step: Vec2 = [0, 0];
  readonly #goal: Vec2 = [0, 0];
  readonly #direction: Vec3 = [0, 0, 0];

  constructor(projection: CurvedProjection, chart: Chart) {
    this.#projection = projection;
    this.#chart = chart;
    this.#build(1, -1, -1, 2, 2);
  }

  solve(x: number, y: number, out: Vec3): boolean {
    this.#goal[0] = x;
    this.#goal[1] = y;
    const found = this.#found;
    const middles = this.#middles;
    let count = this.#collect(1, 0);
    for (let start = 0; start < STARTS && count > 0; start++) {
      let best = 0;
      for (let i = 0, least = Infinity; i < count; i++) {
        const miss = (middles[4 * found[i] + 2] - x) ** 2 + (middles[4 * found[i] + 3] - y) ** 2;
        if (miss < least) {
          least = miss;
          best = i;
        }
      }
      if (this.#descend(found[best])) {
        this.#chart.direction(this.#at[0], this.#at[1], out);
        return true;
      }
      found[best] = found[--count];
    }
    return false;
  }

  /** Adds to `#found`, which holds `count`, the cells under a node whose boxes hold the goal. Returns the new count. */
  #collect(node: number, count: number): number {
    const boxes = this.#boxes;
    const x = this.#goal[0];
    const y = this.#goal[1];
    const at = 4 * node;
    if (!(x >= boxes[at] && y >= boxes[at + 1] && x <= boxes[at + 2] && y <= boxes[at + 3])) return count;
    if (node < CELLS * CELLS) return this.#collect(2 * node + 1, this.#collect(2 * node, count));
    this.#found[count] = node - CELLS * CELLS;
    return count + 1;
  }

  /** Newton's method from the middle of a cell. Where it arrives, `#at` is the answer. */
  #descend(cell: number): boolean {
    const step = this.#step;
    const near = SOLVED * Math.max(1, Math.abs(this.#goal[0]), Math.abs(this.#goal[1]));
    this.#visit(this.#middles[4 * cell], this.#middles[4 * cell + 1]);
    for (let round = 0; round < ROUNDS; round++) {
      if (Math.abs(this.#image[0] - this.#goal[0]) + Math.abs(this.#image[1] - this.#goal[1]) <= near) return true;
      const a = this.#at[0];
      const b = this.#at[1];
      this.#takeSlopes();
      const wanted = this.#aim();
      const stepA = step[0];
      const stepB = step[1];
      if (!Number.isFinite(wanted)) return false;
      // Where the projection bends hard, the full step overshoots. Progress is judged in the chart, since the picture
      // may be stretched far more one way than the other. None is made against the border, from outside the image.
      for (let share = Math.min(1, 4 / CELLS / wanted), tries = 1; ; share /= 4, tries++) {
        this.#visit(a + share * stepA, b + share * stepB);
        if (this.#aim() < wanted * (1 - share / 8)) break;
        if (tries === TRIES) return false;
      }
    }
    return false;
  }

  /** Sets `#slopes` for the point in hand, and leaves its `#image` as it was. */
  #takeSlopes(): void {
    const image = this.#image;
    const a = this.#at[0];
    const b = this.#at[1];
    const x = image[0];
    const y = image[1];
    const da = a > 0 ? -STEP : STEP;
    const db = b > 0 ? -STEP : STEP;
    this.#visit(a + da, b);
    const xa = image[0] - x;
    const ya = image[1] - y;
    this.#visit(a, b + db);
    const xb = image[0] - x;
    const yb = image[1] - y;
    const area = xa * yb - xb * ya;
    const slopes = this.#slopes;
    slopes[0] = (da * yb) / area;
    slopes[1] = (-da * xb) / area;
    slopes[2] = (-db * ya) / area;
    slopes[3] = (db * xa) / area;
    image[0] = x;
    image[1] = y;
  }

  /** Sets the `#step` in the chart that those slopes say would take `#image` to the goal, and returns its length. */
  #aim(): number {
    const slopes = this.#slopes;
    const step = this.#step;
    const dx = this.#goal[0] - this.#image[0];
    const dy = this.#goal[1] - this.#image[1];
    step[0] = slopes[0] * dx + slopes[1] * dy;
    step[1] = slopes[2] * dx + slopes[3] * dy;
    return Math.abs(step[0]) + Math.abs(step[1]);
  }

  /** Sets `#at` and `#image`. */
  #visit(a: number, b: number): void {
    const at = this.#at;
    const image = this.#image;
    at[0] = a;
    at[1] = b;
    this.#chart.clamp(at);
    this.#projection.project(this.#chart.direction(at[0], at[1], this.#direction), image);
  }

  #build(node: number, a: number, b: number, width: number, height: number): void {
    if (node >= CELLS * CELLS) {
      this.#buildCell(node, a, b, width);
      return;
    }
    const [across, upward] = width === height ? [width / 2, 0] : [0, height / 2];
    this.#build(2 * node, a, b, width - across, height - upward);
    this.#build(2 * node + 1, a + across, b + upward, width - across, height - upward);
    const boxes = this.#boxes;
    for (let k = 0; k < 4; k++) {
      boxes[4 * node + k] = (k < 2 ? Math.min : Math.max)(boxes[8 * node + k], boxes[8 * node + 4 + k]);
    }
  }

  #buildCell(node: number, a: number, b: number, side: number): void {
    const image = this.#image;
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let corner = 0; corner < 4; corner++) {
      this.#visit(a + side * (corner & 1), b + side * (corner >> 1));
      if (!Number.isFinite(image[0] + image[1])) this.#visit(this.#at[0] * (1 - STEP), this.#at[1] * (1 - STEP));
      if (!Number.isFinite(image[0] + image[1])) continue;
      left = Math.min(left, image[0]);
      bottom = Math.min(bottom, image[1]);
      right = Math.max(right, image[0]);
      top = Math.max(top, image[1]);
    }
    const pad = BULGE * Math.max(0, right - left, top - bottom);
    this.#boxes.set([left - pad, bottom - pad, right + pad, top + pad], 4 * node);
    this.#visit(a + side / 2, b + side / 2);
    // A cell that juts out of a round chart would start on the border, where a projection may have no slope.
    this.#visit(this.#at[0] * (1 - 0.2 / CELLS), this.#at[1] * (1 - 0.2 / CELLS));
    this.#middles.set([this.#at[0], this.#at[1], image[0], image[1]], 4 * (node - CELLS * CELLS));
  }
}
