import { bendFills } from '../fills/bend-fills';
import { OPAQUE } from '../../projected/opacities';
import type { Stage } from '../../projected/projected-scene';
import type { Shot } from '../../pipeline/render-cache';
import { Carver } from '../fills/fragment-clipper';
import { Patches } from '../fills/patches';

/** Files a convex polygon, as flat x and y, under a number. */
export type RingSink = (ring: readonly number[], group: number) => void;

/** For one triangle: what to do with each of its visible fragments, or null to pass it over. */
export type Sorter = (triangle: number) => ((fragment: number[], file: RingSink) => void) | null;

/** What shows of the faces that a sorter wants, as rings in the picture, by group. */
export function visibleRings(shot: Shot, sorterOf: (stage: Stage) => Sorter): Map<number, number[][]> {
  const found = shot.stages.map((stage) => carve(stage, sorterOf(stage), shot.style.fill === 'none'));
  const octants = shot.stages.flatMap(({ octant }) => octant ?? []);
  const patches = octants.length > 0 ? bendFills(octants, found, shot.buffers) : found[0];
  const groups = new Map<number, number[][]>();
  patches.tints.forEach((group, patch) => {
    const rings = groups.get(group) ?? [];
    groups.set(group, rings);
    rings.push(patches.ring(patch));
  });
  return groups;
}

function carve(stage: Stage, sorter: Sorter, isLineDrawing: boolean): Patches {
  // In a line drawing there is no glass to see through, and nothing else reads these.
  if (isLineDrawing) stage.opacities.fill(OPAQUE);
  const patches = new Patches();
  const file: RingSink = (ring, group) => patches.addRing(ring, group);
  let take: ReturnType<Sorter> = null;
  const carver = new Carver(stage, (points, start, end) => take?.([...points.subarray(start, end)], file));
  for (let triangle = 0; triangle < stage.surfaces.count; triangle++) {
    take = sorter(triangle);
    if (take) carver.carve(triangle);
  }
  return patches;
}
