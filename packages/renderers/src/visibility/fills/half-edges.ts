import { mixHash, tableSize } from '@viewplane/core/internal';
import { grown } from '../../geometry/grown';

/**
 * Half-edges: directed edges between numbered corners, each with its polygon's tint. The arrays have room past `count`.
 */
export class HalfEdges {
  count = 0;
  /** The start and the end of each. */
  ends: Int32Array;
  tints: Int32Array;

  constructor(room = 16) {
    this.ends = new Int32Array(2 * room);
    this.tints = new Int32Array(room);
  }

  /** An edge without length is left out. */
  add(from: number, to: number, tint: number): void {
    if (from === to) return;
    if (this.count === this.tints.length) {
      this.tints = grown(this.tints, this.count + 1);
      this.ends = grown(this.ends, 2 * this.tints.length);
    }
    this.ends[2 * this.count] = from;
    this.ends[2 * this.count + 1] = to;
    this.tints[this.count++] = tint;
  }

  copy({ ends, tints }: HalfEdges, edge: number): void {
    this.add(ends[2 * edge], ends[2 * edge + 1], tints[edge]);
  }

  /** For each half-edge, its twin, which runs the other way between the same corners, or −1. */
  findTwins(): Int32Array {
    const { count, ends } = this;
    const twins = new Int32Array(count).fill(-1);
    const slots = new Int32Array(tableSize(count)).fill(-1);
    const mask = slots.length - 1;
    for (let edge = 0; edge < count; edge++) {
      const from = ends[2 * edge];
      const to = ends[2 * edge + 1];
      // Sum and XOR are symmetric, so twins hash to the same slot. Collisions are resolved by linear probing.
      let slot = mixHash(mixHash(0, from + to), from ^ to) & mask;
      let other = slots[slot];
      while (other >= 0 && (ends[2 * other] !== to || ends[2 * other + 1] !== from || twins[other] >= 0)) {
        slot = (slot + 1) & mask;
        other = slots[slot];
      }
      if (other < 0) slots[slot] = edge;
      else {
        twins[edge] = other;
        twins[other] = edge;
      }
    }
    return twins;
  }
}
