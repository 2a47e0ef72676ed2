import { clipToPicture } from '../../geometry/clip-polygon';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { shareCorners } from '../../geometry/share-corners';
import { straightenRing } from '../../geometry/straighten';
import { COLLINEAR } from '../../geometry/tolerances';
import type { Octant } from '../../projected/octant';
import type { ProjectedScene } from '../../projected/projected-scene';
import type { RenderPass } from '../../projected/render-pass';
import { Tracer } from '../../projected/trace';
import { mergePatches } from './merge-patches';
import { Patches } from './patches';

interface OctantRings {
  readonly octant: Octant;
  readonly rings: number[][];
  readonly tints: number[];
}

/** The patches that `find` gives for each projected scene, in the picture. Under a curved projection they are bent. */
export function gatherPatches(
  { projectedScenes, buffers }: RenderPass,
  find: (projected: ProjectedScene) => Patches,
): Patches {
  if (!projectedScenes[0].octant) return find(projectedScenes[0]);
  const outlines = projectedScenes.map((projected) => outline(projected.octant as Octant, find(projected), buffers));
  const onBorders = outlines.flatMap(cornersOnBorders);
  const bent = new Patches();
  for (const { octant, rings, tints } of outlines) {
    const tracer = new Tracer(octant);
    shareCorners(rings, true, onBorders, buffers).forEach((ring, i) => {
      const image = tracer.trace(ring, true);
      bent.addRing(clipToPicture(octant.isMirrored ? reversed(image) : image, octant.view), tints[i]);
    });
  }
  return bent;
}

/** Clips an octant's patches to its borders and the domain, and merges them, which leaves far fewer edges to bend. */
function outline(octant: Octant, patches: Patches, buffers: ScratchBuffers): OctantRings {
  const inside = new Patches();
  patches.tints.forEach((tint, patch) => {
    octant.clip(patches.ring(patch), (part) => inside.add(part, 0, part.length, tint));
  });
  const outlines: OctantRings = { octant, rings: [], tints: [] };
  const merged = mergePatches(inside, buffers);
  merged.tints.forEach((tint, ring) => {
    const straight = straightenRing(merged.ring(ring), COLLINEAR);
    if (straight.length < 6) return;
    outlines.rings.push(straight);
    outlines.tints.push(tint);
  });
  return outlines;
}

/** The neighbouring octant needs these corners too, or the two would bend their shared border into different chords. */
function cornersOnBorders({ octant, rings }: OctantRings): number[] {
  const found: number[] = [];
  const corner = [0, 0];
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      corner[0] = ring[at];
      corner[1] = ring[at + 1];
      if (octant.isOnBorder(corner)) found.push(...corner);
    }
  }
  return found;
}

function reversed(ring: number[]): number[] {
  return ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i & 1)]);
}
