// A smooth cross field over the image of one surface, from its principal directions (after Hertzmann and Zorin, 2000).

import type { PictureSize } from '@viewplane/core';
import { CHANNELS, type CurvatureSamples, FIRST, HEIGHT, SECOND, WEIGHT } from './curvature-samples';

/** Rounds of blurring: of the curvature, so that a scan's bumps cancel, and then of the directions. */
const CURVATURE_ROUNDS = 24;
const DIRECTION_ROUNDS = 24;

/** Where the two curvatures differ by less than this share of their sum, the surface is taken for a sphere. */
const UMBILIC = 0.2;

/** Directions are matched up where the curvatures differ most, and then in ever less certain places. */
const CERTAINTIES = [0.8, 0.6, 0.4, 0.2, 0];

/** Two directions at each node of a grid. Each is stored at twice its angle, so that opposite ones add up. */
export class CrossField {
  readonly cell: number;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  /** The nodes at which the surface shows. None is on the grid's rim. */
  readonly nodes: number[] = [];
  /** Four numbers for each node: mostly the way in which the surface bends least, and then the way across that. */
  readonly #directions: Float64Array;

  constructor({ boxes, forms }: CurvatureSamples, cell: number, { width, height }: PictureSize) {
    const spans = boxes.map((value, k) =>
      (k % 4 < 2 ? Math.floor : Math.ceil)(Math.max(0, Math.min(value, k % 2 ? height : width)) / cell),
    );
    const [left, top, right, bottom] = [0, 1, 2, 3].map((side) =>
      spans.reduce(
        (best, value, k) => (k % 4 === side ? (side < 2 ? Math.min : Math.max)(best, value) : best),
        spans[side],
      ),
    );
    this.cell = cell;
    this.left = (left - 1) * cell;
    this.top = (top - 1) * cell;
    this.columns = right - left + 3;
    const count = this.columns * (bottom - top + 3);
    const sums = new Float64Array(CHANNELS * count);
    for (let i = 0; 4 * i < spans.length; i++) {
      const [x0, y0, x1, y1] = spans.slice(4 * i, 4 * i + 4);
      const share = 1 / ((x1 - x0 + 1) * (y1 - y0 + 1));
      for (let y = y0; y <= y1; y++) {
        for (let x = x0, at = CHANNELS * ((y - top + 1) * this.columns + x0 - left + 1); x <= x1; x++)
          for (let k = 0; k < CHANNELS; k++) sums[at++] += share * forms[CHANNELS * i + k];
      }
    }
    for (let node = 0; node < count; node++) if (sums[CHANNELS * node + WEIGHT] > 0) this.nodes.push(node);
    this.#blur(sums, CHANNELS, CURVATURE_ROUNDS);
    this.#directions = new Float64Array(4 * count);
    const certainties = new Float64Array(count).fill(-1);
    for (const node of this.nodes)
      certainties[node] = findPrincipal(sums.subarray(CHANNELS * node), this.#directions.subarray(4 * node));
    this.#comb(certainties);
    this.#blur(this.#directions, 4, DIRECTION_ROUNDS);
  }

  /** Writes one of the two unit directions at a point, either way along it. Returns false off the surface. */
  directionAt(x: number, y: number, isAcross: boolean, out: Float64Array): boolean {
    const u = (x - this.left) / this.cell;
    const v = (y - this.top) / this.cell;
    if (!(u >= 0 && u < this.columns - 1)) return false;
    const s = u - Math.floor(u);
    const t = v - Math.floor(v);
    const d = this.#directions;
    const at = 4 * (Math.floor(v) * this.columns + Math.floor(u)) + 2 * +isAcross;
    const below = at + 4 * this.columns;
    if (at < 0 || below + 5 >= d.length) return false;
    for (let k = 0; k < 2; k++)
      out[k] =
        (1 - t) * ((1 - s) * d[at + k] + s * d[at + 4 + k]) + t * ((1 - s) * d[below + k] + s * d[below + 4 + k]);
    if (out[0] === 0 && out[1] === 0) return false;
    const angle = Math.atan2(out[1], out[0]) / 2;
    out[0] = Math.cos(angle);
    out[1] = Math.sin(angle);
    return true;
  }

  /** Only ratios are read from the table, so it does no harm that the surface's rim is mixed with zeros. */
  #blur(table: Float64Array, stride: number, rounds: number): void {
    const before = new Float64Array(table.length);
    for (let pass = 0; pass < 2 * rounds; pass++) {
      const step = stride * (pass % 2 ? this.columns : 1);
      before.set(table);
      for (const node of this.nodes)
        for (let at = stride * node; at < stride * (node + 1); at++)
          table[at] = (before[at - step] + before[at] + before[at + step]) / 3;
    }
  }

