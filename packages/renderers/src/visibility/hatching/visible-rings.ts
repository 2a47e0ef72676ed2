import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { OPAQUE } from '../../shading/opacity';
import { gatherPatches } from '../fills/bend-fills';
import { FragmentClipper } from '../fills/fragment-clipper';
import { Patches } from '../fills/patches';

/** Files a convex polygon, as flat x and y, under a number. */
export type RingSink = (ring: readonly number[], group: number) => void;

/** For one triangle: what to do with each of its visible fragments, or null to pass it over. */
export type Sorter = (triangle: number) => ((fragment: number[], file: RingSink) => void) | null;

/** What shows of the faces that a sorter wants, as rings in the picture, by group. */
export function visibleRings(
  renderPass: RenderPass,
  sorterOf: (projected: ProjectedScene) => Sorter,
): Map<number, number[][]> {
  const isLineDrawing = renderPass.style.fill === 'none';
  const patches = gatherPatches(renderPass, (projected) => findPatches(projected, sorterOf(projected), isLineDrawing));
  const groups = new Map<number, number[][]>();
  patches.tints.forEach((group, patch) => {
    const rings = groups.get(group) ?? [];
    groups.set(group, rings);
    rings.push(patches.ring(patch));
  });
  return groups;
}

function findPatches(projected: ProjectedScene, sorter: Sorter, isLineDrawing: boolean): Patches {
  // In a line drawing there is no glass to see through, and nothing else reads these.
  if (isLineDrawing) projected.opacities.fill(OPAQUE);
  const patches = new Patches();
  const file: RingSink = (ring, group) => patches.addRing(ring, group);
  let take: ReturnType<Sorter> = null;
  const clipper = new FragmentClipper(projected, (points, start, end) =>
    take?.([...points.subarray(start, end)], file),
  );
  for (let triangle = 0; triangle < projected.primitives.count; triangle++) {
    take = sorter(triangle);
    if (take) clipper.clipTriangle(triangle);
  }
  return patches;
}
