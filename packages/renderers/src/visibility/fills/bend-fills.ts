import { clipToFrame } from '../../geometry/flat-clip';
import type { ScratchBuffers } from '../../geometry/scratch-buffers';
import { shareCorners } from '../../geometry/share-corners';
import { straightenRing } from '../../geometry/straighten';
import { ON_EDGE } from '../../geometry/tolerances';
import type { Octant } from '../../projected/octant';
import { Tracer } from '../../projected/trace';
import { mergePatches } from './merge-patches';
import { Patches } from './patches';

interface OctantRings {
  readonly octant: Octant;
  readonly rings: number[][];
  readonly tints: number[];
}

/** The shapes, within the domain and the picture, that the convex patches of each octant become. */
export function bendFills(octants: readonly Octant[], patches: readonly Patches[], buffers: ScratchBuffers): Patches {
  const outlines = octants.map((octant, i) => outline(octant, patches[i], buffers));
  const onBorders = outlines.flatMap(cornersOnBorders);
  const bent = new Patches();
  for (const { octant, rings, tints } of outlines) {
    const tracer = new Tracer(octant);
    shareCorners(rings, true, onBorders, buffers).forEach((ring, i) => {
      const image = tracer.trace(ring, true);
      bent.addRing(clipToFrame(octant.isMirrored ? reversed(image) : image, octant.view), tints[i]);
    });
  }
  return bent;
}

/** Merging first leaves far fewer edges to bend. */
function outline(octant: Octant, patches: Patches, buffers: ScratchBuffers): OctantRings {
  const inside = new Patches();
  patches.tints.forEach((tint, patch) => {
    octant.clip(patches.ring(patch), (part) => inside.add(part, 0, part.length, tint));
  });
  const outlines: OctantRings = { octant, rings: [], tints: [] };
  const merged = mergePatches(inside, buffers);
  merged.tints.forEach((tint, ring) => {
    const straight = straightenRing(merged.ring(ring), 2 * ON_EDGE);
    if (straight.length < 6) return;
    outlines.rings.push(straight);
    outlines.tints.push(tint);
  });
  return outlines;
}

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