  /**
   * The lesser curvature may become the greater along a surface, as on a vase, and strokes must not turn a corner there.
   * So a flood fill swaps each node's directions where that suits its neighbours better.
   */
  #comb(certainties: Float64Array): void {
    const d = this.#directions;
    const steps = [-1, 1, -this.columns, this.columns];
    const swap = (node: number): void =>
      d.set([d[4 * node + 2], d[4 * node + 3], d[4 * node], d[4 * node + 1]], 4 * node);
    const isDone = new Uint8Array(certainties.length);
    for (const seed of this.nodes.toSorted((a, b) => certainties[b] - certainties[a])) {
      if (isDone[seed]) continue;
      const queue = [seed];
      let swapped = 0;
      isDone[seed] = 1;
      for (const least of CERTAINTIES) {
        for (const from of queue) {
          for (const step of steps) {
            const node = from + step;
            if (isDone[node] || certainties[node] < least) continue;
            const at = 4 * node;
            let fit = 0;
            for (const side of steps) {
              for (let k = 0, other = at + 4 * side; k < 2 && isDone[node + side]; k++)
                fit += (d[at + k] - d[at + 2 + k]) * (d[other + k] - d[other + 2 + k]);
            }
            if (fit < 0) swap(node);
            swapped += +(fit < 0);
            isDone[node] = 1;
            queue.push(node);
          }
        }
      }
      // The flood has kept to its seed's order, which most of the surface may not share.
      if (swapped > queue.length / 2) queue.forEach(swap);
    }
  }
}

/**
 * Writes the directions of the lesser and the greater curvature, as long as they are certain, and returns that certainty,
 * from 0 to 1. They are the eigenvectors of the shape operator.
 */
function findPrincipal(forms: Float64Array, out: Float64Array): number {
  const [e, f, g] = forms.subarray(FIRST);
  const curvatures = (l: number, m: number, n: number): number[] => {
    const mean = (e * n - 2 * f * m + g * l) / 2;
    const half = Math.sqrt(Math.max(mean * mean - (e * g - f * f) * (l * n - m * m), 0));
    return [-1, 1].map((sign) => (mean + (mean < 0 ? -sign : sign) * half) / (e * g - f * f));
  };
  const [least, most] = curvatures(forms[SECOND], forms[SECOND + 1], forms[SECOND + 2]);
  const certainty = Math.abs(most - least) / (Math.abs(most) + Math.abs(least)) || 0;
  // A sphere is hatched as if it bent more toward its poles, which gives it parallels and meridians.
  const bias = 4 * most * Math.max(UMBILIC - certainty, 0);
  const [l, m, n] = [0, 1, 2].map((k) => forms[SECOND + k] + bias * forms[HEIGHT + k]);
  curvatures(l, m, n).forEach((curvature, i) => {
    // What is left of the second form has rank one, and the direction is at a right angle to its gradient.
    const [p, q, r] = [l - curvature * e, m - curvature * f, n - curvature * g];
    const shrink = Math.max(certainty, UMBILIC) / (p + r);
    out[2 * i] = (r - p) * shrink || 0;
    out[2 * i + 1] = -2 * q * shrink || 0;
  });
  return certainty;
}
