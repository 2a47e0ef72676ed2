// A 2D BSP tree for long thin shapes, each of which would fill a whole row of a grid's cells. It splits along the
// shapes' own edges (an auto-partition), so a bundle or a fan of them is halved at each level. A node is split only
// when a search first reaches it.

import { sample } from '@viewplane/core/internal';
import { clipPath, type HalfPlane } from './clip-polygon';
import type { Shapes } from './shapes';
import { SLIVER } from './tolerances';

interface BspNode {
  /** The shapes of a leaf. It is null once the node has been split. */
  shapes: Uint32Array | null;
  /** A convex polygon around it, as flat x and y. */
  region: number[];
  /** How many copies of each shape the tree would hold, if every path duplicated as many as the path to this node. */
  copies: number;
  /** Whether splitting it has been tried. */
  isFinal: boolean;
  line: HalfPlane | null;
  sides: [below: BspNode, above: BspNode] | null;
}

/** A line, scaled so that ax + by + c is the distance from it, and the parts of a region below and above it. */
interface Split {
  readonly line: HalfPlane;
  readonly regions: readonly number[][];
}

const LEAF_SIZE = 16;
/** Lines are tried along the shapes at these shares of the way through a node's list, and scored on a sample. */
const CANDIDATES = [0.5, 0.25, 0.75, 0.1, 0.9];
const SAMPLE_SIZE = 24;
/** No more are tried once one leaves at most this share on each side. */
const EVEN = 0.6;
/** A line is taken only if it leaves at most this share of the shapes on each side. */
const MOST_PER_SIDE = 0.9;
/** Shapes that cross each other end up on both sides of a line. The tree stops growing at this many copies of each. */
const MOST_COPIES = 32;

export class BspTree {
  /** x and y three times for each member, at its place among the shapes. */
  readonly #corners: Float64Array;
  readonly #root: BspNode;
  readonly #stack: BspNode[] = [];
  /** What the last `#partition` put on each side. */
  readonly #below: Uint32Array;
  readonly #above: Uint32Array;

  /** `members` are rows of `shapes`. */
  constructor({ count, corners, points, stride }: Shapes, members: Uint32Array) {
    this.#corners = new Float64Array(6 * count);
    this.#below = new Uint32Array(members.length);
    this.#above = new Uint32Array(members.length);
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < members.length; i++) {
      for (let corner = 3 * members[i], end = corner + 3; corner < end; corner++) {
        const x = points[stride * corners[corner]];
        const y = points[stride * corners[corner] + 1];
        this.#corners[2 * corner] = x;
        this.#corners[2 * corner + 1] = y;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x);
        bottom = Math.max(bottom, y);
      }
    }
    this.#root = leaf(members, [left, top, right, top, right, bottom, left, bottom], 1);
  }

  /**
   * Visits lists that hold every member within `pad` of a triangle. With no pad, those that only touch it may be left
   * out.
   */
  search(triangle: Float64Array, pad: number, visit: (shapes: Uint32Array) => void): void {
    const stack = this.#stack;
    for (let node: BspNode | undefined = this.#root; node; node = stack.pop()) {
      if (!node.isFinal) this.#subdivide(node);
      if (node.shapes) visit(node.shapes);
      else {
        const [below, above] = node.sides as BspNode[];
        const sides = sidesReached(triangle, 0, node.line as HalfPlane, below.region, above.region, pad);
        if (sides & BELOW) stack.push(below);
        if (sides & ABOVE) stack.push(above);
      }
    }
  }

  #subdivide(node: BspNode): void {
    const shapes = node.shapes as Uint32Array;
    node.isFinal = true;
    if (shapes.length <= LEAF_SIZE || node.copies > MOST_COPIES) return;
    const split = this.#chooseSplit(node.region, shapes);
    const [below, above] = this.#partition(shapes, split);
    if (Math.max(below, above) > MOST_PER_SIDE * shapes.length) return;
    const copies = (node.copies * (below + above)) / shapes.length;
    node.shapes = null;
    node.line = split.line;
    node.sides = [
      leaf(this.#below.slice(0, below), split.regions[0], copies),
      leaf(this.#above.slice(0, above), split.regions[1], copies),
    ];
  }

  /** The first candidate that splits a sample of the shapes evenly, or else the best. The last two are axis-aligned. */
  #chooseSplit(region: number[], shapes: Uint32Array): Split {
    const sampled = sample(shapes, SAMPLE_SIZE);
    let best: Split | undefined;
    for (let k = 0, least = Infinity; k < CANDIDATES.length + 2 && least > EVEN * sampled.length; k++) {
      const line =
        k < CANDIDATES.length
          ? this.#lineAlong(shapes[Math.floor(CANDIDATES[k] * shapes.length)])
          : bisector(region, k - CANDIDATES.length);
      const split: Split = { line, regions: [clipRegion(region, line, -1), clipRegion(region, line, 1)] };
      const [below, above] = this.#partition(sampled, split);
      const cost = Math.max(below, above) + (below + above) / 100;
      if (cost < least) [best, least] = [split, cost];
    }
    return best as Split;
  }

  /** Lists the shapes on each side of a split, and returns how many there are. A shape may be on both. */
  #partition(shapes: Uint32Array, { line, regions }: Split): [below: number, above: number] {
    let below = 0;
    let above = 0;
    for (let i = 0; i < shapes.length; i++) {
      const sides = sidesReached(this.#corners, 6 * shapes[i], line, regions[0], regions[1], 0);
      // Each shape is written just past the end of both lists, and a list grows over it only if its bit is set.
      this.#below[below] = shapes[i];
      this.#above[above] = shapes[i];
      below += sides & BELOW;
      above += sides >> 1;
    }
    return [below, above];
  }

  /** The line along a shape's longest edge. */
  #lineAlong(shape: number): HalfPlane {
    const p = this.#corners;
    let line: HalfPlane = [0, 0, 0];
    for (let at = 6 * shape, from = at + 4, longest = 0; at < 6 * shape + 6; from = at, at += 2) {
      const a = p[from + 1] - p[at + 1];
      const b = p[at] - p[from];
      const length = Math.sqrt(a * a + b * b);
      if (length <= longest) continue;
      longest = length;
      line = [a / length, b / length, -(a * p[at] + b * p[at + 1]) / length];
    }
    return line;
  }
}

