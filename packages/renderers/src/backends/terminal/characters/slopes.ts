import type { Stroke } from './strokes';

/** The ways that a line can run. A nearly level one goes by its height in the cell, from the top. */
const CHARACTERS = "|\\/'-._";
const FIRST_LEVEL = 3;
const LEVELS = CHARACTERS.length - FIRST_LEVEL;
/** Columns for each row, below which a line is upright, and above which it is level. */
const UPRIGHT = 0.4;
const LEVEL = 1.6;
const STEPS_IN_CELL = 8;
/** A straight line has this much in one cell of every row or column that it crosses, so it has no gaps. */
const LEAST_LENGTH = 0.5 - 1e-6;

/** How far lines run through each cell, and which way. Many short pieces count as the line that they make. */
export class Slopes {
  readonly #width: number;
  readonly #height: number;
  /** For each cell, a length for each of the characters. */
  readonly #lengths: Float64Array;
  readonly #strokes = new Map<number, Stroke>();

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
    this.#lengths = new Float64Array(CHARACTERS.length * width * height);
  }

  /** Its points are in cells. */
  add(stroke: Stroke): void {
    const { points } = stroke;
    for (let at = 0; at + 3 < points.length; at += 2) {
      const dx = points[at + 2] - points[at];
      const dy = points[at + 3] - points[at + 1];
      const run = Math.abs(dx / dy);
      const length = Math.max(Math.abs(dx), Math.abs(dy));
      const steps = Math.ceil(STEPS_IN_CELL * length);
      for (let step = 0.5; step < steps; step++) {
        const x = Math.max(0, points[at] + (dx * step) / steps);
        const y = Math.max(0, points[at + 1] + (dy * step) / steps);
        const kind =
          run < UPRIGHT ? 0 : run < LEVEL ? (dx * dy > 0 ? 1 : 2) : FIRST_LEVEL + Math.floor((y % 1) * LEVELS);
        const cell = Math.min(this.#height - 1, Math.floor(y)) * this.#width + Math.min(this.#width - 1, Math.floor(x));
        this.#lengths[CHARACTERS.length * cell + kind] += length / steps;
        this.#strokes.set(cell, stroke);
      }
    }
  }

  /** The character that stands for a cell's lines, and the last of them. */
  at(cell: number): { text: string; stroke: Stroke } | undefined {
    const stroke = this.#strokes.get(cell);
    const lengths = this.#lengths.subarray(CHARACTERS.length * cell, CHARACTERS.length * (cell + 1));
    if (!stroke || lengths.reduce((sum, length) => sum + length) < LEAST_LENGTH) return undefined;
    return { text: CHARACTERS[lengths.indexOf(Math.max(...lengths))], stroke };
  }
}
