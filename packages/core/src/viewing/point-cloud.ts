import type { Mat4 } from '../math/matrices';
import type { Vec3 } from '../math/vectors';
import { FAN_OUT, type PointRuns, RUN_LENGTH } from '../mesh/point-runs';

/** A function of a point. It must be quasiconvex, so that a box has its greatest value at a corner. */
export type Measure = (x: number, y: number, z: number) => number;

interface Part {
  readonly runs: PointRuns;
  readonly matrix: Mat4;
}

interface Peak {
  value: number;
  point: Vec3;
}

/** The points of some placed meshes, among which it finds an outermost one by branch and bound. */
export class PointCloud {
  readonly #parts: readonly Part[];

  /** None of the parts may be empty. */
  constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  /** The point at which a measure is greatest. */
  peak(measure: Measure): Peak {
    const best: Peak = { value: -Infinity, point: [Number.NaN, Number.NaN, Number.NaN] };
    const parts = this.#parts;
    const limits = parts.map((part) => limitOf(part, part.runs.levels.length - 1, 0, measure));
    const visit = (i: number): void => search(parts[i], parts[i].runs.levels.length - 1, 0, measure, best);
    visitPromising(limits, best, visit);
    return best;
  }
}

/** Visits the entry with the highest limit, and then those that may still beat the best. */
function visitPromising(limits: number[], best: Peak, visit: (i: number) => void): void {
  let first = 0;
  for (let i = 1; i < limits.length; i++) if (limits[i] > limits[first]) first = i;
  if (limits[first] > best.value) visit(first);
  for (let i = 0; i < limits.length; i++) if (i !== first && limits[i] > best.value) visit(i);
}

function search(part: Part, level: number, box: number, measure: Measure, best: Peak): void {
  if (level === 0) {
    searchRun(part, box, measure, best);
    return;
  }
  const first = FAN_OUT * box;
  const end = Math.min(first + FAN_OUT, part.runs.levels[level - 1].length / 6);
  const limits: number[] = [];
  for (let child = first; child < end; child++) limits.push(limitOf(part, level - 1, child, measure));
  visitPromising(limits, best, (i) => search(part, level - 1, first + i, measure, best));
}

/** The most that the measure can be in a box. */
function limitOf({ runs, matrix: m }: Part, level: number, box: number, measure: Measure): number {
  const boxes = runs.levels[level];
  let limit = -Infinity;
  for (let corner = 0; corner < 8; corner++) {
    const x = boxes[6 * box + (corner & 1 ? 3 : 0)];
    const y = boxes[6 * box + (corner & 2 ? 4 : 1)];
    const z = boxes[6 * box + (corner & 4 ? 5 : 2)];
    const value = measure(
      m[0] * x + m[4] * y + m[8] * z + m[12],
      m[1] * x + m[5] * y + m[9] * z + m[13],
      m[2] * x + m[6] * y + m[10] * z + m[14],
    );
    if (value > limit) limit = value;
  }
  return limit;
}

function searchRun({ runs: { points: p }, matrix: m }: Part, run: number, measure: Measure, best: Peak): void {
  const end = Math.min(p.length, 3 * RUN_LENGTH * (run + 1));
  for (let i = 3 * RUN_LENGTH * run; i < end; i += 3) {
    const x = m[0] * p[i] + m[4] * p[i + 1] + m[8] * p[i + 2] + m[12];
    const y = m[1] * p[i] + m[5] * p[i + 1] + m[9] * p[i + 2] + m[13];
    const z = m[2] * p[i] + m[6] * p[i + 1] + m[10] * p[i + 2] + m[14];
    const value = measure(x, y, z);
    if (value > best.value) Object.assign(best, { value, point: [x, y, z] });
  }
}
