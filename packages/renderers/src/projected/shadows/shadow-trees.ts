// The shadow on a triangle, as a BSP tree over its barycentric coordinates. The borders of shadows split it, and cells
// that turn out to have the same light are joined again, so most triangles are left with one leaf.

import { clipPolygon } from '../../geometry/clip-polygon';
import { ALONG_SIDE } from '../../geometry/tolerances';
import { BORDER_STRIDE } from './receiver';
import type { Shaft } from './shaft';

/** A tree is a number. Up to this it is a leaf, and is the level of the light there. Above, it is `BRANCH` + a row. */
export const LIT = 255;
export const BRANCH = LIT + 1;

/** A branch is a, b and c, and then the trees where au + bv + c is negative and where it is not. */
export const BRANCH_STRIDE = 5;

/** More borders than this are first halved along an axis. Splitting only by a convex outline's own would make a list. */
const FEW = 8;
/** Halving does not pay where a half keeps more than this share of the borders. */
const LOPSIDED = 0.8;

/** Takes a convex polygon, and the level of the light on it. */
export type CellSink = (cell: number[], level: number) => void;

export class ShadowTrees {
  readonly branches: number[] = [];

  /** The tree for the shaft's receiver. */
  grow(shaft: Shaft): number {
    const borders = shaft.findBorders();
    return borders.length === 0 ? levelAt(shaft, 0.3183, 0.3679) : this.#split(shaft, [0, 0, 1, 0, 0, 1], borders, 0);
  }

  /** The tree that is `under` where a line's au + bv + c is negative, and `over` elsewhere. */
  join([a, b, c]: readonly number[], under: number, over: number): number {
    return under === over ? under : BRANCH + this.branches.push(a, b, c, under, over) / BRANCH_STRIDE - 1;
  }

  /**
   * Cuts a convex polygon of flat x and y by a tree. `toUv` is three
   * rows that take (x, y, 1) to homogeneous u, v and w, where w is positive.
   */
  cut(tree: number, polygon: number[], toUv: ArrayLike<number>, sink: CellSink): void {
    if (polygon.length < 6) return;
    if (tree < BRANCH) {
      sink(polygon, tree);
      return;
    }
    const { branches: b } = this;
    const at = BRANCH_STRIDE * (tree - BRANCH);
    const line = [0, 1, 2].map((k) => b[at] * toUv[k] + b[at + 1] * toUv[3 + k] + b[at + 2] * toUv[6 + k]);
    this.cut(b[at + 3], clipPolygon(polygon, [-line[0], -line[1], -line[2]]), toUv, sink);
    this.cut(b[at + 4], clipPolygon(polygon, line), toUv, sink);
  }

  #split(shaft: Shaft, cell: number[], borders: number[], axis: number): number {
    const count = borders.length / BORDER_STRIDE;
    let chosen = BORDER_STRIDE * (count >> 1);
    if (count === 0 || count > 2) {
      const level = levelIn(shaft, cell);
      if (count === 0) return level;
      // A caster that stops one ray, and has no border in the cell, stops them all.
      if (shaft.blocker >= 0) chosen = borderOf(shaft.blocker, borders, chosen);
      if (chosen < 0) return 0;
    }
    let line = count > FEW ? halvingLine(borders, axis) : lineAlong(borders, chosen);
    let sides = divide(borders, line);
    if (count > FEW && Math.max(sides[0].length, sides[1].length) > LOPSIDED * borders.length) {
      line = lineAlong(borders, chosen);
      sides = divide(borders, line);
    }
    const under = clipPolygon(cell, [-line[0], -line[1], -line[2]]);
    const over = clipPolygon(cell, line);
    if (isThin(under, line)) return this.#split(shaft, over, sides[1], axis);
    if (isThin(over, line)) return this.#split(shaft, under, sides[0], axis);
    const first = this.#split(shaft, under, sides[0], 1 - axis);
    const second = this.#split(shaft, over, sides[1], 1 - axis);
    return this.join(line, first, second);
  }
}

function levelAt(shaft: Shaft, u: number, v: number): number {
  return Math.round(LIT * shaft.shareAt(u, v));
}

/** The corners are weighed unevenly, since in a regular scene a ray from the very middle often meets a caster's edge. */
function levelIn(shaft: Shaft, cell: readonly number[]): number {
  let u = 0;
  let v = 0;
  let total = 0;
  for (let at = 0; at < cell.length; at += 2) {
    const weight = Math.sqrt(at + 5);
    u += weight * cell[at];
    v += weight * cell[at + 1];
    total += weight;
  }
  return levelAt(shaft, u / total, v / total);
}

/** Where a caster's next border starts, from `from` on and round again, or −1. */
function borderOf(caster: number, borders: readonly number[], from: number): number {
  for (let step = 0; step < borders.length; step += BORDER_STRIDE) {
    const at = (from + step) % borders.length;
    if (borders[at + 4] === caster) return at;
  }
  return -1;
}

function lineAlong(borders: readonly number[], at: number): number[] {
  const a = borders[at + 1] - borders[at + 3];
  const b = borders[at + 2] - borders[at];
  const shrink = 1 / Math.sqrt(a * a + b * b);
  return [a * shrink, b * shrink, -(a * borders[at] + b * borders[at + 1]) * shrink];
}

function halvingLine(borders: readonly number[], axis: number): number[] {
  let sum = 0;
  for (let at = axis; at < borders.length; at += BORDER_STRIDE) sum += borders[at] + borders[at + 2];
  return [1 - axis, axis, (-sum * BORDER_STRIDE) / (2 * borders.length)];
}

/** The borders on each side of a line. Those along it are on neither. */
function divide(borders: readonly number[], [a, b, c]: readonly number[]): [under: number[], over: number[]] {
  const under: number[] = [];
  const over: number[] = [];
  for (let at = 0; at < borders.length; at += BORDER_STRIDE) {
    const u0 = borders[at];
    const v0 = borders[at + 1];
    const u1 = borders[at + 2];
    const v1 = borders[at + 3];
    const p = a * u0 + b * v0 + c;
    const q = a * u1 + b * v1 + c;
    if (Math.min(p, q) < -ALONG_SIDE && Math.max(p, q) > ALONG_SIDE) {
      const u = u0 + (p / (p - q)) * (u1 - u0);
      const v = v0 + (p / (p - q)) * (v1 - v0);
      (p < 0 ? under : over).push(u0, v0, u, v, borders[at + 4]);
      (p < 0 ? over : under).push(u, v, u1, v1, borders[at + 4]);
    } else if (Math.max(Math.abs(p), Math.abs(q)) > ALONG_SIDE)
      (p + q < 0 ? under : over).push(u0, v0, u1, v1, borders[at + 4]);
  }
  return [under, over];
}

function isThin(cell: readonly number[], [a, b, c]: readonly number[]): boolean {
  for (let at = 0; at < cell.length; at += 2)
    if (Math.abs(a * cell[at] + b * cell[at + 1] + c) > ALONG_SIDE) return false;
  return true;
}
