import { clipToRings } from '../../geometry/clip-to-rings';
import { lengthOf } from '../../geometry/polylines';
import { straighten } from '../../geometry/straighten';
import type { RenderPass } from '../../projected/render-pass';
import { mergePatches } from '../fills/merge-patches';
import { Patches } from '../fills/patches';
import { CrossField } from './cross-field';
import type { CurvatureSamples } from './curvature-samples';
import { Streamlines } from './streamlines';

/** Lines that bring those of one direction to a spacing, with the earlier families. */
export interface Family {
  readonly spacing: number;
  readonly isAcross: boolean;
}

/** In the closest spacing: a cell of the cross field, and the shortest stroke that is more than a speck of ink. */
const CELL = 2;
const SHORTEST = 1.5;

/** So that fine hatching is no rougher and no slower to aim, the picture is at most this many cells across. */
const MOST_CELLS = 150;

/** In pixels: how far a stroke may be moved to save points. */
const STRAY = 0.05;

/** Strokes along a surface's principal directions, with each family kept within its own rings. */
export function hatchCurved(
  { frame: { view }, buffers }: RenderPass,
  curvature: CurvatureSamples,
  tones: readonly number[][][],
  families: readonly Family[],
): number[][] | undefined {
  if (curvature.boxes.length === 0 || tones[0].length === 0) return undefined;
  const closest = Math.min(...families.map(({ spacing }) => spacing));
  const field = new CrossField(
    curvature,
    Math.max(CELL * closest, Math.sqrt(view.width * view.height) / MOST_CELLS),
    view,
  );
  const tracers = [false, true].map((isAcross) => new Streamlines(field, isAcross, 0.75 * closest));
  return families.flatMap(({ spacing, isAcross }, i) => {
    if (tones[i].length === 0) return [];
    const patches = new Patches();
    for (const ring of tones[i]) patches.addRing(ring, 0);
    const outlines = mergePatches(patches, buffers);
    const rings = outlines.tints.map((_, ring) => outlines.ring(ring));
    return clipToRings(tracers[+isAcross].fill(spacing), rings, closest)
      .filter((stroke) => lengthOf(stroke, false) >= SHORTEST * closest)
      .map((stroke) => straighten(stroke, STRAY));
  });
}
