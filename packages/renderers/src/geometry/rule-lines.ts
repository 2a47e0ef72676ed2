// Hatching by scanline polygon fill, along lines at any angle, with the nonzero winding rule.

import { cosDegrees, sinDegrees } from '@viewplane/core/internal';
import { OFF_ROUND, SPECK } from './tolerances';

/** A family of parallel lines across the whole picture. */
export interface Ruling {
  /** In degrees, counter-clockwise from the right. */
  readonly angle: number;
  readonly spacing: number;
  /** How far they are shifted, across themselves. */
  readonly offset: number;
}

/**
 * The parts of some lines that lie in rings of flat x and y, each as its two ends. A line runs on across rings that
 * touch, so the facets of a region need not be merged first.
 */
export function ruleLines(rings: readonly (readonly number[])[], { angle, spacing, offset }: Ruling): number[][] {
  const [dx, dy] = [cosDegrees(angle), -sinDegrees(angle)];
  const shift = (offset + OFF_ROUND) / spacing;
  const rows = new Map<number, [enters: number[], leaves: number[]]>();
  for (const ring of rings) {
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      const a = (ring[from + 1] * dx - ring[from] * dy) / spacing - shift;
      const b = (ring[to + 1] * dx - ring[to] * dy) / spacing - shift;
      for (let row = Math.ceil(Math.min(a, b)); row < Math.max(a, b); row++) {
        const t = (row - a) / (b - a);
        const x = ring[from] + t * (ring[to] - ring[from]);
        const y = ring[from + 1] + t * (ring[to + 1] - ring[from + 1]);
        const crossings = rows.get(row) ?? [[], []];
        rows.set(row, crossings);
        crossings[a > b ? 0 : 1].push(x * dx + y * dy);
      }
    }
  }
  return [...rows]
    .sort(([a], [b]) => a - b)
    .flatMap(([row, crossings]) => {
      const aside = (row + shift) * spacing;
      return runsInside(...crossings).map((run) =>
        run.flatMap((along) => [along * dx - aside * dy, along * dy + aside * dx]),
      );
    });
}

/** The winding number is not 0 between the k-th crossing one way and the k-th the other. */
function runsInside(enters: number[], leaves: number[]): number[][] {
  const [starts, ends] = [enters, leaves].map((list) => new Float64Array(list).sort());
  const runs: number[][] = [];
  starts.forEach((place, k) => {
    const [start, end] = [Math.min(place, ends[k]), Math.max(place, ends[k])];
    const last = runs.at(-1);
    if (last && start <= last[1] + SPECK) last[1] = end;
    else runs.push([start, end]);
  });
  return runs.filter(([start, end]) => end - start > SPECK);
}
