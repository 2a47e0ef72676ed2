import { type Bvh, buildBvh, LEAF_SIZE } from '../mesh/bvh';

/** A BVH, with the box of each entry of its `items`. */
export interface ItemBvh extends Bvh {
  readonly entryBoxes: Float64Array;
}

/** Keeping the boxes in the tree's order puts those of a leaf side by side in memory. */
export function itemBvhOf(itemBoxes: Float64Array, { boxes, links, items, depth } = buildBvh(itemBoxes)): ItemBvh {
  const entryBoxes = new Float64Array(itemBoxes.length);
  for (let entry = 0; entry < items.length; entry++) {
    for (let k = 0, from = 6 * items[entry]; k < 6; k++) entryBoxes[6 * entry + k] = itemBoxes[from + k];
  }
  return { boxes, links, items, depth, entryBoxes };
}

/**
 * Simultaneous descent of two BVHs. It visits each pair of items, one from each, whose boxes come within `pad` of each
 * other. Given one tree twice, it visits each pair of different items once. Returns the number of pairs that it
 * compared, and gives up once that is over `most`.
 */
export function visitBvhPairs(
  a: ItemBvh,
  b: ItemBvh,
  pad: number,
  visit: (itemA: number, itemB: number) => void,
  most = Infinity,
): number {
  if (a.items.length === 0 || b.items.length === 0) return 0;
  const stack = new Int32Array(4 * (a.depth + b.depth) + 8);
  let size = 2;
  let met = 0;
  while (size > 0 && met <= most) {
    const j = stack[--size];
    const i = stack[--size];
    const firstA = a.links[2 * i] | 0;
    const countA = a.links[2 * i + 1] | 0;
    const firstB = b.links[2 * j] | 0;
    const countB = b.links[2 * j + 1] | 0;
    const same = a === b && i === j;
    if (countA > 0 && countB > 0) {
      met += countA * countB;
      // Two leaves make at most 16 pairs. Each gets a bit, so that only the last loop depends on what the boxes say.
      let pairs = 0;
      for (let p = 0; p < countA; p++) {
        const hits = overlapMask(a.entryBoxes, firstA + p, b.entryBoxes, firstB, countB, pad);
        pairs |= (same ? hits & (-2 << p) : hits) << (LEAF_SIZE * p);
      }
      for (; pairs !== 0; pairs &= pairs - 1) {
        const bit = 31 - Math.clz32(pairs & -pairs);
        visit(a.items[firstA + ((bit / LEAF_SIZE) | 0)], b.items[firstB + (bit % LEAF_SIZE)]);
      }
    } else if (same) {
      size = push(stack, size, firstA, firstA, 1);
      size = push(stack, size, firstA + 1, firstA + 1, 1);
      size = push(stack, size, firstA, firstA + 1, overlapMask(a.boxes, firstA, a.boxes, firstA + 1, 1, pad));
    } else if (countB > 0 || (countA === 0 && girth(a.boxes, 6 * i) > girth(b.boxes, 6 * j))) {
      const hits = overlapMask(b.boxes, j, a.boxes, firstA, 2, pad);
      size = push(stack, push(stack, size, firstA, j, hits & 1), firstA + 1, j, hits >> 1);
    } else {
      const hits = overlapMask(a.boxes, i, b.boxes, firstB, 2, pad);
      size = push(stack, push(stack, size, i, firstB, hits & 1), i, firstB + 1, hits >> 1);
    }
  }
  return met;
}

/**
 * Always writes the pair, but keeps it only where `wanted` is 1, which saves a branch. Returns the stack's new size.
 */
function push(stack: Int32Array, size: number, i: number, j: number, wanted: number): number {
  stack[size] = i;
  stack[size + 1] = j;
  return size + 2 * wanted;
}

/**
 * A bit for each of `count` boxes of `b`, from box `first` on, that comes within `pad` of one box of `a`.
 * A negative pad asks that each reach that far into the other.
 */
export function overlapMask(
  a: Float64Array,
  box: number,
  b: Float64Array,
  first: number,
  count: number,
  pad: number,
): number {
  const lowX = a[6 * box] - pad;
  const lowY = a[6 * box + 1] - pad;
  const lowZ = a[6 * box + 2] - pad;
  const highX = a[6 * box + 3] + pad;
  const highY = a[6 * box + 4] + pad;
  const highZ = a[6 * box + 5] + pad;
  let hits = 0;
  for (let k = 0, at = 6 * first; k < count; k++, at += 6) {
    const isBefore = +(b[at] <= highX) & +(b[at + 1] <= highY) & +(b[at + 2] <= highZ);
    hits |= (isBefore & +(b[at + 3] >= lowX) & +(b[at + 4] >= lowY) & +(b[at + 5] >= lowZ)) << k;
  }
  return hits;
}

function girth(boxes: Float64Array, at: number): number {
  return boxes[at + 3] - boxes[at] + boxes[at + 4] - boxes[at + 1] + boxes[at + 5] - boxes[at + 2];
}

/** The boxes around the images of some boxes. */
export function transformBoxes(
  m: readonly number[],
  boxes: ArrayLike<number>,
  out: Float64Array,
  start = 0,
): Float64Array {
  for (let i = 0; i < boxes.length; i += 6) {
    for (let row = 0; row < 3; row++) {
      let low = m[12 + row];
      let high = low;
      for (let k = 0; k < 3; k++) {
        const p = m[4 * k + row] * boxes[i + k];
        const q = m[4 * k + row] * boxes[i + 3 + k];
        low += Math.min(p, q);
        high += Math.max(p, q);
      }
      out[start + i + row] = low;
      out[start + i + 3 + row] = high;
    }
  }
  return out;
}