function leaf(shapes: Uint32Array, region: number[], copies: number): BspNode {
  return { shapes, region, copies, isFinal: false, line: null, sides: null };
}

const BELOW = 1;
const ABOVE = 2;

/** The sides of a line whose regions may hold a part of the triangle that starts at `t[at]`, grown by `pad`. */
function sidesReached(
  t: Float64Array,
  at: number,
  line: HalfPlane,
  under: number[],
  over: number[],
  pad: number,
): number {
  const margin = pad > 0 ? -pad - SLIVER : SLIVER;
  const p = line[0] * t[at] + line[1] * t[at + 1] + line[2];
  const q = line[0] * t[at + 2] + line[1] * t[at + 3] + line[2];
  const r = line[0] * t[at + 4] + line[1] * t[at + 5] + line[2];
  const below = +(p < -margin) | +(q < -margin) | +(r < -margin);
  const above = +(p > margin) | +(q > margin) | +(r > margin);
  if (below !== above) return BELOW * below + ABOVE * above;
  // The triangle straddles the line, or lies on it. It may do so far outside this node, so test the regions too.
  return BELOW * +reaches(t, at, under, pad) + ABOVE * +reaches(t, at, over, pad);
}

/** A separating-axis test: false where an edge of the triangle has all of the region more than `pad` beyond it. */
function reaches(t: Float64Array, start: number, region: number[], pad: number): boolean {
  const area =
    (t[start + 2] - t[start]) * (t[start + 5] - t[start + 1]) -
    (t[start + 3] - t[start + 1]) * (t[start + 4] - t[start]);
  const turn = area < 0 ? -1 : 1;
  for (let from = start + 4, to = start; to < start + 6; from = to, to += 2) {
    const dx = turn * (t[to] - t[from]);
    const dy = turn * (t[to + 1] - t[from + 1]);
    const limit = -(pad + SLIVER) * (Math.abs(dx) + Math.abs(dy));
    let at = 0;
    while (at < region.length && dx * (region[at + 1] - t[from + 1]) - dy * (region[at] - t[from]) < limit) at += 2;
    if (at === region.length) return false;
  }
  return true;
}

/** The vertical (0) or the horizontal (1) line through the mean of a region's corners. */
function bisector(region: number[], axis: number): HalfPlane {
  let sum = 0;
  for (let at = axis; at < region.length; at += 2) sum += region[at];
  return [1 - axis, axis, (-2 * sum) / region.length];
}

function clipRegion(region: number[], [a, b, c]: HalfPlane, side: number): number[] {
  return clipPath(region, [side * a, side * b, side * c + SLIVER]);
}
