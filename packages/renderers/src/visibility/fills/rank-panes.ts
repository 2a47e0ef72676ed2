// The painter's algorithm for translucent surfaces: a topological sort (Kahn's algorithm) of which is in front of
// which.

import type { Primitives } from '../../projected/primitives';
import type { ProjectedScene } from '../../projected/projected-scene';
import { OPAQUE } from '../../shading/opacity';
import type { Occluders } from './occluders';

/** A pane is the front faces of one instance, or its back faces. */
export function paneOf({ owners, backCount }: Primitives, triangle: number): number {
  return 2 * owners[triangle] + +(triangle < backCount);
}

/**
 * Ranks the translucent panes from the front. A pane is wholly behind those of a lower rank wherever they overlap,
 * so it is painted whole, and first. Panes that overlap in a cycle, and all behind them, share the last rank.
 */
export function rankPanes({ primitives, opacities }: ProjectedScene, occluders: Occluders): Int32Array {
  const ranks = new Int32Array(2 * primitives.instances.length);
  const behind = new Map<number, Set<number>>();
  const waitsFor = new Int32Array(ranks.length);
  for (let triangle = 0; triangle < primitives.count; triangle++) {
    if (opacities[triangle] === OPAQUE || opacities[triangle] === 0 || !occluders.gather(triangle)) continue;
    const pane = paneOf(primitives, triangle);
    for (let i = 0; i < occluders.count; i++) {
      const front = paneOf(primitives, occluders.triangles[i]);
      if (opacities[occluders.triangles[i]] === OPAQUE || front === pane || behind.get(front)?.has(pane)) continue;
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
