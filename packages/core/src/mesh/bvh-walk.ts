import type { Bvh } from './bvh';

/** Stands in for a part of zero in a direction. Its inverse is finite, so no product is NaN. */
const TINY = 1e-300;

/** Ray traversal of a BVH by slab tests. It yields the leaves that a line goes through, roughly from near to far. */
export class BvhWalk {
  /** Set these, and then call `start`. */
  readonly origin = new Float64Array(3);
  readonly direction = new Float64Array(3);
  /** How near to a box the line must come. */
  pad = 0;
  /** The stretch of the line that counts. `to` may shrink along the way. */
  from = 0;
  to = 0;

  #boxes: Float64Array = new Float64Array(0);
  #links: Uint32Array = new Uint32Array(0);
  /** Nodes still to visit, and where the line enters each. */
  #nodes = new Uint32Array(0);
  #entries = new Float64Array(0);
  #size = 0;

  start({ boxes, links, depth }: Bvh): void {
    if (this.#nodes.length <= depth) {
      this.#nodes = new Uint32Array(depth + 1);
      this.#entries = new Float64Array(depth + 1);
    }
    this.#boxes = boxes;
    this.#links = links;
    this.#nodes[0] = 0;
    this.#entries[0] = -Infinity;
    this.#size = boxes.length > 0 ? 1 : 0;
  }

  /** The next leaf, or −1. */
  next(): number {
    const { origin, direction, pad, from, to } = this;
    const boxes = this.#boxes;
    const links = this.#links;
    const nodes = this.#nodes;
    const entries = this.#entries;
    const perX = 1 / (direction[0] || TINY);
    const perY = 1 / (direction[1] || TINY);
    const perZ = 1 / (direction[2] || TINY);
    // For each axis: the place in a box of the side that the line meets first, and of the other.
    const inX = perX < 0 ? 3 : 0;
    const inY = perY < 0 ? 4 : 1;
    const inZ = perZ < 0 ? 5 : 2;
    const outX = 3 - inX;
    const outY = 5 - inY;
    const outZ = 7 - inZ;
    // Moving the origin is the same as padding every box.
    const aheadX = origin[0] + (perX < 0 ? -pad : pad);
    const aheadY = origin[1] + (perY < 0 ? -pad : pad);
    const aheadZ = origin[2] + (perZ < 0 ? -pad : pad);
    const behindX = origin[0] - (perX < 0 ? -pad : pad);
    const behindY = origin[1] - (perY < 0 ? -pad : pad);
    const behindZ = origin[2] - (perZ < 0 ? -pad : pad);
    let size = this.#size;
    while (size > 0) {
      if (entries[--size] > to) continue;
      const node = nodes[size];
      if (links[2 * node + 1] > 0) {
        this.#size = size;
        return node;
      }
      const bottom = size;
      for (let child = links[2 * node], end = child + 2; child < end; child++) {
        const at = 6 * child;
        let enter = from;
        let leave = to;
        let t = (boxes[at + inX] - aheadX) * perX;
        if (t > enter) enter = t;
        t = (boxes[at + inY] - aheadY) * perY;
        if (t > enter) enter = t;
        t = (boxes[at + inZ] - aheadZ) * perZ;
        if (t > enter) enter = t;
        t = (boxes[at + outX] - behindX) * perX;
        if (t < leave) leave = t;
        t = (boxes[at + outY] - behindY) * perY;
        if (t < leave) leave = t;
        t = (boxes[at + outZ] - behindZ) * perZ;
        if (t < leave) leave = t;
        if (enter > leave) continue;
        // The nearer child goes on top.
        const place = size > bottom && enter > entries[bottom] ? bottom : size;
        nodes[size] = nodes[place];
        entries[size++] = entries[place];
        nodes[place] = child;
        entries[place] = enter;
      }
    }
    this.#size = 0;
    return -1;
  }
}
