// Flattens the curves that straight edges become under a curved projection, by adaptive midpoint subdivision.

import { CHORD_SAG } from '../geometry/tolerances';
import type { Octant } from './octant';

/** In pixels. No chord is longer, so that a ripple cannot hide between the points where its sag is tested. */
const LONGEST = 32;
const DEEPEST = 30;

/** A sample is x and y in the octant, and then in the picture. The first three are the current edge's. */
const STRIDE = 4;
const [START, MIDDLE, END] = [0, STRIDE, 2 * STRIDE];

/**
 * Turns paths in an octant into their images in the picture, both as flat x and y. How an edge is subdivided depends on
 * its ends alone, so two faces get the same points along an edge that they share, whichever way they run.
 */
export class Tracer {
  readonly #octant: Octant;
  /** A stack: after the edge's own three samples, two for each level of subdivision. */
  readonly #samples = new Float64Array(STRIDE * (2 * DEEPEST + 5));

  constructor(octant: Octant) {
    this.#octant = octant;
  }

  trace(points: readonly number[], closed: boolean): number[] {
    const samples = this.#samples;
    const first = closed ? points.length - 2 : 0;
    this.#take(START, points[first], points[first + 1]);
    const path = closed ? [] : [samples[START + 2], samples[START + 3]];
    for (let at = closed ? 0 : 2; at < points.length; at += 2) {
      this.#take(END, points[at], points[at + 1]);
      this.#halve(MIDDLE, START, END);
      this.#follow(START, MIDDLE, END, 0, path);
      for (let k = 0; k < STRIDE; k++) samples[START + k] = samples[END + k];
    }
    return path;
  }

  #follow(a: number, middle: number, b: number, depth: number, path: number[]): void {
    const samples = this.#samples;
    const first = STRIDE * (2 * depth + 3);
    const second = first + STRIDE;
    this.#halve(first, a, middle);
    this.#halve(second, middle, b);
    // The middle of an S lies on its chord, so the quarters are tested too.
    const sag = Math.max(
      offChord(samples, first, a, b),
      offChord(samples, middle, a, b),
      offChord(samples, second, a, b),
    );
    const length = Math.sqrt((samples[b + 2] - samples[a + 2]) ** 2 + (samples[b + 3] - samples[a + 3]) ** 2);
    const gap = this.#gap(a, b);
    const isDone = (sag <= CHORD_SAG && length <= LONGEST) || (gap > length && gap > 8 * sag);
    if (isDone || depth === DEEPEST) path.push(samples[b + 2], samples[b + 3]);
    else {
      this.#follow(a, first, middle, depth + 1, path);
      this.#follow(middle, second, b, depth + 1, path);
    }
  }

  /** How far a chord stays beyond one side of the picture. Well out there, its shape does not matter. */
  #gap(a: number, b: number): number {
    const samples = this.#samples;
    const { width, height } = this.#octant.view;
    return Math.max(
      -Math.max(samples[a + 2], samples[b + 2]),
      -Math.max(samples[a + 3], samples[b + 3]),
      Math.min(samples[a + 2], samples[b + 2]) - width,
      Math.min(samples[a + 3], samples[b + 3]) - height,
    );
  }

  #halve(at: number, a: number, b: number): void {
    const samples = this.#samples;
    this.#take(at, (samples[a] + samples[b]) / 2, (samples[a + 1] + samples[b + 1]) / 2);
  }

  #take(at: number, x: number, y: number): void {
    const samples = this.#samples;
    const pixel = this.#octant.bend(x, y);
    samples[at] = x;
    samples[at + 1] = y;
    samples[at + 2] = pixel[0];
    samples[at + 3] = pixel[1];
  }
}

/** The distance in the picture from the sample `p` to the chord between the samples `a` and `b`. */
function offChord(samples: Float64Array, p: number, a: number, b: number): number {
  const x = samples[p + 2] - samples[a + 2];
  const y = samples[p + 3] - samples[a + 3];
  const dx = samples[b + 2] - samples[a + 2];
  const dy = samples[b + 3] - samples[a + 3];
  const t = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy))) || 0;
  return Math.sqrt((t * dx - x) ** 2 + (t * dy - y) ** 2);
}
