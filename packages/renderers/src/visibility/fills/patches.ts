import type { SceneNode } from '@viewplane/core';
import { grown } from '../../geometry/grown';

/** A tint is what patches must share to be merged into one fill. */
export interface Tint {
  readonly node: SceneNode;
  /** RGBA, with red in the lowest byte. */
  readonly color: number;
  /** Where translucent patches overlap, the one of higher order is behind. It is 0 for an opaque one. */
  readonly order: number;
}

/** Numbers the tints of a picture. */
export class TintSet {
  readonly tints: Tint[] = [];
  readonly #byNode = new Map<SceneNode, Map<number, Map<number, number>>>();
  #last?: { node: SceneNode; order: number; byColor: Map<number, number> };

  numberOf(node: SceneNode, color: number, order: number): number {
    if (this.#last?.node !== node || this.#last.order !== order) {
      const byOrder = this.#byNode.get(node) ?? new Map<number, Map<number, number>>();
      this.#last = { node, order, byColor: byOrder.get(order) ?? new Map() };
      this.#byNode.set(node, byOrder.set(order, this.#last.byColor));
    }
    const { byColor } = this.#last;
    // Inverting the alpha makes an opaque colour a small integer, which a Map finds faster.
    const key = color ^ (255 << 24);
    let number = byColor.get(key);
    if (number === undefined) {
      number = this.tints.push({ node, color, order }) - 1;
      byColor.set(key, number);
    }
    return number;
  }
}

/** Polygons in the picture that do not overlap within a tint. All wind the same way, and holes the other way. */
export class Patches {
  /** Flat x and y. Patch i has those from `offsets[i]` up to `offsets[i + 1]`. */
  points = new Float64Array(1024);
  /** How much of `points` is in use. */
  length = 0;
  readonly offsets: number[] = [0];
  readonly tints: number[] = [];

  add(points: ArrayLike<number>, start: number, end: number, tint: number): void {
    this.points = grown(this.points, this.length + end - start);
    for (let i = start; i < end; i++) this.points[this.length++] = points[i];
    this.offsets.push(this.length);
    this.tints.push(tint);
  }

  addRing(ring: readonly number[], tint: number): void {
    if (ring.length >= 6) this.add(ring, 0, ring.length, tint);
  }

  ring(patch: number): number[] {
    return [...this.points.subarray(this.offsets[patch], this.offsets[patch + 1])];
  }
}
