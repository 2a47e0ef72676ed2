import { greatest, least } from './extremes';
import type { Axis } from './grid-axis';
import type { ScratchBuffers } from './scratch-buffers';
import type { Shapes } from './shapes';

/** A long run of a grid's entries is passed over in blocks of 2 to this many. */
const BLOCK_BITS = 4;
const LONG_RUN = 4 << BLOCK_BITS;

/** Picks the shapes whose boxes meet a box, each once. Boxes are in marks, which compare without a branch. */
export class BoxSieve {
  /** Left, top, right and bottom of each shape. */
  readonly boxes: Uint16Array;
  /** The box in hand. */
  readonly box = new Int32Array(4);
  readonly found: Uint32Array;
  count = 0;
  /** For each shape, the last search that met it. */
  readonly #met: Int32Array;
  #searches = 0;
  /** The box around each block of the entries, made when a run is first long. */
  #blocks: Uint16Array | null = null;

  constructor(
    { count, corners, points, stride }: Shapes,
    columns: Axis,
    rows: Axis,
    buffers: ScratchBuffers,
    name: string,
  ) {
    this.found = buffers.take(`${name} found`, Uint32Array, count + 1);
    this.#met = buffers.take(`${name} met`, Int32Array, count).fill(0, 0, count);
    const boxes = buffers.take(`${name} boxes`, Uint16Array, 4 * count);
    this.boxes = boxes;
    for (let shape = 0; shape < count; shape++) {
      const a = stride * corners[3 * shape];
      const b = stride * corners[3 * shape + 1];
      const c = stride * corners[3 * shape + 2];
      boxes[4 * shape] = columns.markAt(least(points[a], points[b], points[c]));
      boxes[4 * shape + 1] = rows.markAt(least(points[a + 1], points[b + 1], points[c + 1]));
      boxes[4 * shape + 2] = columns.markAt(greatest(points[a], points[b], points[c]));
      boxes[4 * shape + 3] = rows.markAt(greatest(points[a + 1], points[b + 1], points[c + 1]));
    }
  }

  /** Starts a search for `box`. */
  start(): void {
    this.#searches++;
    this.count = 0;
  }

  /** Adds to `found` those of some shapes that are new to this search, and whose boxes meet its own. */
  sift(shapes: Uint32Array, start: number, end: number): void {
    const { found, boxes, box } = this;
    const met = this.#met;
    const search = this.#searches;
    const left = box[0];
    const top = box[1];
    const right = box[2];
    const bottom = box[3];
    let { count } = this;
    for (let i = start; i < end; i++) {
      const shape = shapes[i] | 0;
      const at = shape << 2;
      // The sign bit is set where any of these is negative.
      const misses =
        (right - boxes[at]) |
        (bottom - boxes[at + 1]) |
        (boxes[at + 2] - left) |
        (boxes[at + 3] - top) |
        (search - met[shape] - 1);
      found[count] = shape;
      met[shape] = search;
      count += 1 + (misses >> 31);
    }
    this.count = count;
  }

  /**
   * The same for a run of a grid's `entries`, which must be the same list each time. The n pieces of a curve crowd
   * √n to a cell, but they come in order along it, so most blocks of them are far from any one box.
   */
  siftRun(entries: Uint32Array, start: number, end: number): void {
    if (end - start < LONG_RUN) this.sift(entries, start, end);
    else this.#siftBlocks(entries, start, end);
  }

  #siftBlocks(entries: Uint32Array, start: number, end: number): void {
    this.#blocks ??= boxBlocks(entries, this.boxes);
    const blocks = this.#blocks;
    const { box } = this;
    for (let block = start >> BLOCK_BITS; block << BLOCK_BITS < end; block++) {
      const at = block << 2;
      if (
        ((box[2] - blocks[at]) | (box[3] - blocks[at + 1]) | (blocks[at + 2] - box[0]) | (blocks[at + 3] - box[1])) >=
        0
      )
        this.sift(entries, Math.max(start, block << BLOCK_BITS), Math.min(end, (block + 1) << BLOCK_BITS));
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
