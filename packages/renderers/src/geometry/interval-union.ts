import { grown } from './grown';
import { SAME_CROSSING } from './tolerances';

/** A union of intervals within 0 to 1, such as the hidden parts of a segment. They may be added in any order. */
export class IntervalUnion {
  /** All before `low` and all after `high` is covered. Most intervals only move one of these, and need no sorting. */
  low = 0;
  high = 1;
  /** A gap or a covered run that is shorter than this does not count. */
  #least = 0;
  #starts = new Float64Array(64);
  #ends = new Float64Array(64);
  #count = 0;

  get isFull(): boolean {
    return this.high - this.low < this.#least;
  }

  /** Whether adding an interval could matter: it reaches between `low` and `high`, and does more than touch 0 or 1. */
  wouldGrow(start: number, end: number): boolean {
    const touch = this.#least / 4;
    return start < end && end > this.low && start < this.high && end > touch && start < 1 - touch;
  }

  reset(least: number): void {
    this.low = 0;
    this.high = 1;
    this.#least = Math.min(least, 0.5);
    this.#count = 0;
  }

  add(start: number, end: number): void {
    if (start <= this.low + SAME_CROSSING) this.low = Math.max(this.low, end);
    else if (end >= this.high - SAME_CROSSING) this.high = Math.min(this.high, start);
    else {
      this.#starts = grown(this.#starts, this.#count + 1);
      this.#ends = grown(this.#ends, this.#count + 1);
      this.#starts[this.#count] = start;
      this.#ends[this.#count++] = end;
    }
  }

  /** The start and the end of each covered run, in order. */
  list(): readonly number[] {
    if (this.isFull) return ALL;
    if (this.#count === 0 && this.low === 0 && this.high === 1) return NONE;
    const out: number[] = [];
    const count = this.#count;
    const least = this.#least;
    // A union does not care which start goes with which end, so the two can be sorted apart.
    const starts = sortFirst(this.#starts, count);
    const ends = sortFirst(this.#ends, count);
    let from = 0;
    let to = this.low;
    for (let i = 0; i <= count; i++) {
      const start = i < count ? Math.min(starts[i], this.high) : this.high;
      if (start - to >= least) {
        if (to - from >= least) out.push(from, to);
        from = start;
      }
      to = Math.max(to, i < count ? ends[i] : 1);
    }
    if (1 - from >= least) out.push(from, 1);
    return out;
  }
}

/** The runs, at least `least` long, that two lists of runs have in common. */
export function intersectRuns(a: readonly number[], b: readonly number[], least: number): readonly number[] {
  if (a === b) return a;
  const common: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const start = Math.max(a[i], b[j]);
    const end = Math.min(a[i + 1], b[j + 1]);
    if (end - start >= least) common.push(start, end);
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return common;
}

/** The total length of some runs. */
export function totalOf(runs: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < runs.length; i += 2) total += runs[i + 1] - runs[i];
  return total;
}

const ALL: readonly number[] = [0, 1];
const NONE: readonly number[] = [];

/** The built-in sort costs more to set up than a short list takes by insertion. */
function sortFirst(values: Float64Array, count: number): Float64Array {
  if (count > 24) return values.subarray(0, count).sort();
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let j = i;
    for (; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
  return values;
}
