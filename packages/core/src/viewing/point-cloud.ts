import { type Mat4, transformPoints } from '../math/matrices';
import { type Vec3, vectorAt } from '../math/vectors';
import { type PointRuns, RUN_LENGTH } from '../mesh/point-runs';

/** A function of the point that starts at `i`. It must be quasiconvex, so that a box has its greatest value at a corner. */
export type Measure = (points: Float64Array, i: number) => number;

/** The points of some placed meshes, among which it finds an outermost one by branch and bound. */
export class PointCloud {
  readonly #runs: { points: Float64Array; start: number; matrix: Mat4 }[] = [];
  readonly #corners: Float64Array;
  /** For each run, the most that the present measure can be in it. */
  readonly #limits: Float64Array;
  readonly #placed = new Float64Array(3 * RUN_LENGTH);

  constructor(parts: readonly { runs: PointRuns; matrix: Mat4 }[]) {
    this.#corners = new Float64Array(parts.reduce((sum, { runs }) => sum + runs.corners.length, 0));
    for (const { runs, matrix } of parts) {
      const { points, corners } = runs;
      transformPoints(matrix, corners, this.#corners, 8 * this.#runs.length);
      for (let start = 0; start < points.length; start += 3 * RUN_LENGTH) this.#runs.push({ points, start, matrix });
    }
    this.#limits = new Float64Array(this.#runs.length);
  }

  /** The point at which a measure is greatest. */
  peak(measure: Measure): { value: number; point: Vec3 } {
    const best = { value: -Infinity, point: [Number.NaN, Number.NaN, Number.NaN] as Vec3 };
    const limits = this.#limits;
    this.#search(this.#bound(measure), measure, best);
    for (let run = 0; run < limits.length; run++) if (limits[run] > best.value) this.#search(run, measure, best);
    return best;
  }

  /** Sets the limits, and returns the run with the highest. */
  #bound(measure: Measure): number {
    const [corners, limits] = [this.#corners, this.#limits];
    let likeliest = 0;
    for (let run = 0; run < limits.length; run++) {
      let limit = -Infinity;
      for (let i = 24 * run; i < 24 * run + 24; i += 3) limit = Math.max(limit, measure(corners, i));
      limits[run] = limit;
      if (limit > limits[likeliest]) likeliest = run;
    }
    return likeliest;
  }

  #search(run: number, measure: Measure, best: { value: number; point: Vec3 }): void {
    const { points, start, matrix } = this.#runs[run];
    const own = points.subarray(start, start + 3 * RUN_LENGTH);
    const placed = transformPoints(matrix, own, this.#placed);
    let found = -1;
    for (let i = 0; i < own.length; i += 3) {
      const value = measure(placed, i);
      if (!(value > best.value)) continue;
      best.value = value;
      found = i;
    }
    if (found >= 0) best.point = vectorAt(placed, found / 3);
    this.#limits[run] = -Infinity;
  }
}
