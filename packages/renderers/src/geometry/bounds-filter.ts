// The bounding-box test of a grid search, with mailboxing, so that a shape which is in several cells is listed once.
// Boxes are stored in the integer coordinates of `GridAxis`, so an overlap test needs no floating point and no branch.

import { greatest, least } from './extremes';
import type { GridAxis } from './grid-axis';
import type { ScratchBuffers } from './scratch-buffers';
import type { Shapes } from './shapes';

/** A long run of a grid's entries is tested in blocks of 2 to this power, by one box around each block. */
const BLOCK_BITS = 4;
const LONG_RUN = 4 << BLOCK_BITS;

export class BoundsFilter {
  /** Left, top, right and bottom of each shape. */
  readonly boxes: Uint16Array;
  /** The box that is searched for, which the caller writes before `start`. */
  readonly box = new Int32Array(4);
  readonly found: Uint32Array;
  count = 0;
  /** For each shape, the number of the last search that tested it. */
  readonly #mailboxes: Int32Array;
  #searches = 0;
  /** The box around each block of the entries, made when a run is first long. */
  #blocks: Uint16Array | null = null;

  constructor(
    { count, corners, points, stride }: Shapes,
    columns: GridAxis,
    rows: GridAxis,
    buffers: ScratchBuffers,
    name: string,
  ) {
    this.found = buffers.take(`${name} found`, Uint32Array, count + 1);
    this.#mailboxes = buffers.take(`${name} mailboxes`, Int32Array, count).fill(0, 0, count);
    const boxes = buffers.take(`${name} boxes`, Uint16Array, 4 * count);
    this.boxes = boxes;
    for (let shape = 0; shape < count; shape++) {
      const a = stride * corners[3 * shape];
      const b = stride * corners[3 * shape + 1];
      const c = stride * corners[3 * shape + 2];
      boxes[4 * shape] = columns.quantize(least(points[a], points[b], points[c]));
      boxes[4 * shape + 1] = rows.quantize(least(points[a + 1], points[b + 1], points[c + 1]));
      boxes[4 * shape + 2] = columns.quantize(greatest(points[a], points[b], points[c]));
      boxes[4 * shape + 3] = rows.quantize(greatest(points[a + 1], points[b + 1], points[c + 1]));
    }
  }

  /** Starts a search for `box`. */
  start(): void {
    this.#searches++;
    this.count = 0;
  }

  /** Adds to `found` those of some shapes that are new to this search, and whose boxes meet its own. */
  collect(shapes: Uint32Array, start: number, end: number): void {
    const { found, boxes, box } = this;
    const mailboxes = this.#mailboxes;
    const search = this.#searches;
    const left = box[0];
    const top = box[1];
    const right = box[2];
    const bottom = box[3];
    let { count } = this;
    for (let i = start; i < end; i++) {
      const shape = shapes[i] | 0;
      const at = shape << 2;
      // The sign bit is set where the boxes are apart, or where this search has tested the shape already.
      const misses =
        (right - boxes[at]) |
        (bottom - boxes[at + 1]) |
        (boxes[at + 2] - left) |
        (boxes[at + 3] - top) |
        (search - mailboxes[shape] - 1);
      // Invariant: the first `count` of `found` are the hits. Every shape is written just past them, and only a hit
      // moves `count` on, since `misses >> 31` is −1 for a miss. That is why `found` has one spare slot.
      found[count] = shape;
      mailboxes[shape] = search;
      count += 1 + (misses >> 31);
    }
    this.count = count;
  }

  /**
   * The same for a run of a grid's `entries`, which must be the same list each time. The n pieces of a curve crowd
   * √n to a cell, but they come in order along it, so most blocks of them are far from any one box.
   */
  collectRun(entries: Uint32Array, start: number, end: number): void {
    if (end - start < LONG_RUN) this.collect(entries, start, end);
    else this.#collectBlocks(entries, start, end);
  }

  #collectBlocks(entries: Uint32Array, start: number, end: number): void {
    this.#blocks ??= boxBlocks(entries, this.boxes);
    const blocks = this.#blocks;
    const { box } = this;
    for (let block = start >> BLOCK_BITS; block << BLOCK_BITS < end; block++) {
      const at = block << 2;
      if (
        ((box[2] - blocks[at]) | (box[3] - blocks[at + 1]) | (blocks[at + 2] - box[0]) | (blocks[at + 3] - box[1])) >=
        0
      )
        this.collect(entries, Math.max(start, block << BLOCK_BITS), Math.min(end, (block + 1) << BLOCK_BITS));
    }
  }
}

function boxBlocks(entries: Uint32Array, boxes: Uint16Array): Uint16Array {
  const blocks = new Uint16Array(4 * ((entries.length >> BLOCK_BITS) + 1));
  for (let start = 0, at = 0; start < entries.length; start += 1 << BLOCK_BITS, at += 4) {
    let [left, top, right, bottom] = [0xffff, 0xffff, 0, 0];
    for (let i = start, end = Math.min(entries.length, start + (1 << BLOCK_BITS)); i < end; i++) {
      left = Math.min(left, boxes[4 * entries[i]]);
      top = Math.min(top, boxes[4 * entries[i] + 1]);
      right = Math.max(right, boxes[4 * entries[i] + 2]);
      bottom = Math.max(bottom, boxes[4 * entries[i] + 3]);
    }
    blocks[at] = left;
    blocks[at + 1] = top;
    blocks[at + 2] = right;
    blocks[at + 3] = bottom;
  }
  return blocks;
}
