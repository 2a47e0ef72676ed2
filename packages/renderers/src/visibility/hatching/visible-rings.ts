import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { OPAQUE } from '../../shading/opacity';
import { gatherPatches } from '../fills/bend-fills';
import { FragmentClipper } from '../fills/fragment-clipper';
import { Patches } from '../fills/patches';

/** Takes a convex polygon, as flat x and y, and the number of the group that it belongs to. */
export type RingSink = (ring: readonly number[], group: number) => void;

/** For one triangle: what to do with each of its visible fragments, or null to skip the triangle. */
export type FragmentHandlers = (triangle: number) => ((fragment: number[], emit: RingSink) => void) | null;

/** The visible parts of chosen faces, as rings in the picture, in the groups that the handlers put them in. */
export function visibleRings(
  renderPass: RenderPass,
  handlersOf: (projected: ProjectedScene) => FragmentHandlers,
): Map<number, number[][]> {
  const isLineDrawing = renderPass.style.fill === 'none';
  const patches = gatherPatches(renderPass, (projected) =>
    findPatches(projected, handlersOf(projected), isLineDrawing),
  );
  const groups = new Map<number, number[][]>();
  patches.tints.forEach((group, patch) => {
    const rings = groups.get(group) ?? [];
    groups.set(group, rings);
    rings.push(patches.ring(patch));
  });
  return groups;
}

function findPatches(projected: ProjectedScene, handlerOf: FragmentHandlers, isLineDrawing: boolean): Patches {
  // In a line drawing every face occludes. No fills are drawn, so nothing else reads these opacities.
  if (isLineDrawing) projected.opacities.fill(OPAQUE);
  const patches = new Patches();
  const emit: RingSink = (ring, group) => patches.addRing(ring, group);
  let handle: ReturnType<FragmentHandlers> = null;
  const clipper = new FragmentClipper(projected, (points, start, end) =>
    handle?.([...points.subarray(start, end)], emit),
  );
  for (let triangle = 0; triangle < projected.primitives.count; triangle++) {
    handle = handlerOf(triangle);
    if (handle) clipper.clipTriangle(triangle);
  }
  return patches;
}
