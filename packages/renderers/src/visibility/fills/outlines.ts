import type { PointSet } from '../../geometry/point-set';
import type { HalfEdges } from './half-edges';

/** Closed rings, in the order of their tints. */
export class Outlines {
  readonly tints: number[] = [];
  /** Ring i has the corners from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: number[] = [0];
  /** x and y of each corner. */
  readonly points: Float64Array;
  /** For each corner, the ring that runs against the edge from it to the next, or −1 where none is known to. */
  readonly across: Int32Array;

  constructor(corners: number) {
    this.points = new Float64Array(2 * corners);
    this.across = new Int32Array(corners);
  }

  /** Flat x and y of `count` corners of a ring, from its corner `first` on, going past its start if need be. */
  path(ring: number, first: number, count: number): number[] {
    const { points } = this;
    const start = 2 * this.offsets[ring];
    const end = 2 * this.offsets[ring + 1];
    const path: number[] = [];
    for (let i = 0, at = start + 2 * first; i < count; i++, at += 2) {
      if (at >= end) at -= end - start;
      path.push(points[at], points[at + 1]);
    }
    return path;
  }

  ring(ring: number): number[] {
    return this.path(ring, 0, this.offsets[ring + 1] - this.offsets[ring]);
  }
}

/**
 * Chains half-edges into rings. As many edges of a tint leave each corner as reach it, so every walk comes back to its
 * start. The first `paired` edges are twins side by side, so the twin of such an edge e is e ^ 1.
 */
export function chainRings({ count, ends, tints }: HalfEdges, paired: number, corners: PointSet): Outlines {
  const outlines = new Outlines(count);
  const { points, across } = outlines;
  const order = sortByTint(tints, count);
  // The unused edges that leave each corner are a linked list, which starts at `leaving` and goes on through `others`.
  const leaving = new Int32Array(corners.count).fill(-1);
  const others = new Int32Array(count);
  const ringOf = new Int32Array(count).fill(-1);
  for (let first = 0, end = 0, at = 0; first < count; first = end) {
    const tint = tints[order[first]];
    for (; end < count && tints[order[end]] === tint; end++) {
      others[order[end]] = leaving[ends[2 * order[end]]];
      leaving[ends[2 * order[end]]] = order[end];
    }
    for (let i = first; i < end; i++) {
      if (ringOf[order[i]] >= 0) continue;
      const start = ends[2 * order[i]];
      let corner = start;
      do {
        const edge = leaving[corner];
        leaving[corner] = others[edge];
        ringOf[edge] = outlines.tints.length;
        points[2 * at] = corners.points[2 * corner];
        points[2 * at + 1] = corners.points[2 * corner + 1];
        across[at++] = edge;
        corner = ends[2 * edge + 1];
      } while (corner !== start);
      outlines.tints.push(tint);
      outlines.offsets.push(at);
      // The walk may have left the corner by another edge than this one, so look at this one again.
      i--;
    }
  }
  for (let at = 0; at < count; at++) across[at] = across[at] < paired ? ringOf[across[at] ^ 1] : -1;
  return outlines;
}

/** The edges in the order of their tints, by a counting sort. */
function sortByTint(tints: Int32Array, count: number): Int32Array {
  let most = 0;
  for (let edge = 0; edge < count; edge++) if (tints[edge] > most) most = tints[edge];
  const places = new Int32Array(most + 2);
  for (let edge = 0; edge < count; edge++) places[tints[edge] + 1]++;
  for (let tint = 0; tint < most; tint++) places[tint + 1] += places[tint];
  const order = new Int32Array(count);
  for (let edge = 0; edge < count; edge++) order[places[tints[edge]]++] = edge;
  return order;
}
