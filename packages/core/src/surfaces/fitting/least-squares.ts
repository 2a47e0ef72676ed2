/** Linear least squares for a few unknowns, by the normal equations. */
export class LeastSquares {
  /** The equation that `add` takes next. */
  readonly row: number[];
  /** After `solve`: by how much its unknowns lower the sum of the squared values. */
  gain = 0;
  readonly #size: number;
  /** The lower triangle of the normal matrix, with the right-hand side as a last row. */
  readonly #sums: number[];

  constructor(size: number) {
    this.#size = size;
    this.row = new Array(size).fill(0);
    this.#sums = new Array((size + 1) * size).fill(0);
  }

  clear(): void {
    this.#sums.fill(0);
  }

  /** Asks that the product of `row` and the unknowns be `value`. */
  add(value: number): void {
    const size = this.#size;
    const sums = this.#sums;
    const { row } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) sums[i * size + j] += row[i] * row[j];
      sums[size * size + i] += row[i] * value;
    }
  }

  /**
   * By Cholesky's method. `damping` is Marquardt's: a share by which the diagonal grows, so that an unknown that the
   * equations hardly fix stays near zero. Without it, such unknowns may come out as NaN.
   */
  solve(damping = 0): number[] {
    const size = this.#size;
    const lower = this.#sums.slice();
    for (let j = 0; j < size; j++) {
      lower[j * size + j] *= 1 + damping;
      for (let i = j; i <= size; i++) {
        let sum = lower[i * size + j];
        for (let k = 0; k < j; k++) sum -= lower[i * size + k] * lower[j * size + k];
        lower[i * size + j] = i === j ? Math.sqrt(sum) : sum / lower[j * size + j];
      }
    }
    const unknowns = lower.slice(size * size);
    this.gain = 0;
    for (let i = size - 1; i >= 0; i--) {
      this.gain += unknowns[i] * unknowns[i];
      for (let k = i + 1; k < size; k++) unknowns[i] -= lower[k * size + i] * unknowns[k];
      unknowns[i] /= lower[i * size + i];
    }
    return unknowns;
  }
}
