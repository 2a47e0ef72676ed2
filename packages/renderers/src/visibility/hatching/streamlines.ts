// Evenly spaced streamlines, by the method of Jobard and Lefer (1997): each new line starts one spacing beside an old
// one, and runs until it comes too near to any.

import type { CrossField } from './cross-field';

/** In spacings: how near to another a line may start, and how near it may come. */
const START = 0.9;
const STOP = 0.55;

/** A line ends where one step would turn it by more than this angle's cosine, as it would at a singularity. */
const SHARPEST = 0.9;

/** The lines along one of a field's directions. */
export class Streamlines {
  readonly #field: CrossField;
  readonly #isAcross: boolean;
  readonly #step: number;
  readonly #lines: number[][] = [];
  /** By square of one spacing: x, y, and a number for each point. Along a line the numbers are consecutive. */
  readonly #squares = new Map<number, number[]>();
  readonly #direction = new Float64Array(2);
  #spacing = 0;

  constructor(field: CrossField, isAcross: boolean, step: number) {
    this.#field = field;
    this.#isAcross = isAcross;
    this.#step = step;
  }

  /** Adds lines between those that there are, until all are about `spacing` apart. Returns the new ones, as flat x and y. */
  fill(spacing: number): number[][] {
    const lines = this.#lines;
    const known = lines.length;
    this.#spacing = spacing;
    this.#squares.clear();
    for (const line of lines) for (let at = 0; at < line.length; at += 2) this.#mark(line[at], line[at + 1], Infinity);
    const { nodes, columns, cell, left, top } = this.#field;
    // The first line starts in the middle, where it is likely to be long.
    for (let i = 0, next = 0; i < nodes.length; i++) {
      for (; next < lines.length; next++) this.#seedBeside(lines[next]);
      const node = nodes[(i + (nodes.length >> 1)) % nodes.length];
      this.#seed(left + cell * (node % columns), top + cell * Math.floor(node / columns));
    }
    return lines.slice(known);
  }

  #seedBeside(line: readonly number[]): void {
    const scale = this.#spacing / this.#step;
    for (let at = 2; at < line.length; at += 2) {
      const dx = scale * (line[at] - line[at - 2]);
      const dy = scale * (line[at + 1] - line[at - 1]);
      this.#seed(line[at] - dy, line[at + 1] + dx);
      this.#seed(line[at] + dy, line[at + 1] - dx);
    }
  }

  #seed(x: number, y: number): void {
    if (!this.#isFree(x, y, START, -Infinity) || !this.#field.directionAt(x, y, this.#isAcross, this.#direction))
      return;
    const [dx, dy] = this.#direction;
    const number = NUMBERS_OF_A_LINE * this.#lines.length;
    this.#mark(x, y, number);
    const back = this.#trace(x, y, -dx, -dy, number, -1);
    const line = back.map((_, i) => back[back.length - 2 - i + 2 * (i & 1)]);
    this.#lines.push(line.concat(x, y, this.#trace(x, y, dx, dy, number, 1)));
  }

  /** The points that follow a start, by the midpoint method. */
  #trace(startX: number, startY: number, headX: number, headY: number, first: number, way: number): number[] {
    const step = this.#step;
    const d = this.#direction;
    const points: number[] = [];
    let [x, y, dx, dy] = [startX, startY, headX, headY];
    for (let number = first + way; ; number += way) {
      if (!this.#field.directionAt(x + (step * dx) / 2, y + (step * dy) / 2, this.#isAcross, d)) return points;
      const along = d[0] * dx + d[1] * dy;
      dx = along < 0 ? -d[0] : d[0];
      dy = along < 0 ? -d[1] : d[1];
      x += step * dx;
      y += step * dy;
      if (Math.abs(along) < SHARPEST || !this.#isFree(x, y, STOP, number)) return points;
      this.#mark(x, y, number);
      points.push(x, y);
    }
  }

  #mark(x: number, y: number, number: number): void {
    const key = keyOf(x / this.#spacing, y / this.#spacing);
    const square = this.#squares.get(key);
    if (square) square.push(x, y, number);
    else this.#squares.set(key, [x, y, number]);
  }

  /** Whether no point is within so many spacings, but for those that are as near along the line of the point `number`. */
  #isFree(x: number, y: number, spacings: number, number: number): boolean {
    const spacing = this.#spacing;
    const limit = (spacings * spacing) ** 2;
    const own = spacing / this.#step;
    const key = keyOf(x / spacing, y / spacing);
    // Its own square comes first, since that is the likeliest to be taken.
    for (let i = 0; i < 9; i++) {
      const square = this.#squares.get(key + AROUND[i % 3] + ROW * AROUND[(i / 3) | 0]);
      for (let at = 0; square && at < square.length; at += 3)
        if ((square[at] - x) ** 2 + (square[at + 1] - y) ** 2 < limit && Math.abs(square[at + 2] - number) > own)
          return false;
    }
    return true;
  }
}

/** More than any line has points. */
const NUMBERS_OF_A_LINE = 2 ** 24;

/** The keys in a row of squares. Far squares may share one, which costs only time. */
const ROW = 2 ** 14;
const AROUND = [0, -1, 1];

function keyOf(x: number, y: number): number {
  return ROW * Math.floor(y) + Math.floor(x);
}
