import { signedArea } from '../math/outline';
import { type Corner, distanceBetween, lengthOf, reversed, type Side, totalLength } from './sides';

/** Sides that follow each other from one loose end to another. */
export type Chain = readonly Side[];

/** How wide a loop's gaps may be. */
export interface GapLimits {
  /** All together, as a share of its length. */
  readonly ofLength: number;
  /** Each, as a share of its mean thickness. Without this, any two long surfaces side by side would make a loop. */
  readonly ofThickness: number;
}

interface Loop {
  readonly sides: readonly Side[];
  /** Of the chains that it was made from. */
  readonly longest: Chain;
}

/**
 * Joins chains into loops across small gaps, nearest ends first. A chain may be turned about, since its faces may be
 * flipped. `open` has the chains that are in no loop, other than crumbs that are shorter than the gaps around them.
 */
export function closeGaps(
  chains: readonly Chain[],
  limits: GapLimits,
  tolerance: number,
): { loops: Loop[]; open: Chain[] } {
  const lengths = chains.map(totalLength);
  // Chain `i` has the ends `2i` and `2i + 1`.
  const ends = chains.flatMap((chain) => [chain[0].from, chain[chain.length - 1].to]);
  const partners = pairEnds(ends, tolerance, limits.ofLength * lengths.reduce((sum, length) => sum + length, 0));
  const isMet = new Uint8Array(chains.length);
  const isClosed = new Uint8Array(chains.length);
  const loops: Loop[] = [];
  let widest = 0;
  for (let first = 0; first < chains.length; first++) {
    const entries: number[] = [];
    let entry = 2 * first;
    for (; entry >= 0 && !isMet[entry >> 1]; entry = partners[entry ^ 1]) {
      isMet[entry >> 1] = 1;
      entries.push(entry);
    }
    if (entries.length === 0 || entry !== 2 * first) continue;
    const gaps = entries.map((end) => ({
      from: ends[end ^ 1],
      to: ends[partners[end ^ 1]],
      wall: chains[end >> 1][0].wall,
    }));
    const loop = entries.flatMap((end, i) => [...(end & 1 ? turned(chains[end >> 1]) : chains[end >> 1]), gaps[i]]);
    const length = totalLength(loop);
    const thickness = (2 * Math.abs(signedArea(loop.map(({ from }) => from.flat)))) / length;
    if (totalLength(gaps) > limits.ofLength * length) continue;
    if (gaps.some((gap) => lengthOf(gap) > limits.ofThickness * thickness)) continue;
    const forward = entries.reduce((sum, end) => sum + (end & 1 ? -1 : 1) * lengths[end >> 1], 0);
    const longest = entries.reduce((best, end) => (lengths[end >> 1] > lengths[best >> 1] ? end : best));
    loops.push({ sides: forward < 0 ? turned(loop) : loop, longest: chains[longest >> 1] });
    for (const end of entries) isClosed[end >> 1] = 1;
    for (const gap of gaps) widest = Math.max(widest, lengthOf(gap));
  }
  const isCrumb = (i: number): boolean => lengths[i] <= Math.max(widest, tolerance);
  return { loops, open: chains.filter((_, i) => !isClosed[i] && !isCrumb(i)) };
}

/** For each end, the one that it is joined to, or −1. The reach doubles, so each sweep meets few ends that are free. */
function pairEnds(ends: readonly Corner[], least: number, most: number): Int32Array {
  const partners = new Int32Array(ends.length).fill(-1);
  let free = ends.map((_, end) => end).sort((a, b) => ends[a].rank - ends[b].rank);
  for (let reach = least; free.length > 1 && reach < 2 * most; reach *= 2) {
    const pairs: { a: number; b: number; distance: number }[] = [];
    free.forEach((a, i) => {
      // A rank grows by less than twice the distance.
      for (let j = i + 1; j < free.length && ends[free[j]].rank - ends[a].rank <= 2 * reach; j++) {
        const distance = distanceBetween(ends[a], ends[free[j]]);
        if (distance <= reach) pairs.push({ a, b: free[j], distance });
      }
    });
    for (const { a, b } of pairs.sort((p, q) => p.distance - q.distance)) {
      if (partners[a] < 0 && partners[b] < 0) [partners[a], partners[b]] = [b, a];
    }
    free = free.filter((end) => partners[end] < 0);
  }
  return partners;
}

function turned(chain: Chain): Side[] {
  return chain.map(reversed).reverse();
}
