import { SPECK } from './tolerances';

/**
 * The parts of some polylines that lie in rings, by the nonzero winding rule. All are flat x and y. The rings' edges are
 * sorted into rows of height `row`, which should be about as long as a segment.
 */
export function clipToRings(lines: readonly number[][], rings: readonly number[][], row: number): number[][] {
  const rows = new Map<number, number[]>();
  for (const ring of rings) {
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      const last = Math.max(ring[from + 1], ring[to + 1]) / row;
      for (let i = Math.floor(Math.min(ring[from + 1], ring[to + 1]) / row); i <= last; i++) {
        if (!rows.has(i)) rows.set(i, []);
        rows.get(i)?.push(ring[from], ring[from + 1], ring[to], ring[to + 1]);
      }
    }
  }
  const edgesAt = (i: number): number[] => rows.get(Math.floor(i)) ?? [];
  const parts: number[][] = [];
  for (const line of lines) {
    let part: number[] | undefined;
    for (let at = 2; at < line.length; at += 2) {
      const [x, y] = [line[at - 2], line[at - 1]];
      const [dx, dy] = [line[at] - x, line[at + 1] - y];
      const cuts = [0, 1];
      for (let i = Math.floor(Math.min(y, y + dy) / row); i <= Math.max(y, y + dy) / row; i++)
        addCrossings(edgesAt(i), x, y, dx, dy, cuts);
      cuts.sort((a, b) => a - b);
      for (let i = 1; i < cuts.length; i++) {
        // Rings that touch are crossed twice in one place, and the line runs on.
        if ((cuts[i] - cuts[i - 1]) * (Math.abs(dx) + Math.abs(dy)) < SPECK) continue;
        const middle = (cuts[i - 1] + cuts[i]) / 2;
        if (windingAt(edgesAt((y + middle * dy) / row), x + middle * dx, y + middle * dy) === 0) part = undefined;
        else {
          part ??= parts[parts.push([x + cuts[i - 1] * dx, y + cuts[i - 1] * dy]) - 1];
          part.push(x + cuts[i] * dx, y + cuts[i] * dy);
        }
      }
    }
  }
  return parts;
}

/** Adds the shares of the way from (x, y) along (dx, dy) at which it crosses some edges. */
function addCrossings(edges: readonly number[], x: number, y: number, dx: number, dy: number, cuts: number[]): void {
  for (let at = 0; at < edges.length; at += 4) {
    const before = (edges[at + 1] - y) * dx - (edges[at] - x) * dy;
    const after = (edges[at + 3] - y) * dx - (edges[at + 2] - x) * dy;
    if (before < 0 === after < 0) continue;
    const share =
      ((edges[at] - x) * (edges[at + 3] - y) - (edges[at + 1] - y) * (edges[at + 2] - x)) / (after - before);
    if (share > 0 && share < 1) cuts.push(share);
  }
}

function windingAt(edges: readonly number[], x: number, y: number): number {
  let winding = 0;
  for (let at = 0; at < edges.length; at += 4) {
    const before = edges[at + 1] - y;
    const after = edges[at + 3] - y;
    if (before < 0 !== after < 0 && edges[at] + ((edges[at + 2] - edges[at]) * before) / (before - after) > x)
      winding += before < 0 ? 1 : -1;
  }
  return winding;
}
