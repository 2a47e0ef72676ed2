import { OPAQUE } from '../../projected/opacities';
import type { Stage } from '../../projected/projected-scene';
import type { Surfaces } from '../../projected/primitives';
import type { Blockers } from './occluders';

/** The triangles of one instance that are turned the same way make a pane. */
export function paneOf({ owners, backCount }: Surfaces, triangle: number): number {
  return 2 * owners[triangle] + +(triangle < backCount);
}

/**
 * Ranks the translucent panes from the front. A pane is wholly behind those of a lower rank wherever they overlap,
 * so it is painted whole, and first. Panes that overlap in a cycle, and all behind them, share the last rank.
 */
export function stackGlass({ surfaces, opacities }: Stage, blockers: Blockers): Int32Array {
  const ranks = new Int32Array(2 * surfaces.instances.length);
  const behind = new Map<number, Set<number>>();
  const waitsFor = new Int32Array(ranks.length);
  for (let triangle = 0; triangle < surfaces.count; triangle++) {
    if (opacities[triangle] === OPAQUE || opacities[triangle] === 0 || !blockers.gather(triangle)) continue;
    const pane = paneOf(surfaces, triangle);
    for (let i = 0; i < blockers.count; i++) {
      const front = paneOf(surfaces, blockers.triangles[i]);
      if (opacities[blockers.triangles[i]] === OPAQUE || front === pane || behind.get(front)?.has(pane)) continue;
      behind.set(front, (behind.get(front) ?? new Set<number>()).add(pane));
      waitsFor[pane]++;
    }
  }
  let rank = 0;
  for (let free = [...behind.keys()].filter((pane) => waitsFor[pane] === 0); free.length > 0; rank++) {
    for (const pane of free) ranks[pane] = rank;
    free = free.flatMap((pane) => [...(behind.get(pane) ?? [])].filter((other) => --waitsFor[other] === 0));
  }
  return ranks.map((found, pane) => (waitsFor[pane] > 0 ? rank : found));
}
