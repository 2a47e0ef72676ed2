import { grown } from './grown';

/**
 * A list of line segments in the picture, each with a pen. The arrays have room past `count`, and are replaced as they
 * grow.
 */
export class SegmentList {
  count = 0;
  /** x and y of both ends of each. */
  points: Float64Array;
  pens: Int32Array;

  constructor(room = 16) {
    this.points = new Float64Array(4 * room);
    this.pens = new Int32Array(room);
  }

  lengthOf(piece: number): number {
    const { points } = this;
    return Math.sqrt(
      (points[4 * piece + 2] - points[4 * piece]) ** 2 + (points[4 * piece + 3] - points[4 * piece + 1]) ** 2,
    );
  }

  /** x and y of both ends of one piece. */
  segment(piece: number): number[] {
    const { points } = this;
    return [points[4 * piece], points[4 * piece + 1], points[4 * piece + 2], points[4 * piece + 3]];
  }

  /** Makes room for one more, and returns where its numbers go in `points`. */
  #open(pen: number): number {
    if (this.count === this.pens.length) {
      this.pens = grown(this.pens, this.count + 1);
      this.points = grown(this.points, 4 * (this.count + 1));
    }
    this.pens[this.count] = pen;
    return 4 * this.count++;
  }

  /** Adds the part from `start` to `end` of the segment between the points at `source[a]` and `source[b]`. */
  addPart(source: ArrayLike<number>, a: number, b: number, start: number, end: number, pen: number): void {
    const at = this.#open(pen);
    for (let k = 0; k < 2; k++) {
      const step = source[b + k] - source[a + k];
      // Measuring each end from its own side keeps an uncut end exact, so that it joins its neighbour.
      this.points[at + k] = source[a + k] + start * step;
      this.points[at + 2 + k] = source[b + k] - (1 - end) * step;
    }
  }

  /** Adds what is left of another list's piece between runs, which are given as starts and ends in order. */
  addBetween(source: SegmentList, piece: number, runs: readonly number[]): void {
    for (let i = 0; i <= runs.length; i += 2) {
      const start = i > 0 ? runs[i - 1] : 0;
      const end = i < runs.length ? runs[i] : 1;
      if (end > start) this.addPart(source.points, 4 * piece, 4 * piece + 2, start, end, source.pens[piece]);
    }
  }
}
